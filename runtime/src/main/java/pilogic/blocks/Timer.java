package pilogic.blocks;

import java.util.function.LongSupplier;
import pilogic.hal.Internal;

/** The elapsed time of a block, ta. It is cleared, running, or has run out. */
@Internal
public final class Timer extends Drifting {
    private static final long CLEARED = 0;
    private static final long RUNNING = 1;
    private static final long RUN_OUT = 2;

    private final Cell phase;

    private Timer(Cell phase) {
        this.phase = phase;
    }

    /** A timer shown as the values ta and remaining; the latter counts toward whatever time applies now. */
    public static Timer shown(Wiring wiring, LongSupplier time) {
        Timer timer = wiring.value("ta", new Timer(wiring.state("timer", Kind.COUNT)));
        wiring.derived("remaining", () -> timer.hasRunOut() ? 0 : Math.max(0, time.getAsLong() - timer.get()));
        return timer;
    }

    /** A timer that only paces its block. */
    public static Timer hidden(Wiring wiring) {
        return wiring.state("ta", Kind.TIME, new Timer(wiring.state("timer", Kind.COUNT)));
    }

    public void clear() {
        set(0);
        phase.set(CLEARED);
    }

    /** Starts if cleared, else gains the time, and stops at its limit. Returns whether it has run out. */
    public boolean runTo(long limit, long elapsed) {
        if (hasRunOut()) {
            return true;
        }
        run(elapsed);
        if (get() < limit) {
            return false;
        }
        stopAt(limit);
        return true;
    }

    /** Starts if cleared, else gains the time. */
    public void run(long elapsed) {
        if (isCleared()) {
            phase.set(RUNNING);
        } else {
            add(elapsed);
        }
    }

    /** Takes away the whole periods that have passed, keeping the overshoot, and returns how many they were. */
    public long takePeriods(long period) {
        long ta = get();
        if (ta < period) {
            return 0;
        }
        set(period == 0 ? 0 : ta % period);
        return period == 0 ? 1 : ta / period;
    }

    /** The time until it reaches the limit, which it never does unless it is running. */
    public long until(long limit) {
        return isRunning() ? limit - get() : Block.FOREVER;
    }

    public void stopAt(long limit) {
        set(limit);
        phase.set(RUN_OUT);
    }

    public boolean isCleared() {
        return phase.get() == CLEARED;
    }

    public boolean isRunning() {
        return phase.get() == RUNNING;
    }

    public boolean hasRunOut() {
        return phase.get() == RUN_OUT;
    }

    public void clear(Logic logic) {
        logic.set(this, 0);
        logic.set(phase, CLEARED);
    }

    public LogicTerm runTo(Logic logic, LogicTerm limit) {
        logic.when(hasRunOut(logic).not(), () -> {
            run(logic);
            logic.when(logic.get(this).atLeast(limit), () -> stopAt(logic, limit));
        });
        return hasRunOut(logic);
    }

    public void run(Logic logic) {
        logic.when(
                isCleared(logic),
                () -> logic.set(phase, RUNNING),
                () -> logic.set(this, logic.get(this).plus(logic.elapsed())));
    }

    /** Returns whether any period has passed. Call it after every {@link #run(Logic)}. */
    public LogicTerm takePeriods(Logic logic, LogicTerm period) {
        LogicTerm ta = logic.get(this);
        LogicTerm rest = ta.minus(period);
        if (!period.isNumber() || period.number() < logic.longestScan()) {
            // Otherwise less than one period was left over, and one scan cannot add a second.
            rest = period.equalTo(0).choose(period, ta.minus(ta.over(period).times(period)));
        }
        logic.set(this, ta.below(period).choose(ta, rest));
        return ta.atLeast(period);
    }

    public void stopAt(Logic logic, LogicTerm limit) {
        logic.set(this, limit);
        logic.set(phase, RUN_OUT);
    }

    /** Call last, with the time that applies then. */
    public void showRemaining(Logic logic, LogicTerm time) {
        logic.derive(
                "remaining",
                hasRunOut(logic)
                        .choose(LogicTerm.of(0), time.minus(logic.get(this)).max(LogicTerm.of(0))));
    }

    public LogicTerm isCleared(Logic logic) {
        return logic.get(phase).equalTo(CLEARED);
    }

    public LogicTerm isRunning(Logic logic) {
        return logic.get(phase).equalTo(RUNNING);
    }

    public LogicTerm hasRunOut(Logic logic) {
        return logic.get(phase).equalTo(RUN_OUT);
    }
}
