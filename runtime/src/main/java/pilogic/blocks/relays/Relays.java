package pilogic.blocks.relays;

import java.util.List;
import pilogic.blocks.BlockType;
import pilogic.hal.Internal;

/** This family's types, in the order of the palette. A new one is a class and an entry here. */
@Internal
public final class Relays {
    public static final List<BlockType> TYPES = List.of(Latch.TYPE, PulseRelay.TYPE, ShiftRegister.TYPE);

    private Relays() {}
}
