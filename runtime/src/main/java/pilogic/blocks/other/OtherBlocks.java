package pilogic.blocks.other;

import java.util.List;
import pilogic.blocks.BlockType;
import pilogic.hal.Internal;

/** This family's types, in the order of the palette. A new one is a class and an entry here. */
@Internal
public final class OtherBlocks {
    public static final List<BlockType> TYPES =
            List.of(Softkey.TYPE, MessageBlock.TYPE, DataLog.TYPE, FloatToInt.TYPE, IntToFloat.TYPE);

    private OtherBlocks() {}
}
