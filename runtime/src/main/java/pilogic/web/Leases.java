package pilogic.web;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.control.BusyException;
import pilogic.control.Controller;
import pilogic.control.Ticker;
import pilogic.engine.Signal;

/** Buttons that a client holds down. One whose client falls silent is let go. */
final class Leases implements AutoCloseable {
    private static final long PERIOD_MILLIS = 100;

    private record Lease(long lengthNs, long untilNs) {}

    private final Controller controller;
    private final LongSupplier clockNs;
    private final Map<String, Lease> bySignal = new HashMap<>();
    private @Nullable Ticker ticker;

    Leases(Controller controller, LongSupplier clockNs) {
        this.controller = controller;
        this.clockNs = clockNs;
    }

    /** Call before the press, so that no press is ever without one. */
    synchronized void begin(Signal signal, long millis) {
        long lengthNs = TimeUnit.MILLISECONDS.toNanos(millis);
        bySignal.put(signal.name(), new Lease(lengthNs, clockNs.getAsLong() + lengthNs));
        if (ticker == null) {
            ticker = Ticker.start("leases", PERIOD_MILLIS, this::letGo);
        }
    }

    /** False if it has run out, and a renewal never presses anew. */
    synchronized boolean renew(Signal signal) {
        return bySignal.computeIfPresent(
                        signal.name(), (name, lease) -> new Lease(lease.lengthNs, clockNs.getAsLong() + lease.lengthNs))
                != null;
    }

    synchronized void end(Signal signal) {
        bySignal.remove(signal.name());
    }

    @Override
    public synchronized void close() {
        if (ticker != null) {
            ticker.close();
            ticker = null;
        }
    }

    /** It holds the lock meanwhile, so that a release cannot undo a newer press. */
    private synchronized void letGo() {
        bySignal.entrySet()
                .removeIf(held -> clockNs.getAsLong() - held.getValue().untilNs > 0 && release(held.getKey()));
        if (bySignal.isEmpty()) {
            close();
        }
    }

    private boolean release(String name) {
        try {
            controller.set(Map.of(name, "0"), true);
            return true;
        } catch (BadInputException goneWithItsProgram) {
            return true;
        } catch (BusyException triedAgain) {
            return false;
        }
    }
}
