package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class AnalogDifferential extends Timeless {
    static final BlockType TYPE = new Description(Family.ANALOG, "analog-differential", "Analog differential trigger")
            .behaviour("The threshold rule on the scaled value, with the off threshold at `on` + `delta`.")
            .analogPin("ax", "The value to watch")
            .scaling()
            .parameter("on", Kind.THRESHOLD, "The threshold for switching on")
            .parameter("delta", Kind.THRESHOLD, "Negative for hysteresis, positive for a window")
            .keeps("on", "delta", (on, delta) -> delta > 0, "the sign of 'delta' must stay as it is")
            .value("ax", Kind.WIDE, "The scaled value")
            .main()
            .revealingValue("off", Kind.WIDE, "The threshold for switching off: `on` + `delta`")
            .takes(16, 0)
            .example("ax: AI1, on: 300, delta: 400", "AI1 0123456787654321")
            .build(AnalogDifferential::new);

    private final Scaled ax;
    private final Cell on;
    private final Cell delta;
    private final Cell q;

    private AnalogDifferential(Wiring wiring) {
        ax = Scaled.of(wiring, "ax");
        on = wiring.parameter("on");
        delta = wiring.parameter("delta");
        q = wiring.value("q");
        wiring.derived("off", () -> on.get() + delta.get());
    }

    @Override
    public void evaluate(long elapsed) {
        q.set(Arithmetic.threshold(ax.update(), on.get(), on.get() + delta.get(), q.get()));
    }

    @Override
    public void express(Logic logic) {
        LogicTerm off = logic.get(on).plus(logic.get(delta));
        logic.set(q, ax.update(logic).threshold(logic.get(on), off, logic.get(q)));
        logic.derive("off", off);
    }
}
