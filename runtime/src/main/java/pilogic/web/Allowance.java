package pilogic.web;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import pilogic.control.BusyException;

/**
 * The share of the controller that readers get, however many there are: one at a time, and a fifth of a core. So their
 * garbage dies young, and collecting it has a core to itself.
 */
final class Allowance {
    private static final int MAX_WAITING = 256;
    private static final int SHARE = 5;

    /** How far they may get ahead of their share, so that a page that loads never waits. */
    private static final long BURST_NS = TimeUnit.SECONDS.toNanos(1);

    private final Semaphore places = new Semaphore(MAX_WAITING);
    private final Lock turn = new ReentrantLock(true);
    private long paidUntilNs = System.nanoTime();

    interface Work<T> {
        T run() throws IOException;
    }

    Routes.Handler paced(Routes.Handler handler) {
        return request -> spend(() -> handler.handle(request));
    }

    <T> T spend(Work<T> work) throws IOException {
        if (!places.tryAcquire()) {
            throw new BusyException("more than " + MAX_WAITING + " requests are waiting to read");
        }
        turn.lock();
        try {
            LockSupport.parkNanos(paidUntilNs - BURST_NS - System.nanoTime());
            return timed(work);
        } finally {
            turn.unlock();
            places.release();
        }
    }

    private <T> T timed(Work<T> work) throws IOException {
        long beganNs = System.nanoTime();
        try {
            return work.run();
        } finally {
            // Loading classes or a slow disk can take long once, and must not hold up all that follows.
            long costNs = Math.min(BURST_NS, SHARE * (System.nanoTime() - beganNs));
            paidUntilNs = (paidUntilNs - beganNs > 0 ? paidUntilNs : beganNs) + costNs;
        }
    }
}
