package pilogic.control;

import java.util.concurrent.TimeUnit;
import pilogic.boards.Connector;

/** One output that is switched for a wire check. It ends at its time, or as soon as its page is no longer heard from. */
final class Pulse {
    static final long LEASE_NS = TimeUnit.SECONDS.toNanos(1);

    /** However long the program's cycle, scans come this often while a pulse lasts. */
    static final long CYCLE_MILLIS = 20;

    final Connector output;
    final int value;
    private final Clocks clocks;
    private final long lengthNs;
    private volatile long endNs;
    private volatile long leaseNs;
    private volatile boolean isOn;

    Pulse(Connector output, int value, long millis, Clocks clocks) {
        this.output = output;
        this.value = value;
        this.clocks = clocks;
        lengthNs = TimeUnit.MILLISECONDS.toNanos(millis);
    }

    void begin() {
        endNs = clocks.nanos() + lengthNs;
        leaseNs = clocks.nanos() + LEASE_NS;
        isOn = true;
    }

    /** Once it is over, nothing brings it back. */
    boolean isOn() {
        long nowNs = clocks.nanos();
        if (nowNs - endNs >= 0 || nowNs - leaseNs >= 0) {
            end();
        }
        return isOn;
    }

    boolean renew() {
        if (isOn()) {
            leaseNs = clocks.nanos() + LEASE_NS;
        }
        return isOn;
    }

    void end() {
        isOn = false;
    }
}
