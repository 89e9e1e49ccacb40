package pilogic.blocks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Words;

/** Every type of block. A new one is a class and a line here. */
public final class BlockTypes {
    public static final BlockType WEEKLY_TIMER = WeeklyTimer.TYPE;
    public static final BlockType MATH = MathBlock.TYPE;
    public static final BlockType WATCHDOG = AnalogWatchdog.TYPE;
    public static final BlockType SHIFT_REGISTER = ShiftRegister.TYPE;
    public static final BlockType SOFTKEY = Softkey.TYPE;
    public static final BlockType MESSAGE = MessageBlock.TYPE;
    public static final BlockType DATA_LOG = DataLog.TYPE;

    private static final List<BlockType> ALL = List.of(
            And.TYPE,
            EdgeGate.AND,
            And.NAND,
            EdgeGate.NAND,
            Or.TYPE,
            Or.NOR,
            Xor.TYPE,
            Not.TYPE,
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
            Sequencer.TYPE,
            WEEKLY_TIMER,
            YearlyTimer.TYPE,
            AstronomicalClock.TYPE,
            Counter.TYPE,
            HoursCounter.TYPE,
            FrequencyTrigger.TYPE,
            AnalogTrigger.TYPE,
            AnalogDifferential.TYPE,
            AnalogComparator.TYPE,
            WATCHDOG,
            Amplifier.TYPE,
            Multiplexer.TYPE,
            PwmBlock.TYPE,
            MATH,
            MathError.TYPE,
            Filter.TYPE,
            MaxMin.TYPE,
            Average.TYPE,
            Curve.TYPE,
            Totalizer.TYPE,
            Ramp.TYPE,
            PiController.TYPE,
            Integrator.TYPE,
            Lag.TYPE,
            Latch.TYPE,
            PulseRelay.TYPE,
            SHIFT_REGISTER,
            SOFTKEY,
            MESSAGE,
            DATA_LOG,
            FloatToInt.TYPE,
            IntToFloat.TYPE);

    private static final Map<String, BlockType> BY_NAME =
            ALL.stream().collect(Collectors.toUnmodifiableMap(BlockType::name, type -> type));

    private BlockTypes() {}

    /** In the order of the palette and the reference. */
    public static List<BlockType> all() {
        return ALL;
    }

    /** Whether a block of this type has an effect even if nothing reads it. */
    public static boolean actsByItself(BlockType type) {
        return List.of(MESSAGE, DATA_LOG, SHIFT_REGISTER, IntToFloat.TYPE, Totalizer.TYPE)
                .contains(type);
    }

    /** Finds a type in any spelling: On_Delay is on-delay. */
    public static Optional<BlockType> find(String name) {
        return Optional.ofNullable(BY_NAME.get(Words.normalize(name)));
    }
}
