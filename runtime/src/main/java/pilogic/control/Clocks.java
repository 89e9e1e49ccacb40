package pilogic.control;

import java.util.concurrent.locks.LockSupport;

/** Time, as a controller knows it. Tests have their own, which passes when they say so. */
interface Clocks {
    Clocks SYSTEM = new Clocks() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public long wallMillis() {
            return System.currentTimeMillis();
        }

        @Override
        public void sleep(long nanos) {
            LockSupport.parkNanos(nanos);
        }
    };

    /** Monotonic. */
    long nanos();

    /** Since 1970. It may be stepped. */
    long wallMillis();

    /** For the scan thread. It ends early if the thread is unparked. */
    void sleep(long nanos);
}
