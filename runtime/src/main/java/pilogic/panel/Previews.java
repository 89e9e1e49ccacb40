package pilogic.panel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pilogic.hal.Internal;

/** How messages would read, whether or not they are active. */
@Internal
public final class Previews {
    private Previews() {}

    /** Each message's lines, by its id, not yet fitted to a display. */
    public static Map<String, List<String>> of(Moment now) {
        Map<String, List<String>> previews = new LinkedHashMap<>();
        ShownMessage.allOf(now.layout())
                .forEach(message -> previews.put(
                        message.id(), message.rows(now).stream().map(Row::text).toList()));
        return previews;
    }
}
