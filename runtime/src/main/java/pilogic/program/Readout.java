package pilogic.program;

import java.util.Optional;
import pilogic.hal.Internal;

/**
 * A value that a program lists under {@code expose} to be read only. It is published at its full width.
 *
 * @param signal its one spelling, or a double word of variable memory such as VD4
 * @param label empty for its block's or name's own, as are the others
 */
@Internal
public record Readout(String signal, Optional<String> label, Optional<String> unit, Optional<Integer> decimals) {
    public static final int MAX_DECIMALS = 6;
}
