package pilogic.blocks.gates;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Causes.Role;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;

/** One scan's pulse when the and of the inputs rises, or when it falls. */
final class EdgeGate extends Gate {
    static final BlockType AND = new Description(Family.GATES, "and-edge", "And with edge")
            .behaviour("Q is 1 for the one scan in which the inputs have all become 1.")
            .pins("in", 8, 1, "Up to eight inputs")
            .decides(Role.NEEDED)
            .takes(12, 0)
            .lapse(Lapse.PULSE_ENDED)
            .build(wiring -> new EdgeGate(wiring, 1));

    static final BlockType NAND = new Description(Family.GATES, "nand-edge", "Not and with edge")
            .behaviour("Q is 1 for the one scan in which the inputs have stopped being all 1.")
            .pins("in", 8, 1, "Up to eight inputs")
            .decides(Role.NEEDED)
            .takes(12, 0)
            .lapse(Lapse.PULSE_ENDED)
            .build(wiring -> new EdgeGate(wiring, -1));

    private final Cell wereAll;
    private final Cell q;
    private final int direction;

    private EdgeGate(Wiring wiring, int direction) {
        super(wiring);
        wereAll = wiring.state("last-in", Kind.BIT);
        q = wiring.value("q");
        this.direction = direction;
    }

    @Override
    public void evaluate(long elapsed) {
        long all = all();
        q.set(all - wereAll.get() == direction);
        wereAll.set(all);
    }

    @Override
    public void express(Logic logic) {
        LogicTerm all = all(logic);
        LogicTerm were = logic.get(wereAll);
        logic.set(q, direction > 0 ? all.and(were.not()) : were.and(all.not()));
        logic.set(wereAll, all);
    }
}
