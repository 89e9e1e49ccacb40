package pilogic.blocks.other;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.Preset;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class Softkey extends Timeless {
    static final BlockType TYPE = new Description(Family.OTHER, "softkey", "Softkey")
            .behaviour("""
                    A switch or push button that the operator works from the display or the network. Q is 1 while both
                    `en` and `switch` are. Unless the block is retained, a power cut returns `switch` to `start`.""")
            .enable("0 gives Q = 0")
            .parameter("mode", Kind.choice("button", "switch"), 0, "A button springs back after one scan")
            .parameter("start", Kind.BIT, 0, "Where the switch begins")
            .settableValue("switch", Kind.BIT, "The switch's position, which the operator sets")
            .takes(8, 2)
            .example("en: I1, mode: switch", "I1 _#####__####", "B1.switch __########__")
            .lapse(Lapse.SPRANG_BACK)
            .build(Softkey::new);

    private final Cell en;
    private final Cell stays;
    private final Preset position;
    private final Cell q;

    private Softkey(Wiring wiring) {
        en = wiring.pin("en");
        stays = wiring.parameter("mode");
        position = Preset.of(wiring, "switch");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        position.begin();
        q.set(en.isOn() && position.isOn());
        position.set(position.isOn() && stays.isOn());
    }

    @Override
    public void express(Logic logic) {
        position.begin(logic);
        logic.set(q, logic.get(en).and(logic.get(position)));
        logic.set(position, logic.get(position).and(logic.get(stays)));
    }
}
