package pilogic.boards.chips;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;

/**
 * Where a chip is reached.
 *
 * @param name such as "I2C 1, address 0x20"; those of local chips must not overlap
 * @param lines the GPIO lines that its bus takes, each with its role
 * @param config the lines of config.txt that switch its bus on
 */
public record Port(String name, Map<Integer, String> lines, List<String> config) {
    /** A port that needs nothing of a Pi, such as a host's name. It is shown to users: leave passwords out. */
    public static Port at(String name) {
        return new Port(name, Map.of(), List.of());
    }

    /** A port on a bus that models may differ in. It has the lines that are taken on all that have the bus. */
    static Port onBus(String name, Function<PiModel, Optional<Overlay>> overlayOf) {
        Map<PiModel, Overlay> overlays = new EnumMap<>(PiModel.class);
        for (PiModel model : PiModel.values()) {
            overlayOf.apply(model).ifPresent(overlay -> overlays.put(model, overlay));
        }
        Map<Integer, String> lines = new HashMap<>();
        overlays.values().forEach(overlay -> lines.putAll(overlay.lines()));
        overlays.values()
                .forEach(overlay -> lines.entrySet().retainAll(overlay.lines().entrySet()));
        List<String> config =
                overlays.values().stream().map(Overlay::config).distinct().toList();
        return new Port(name, Map.copyOf(lines), config.size() < 2 ? config : List.of(forEachModel(overlays)));
    }

    private static String forEachModel(Map<PiModel, Overlay> overlays) {
        StringBuilder text = new StringBuilder();
        overlays.forEach((model, overlay) -> text.append(model.filter() + "\n" + overlay.config() + "\n"));
        return text + "[all]";
    }
    /** A chip at "SPI 0.0" also hears all that is sent to "SPI 0.0, address 1". */
    public boolean overlaps(Port other) {
        return (name + ",").startsWith(other.name + ",") || (other.name + ",").startsWith(name + ",");
    }
}
