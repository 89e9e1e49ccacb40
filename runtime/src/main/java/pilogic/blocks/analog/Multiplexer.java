package pilogic.blocks.analog;

import java.util.Arrays;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class Multiplexer extends Timeless {
    static final BlockType TYPE = new Description(Family.ANALOG, "multiplexer", "Analog multiplexer")
            .behaviour("`s1` and `s2` choose one of four values.")
            .enable("0 gives `aq` = 0")
            .pin("s1", "The higher bit of the choice")
            .pin("s2", "The lower bit of the choice")
            .parameter("v1", Kind.ANALOG, 0, "The value while both are 0")
            .parameter("v2", Kind.ANALOG, 0, "The value while only `s2` is 1")
            .parameter("v3", Kind.ANALOG, 0, "The value while only `s1` is 1")
            .parameter("v4", Kind.ANALOG, 0, "The value while both are 1")
            .analogOutput("The chosen value")
            .takes(20, 0)
            .example(
                    "en: I1, s1: I2, s2: I3, v1: 100, v2: 200, v3: 300, v4: 400",
                    "I1 _########_",
                    "I2 _____#####",
                    "I3 ___##__###")
            .build(Multiplexer::new);

    private final Cell en;
    private final Cell s1;
    private final Cell s2;
    private final Cell[] values = new Cell[4];
    private final Cell aq;

    private Multiplexer(Wiring wiring) {
        en = wiring.pin("en");
        s1 = wiring.pin("s1");
        s2 = wiring.pin("s2");
        Arrays.setAll(values, i -> wiring.parameter("v" + (i + 1)));
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        aq.set(en.isOn() ? values[(int) (2 * s1.get() + s2.get())].get() : 0);
    }

    @Override
    public void express(Logic logic) {
        LogicTerm low = logic.get(s2).choose(logic.get(values[1]), logic.get(values[0]));
        LogicTerm high = logic.get(s2).choose(logic.get(values[3]), logic.get(values[2]));
        logic.set(aq, logic.get(en).choose(logic.get(s1).choose(high, low), LogicTerm.of(0)));
    }
}
