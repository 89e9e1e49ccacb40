package pilogic.notify;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Waits on a monitor that the caller holds. */
final class Waiting {
    static final long FOREVER = Long.MAX_VALUE / 2_000_000;

    private Waiting() {}

    /** Returns whether the condition came true in time. */
    static boolean until(Object monitor, BooleanSupplier condition, long millis) {
        long giveUpNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        try {
            while (!condition.getAsBoolean() && giveUpNs - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(monitor, giveUpNs - System.nanoTime());
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }
}
