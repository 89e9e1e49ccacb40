package pilogic.hal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A line of config.txt that switches a bus on, and every GPIO line that the bus then takes. The facts are those of the
 * overlays' README in raspberrypi/linux.
 *
 * @param lines each with its role
 */
@Internal
public record Overlay(String config, Map<Integer, String> lines) {
    /** Empty if the model has no such bus of its own. A multiplexer or i2c-gpio may still provide it. */
    public static Optional<Overlay> i2c(PiModel model, int bus) {
        int sda = switch (model) {
            case PI3 -> at(bus, 0, 2);
            case PI4 -> at(bus, 0, 2, -1, 4, 8, 12, 22);
            case PI5 -> at(bus, 0, 2, 4, 6);
        };
        String config = bus == 1 ? "dtparam=i2c_arm=on" : "dtoverlay=i2c" + bus + (model == PiModel.PI5 ? "-pi5" : "");
        return sda < 0 ? Optional.empty() : Optional.of(new Overlay(config, Map.of(sda, "SDA", sda + 1, "SCL")));
    }

    /** The smallest overlay that has this chip select. The selects below it come along, and idle high. */
    public static Optional<Overlay> spi(PiModel model, int bus, int select) {
        List<Integer> own = spiLines(model, bus);
        if (3 + select >= own.size()) {
            return Optional.empty();
        }
        Map<Integer, String> lines = new HashMap<>(Map.of(own.get(0), "MISO", own.get(1), "MOSI", own.get(2), "SCLK"));
        for (int each = 0; each <= select; each++) {
            lines.put(own.get(3 + each), "CE" + each);
        }
        // The firmware puts a Pi 5's own overlay in the place of the one so named.
        return Optional.of(new Overlay("dtoverlay=spi" + bus + "-" + (select + 1) + "cs", Map.copyOf(lines)));
    }

    /** MISO, MOSI, SCLK and the chip selects. */
    private static List<Integer> spiLines(PiModel model, int bus) {
        if (bus < 2) {
            return bus == 0 ? List.of(9, 10, 11, 8, 7) : List.of(19, 20, 21, 18, 17, 16);
        }
        int firstSelect = switch (model) {
            case PI3 -> -1;
            case PI4 -> at(bus - 2, -1, 0, 4, 12, 18);
            case PI5 -> at(bus - 2, 0, 4, -1, 12);
        };
        int secondSelect = 24 + List.of(0, 4, 12, 18).indexOf(firstSelect);
        return firstSelect < 0
                ? List.of()
                : List.of(firstSelect + 1, firstSelect + 2, firstSelect + 3, firstSelect, secondSelect);
    }

    private static int at(int index, int... lines) {
        return index < lines.length ? lines[index] : -1;
    }
}
