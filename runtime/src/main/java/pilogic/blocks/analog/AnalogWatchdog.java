package pilogic.blocks.analog;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class AnalogWatchdog extends Timeless {
    private static final Kind MARGIN = Kind.number(0, 20_000);

    static final BlockType TYPE = new Description(Family.ANALOG, "analog-watchdog", "Analog watchdog")
            .behaviour("""
                    A rise of `en` stores the scaled value. While `en` stays 1, Q tells that the value has strayed from
                    the stored one by more than the margin. Give `delta`, or both `above` and `below`.""")
            .enable("Stores the value when it rises; 0 gives Q = 0")
            .analogPin("ax", "The value to watch")
            .scaling()
            .optional("delta", MARGIN, "The margin on both sides")
            .optional("above", MARGIN, "The margin upward, in place of `delta`")
            .optional("below", MARGIN, "The margin downward, in place of `delta`")
            .value("ax", Kind.WIDE, "The scaled value")
            .main()
            .value("aen", Kind.WIDE, "The stored value")
            .takes(20, 0)
            .example("en: I1, ax: AI1, delta: 150", "I1 _###########__", "AI1 55567765433455")
            .build(AnalogWatchdog::new);

    private final Edge en;
    private final Scaled ax;
    private final Cell above;
    private final Cell below;
    private final Cell stored;
    private final Cell q;

    private AnalogWatchdog(Wiring wiring) {
        en = Edge.of(wiring, "en");
        ax = Scaled.of(wiring, "ax");
        above = wiring.parameter(wiring.has("above") ? "above" : "delta");
        below = wiring.parameter(wiring.has("below") ? "below" : "delta");
        stored = wiring.value("aen");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        long value = ax.update();
        if (en.rose()) {
            stored.set(value);
        }
        q.set(en.isHigh() && (value > stored.get() + above.get() || value < stored.get() - below.get()));
    }

    @Override
    public void express(Logic logic) {
        LogicTerm value = ax.update(logic);
        logic.when(en.rose(logic), () -> logic.set(stored, value));
        LogicTerm strays = value.above(logic.get(stored).plus(logic.get(above)))
                .or(value.below(logic.get(stored).minus(logic.get(below))));
        logic.set(q, en.isHigh(logic).and(strays));
    }
}
