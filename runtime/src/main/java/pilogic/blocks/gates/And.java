package pilogic.blocks.gates;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Role;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Logic;
import pilogic.blocks.Wiring;

/** And, and its inverse. */
final class And extends Gate {
    static final BlockType TYPE = new Description(Family.GATES, "and", "And")
            .behaviour("Q is 1 while every input is 1.")
            .pins("in", 8, 1, "Up to eight inputs")
            .decides(Role.NEEDED)
            .takes(12, 0)
            .build(wiring -> new And(wiring, 0));

    static final BlockType NAND = new Description(Family.GATES, "nand", "Not and")
            .behaviour("Q is 0 while every input is 1.")
            .pins("in", 8, 1, "Up to eight inputs")
            .decides(Role.NEEDED)
            .takes(12, 0)
            .build(wiring -> new And(wiring, 1));

    private final Cell q;
    private final int inversion;

    private And(Wiring wiring, int inversion) {
        super(wiring);
        q = wiring.value("q");
        this.inversion = inversion;
    }

    @Override
    public void evaluate(long elapsed) {
        q.set(all() ^ inversion);
    }

    @Override
    public void express(Logic logic) {
        logic.set(q, all(logic).equalTo(1 - inversion));
    }
}
