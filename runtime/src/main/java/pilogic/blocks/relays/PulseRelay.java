package pilogic.blocks.relays;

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

final class PulseRelay extends Timeless {
    static final BlockType TYPE = new Description(Family.RELAYS, "pulse-relay", "Pulse relay")
            .behaviour("Each rise of `trg` toggles Q, unless `s` or `r` is 1.")
            .pin("trg", "A rise toggles")
            .set("Sets")
            .reset("Resets")
            .parameter("priority", Kind.choice("r", "s"), 0, "Which wins while both are 1")
            .takes(12, 1)
            .example("trg: I1, s: I2, r: I3", "I1 _#_#_#____#___", "I2 _________###__", "I3 _______#___#__")
            .build(PulseRelay::new);

    private final Edge trg;
    private final Cell s;
    private final Cell r;
    private final Cell setWins;
    private final Cell q;

    private PulseRelay(Wiring wiring) {
        trg = Edge.of(wiring, "trg");
        s = wiring.pin("s");
        r = wiring.pin("r");
        setWins = wiring.parameter("priority");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        boolean rose = trg.rose();
        if (s.isOn() || r.isOn()) {
            q.set(s.isOn() && (!r.isOn() || setWins.isOn()));
        } else if (rose) {
            q.set(!q.isOn());
        }
    }

    @Override
    public void express(Logic logic) {
        LogicTerm toggled = trg.rose(logic).choose(logic.get(q).not(), logic.get(q));
        logic.set(
                q,
                logic.get(s)
                        .or(logic.get(r))
                        .choose(logic.get(s).and(logic.get(r).not().or(logic.get(setWins))), toggled));
    }
}
