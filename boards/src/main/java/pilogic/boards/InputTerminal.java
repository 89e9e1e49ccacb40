package pilogic.boards;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import pilogic.boards.chips.Gauge;
import pilogic.boards.chips.Naming;
import pilogic.boards.chips.OnFault;
import pilogic.boards.chips.OnFault.Action;
import pilogic.boards.chips.Pin;
import pilogic.hal.Input;

/** A bound input as the scan sees it: debounced, limited to its range, counted, and watched for faults. */
final class InputTerminal extends Terminal {
    /** How long an input with a fallback value may hold up the first scan. */
    private static final long FIRST_READING_NS = TimeUnit.SECONDS.toNanos(2);

    /** A reading that hovers at a limit must not make the warning flicker. */
    private static final long SATURATION_NS = TimeUnit.SECONDS.toNanos(3);

    private final Input input;
    private final long openedNs;
    private final long debounceNs;
    private final boolean isFast;
    private final boolean keepsPulses;
    private final OnFault onFault;
    private final boolean isAlwaysWatched;
    private final Relapses relapses = new Relapses();
    private boolean isFailing;

    private volatile boolean hasValue;

    private volatile Gauge gauge;

    /** The count with which the present saturation began, else NaN. */
    private volatile double excess = Double.NaN;

    private long saturatedNs;
    private int value;
    private int rises;
    private long risesSeen;
    private long changesSeen;
    private int candidate;
    private long candidateSinceNs;

    InputTerminal(int index, Pin pin, Input input, long nowNs) {
        super(index, pin, input);
        this.input = input;
        this.openedNs = nowNs;
        this.gauge = gaugeFor(Naming.NONE);
        this.debounceNs = TimeUnit.MILLISECONDS.toNanos(pin.debounceMillis());
        this.isFast = pin.isFast();
        this.keepsPulses = pin.chip().type().isRemote() && !pin.kind().isAnalog() && debounceNs == 0;
        this.onFault = pin.onFault().orElse(new OnFault(Action.SAFE, 0));
        this.isAlwaysWatched = pin.onFault().isPresent();
    }

    void read(long nowNs) {
        // A reading that arrives between these two looks must not count as both absent and good.
        boolean hasReading = input.hasReading();
        boolean fallsBack = onFault.action() == Action.VALUE && nowNs - openedNs >= FIRST_READING_NS;
        isFailing = isOverdue(nowNs) || (!hasReading && (isFailing || fallsBack));
        // Under these two, the end of a failure switches outputs with no one there.
        boolean canChatter = onFault.action() == Action.SAFE || onFault.action() == Action.VALUE;
        noteFault(canChatter ? relapses.judge(isFailing, nowNs) : isFailing);
        if (hasValue && !input.isAnalog()) {
            follow(nowNs);
        } else if (hasReading && !hasValue) {
            hasValue = true;
            changesSeen = input.changes();
            risesSeen = input.rises();
            value = keepsPulses ? (int) changesSeen & 1 : input.value();
            candidate = value;
        }
        if (hasValue && input.isAnalog()) {
            measure(nowNs);
        }
    }

    int value() {
        return isFaulty() && onFault.action() == Action.VALUE ? onFault.value() : value;
    }

    Gauge gaugeFor(Naming name) {
        return input.isAnalog() ? pin().chip().type().gauge(pin(), name) : Gauge.plain(pin());
    }

    void use(Gauge next) {
        gauge = next;
    }

    /** Any thread: a warning while the reading does not fit the terminal. */
    Optional<String> saturation() {
        double beyond = excess;
        Gauge now = gauge;
        if (Double.isNaN(beyond) || isFaulty()) {
            return Optional.empty();
        }
        return Optional.of("%s saturates: a count of %d is beyond its range of %d..%d, and reads as %d; %s"
                .formatted(
                        pin().name(),
                        (long) beyond,
                        now.min(),
                        now.max(),
                        beyond < now.min() ? now.min() : now.max(),
                        now.min() < 0
                                ? "use fewer decimals or a larger unit"
                                : "widen its span, or bind it to an NAI"));
    }

    private void measure(long nowNs) {
        Gauge now = gauge;
        double count = now.count(input.quantity());
        value = (int) Math.max(now.min(), Math.min(now.max(), count));
        boolean isBeyond = Math.abs(count - value) > now.slack();
        if (isBeyond) {
            saturatedNs = nowNs;
        }
        if (Double.isNaN(excess) ? isBeyond : nowNs - saturatedNs > SATURATION_NS) {
            excess = isBeyond ? count : Double.NaN;
        }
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
