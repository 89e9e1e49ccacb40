package pilogic.lsc;

import java.util.List;
import pilogic.boards.yaml.Times;

/** What a block's parameter is set to. */
sealed interface ParameterValue {
    /** Text, or lists and maps of it, to be written as it stands. */
    record Fixed(Object yaml) implements ParameterValue {}

    /** A number, or a time in milliseconds. */
    record Constant(long value, boolean isTime) implements ParameterValue {}

    /**
     * A value taken from a block.
     *
     * @param step for a time, the milliseconds that one count is worth; 0 for a number
     */
    record Reference(SchematicPart block, BlockMember item, long step, boolean isLimited) implements ParameterValue {
        /** An hours counter's times go far beyond those of a timer. */
        static Reference of(SchematicPart reader, SchematicPart block, BlockMember item, long step) {
            return new Reference(block, item, step, step > 0 && reader.kind != PartKind.HOURS_COUNTER);
        }

        /** Where a module stops a referenced time: at 99:99 s, 99:59 m or 99:59 h. */
        long max() {
            return step * (step < Times.SECOND ? 9999 : 5999);
        }

        /** What one count is worth between a number and a time, either way round; 0 between two of a kind. */
        long unit() {
            if (item.isTime()) {
                return step == 0 ? block.step(item) : 0;
            }
            return step;
        }
    }

    /** What a data log records: each a connector, or a block and its value. */
    record Columns(List<Field> values) implements ParameterValue {}

    /** A parameter of the function that the block is in. */
    record Parameter(String name) implements ParameterValue {}

    /** The block that a math-error block watches. */
    record Watched(SchematicPart block) implements ParameterValue {}

    /** The three operators of a math block, each between two operands, and their priorities; the highest is first. */
    record Operators(List<Integer> codes, List<Integer> priorities) implements ParameterValue {}

    record Lines(List<Line> lines) implements ParameterValue {}

    /** A line of a message: strings, which are written as they stand, and {@link Field}s. */
    record Line(List<Object> pieces, boolean ticker) {}

    /** A live field, written as the block's name between two texts. */
    record Field(String before, SchematicPart block, String after) {}
}
