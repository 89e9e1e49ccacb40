package pilogic.history;

import pilogic.hal.Internal;

/**
 * What a signal did from one change to a later one. It then keeps the last value until the next span. A single change
 * is a span of no length.
 *
 * @param area the value's integral over the span; for a bit, the milliseconds for which it was on
 * @param rises how often a bit went on
 */
@Internal
public record SignalSpan(long start, long end, long low, long high, double area, long last, long rises) {
    /** The value while the controller did not run, or its program lacked the signal. */
    public static final long MISSING = Long.MIN_VALUE;

    public static SignalSpan change(long time, long value) {
        return new SignalSpan(time, time, value, value, 0, value, 0);
    }

    public boolean isMissing() {
        return last == MISSING;
    }

    public double mean() {
        return end == start ? (double) last : area / (end - start);
    }

    /** The part between two times, as far as that can be told. */
    SignalSpan within(long from, long to) {
        if (start >= from && end <= to) {
            return this;
        }
        long first = Math.max(start, from);
        long until = Math.min(end, to);
        return new SignalSpan(first, until, low, high, mean() * (until - first), last, start >= from ? rises : 0);
    }

    SignalSpan shifted(long by) {
        return new SignalSpan(start + by, end + by, low, high, area, last, rises);
    }
}
