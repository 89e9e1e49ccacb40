package pilogic.blocks.clocks;

import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Dates;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.LocalClock;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;

/** A block whose output follows from local time alone, as a level or as one scan's pulse at each on time. */
abstract class CalendarBlock extends Block {
    private final LocalClock clock;
    private final Cell wallTime;
    private final Cell pulse;
    private final Cell q;

    CalendarBlock(Wiring wiring) {
        clock = wiring.clock();
        wallTime = wiring.wallTime();
        pulse = wiring.parameter("pulse");
        q = wiring.value("q");
    }

    static Description describe(Description block) {
        return block.parameter("pulse", Kind.BIT, 0, """
                Q is 1 for one scan when the running clock passes an on time. ◆ A time that summer time skips fires \
                at the jump, a repeated one fires once, and neither starting nor setting the clock fires""");
    }

    @Override
    public final void evaluate(long elapsed) {
        if (pulse.isOn()) {
            q.set(clock.hasChanged() && switchesOn(clock.passedAfter(), clock.passedUpTo()));
        } else if (clock.hasChanged()) {
            q.set(isOnAt(clock.second()));
        }
    }

    /** Times are local seconds since 1970. */
    abstract boolean isOnAt(long second);

    /** Whether an on time lies after the first second and no later than the other. */
    abstract boolean switchesOn(long after, long upTo);

    final void express(Logic logic, LogicTerm isOn, LogicTerm switchesOn) {
        logic.set(q, logic.get(pulse).choose(switchesOn, isOn));
    }

    @Override
    public final long quietFor() {
        long now = Math.floorMod(clock.second(), Dates.SECONDS_PER_DAY);
        return pulse.isOn() && q.isOn() ? 0 : clock.millisUntil(nextTimeOfDay(now) - now, wallTime.get());
    }

    /** The first second of the day after this one at which it might switch; at the latest the day's end. */
    long nextTimeOfDay(long after) {
        return Dates.SECONDS_PER_DAY;
    }
}
