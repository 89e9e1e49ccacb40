package pilogic.engine;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timeless;
import pilogic.program.MemoryAddress;

/** The small steps that the engine puts around the blocks. */
final class Steps {
    private Steps() {}

    /** Takes a value as it is at this point of the scan, converted and limited to a kind's range. */
    static Block convert(Cell from, long multiplier, long divisor, Kind kind, Cell to) {
        return new Timeless() {
            @Override
            public void evaluate(long elapsed) {
                to.set(kind.nearest(Arithmetic.divide(Arithmetic.multiply(from.read(), multiplier), divisor)));
            }

            @Override
            public void express(Logic logic) {
                LogicTerm limited = logic.read(from)
                        .times(multiplier)
                        .dividedBy(LogicTerm.of(divisor))
                        .clamp(kind.min(), kind.max());
                logic.set(to, kind.form() == Kind.Form.POWER_OF_TWO ? logic.any(kind.min(), kind.max()) : limited);
            }
        };
    }

    static Block copy(Cell from, Cell to) {
        return new Timeless() {
            @Override
            public void evaluate(long elapsed) {
                to.set(from.read());
            }

            @Override
            public void express(Logic logic) {
                logic.set(to, logic.read(from));
            }
        };
    }

    static Block load(Memory memory, MemoryAddress address, Cell to) {
        return new Timeless() {
            @Override
            public void evaluate(long elapsed) {
                to.set(memory.read(address.firstBit(), address.bits()));
            }

            @Override
            public void express(Logic logic) {
                logic.set(to, logic.load(address.firstBit(), address.bits()));
            }
        };
    }

    static Block store(Cell from, Memory memory, MemoryAddress address) {
        return new Timeless() {
            @Override
            public void evaluate(long elapsed) {
                memory.write(address.firstBit(), address.bits(), from.get());
            }

            @Override
            public void express(Logic logic) {
                logic.store(address.firstBit(), address.bits(), from);
            }
        };
    }
}
