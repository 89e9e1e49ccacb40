package pilogic.blocks.timers;

import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;

/** The blink by which a light announces that its time is nearly up. */
record SwitchOffWarning(Cell warn, Cell warnFor) {
    SwitchOffWarning(Wiring wiring) {
        this(wiring.parameter("warn"), wiring.parameter("warn-for"));
    }

    static Description describe(Description block) {
        return block.parameter("t", Kind.TIME, "How long the light stays on after the release")
                .parameter("warn", Kind.TIME, 0, "How long before the end the light blinks off")
                .parameter("warn-for", Kind.TIME, 0, "The length of that blink");
    }

    boolean isDark(long timeLeft) {
        return timeLeft <= warn.get() && timeLeft > warn.get() - warnFor.get();
    }

    LogicTerm isDark(Logic logic, LogicTerm timeLeft) {
        return logic.get(warnFor)
                .isOn()
                .and(timeLeft.atMost(logic.get(warn)))
                .and(timeLeft.above(logic.get(warn).minus(logic.get(warnFor))));
    }

    /** The time until the blink begins or ends, or else the light does. */
    long quietFor(long timeLeft) {
        if (timeLeft == Block.FOREVER) {
            return timeLeft;
        }
        long begins = timeLeft - warn.get();
        return begins > 0 ? begins : isDark(timeLeft) ? Math.min(timeLeft, begins + warnFor.get()) : timeLeft;
    }
}
