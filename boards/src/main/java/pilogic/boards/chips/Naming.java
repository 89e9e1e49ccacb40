package pilogic.boards.chips;

import pilogic.hal.Internal;

/** How a program shows a connector. A sensor's reading is given in this unit, with so many decimals. */
@Internal
public record Naming(int decimals, String unit) {
    public static final Naming NONE = new Naming(0, "");
}
