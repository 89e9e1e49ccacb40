package pilogic.blocks.timers;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class RetentiveOnDelay extends Block {
    static final BlockType TYPE = new Description(Family.TIMERS, "retentive-on-delay", "Retentive on-delay")
            .behaviour(
                    "Q comes on the time `t` after a rise of `trg`, whatever `trg` does next, and stays on until `r`.")
            .pin("trg", "A rise starts the timer; further rises change nothing")
            .reset("Switches off and clears the timer")
            .parameter("t", Kind.TIME, "The delay")
            .timed()
            .takes(12, 3)
            .example("trg: I1, r: I2, t: 3s", "I1 _#_#_____#____", "I2 _______#___#__")
            .build(RetentiveOnDelay::new);

    private final Edge trg;
    private final Cell r;
    private final Cell t;
    private final Timer timer;
    private final Cell q;

    private RetentiveOnDelay(Wiring wiring) {
        trg = Edge.of(wiring, "trg");
        r = wiring.pin("r");
        t = wiring.parameter("t");
        timer = Timer.shown(wiring, t::get);
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        boolean rose = trg.rose();
        if (r.isOn()) {
            timer.clear();
        } else if (rose || timer.isRunning()) {
            timer.runTo(t.get(), elapsed);
        }
        q.set(timer.hasRunOut());
    }

    @Override
    public void express(Logic logic) {
        LogicTerm rose = trg.rose(logic);
        logic.when(
                logic.get(r),
                () -> timer.clear(logic),
                () -> logic.when(rose.or(timer.isRunning(logic)), () -> timer.runTo(logic, logic.get(t))));
        logic.set(q, timer.hasRunOut(logic));
        timer.showRemaining(logic, logic.get(t));
    }

    @Override
    public long quietFor() {
        return timer.until(t.get());
    }
}
