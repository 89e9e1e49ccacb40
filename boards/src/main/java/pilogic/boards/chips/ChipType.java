package pilogic.boards.chips;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilogic.boards.Connector.Kind;
import pilogic.hal.Device;
import pilogic.hal.Internal;
import pilogic.hal.Machine;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;

/**
 * One {@code type} of a board file's {@code chips}. It has no state, and only {@link #open} touches the outside world.
 * The board itself handles {@code active}, {@code debounce}, {@code safe}, {@code timeout} and {@code on-fault}. The
 * methods that look at settings refuse bad combinations by throwing {@link Settings#refusal}.
 */
public interface ChipType {
    /** One line for the reference. */
    String summary();

    /** The keys of its entry in {@code chips}. */
    List<Key<?>> keys();

    /** The connectors that it can serve. */
    Set<Kind> kinds();

    /** The keys of an entry in {@code pins} that names such a chip. */
    List<Key<?>> pinKeys(Kind kind);

    /** Where the chip is reached. */
    Port port(Settings chip);

    /** The overlay that switches its bus on, if that model of Pi has one, where models differ in it. */
    @Internal
    default Optional<Overlay> overlay(Settings chip, PiModel model) {
        return Optional.empty();
    }
    /** Where on the chip a terminal is, such as "channel 3". Two terminals in one place are an error. */
    String place(Settings chip, Kind kind, Settings pin);

    /**
     * Whether it is reached over a network. Its outputs then need no {@code active}, inputs may share a place, and an
     * input's pulse is shown to the program even if it ends between two scans.
     */
    default boolean isRemote() {
        return false;
    }

    /** Whether it is on the Pi's header, and so cannot be served by another machine. */
    @Internal
    default boolean needsPi() {
        return !isRemote();
    }

    /** How the numbers that it gives an analog input become counts, for a program that names the input so. */
    @Internal
    default Gauge gauge(Pin pin, Naming name) {
        return Gauge.plain(pin);
    }

    /** The places that a terminal takes up, if they are more than its own. */
    @Internal
    default List<String> covers(Pin pin) {
        return List.of(pin.place());
    }

    /** Why it cannot be on one board with another chip of its type. */
    @Internal
    default Optional<String> clash(Chip chip, Chip other) {
        return Optional.empty();
    }

    /** A warning about a pin that is allowed, but likely to disappoint. */
    default Optional<String> doubt(Pin pin) {
        return Optional.empty();
    }

    /**
     * Looks for the chip without changing anything, for {@code pilogic doctor}, and says what it saw.
     *
     * @throws pilogic.hal.HardwareException with the fix, if something is wrong
     */
    default String examine(Chip chip, Machine machine) {
        return "not checked";
    }

    /**
     * Begins to serve the wires, without waiting for the chip: one that does not answer fails its channels and is tried
     * again. To write safe levels from outside, a chip is opened with its outputs alone.
     *
     * @throws pilogic.hal.HardwareException if there is no point in trying
     */
    Device open(Chip chip, Wires wires, Machine machine);
}
