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

final class WipingRelay extends Block {
    static final BlockType TYPE = new Description(Family.TIMERS, "wiping-relay", "Wiping relay")
            .behaviour("Q comes on with `trg`, and goes off after the time `t` or with `trg`, whichever is first.")
            .pin("trg", "A rise starts the pulse, and a fall cuts it short")
            .parameter("t", Kind.TIME, "The length of the pulse")
            .timed()
            .takes(8, 3)
            .example("trg: I1, t: 3s", "I1 _#####__##__")
            .build(WipingRelay::new);

    private final Cell trg;
    private final Cell t;
    private final Timer timer;
    private final Cell q;

    private WipingRelay(Wiring wiring) {
        trg = wiring.pin("trg");
        t = wiring.parameter("t");
        timer = Timer.shown(wiring, t::get);
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (trg.isOn()) {
            timer.runTo(t.get(), elapsed);
        } else {
            timer.clear();
        }
        q.set(timer.isRunning());
    }

    @Override
    public void express(Logic logic) {
        logic.when(logic.get(trg), () -> timer.runTo(logic, logic.get(t)), () -> timer.clear(logic));
        logic.set(q, timer.isRunning(logic));
        timer.showRemaining(logic, logic.get(t));
    }

    @Override
    public long quietFor() {
        return timer.until(t.get());
    }
}
