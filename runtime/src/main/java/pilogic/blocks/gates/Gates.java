package pilogic.blocks.gates;

import java.util.List;
import pilogic.blocks.BlockType;
import pilogic.blocks.Not;
import pilogic.hal.Internal;

/** This family's types, in the order of the palette. A new one is a class and an entry here. */
@Internal
public final class Gates {
    public static final List<BlockType> TYPES =
            List.of(And.TYPE, EdgeGate.AND, And.NAND, EdgeGate.NAND, Or.TYPE, Or.NOR, Xor.TYPE, Not.TYPE);

    private Gates() {}
}
