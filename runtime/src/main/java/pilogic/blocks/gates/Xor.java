package pilogic.blocks.gates;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Logic;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class Xor extends Timeless {
    static final BlockType TYPE = new Description(Family.GATES, "xor", "Exclusive or")
            .behaviour("Q is 1 while its two inputs differ.")
            .pins("in", 2, 0, "Two inputs")
            .takes(8, 0)
            .build(Xor::new);

    private final Cell first;
    private final Cell second;
    private final Cell q;

    private Xor(Wiring wiring) {
        Cell[] in = wiring.pins("in");
        first = in[0];
        second = in.length > 1 ? in[1] : new Cell();
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        q.set(first.get() ^ second.get());
    }

    @Override
    public void express(Logic logic) {
        logic.set(q, logic.get(first).equalTo(logic.get(second)).not());
    }
}
