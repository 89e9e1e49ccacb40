package pilogic.blocks.timers;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class MultiSwitch extends Block {
    static final BlockType TYPE = SwitchOffWarning.describe(
                    new Description(Family.TIMERS, "multi-switch", "Multiple function switch"))
            .behaviour("""
                    A short press lights for the time `t` from its release, as the stairway switch does. A press held
                    for `tl` lights for good. A press while the light is on, or blinking its warning, switches it off.""")
            .pin("trg", "The push button")
            .reset("Switches off and clears the timer")
            .parameter("tl", Kind.TIME, "How long a press must last to light for good")
            .timed()
            .takes(16, 3)
            .example("trg: I1, t: 5s, tl: 2s, warn: 2s, warn-for: 1s", "I1 _#_______###_______#__")
            .lapse(Lapse.WARNING_OR_RAN_OUT)
            .build(MultiSwitch::new);

    private static final long OFF = 0;
    private static final long PRESSED = 1;
    private static final long TIMING = 2;

    private final Edge trg;
    private final Cell r;
    private final Cell t;
    private final Cell tl;
    private final SwitchOffWarning warning;
    private final Cell phase;
    private final Timer timer;
    private final Cell q;

    private MultiSwitch(Wiring wiring) {
        trg = Edge.of(wiring, "trg");
        r = wiring.pin("r");
        t = wiring.parameter("t");
        tl = wiring.parameter("tl");
        warning = new SwitchOffWarning(wiring);
        phase = wiring.state("phase", Kind.COUNT);
        timer = Timer.shown(wiring, () -> phase.get() == PRESSED ? tl.get() : t.get());
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (trg.rose() || r.isOn()) {
            enter(r.isOn() || phase.get() != OFF ? OFF : PRESSED);
        } else if (phase.get() == PRESSED && !trg.isHigh() && !timer.hasRunOut()) {
            enter(TIMING);
        }
        // A press whose timer has run out is never left by the release: the light stays on for good.
        if (phase.get() == PRESSED) {
            timer.runTo(tl.get(), elapsed);
        } else if (phase.get() == TIMING && timer.runTo(t.get(), elapsed)) {
            phase.set(OFF);
        }
        q.set(phase.get() == PRESSED || (phase.get() == TIMING && !warning.isDark(t.get() - timer.get())));
    }

    private void enter(long newPhase) {
        phase.set(newPhase);
        timer.clear();
    }

    @Override
    public void express(Logic logic) {
        LogicTerm turnsOff = logic.get(r).or(isIn(logic, OFF).not());
        LogicTerm isReleased = isIn(logic, PRESSED)
                .and(trg.isHigh(logic).not())
                .and(timer.hasRunOut(logic).not());
        logic.when(
                trg.rose(logic).or(logic.get(r)),
                () -> enter(logic, turnsOff.choose(LogicTerm.of(OFF), LogicTerm.of(PRESSED))),
                () -> logic.when(isReleased, () -> enter(logic, LogicTerm.of(TIMING))));
        logic.when(isIn(logic, PRESSED), () -> timer.runTo(logic, logic.get(tl)));
        logic.when(
                isIn(logic, TIMING), () -> logic.when(timer.runTo(logic, logic.get(t)), () -> logic.set(phase, OFF)));
        LogicTerm isDark = warning.isDark(logic, logic.get(t).minus(logic.get(timer)));
        logic.set(q, isIn(logic, PRESSED).or(isIn(logic, TIMING).and(isDark.not())));
        timer.showRemaining(logic, isIn(logic, PRESSED).choose(logic.get(tl), logic.get(t)));
    }

    private LogicTerm isIn(Logic logic, long wanted) {
        return logic.get(phase).equalTo(wanted);
    }

    private void enter(Logic logic, LogicTerm newPhase) {
        logic.set(phase, newPhase);
        timer.clear(logic);
    }

    @Override
    public long quietFor() {
        return phase.get() == PRESSED ? timer.until(tl.get()) : warning.quietFor(timer.until(t.get()));
    }
}
