package pilogic.engine;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Kind;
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
        };
    }

    static Block copy(Cell from, Cell to) {
        return new Timeless() {
            @Override
            public void evaluate(long elapsed) {
                to.set(from.read());
            }
        };
    }

    static Block load(Memory memory, MemoryAddress address, Cell to) {
        return new Timeless() {
            @Override
            public void evaluate(long elapsed) {
                to.set(memory.read(address.firstBit(), address.bits()));
            }
        };
    }

    static Block store(Cell from, Memory memory, MemoryAddress address) {
        return new Timeless() {
            @Override
            public void evaluate(long elapsed) {
                memory.write(address.firstBit(), address.bits(), from.get());
            }
        };
    }
}
