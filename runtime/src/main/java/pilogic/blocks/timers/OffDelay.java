package pilogic.blocks.timers;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class OffDelay extends Block {
    static final BlockType TYPE = new Description(Family.TIMERS, "off-delay", "Off-delay")
            .behaviour("Q comes on with `trg`, and goes off the time `t` after `trg` has fallen.")
            .pin("trg", "Switches on and clears the timer; its fall starts the timer")
            .reset("Switches off and clears the timer, whatever `trg` is")
            .parameter("t", Kind.TIME, "The delay")
            .timed()
            .takes(12, 3)
            .example("trg: I1, r: I2, t: 3s", "I1 _#____#_#____#____", "I2 _______________#__")
            .build(OffDelay::new);

    private final Cell trg;
    private final Cell r;
    private final Cell t;
    private final Timer timer;
    private final Cell q;

    private OffDelay(Wiring wiring) {
        trg = wiring.pin("trg");
        r = wiring.pin("r");
        t = wiring.parameter("t");
        timer = Timer.shown(wiring, t::get);
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (r.isOn() || trg.isOn()) {
            timer.clear();
            q.set(!r.isOn());
        } else if (q.isOn()) {
            q.set(!timer.runTo(t.get(), elapsed));
        }
    }

    @Override
    public void express(Logic logic) {
        logic.when(
                logic.get(r).or(logic.get(trg)),
                () -> {
                    timer.clear(logic);
                    logic.set(q, logic.get(r).not());
                },
                () -> logic.when(
                        logic.get(q),
                        () -> logic.set(q, timer.runTo(logic, logic.get(t)).not())));
        timer.showRemaining(logic, logic.get(t));
    }

    @Override
    public long quietFor() {
        return timer.until(t.get());
    }
}
