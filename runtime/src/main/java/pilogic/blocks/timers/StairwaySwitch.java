package pilogic.blocks.timers;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class StairwaySwitch extends Block {
    static final BlockType TYPE = SwitchOffWarning.describe(
                    new Description(Family.TIMERS, "stairway-switch", "Stairway light switch"))
            .behaviour("""
                    An off-delay that warns: Q drops for `warn-for` when only `warn` is left.
                    A 0BA3 always warns at 15 s, for 1 s.""")
            .pin("trg", "Switches on and clears the timer; its fall starts the timer")
            .timed()
            .takes(12, 3)
            .example("trg: I1, t: 6s, warn: 3s, warn-for: 1s", "I1 _#________#_#________")
            .lapse(Lapse.WARNING_OR_RAN_OUT)
            .build(StairwaySwitch::new);

    private final Cell trg;
    private final Cell t;
    private final SwitchOffWarning warning;
    private final Cell lit;
    private final Timer timer;
    private final Cell q;

    private StairwaySwitch(Wiring wiring) {
        trg = wiring.pin("trg");
        t = wiring.parameter("t");
        warning = new SwitchOffWarning(wiring);
        lit = wiring.state("lit", Kind.BIT);
        timer = Timer.shown(wiring, t::get);
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (trg.isOn()) {
            timer.clear();
            lit.set(true);
        } else if (lit.isOn()) {
            lit.set(!timer.runTo(t.get(), elapsed));
        }
        q.set(trg.isOn() || (lit.isOn() && !warning.isDark(t.get() - timer.get())));
    }

    @Override
    public void express(Logic logic) {
        logic.when(
                logic.get(trg),
                () -> {
                    timer.clear(logic);
                    logic.set(lit, 1);
                },
                () -> logic.when(
                        logic.get(lit),
                        () -> logic.set(lit, timer.runTo(logic, logic.get(t)).not())));
        LogicTerm isDark = warning.isDark(logic, logic.get(t).minus(logic.get(timer)));
        logic.set(q, logic.get(trg).or(logic.get(lit).and(isDark.not())));
        timer.showRemaining(logic, logic.get(t));
    }

    @Override
    public long quietFor() {
        return warning.quietFor(timer.until(t.get()));
    }
}
