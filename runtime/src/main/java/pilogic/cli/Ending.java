package pilogic.cli;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilogic.control.Plc;

/** Ends the process in order, whatever the reason: a signal, a failed start, or an error that nothing caught. */
final class Ending {
    private static final long PATIENCE_MILLIS = 8000;
    private static final long SETTLING_NS = 500_000_000;

    private final Plc plc;
    private final Runnable stop;
    private volatile int status = Main.OK;

    /** Given up when memory has run out, so that the fault can still be saved and told. */
    @SuppressWarnings("UnusedVariable")
    private volatile byte @Nullable [] reserve = new byte[256 * 1024];

    private Ending(Plc plc, Runnable stop) {
        this.plc = plc;
        this.stop = stop;
    }

    static Ending install(Plc plc, Runnable stop) {
        Ending ending = new Ending(plc, stop);
        Runtime.getRuntime().addShutdownHook(new Thread(ending::end, "ending"));
        Thread.setDefaultUncaughtExceptionHandler(ending::fail);
        return ending;
    }

    void exitWith(int failure) {
        status = failure;
    }

    private void fail(Thread thread, Throwable cause) {
        plc.driveSafe();
        status = Main.FAILED;
        endAfter(thread, cause);
    }

    /** When memory runs out several threads fail, and none may end the process before the first has saved. */
    private synchronized void endAfter(Thread thread, Throwable cause) {
        try {
            // Meanwhile the buses get their safe levels, and a thread that would eat the reserve fails as well.
            pause();
            reserve = null;
            plc.noteFatal(cause);
            // Not through the logger, which may be the very thing that could not be set up.
            System.err.println("ERROR Outputs were made safe: thread " + thread.getName() + " failed");
            cause.printStackTrace();
        } finally {
            end();
        }
    }

    /** The failed thread may have been interrupted or woken, and neither may cut this short, or the wait in end. */
    private static void pause() {
        long untilNs = System.nanoTime() + SETTLING_NS;
        while (untilNs - System.nanoTime() > 0) {
            Thread.interrupted();
            LockSupport.parkNanos(untilNs - System.nanoTime());
        }
    }

    /** It waits for outputs while their device answers. A disk or a door that hangs must not keep it from ending. */
    private synchronized void end() {
        plc.driveSafe();
        try {
            Thread stopping = new Thread(stop, "stopping");
            stopping.setUncaughtExceptionHandler((thread, cause) -> status = Main.FAILED);
            stopping.start();
            for (String outputs : plc.unreached()) {
                status = status == Main.OK ? Main.FAILED : status;
                LoggerFactory.getLogger(Ending.class).error("NOT made safe: {}", outputs);
            }
            stopping.join(PATIENCE_MILLIS);
            Log.close();
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        } finally {
            Runtime.getRuntime().halt(status);
        }
    }
}
