package pilogic.web;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets sandboxes and scenarios take turns at all cores but one, which is left to the scan. */
final class ProcessorTurns {
    /** So that a whole class gets round in half a second. */
    static final long TURN_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private final Semaphore cores =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() - 1), true);

    /** Waits for a core. */
    Turn take() {
        return new Turn();
    }

    /** For the thread that took it. */
    final class Turn implements AutoCloseable {
        private long beganNs;
        private long earlierNs;

        private Turn() {
            begin();
        }

        /** For how long it has had a core. */
        long usedNs() {
            return earlierNs + System.nanoTime() - beganNs;
        }

        /** Whether its time is up, and another is waiting. */
        boolean isOver() {
            return System.nanoTime() - beganNs > TURN_NS && cores.hasQueuedThreads();
        }

        /** Lets the others have theirs, if it is time. */
        void giveWay() {
            if (isOver()) {
                earlierNs = usedNs();
                cores.release();
                begin();
            }
        }

        @Override
        public void close() {
            cores.release();
        }

        private void begin() {
            cores.acquireUninterruptibly();
            beganNs = System.nanoTime();
        }
    }
}
