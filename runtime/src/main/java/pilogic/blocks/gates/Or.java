package pilogic.blocks.gates;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Role;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Logic;
import pilogic.blocks.Wiring;

/** Or, and its inverse. */
final class Or extends Gate {
    static final BlockType TYPE = new Description(Family.GATES, "or", "Or")
            .behaviour("Q is 1 while any input is 1.")
            .pins("in", 8, 0, "Up to eight inputs")
            .decides(Role.ENOUGH)
            .takes(12, 0)
            .build(wiring -> new Or(wiring, 0));

    static final BlockType NOR = new Description(Family.GATES, "nor", "Not or")
            .behaviour("Q is 0 while any input is 1.")
            .pins("in", 8, 0, "Up to eight inputs")
            .decides(Role.ENOUGH)
            .takes(12, 0)
            .build(wiring -> new Or(wiring, 1));

    private final Cell q;
    private final int inversion;

    private Or(Wiring wiring, int inversion) {
        super(wiring);
        q = wiring.value("q");
        this.inversion = inversion;
    }

    @Override
    public void evaluate(long elapsed) {
        q.set(any() ^ inversion);
    }

    @Override
    public void express(Logic logic) {
        logic.set(q, any(logic).equalTo(1 - inversion));
    }
}
