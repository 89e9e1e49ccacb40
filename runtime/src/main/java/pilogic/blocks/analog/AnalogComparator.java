package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class AnalogComparator extends Timeless {
    static final BlockType TYPE = new Description(Family.ANALOG, "analog-comparator", "Analog comparator")
            .behaviour("The threshold rule on the difference of two values, each scaled and rounded first.")
            .analogPin("ax", "The first value")
            .analogPin("ay", "The value to subtract")
            .scaling()
            .thresholds(Kind.THRESHOLD)
            .value("ax", Kind.WIDE, "The first value, scaled")
            .value("ay", Kind.WIDE, "The second value, scaled")
            .value("delta", Kind.WIDE, "`ax` − `ay`")
            .main()
            .takes(24, 0)
            .example("ax: AI1, ay: AI2, on: 200, off: 0", "AI1 234567766554", "AI2 333333445566")
            .build(AnalogComparator::new);

    private final Scaled ax;
    private final Scaled ay;
    private final Cell on;
    private final Cell off;
    private final Cell delta;
    private final Cell q;

    private AnalogComparator(Wiring wiring) {
        ax = Scaled.of(wiring, "ax");
        ay = Scaled.of(wiring, "ay");
        on = wiring.parameter("on");
        off = wiring.parameter("off");
        delta = wiring.value("delta");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        delta.set(ax.update() - ay.update());
        q.set(Arithmetic.threshold(delta.get(), on.get(), off.get(), q.get()));
    }

    @Override
    public void express(Logic logic) {
        logic.set(delta, ax.update(logic).minus(ay.update(logic)));
        logic.set(q, logic.get(delta).threshold(logic.get(on), logic.get(off), logic.get(q)));
    }
}
