package pilogic.blocks.relays;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Logic;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class Latch extends Timeless {
    static final BlockType TYPE = new Description(Family.RELAYS, "latch", "Latching relay")
            .behaviour("`s` switches Q on and `r` switches it off. With both, `r` wins; with neither, Q stays.")
            .set("Sets")
            .reset("Resets")
            .takes(8, 1)
            .example("s: I1, r: I2", "I1 _#____###___", "I2 ___#___#__#_")
            .build(Latch::new);

    private final Cell s;
    private final Cell r;
    private final Cell q;

    private Latch(Wiring wiring) {
        s = wiring.pin("s");
        r = wiring.pin("r");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        q.set((q.get() | s.get()) & ~r.get());
    }

    @Override
    public void express(Logic logic) {
        logic.set(q, logic.get(q).or(logic.get(s)).and(logic.get(r).not()));
    }
}
