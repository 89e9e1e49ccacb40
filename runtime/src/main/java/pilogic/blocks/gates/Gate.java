package pilogic.blocks.gates;

import java.util.Arrays;
import pilogic.blocks.Cell;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

/**
 * A block with a list of inputs. The first four are fields, the last of fewer repeated, since reading a pin twice is
 * quicker than a loop whose length changes from gate to gate.
 */
abstract class Gate extends Timeless {
    private static final Cell[] NO_MORE = {};

    private final Cell first;
    private final Cell second;
    private final Cell third;
    private final Cell fourth;
    private final Cell[] more;

    Gate(Wiring wiring) {
        Cell[] in = wiring.pins("in");
        int last = in.length - 1;
        first = in[0];
        second = in[Math.min(1, last)];
        third = in[Math.min(2, last)];
        fourth = in[Math.min(3, last)];
        more = last < 4 ? NO_MORE : Arrays.copyOfRange(in, 4, in.length);
    }

    /** 1 if every input is 1, else 0. */
    final long all() {
        long all = first.get() & second.get() & third.get() & fourth.get();
        for (Cell pin : more) {
            all &= pin.get();
        }
        return all;
    }

    /** 1 if any input is 1, else 0. */
    final long any() {
        long any = first.get() | second.get() | third.get() | fourth.get();
        for (Cell pin : more) {
            any |= pin.get();
        }
        return any;
    }

    final LogicTerm all(Logic logic) {
        LogicTerm all =
                logic.get(first).and(logic.get(second)).and(logic.get(third)).and(logic.get(fourth));
        for (Cell pin : more) {
            all = all.and(logic.get(pin));
        }
        return all;
    }

    final LogicTerm any(Logic logic) {
        LogicTerm any =
                logic.get(first).or(logic.get(second)).or(logic.get(third)).or(logic.get(fourth));
        for (Cell pin : more) {
            any = any.or(logic.get(pin));
        }
        return any;
    }
}
