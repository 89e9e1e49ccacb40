package pilogic.proof;

/** When a search must end, on a clock of nanoseconds. */
record Deadline(LongSupplier clockNs, long endNs) {
    /** Ends a search from deep within. */
    static final class Passed extends RuntimeException {
        Passed() {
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

    boolean hasPassed() {
        return clockNs.getAsLong() - endNs >= 0;
    }

    void check() {
        if (hasPassed()) {
            throw new Passed();
        }
    }
}
