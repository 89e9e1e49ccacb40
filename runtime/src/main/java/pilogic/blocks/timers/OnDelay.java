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

final class OnDelay extends Block {
    static final BlockType TYPE = new Description(Family.TIMERS, "on-delay", "On-delay")
            .behaviour("Q comes on once `trg` has been 1 for the time `t`, and goes off with `trg`.")
            .pin("trg", "Runs the timer while 1, and clears it when 0")
            .parameter("t", Kind.TIME, "The delay")
            .timed()
            .takes(8, 3)
            .example("trg: I1, t: 3s", "I1 _#####__##__")
            .build(OnDelay::new);

    private final Cell trg;
    private final Cell t;
    private final Timer timer;
    private final Cell q;

    private OnDelay(Wiring wiring) {
        trg = wiring.pin("trg");
        t = wiring.parameter("t");
        timer = Timer.shown(wiring, t::get);
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (trg.isOn()) {
            q.set(timer.runTo(t.get(), elapsed));
        } else {
            timer.clear();
            q.set(false);
        }
    }

    @Override
    public void express(Logic logic) {
        logic.when(logic.get(trg), () -> timer.runTo(logic, logic.get(t)), () -> timer.clear(logic));
        logic.set(q, timer.hasRunOut(logic));
        timer.showRemaining(logic, logic.get(t));
    }

    @Override
    public long quietFor() {
        return timer.until(t.get());
    }
}
