package pilogic.boards;

import java.util.concurrent.TimeUnit;
import pilogic.boards.chips.OnFault;
import pilogic.boards.chips.OnFault.Action;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.PinKeys;
import pilogic.hal.Input;

/** A bound input as the scan sees it: debounced, limited to its range, counted, and watched for faults. */
final class InputTerminal extends Terminal {
    private final Input input;
    private final int min;
    private final int max;
    private final long debounceNs;
    private final boolean isFast;
    private final boolean keepsPulses;
    private final OnFault onFault;
    private final boolean isAlwaysWatched;
    private final Relapses relapses = new Relapses();
    private boolean isFailing;

    private volatile boolean hasValue;
    private int value;
    private int rises;
    private long risesSeen;
    private long changesSeen;
    private int candidate;
    private long candidateSinceNs;

    InputTerminal(int index, Pin pin, Input input) {
        super(index, pin, input);
        this.input = input;
        this.min = PinKeys.min(pin.kind());
        this.max = PinKeys.max(pin.kind());
        this.debounceNs = TimeUnit.MILLISECONDS.toNanos(pin.debounceMillis());
        this.isFast = pin.isFast();
        this.keepsPulses = pin.chip().type().isRemote() && !pin.kind().isAnalog() && debounceNs == 0;
        this.onFault = pin.onFault().orElse(new OnFault(Action.SAFE, 0));
        this.isAlwaysWatched = pin.onFault().isPresent();
    }

    void read(long nowNs) {
        // A reading that arrives between these two looks must not count as both absent and good.
        boolean hasReading = input.hasReading();
        isFailing = isOverdue(nowNs) || (isFailing && !hasReading);
        // Under these two, the end of a failure switches outputs with no one there.
        boolean canChatter = onFault.action() == Action.SAFE || onFault.action() == Action.VALUE;
        noteFault(canChatter ? relapses.judge(isFailing, nowNs) : isFailing);
        if (hasValue) {
            follow(nowNs);
        } else if (hasReading) {
            hasValue = true;
            changesSeen = input.changes();
            risesSeen = input.rises();
            value = keepsPulses ? (int) changesSeen & 1 : input.value();
            candidate = value;
        }
    }

    int value() {
        return isFaulty() && onFault.action() == Action.VALUE ? onFault.value() : Math.max(min, Math.min(max, value));
    }

    int rises() {
        return rises;
    }

    Relapses relapses() {
        return relapses;
    }
    /** Whether it has had a reading, or has timed out. */
    boolean isKnown() {
        return hasValue || isFaulty();
    }

    /** A failed input that no program reads stops nothing, unless the file says so in as many words. */
    Io.Demand demand(boolean isUsed) {
        if (!isFaulty() || !(isUsed || isAlwaysWatched)) {
            return Io.Demand.NONE;
        }
        Action action = onFault.action();
        return action == Action.STOP ? Io.Demand.STOP : action == Action.SAFE ? Io.Demand.SAFE : Io.Demand.NONE;
    }

    private void follow(long nowNs) {
        int before = value;
        if (debounceNs > 0) {
            debounce(nowNs);
            rises = isFast && value > before ? 1 : 0;
        } else if (keepsPulses) {
            // One change a scan, and of a burst only its last pulse.
            long behind = input.changes() - changesSeen;
            changesSeen += behind > 3 ? behind - 1 - (behind & 1) : Math.min(behind, 1);
            value = (int) changesSeen & 1;
        } else {
            value = input.value();
            long counted = input.rises();
            rises = (int) (counted - risesSeen);
            risesSeen = counted;
        }
    }

    private void debounce(long nowNs) {
        int level = input.value();
        if (level != candidate) {
            candidate = level;
            candidateSinceNs = nowNs;
        } else if (nowNs - candidateSinceNs >= debounceNs) {
            value = level;
        }
    }
}
