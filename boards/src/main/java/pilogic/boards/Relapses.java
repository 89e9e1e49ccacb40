package pilogic.boards;

import java.util.concurrent.TimeUnit;

/**
 * Makes a failure that keeps coming back count for longer each time, so that what follows it cannot chatter. The first
 * one ends as soon as it is over.
 */
final class Relapses {
    private static final long FIRST_HOLD_NS = TimeUnit.SECONDS.toNanos(4);
    private static final long LONGEST_HOLD_NS = TimeUnit.MINUTES.toNanos(10);
    private static final long MEMORY_NS = TimeUnit.MINUTES.toNanos(10);

    private volatile long holdNs;
    private boolean counts;
    private boolean hasFailedBefore;
    private long lastFailingNs;

    /** Once a scan: whether it counts as failed. */
    boolean judge(boolean isFailing, long nowNs) {
        if (isFailing) {
            if (!counts) {
                boolean isRelapse = hasFailedBefore && nowNs - lastFailingNs < holdNs + MEMORY_NS;
                holdNs = isRelapse ? Math.min(Math.max(FIRST_HOLD_NS, 2 * holdNs), LONGEST_HOLD_NS) : 0;
            }
            hasFailedBefore = true;
            lastFailingNs = nowNs;
        }
        counts = isFailing || (counts && nowNs - lastFailingNs < holdNs);
        return counts;
    }

    /** Any thread: for how long it must be well before the present failure is over. */
    long holdMillis() {
        return TimeUnit.NANOSECONDS.toMillis(holdNs);
    }

    /** Someone has mended it, and need not wait. */
    void forgive() {
        holdNs = 0;
    }
}
