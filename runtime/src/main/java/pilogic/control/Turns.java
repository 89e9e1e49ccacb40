package pilogic.control;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Says which changes may be on their way to the scan at one time, and bounds how many wait. A change is checked against
 * the running program, so none may cross a change of program. STOP needs no turn.
 */
final class Turns {
    private final Semaphore places = new Semaphore(CommandQueue.CAPACITY);
    private final ReadWriteLock program = new ReentrantReadWriteLock(true);
    private final Lock sequence = new ReentrantLock(true);

    /** Beside any others. */
    void together(Runnable change) {
        if (!places.tryAcquire()) {
            throw new BusyException("more than " + CommandQueue.CAPACITY + " changes are waiting for a scan");
        }
        try {
            holding(program.readLock(), CommandQueue.PATIENCE_NS, change);
        } finally {
            places.release();
        }
    }

    /** For a change that must see the result of those like it: a parameter or a force. */
    void inSequence(Runnable change) {
        together(() -> holding(sequence, CommandQueue.PATIENCE_NS, change));
    }

    /** For a change of program. All that were on their way have arrived, or given up, before it begins. */
    void alone(Runnable change) {
        holding(program.writeLock(), 3 * CommandQueue.PATIENCE_NS, change);
    }

    private static void holding(Lock lock, long patienceNs, Runnable change) {
        try {
            if (!lock.tryLock(patienceNs, TimeUnit.NANOSECONDS)) {
                throw new BusyException("the changes before it took too long, so this one was not made");
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw new BusyException("the controller is stopping");
        }
        try {
            change.run();
        } finally {
            lock.unlock();
        }
    }
}
