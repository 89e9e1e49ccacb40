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

final class Amplifier extends Timeless {
    static final BlockType TYPE = new Description(Family.ANALOG, "amplifier", "Analog amplifier")
            .behaviour("`aq` is `ax` × `gain` + `offset`, rounded ◆ to the nearest integer with halves away from zero.")
            .analogPin("ax", "The value to scale")
            .scaling()
            .analogOutput("The scaled value, limited to 16 bits")
            .value("ax", Kind.WIDE, "The scaled value")
            .takes(12, 0)
            .example("ax: AI1, gain: 0.1, offset: -30", "AI1 0135797530")
            .build(Amplifier::new);

    private final Scaled ax;
    private final Cell aq;

    private Amplifier(Wiring wiring) {
        ax = Scaled.of(wiring, "ax");
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        aq.set(Arithmetic.saturate(ax.update()));
    }

    @Override
    public void express(Logic logic) {
        logic.set(aq, ax.update(logic).saturated());
    }
}
