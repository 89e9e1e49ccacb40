package pilogic.blocks;

import pilogic.blocks.BlockType.Family;
import pilogic.hal.Internal;

/** The not block, which also stands in front of every negated pin. */
public final class Not extends Timeless {
    @Internal
    public static final BlockType TYPE = new Description(Family.GATES, "not", "Not")
            .behaviour("Q is the opposite of its input. Any digital pin can also be negated in place, as `not I1`.")
            .pins("in", 1, 1, "The input")
            .takes(4, 0)
            .build(wiring -> new Not(wiring.pin("in"), wiring.value("q")));

    private final Cell in;
    private final Cell q;

    public Not(Cell in, Cell q) {
        this.in = in;
        this.q = q;
    }

    @Override
    public void evaluate(long elapsed) {
        q.set(in.get() ^ 1);
    }

    @Override
    public void express(Logic logic) {
        logic.set(q, logic.get(in).not());
    }
}
