package pilogic.history;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import pilogic.hal.Internal;

/** Sums a series up over one stretch of time after another. */
@Internal
public final class Tally {
    /** @param known the milliseconds for which the signal had a value; without any, the rest means nothing */
    @Internal
    public record Sum(long known, long low, long high, double area, long rises) {}

    private final Cursor cursor;
    private @Nullable SignalSpan rest;
    private long time;
    private long value = SignalSpan.MISSING;
    private long known;
    private long low;
    private long high;
    private double area;
    private long rises;

    public Tally(Cursor cursor) {
        this.cursor = cursor;
    }

    /** From where the last stretch ended. */
    public Sum until(long end) throws IOException {
        known = 0;
        low = Long.MAX_VALUE;
        high = Long.MIN_VALUE;
        area = 0;
        rises = 0;
        SignalSpan span = rest == null ? cursor.next() : rest;
        while (span != null && span.start() < end) {
            hold(span.start());
            count(span.within(span.start(), end));
            span = span.end() > end ? span.within(end, span.end()) : cursor.next();
        }
        rest = span;
        hold(end);
        return new Sum(known, low, high, area, rises);
    }

    private void hold(long end) {
        if (end > time || value == SignalSpan.MISSING) {
            count(new SignalSpan(time, end, value, value, (double) value * (end - time), value, 0));
        }
    }

    private void count(SignalSpan span) {
        if (!span.isMissing()) {
            known += span.end() - span.start();
            low = Math.min(low, span.low());
            high = Math.max(high, span.high());
            area += span.area();
            rises += span.rises();
        }
        time = span.end();
        value = span.last();
    }
}
