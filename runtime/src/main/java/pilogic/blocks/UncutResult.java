package pilogic.blocks;

import java.util.OptionalLong;
import java.util.stream.LongStream;
import pilogic.hal.Internal;

/** What a math block would give without its 16 bits, worked out beside the scan. */
@Internal
public final class UncutResult {
    private UncutResult() {}

    /**
     * Empty for a division by zero.
     *
     * @param settings v1 to v4
     */
    public static OptionalLong of(Formula formula, LongStream settings, LongStream operands) {
        long result = new Calculator(formula, cells(settings), cells(operands)).result();
        return result == Calculator.UNDEFINED ? OptionalLong.empty() : OptionalLong.of(result);
    }

    private static Cell[] cells(LongStream values) {
        return values.mapToObj(value -> {
                    Cell cell = new Cell();
                    cell.set(value);
                    return cell;
                })
                .toArray(Cell[]::new);
    }
}
