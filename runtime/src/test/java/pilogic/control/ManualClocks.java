package pilogic.control;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Time that passes only when the test says so. */
final class ManualClocks implements Clocks {
    private volatile long nowNs;
    private final AtomicLong sleeps = new AtomicLong();

    @Override
    public long nanos() {
        return nowNs;
    }

    @Override
    public long wallMillis() {
        return 1_800_000_000_000L + TimeUnit.NANOSECONDS.toMillis(nowNs);
    }

    /** It returns early all the time, as a sleep may. */
    @Override
    public void sleep(long nanos) {
        sleeps.incrementAndGet();
        LockSupport.parkNanos(100_000);
    }

    /** In steps, each of which the scan thread gets to see. */
    void pass(long millis) {
        for (long left = millis; left > 0; left -= 50) {
            jump(Math.min(left, 50));
        }
    }

    /** At once, as when the whole process was frozen. */
    @SuppressWarnings("NonAtomicVolatileUpdate")
    void jump(long millis) {
        nowNs += TimeUnit.MILLISECONDS.toNanos(millis);
        // The first sleep may have been decided on before the jump.
        long wanted = sleeps.get() + 2;
        Running.await("the scan thread's sleep", () -> sleeps.get() >= wanted);
    }
}
