package pilogic.control;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilogic.hal.Kernel;
import pilogic.store.Store;

/** Notices a stalled scan, and feeds the watchdogs only while scans complete. It never waits for a disk or a log. */
final class Supervisor implements AutoCloseable {
    static final long PERIOD_MILLIS = 250;

    private static final int LOOKS_PER_FEEDING = 2;

    private final ScanLoop loop;
    private final Alarms alarms;
    private final Optional<String> notifySocket;
    private @Nullable OutputStream device;
    private long liveLooks;

    Supervisor(ScanLoop loop, Alarms alarms, Options options) {
        this.loop = loop;
        this.alarms = alarms;
        notifySocket = options.notifySocket();
        try {
            if (options.watchdog().isPresent()) {
                device = Files.newOutputStream(options.watchdog().get(), StandardOpenOption.WRITE);
            }
        } catch (IOException failure) {
            alarms.raise("watchdog", "cannot open the watchdog " + Store.describe(failure));
        }
    }

    synchronized void look() {
        if (!loop.noteStall() && liveLooks++ % LOOKS_PER_FEEDING == 0) {
            feed();
        }
    }

    /** Disarms the hardware watchdog, which is done by writing V before closing it. */
    @Override
    public synchronized void close() {
        try (OutputStream open = device) {
            device = null;
            if (open != null) {
                open.write('V');
            }
        } catch (IOException failure) {
            alarms.raise("watchdog", "cannot disarm the watchdog: " + failure.getMessage());
        }
    }

    private void feed() {
        try {
            if (device != null) {
                device.write(0);
            }
            if (notifySocket.isPresent()) {
                // READY each time, in case the first was lost.
                Kernel.send(notifySocket.get(), "READY=1\nWATCHDOG=1");
            }
            alarms.clear("feeding");
        } catch (IOException failure) {
            alarms.raise("feeding", "cannot feed the watchdog: " + failure.getMessage());
        }
    }
}
