package pilogic.blocks.analog;

import java.util.List;
import pilogic.blocks.BlockType;
import pilogic.hal.Internal;

/** This family's types, in the order of the palette. A new one is a class and an entry here. */
@Internal
public final class AnalogBlocks {
    public static final List<BlockType> TYPES = List.of(
            AnalogTrigger.TYPE,
            AnalogDifferential.TYPE,
            AnalogComparator.TYPE,
            AnalogWatchdog.TYPE,
            Amplifier.TYPE,
            Multiplexer.TYPE,
            PwmBlock.TYPE,
            MathBlock.TYPE,
            MathError.TYPE,
            Filter.TYPE,
            MaxMin.TYPE,
            Average.TYPE,
            Curve.TYPE,
            Totalizer.TYPE,
            Ramp.TYPE,
            PiController.TYPE,
            Integrator.TYPE,
            Lag.TYPE);

    private AnalogBlocks() {}
}
