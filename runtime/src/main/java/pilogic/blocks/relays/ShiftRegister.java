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
import pilogic.boards.Connector;

final class ShiftRegister extends Timeless {
    private static final int BITS = 8;

    static final BlockType TYPE = new Description(Family.RELAYS, "shift-register", "Shift register")
            .behaviour("""
                    A rise of `trg` shifts `in` into bit 1 and the other bits up. Q shows the chosen bit at once; the
                    connectors S1.1 to S4.8 show all bits from the next scan on. A register takes only one block.""")
            .pin("in", "The bit to shift in")
            .pin("trg", "A rise shifts")
            .pin("dir", "While 1, `in` goes into bit 8 and the others move down")
            .reset("Clears the register")
            .parameter("register", Kind.number(1, 4), 1, "Which register")
            .choosesShiftRegister()
            .fixed()
            .parameter("bit", Kind.number(1, BITS), BITS, "Which bit is Q")
            .takes(12, 1)
            .example("in: I1, trg: I2, bit: 3", "I1 ####__________", "I2 _#_#_#_#_#_#__")
            .build(ShiftRegister::new);

    private final Cell in;
    private final Edge trg;
    private final Cell dir;
    private final Cell r;
    private final Cell chosen;
    private final Cell[] bits = new Cell[BITS];
    private final Cell q;

    private ShiftRegister(Wiring wiring) {
        in = wiring.pin("in");
        trg = Edge.of(wiring, "trg");
        dir = wiring.pin("dir");
        r = wiring.pin("r");
        chosen = wiring.parameter("bit");
        q = wiring.value("q");
        int first = (int) (wiring.parameter("register").get() - 1) * BITS;
        for (int i = 0; i < BITS; i++) {
            bits[i] = wiring.state("bit" + (i + 1), Kind.BIT);
            wiring.drive(new Connector(Connector.Kind.S, first + i), bits[i]);
        }
    }

    @Override
    public void evaluate(long elapsed) {
        if (trg.rose() || r.isOn()) {
            long carry = in.get();
            for (int i = 0; i < BITS; i++) {
                Cell bit = bits[dir.isOn() ? BITS - 1 - i : i];
                long displaced = bit.get();
                bit.set(r.isOn() ? 0 : carry);
                carry = displaced;
            }
        }
        q.set(bits[(int) chosen.get() - 1].get());
    }

    @Override
    public void express(Logic logic) {
        LogicTerm[] before = new LogicTerm[BITS + 2];
        for (int i = 0; i < before.length; i++) {
            before[i] = logic.get(i == 0 || i > BITS ? in : bits[i - 1]);
        }
        LogicTerm shifts = trg.rose(logic);
        LogicTerm shown = LogicTerm.FALSE;
        for (int i = 0; i < BITS; i++) {
            LogicTerm shifted = logic.get(dir).choose(before[i + 2], before[i]);
            logic.set(bits[i], logic.get(r).not().and(shifts.choose(shifted, before[i + 1])));
            shown = logic.get(chosen).equalTo(i + 1).choose(logic.get(bits[i]), shown);
        }
        logic.set(q, shown);
    }
}
