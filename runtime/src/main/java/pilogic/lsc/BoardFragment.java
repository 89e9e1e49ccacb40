package pilogic.lsc;

import java.util.LinkedHashMap;
import java.util.Map;

/** The part of a board file that binds network connectors to remote devices. */
final class BoardFragment {
    private final Map<Object, String> names = new LinkedHashMap<>();
    private final Map<String, Object> chips = new LinkedHashMap<>();
    private final Map<String, Object> pins = new LinkedHashMap<>();

    /** @param device the keys of its chip */
    void bind(String connector, Object device, String key, Object place) {
        String chip = names.computeIfAbsent(device, unused -> "remote" + (chips.size() + 1));
        chips.put(chip, device);
        pins.put(connector, YamlText.map("chip", chip, key, place));
    }

    /** Empty if nothing is bound. */
    String text() {
        return pins.isEmpty() ? "" : YamlText.of(YamlText.map("chips", chips, "pins", pins));
    }
}
