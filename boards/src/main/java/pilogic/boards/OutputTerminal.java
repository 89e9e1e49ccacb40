package pilogic.boards;

import java.util.concurrent.TimeUnit;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.PinKeys;
import pilogic.hal.Driver;
import pilogic.hal.Output;

/** A bound output as the scan sees it. */
final class OutputTerminal extends Terminal {
    private static final long GRACE_NS = TimeUnit.MILLISECONDS.toNanos(Driver.GRACE_MILLIS);

    private final Output output;
    private final int min;
    private final int max;
    private final int safe;
    private boolean isWaiting;
    private long waitingSinceNs;

    OutputTerminal(int index, Pin pin, Output output) {
        super(index, pin, output);
        this.output = output;
        this.min = PinKeys.min(pin.kind());
        this.max = PinKeys.max(pin.kind());
        this.safe = pin.safe();
    }

    Output output() {
        return output;
    }

    int safe() {
        return safe;
    }

    /** Returns whether that changed anything. */
    boolean request(int value) {
        return output.request(output.isAnalog() ? Math.max(min, Math.min(max, value)) : value == 0 ? 0 : 1);
    }

    /** An output fails when its device says so, and also when a write just never ends. */
    void watch(long nowNs) {
        boolean isPending = output.isPending() && output.wasEverConfirmed();
        if (!isWaiting || output.confirmedNs() - waitingSinceNs > 0 || output.awaitsItsTurn()) {
            waitingSinceNs = nowNs;
        }
        isWaiting = isPending;
        noteFault(isOverdue(nowNs) || (isPending && nowNs - waitingSinceNs > timeoutNs() + GRACE_NS));
    }
}
