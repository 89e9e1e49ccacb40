package pilogic.blocks.counters;

import java.util.List;
import pilogic.blocks.BlockType;
import pilogic.hal.Internal;

/** This family's types, in the order of the palette. A new one is a class and an entry here. */
@Internal
public final class Counters {
    public static final List<BlockType> TYPES = List.of(Counter.TYPE, HoursCounter.TYPE, FrequencyTrigger.TYPE);

    private Counters() {}
}
