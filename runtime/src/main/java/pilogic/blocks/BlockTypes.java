package pilogic.blocks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.analog.AnalogBlocks;
import pilogic.blocks.clocks.Clocks;
import pilogic.blocks.counters.Counters;
import pilogic.blocks.gates.Gates;
import pilogic.blocks.other.OtherBlocks;
import pilogic.blocks.relays.Relays;
import pilogic.blocks.timers.Timers;
import pilogic.boards.yaml.Words;

/** Every type of block. Each family has a package, which lists its own. */
public final class BlockTypes {
    private static final List<BlockType> ALL = Stream.of(
                    Gates.TYPES,
                    Timers.TYPES,
                    Clocks.TYPES,
                    Counters.TYPES,
                    AnalogBlocks.TYPES,
                    Relays.TYPES,
                    OtherBlocks.TYPES)
            .flatMap(List::stream)
            .toList();

    private static final Map<String, BlockType> BY_NAME =
            ALL.stream().collect(Collectors.toUnmodifiableMap(BlockType::name, type -> type));

    public static final BlockType WEEKLY_TIMER = named("weekly-timer");
    public static final BlockType MATH = named("math");
    public static final BlockType WATCHDOG = named("analog-watchdog");
    public static final BlockType SHIFT_REGISTER = named("shift-register");
    public static final BlockType SOFTKEY = named("softkey");
    public static final BlockType MESSAGE = named("message");
    public static final BlockType DATA_LOG = named("data-log");

    private static final List<BlockType> ACTING_BY_THEMSELVES =
            List.of(MESSAGE, DATA_LOG, SHIFT_REGISTER, named("int-to-float"), named("totalizer"));

    private BlockTypes() {}

    /** In the order of the palette and the reference. */
    public static List<BlockType> all() {
        return ALL;
    }

    /** Whether a block of this type has an effect even if nothing reads it. */
    public static boolean actsByItself(BlockType type) {
        return ACTING_BY_THEMSELVES.contains(type);
    }

    /** Finds a type in any spelling: On_Delay is on-delay. */
    public static Optional<BlockType> find(String name) {
        return Optional.ofNullable(BY_NAME.get(Words.normalize(name)));
    }

    private static BlockType named(String name) {
        return find(name).orElseThrow();
    }
}
