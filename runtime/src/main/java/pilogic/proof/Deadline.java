package pilogic.proof;

import java.time.Duration;
import java.util.function.LongSupplier;

/** When a search must end, on a clock of nanoseconds. */
record Deadline(LongSupplier clockNs, long endNs) {
    /** Ends a search from deep within. */
    static final class OutOfTime extends RuntimeException {
        OutOfTime() {
            super(null, null, false, false);
        }
    }

    static Deadline after(Duration time, LongSupplier clockNs) {
        return new Deadline(clockNs, clockNs.getAsLong() + time.toNanos());
    }

    /** Ends when this share of the time that is left has passed. */
    Deadline share(double share) {
        long now = clockNs.getAsLong();
        return new Deadline(clockNs, now + (long) ((double) (endNs - now) * share));
    }

    /** Ends after this time at the latest. */
    Deadline within(Duration time) {
        long soonNs = clockNs.getAsLong() + time.toNanos();
        return soonNs - endNs < 0 ? new Deadline(clockNs, soonNs) : this;
    }

    Deadline extendedBy(Duration time) {
        return new Deadline(clockNs, endNs + time.toNanos());
    }

    boolean hasPassed() {
        return clockNs.getAsLong() - endNs >= 0;
    }

    void check() {
        if (hasPassed()) {
            throw new OutOfTime();
        }
    }
}
