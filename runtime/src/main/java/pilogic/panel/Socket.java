package pilogic.panel;

import pilogic.blocks.BlockType;
import pilogic.boards.Connector;

/**
 * Where a wire ends: a block's pin, or an output.
 *
 * @param block empty for an output
 * @param pin for an output, its connector
 * @param index its place in a gate's list; negative for a pin that takes one wire
 */
record Socket(String block, String pin, int index, Sort sort) {
    /** What a socket takes, or a source gives. */
    enum Sort {
        DIGITAL,
        ANALOG,
        ANY;

        static Sort of(boolean isAnalog) {
            return isAnalog ? ANALOG : DIGITAL;
        }

        static Sort of(BlockType type) {
            return of(!type.output().kind().isBit());
        }

        boolean fits(Sort other) {
            return this == ANY || other == ANY || this == other;
        }
    }

    static Socket of(Connector output) {
        Sort sort = output.kind() == Connector.Kind.X ? Sort.ANY : Sort.of(output.isAnalog());
        return new Socket("", output.toString(), -1, sort);
    }

    boolean isOutput() {
        return block.isEmpty();
    }

    String label() {
        return index < 0 ? pin : pin + (index + 1);
    }
}
