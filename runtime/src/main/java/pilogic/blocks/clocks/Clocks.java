package pilogic.blocks.clocks;

import java.util.List;
import pilogic.blocks.BlockType;
import pilogic.hal.Internal;

/** This family's types, in the order of the palette. A new one is a class and an entry here. */
@Internal
public final class Clocks {
    public static final List<BlockType> TYPES = List.of(WeeklyTimer.TYPE, YearlyTimer.TYPE, AstronomicalClock.TYPE);

    private Clocks() {}
}
