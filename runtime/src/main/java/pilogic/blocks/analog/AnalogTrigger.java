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

final class AnalogTrigger extends Timeless {
    static final BlockType TYPE = new Description(Family.ANALOG, "analog-trigger", "Analog threshold trigger")
            .behaviour("""
                    Q comes on when the scaled value is above `on`, and goes off when it is at or below `off`. If `off`
                    is above `on`, Q is 1 from `on` up to just below `off`. This is the threshold rule.""")
            .analogPin("ax", "The value to watch")
            .scaling()
            .thresholds(Kind.THRESHOLD)
            .value("ax", Kind.WIDE, "The scaled value")
            .main()
            .takes(16, 0)
            .example("ax: AI1, on: 600, off: 300", "AI1 0246876543210")
            .build(AnalogTrigger::new);

    private final Scaled ax;
    private final Cell on;
    private final Cell off;
    private final Cell q;

    private AnalogTrigger(Wiring wiring) {
        ax = Scaled.of(wiring, "ax");
        on = wiring.parameter("on");
        off = wiring.parameter("off");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        q.set(Arithmetic.threshold(ax.update(), on.get(), off.get(), q.get()));
    }

    @Override
    public void express(Logic logic) {
        logic.set(q, ax.update(logic).threshold(logic.get(on), logic.get(off), logic.get(q)));
    }
}
