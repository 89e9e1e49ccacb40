package pilogic.blocks.timers;

import java.util.List;
import pilogic.blocks.BlockType;
import pilogic.hal.Internal;

/** This family's types, in the order of the palette. A new one is a class and an entry here. */
@Internal
public final class Timers {
    public static final List<BlockType> TYPES = List.of(
            OnDelay.TYPE,
            OffDelay.TYPE,
            OnOffDelay.TYPE,
            RetentiveOnDelay.TYPE,
            WipingRelay.TYPE,
            EdgeWipingRelay.TYPE,
            PulseGenerator.TYPE,
            RandomGenerator.TYPE,
            StairwaySwitch.TYPE,
            MultiSwitch.TYPE,
            Stopwatch.TYPE,
            Sequencer.TYPE);

    private Timers() {}
}
