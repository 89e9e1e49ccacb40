package pilogic.panel;

import java.util.List;
import pilogic.engine.Layout;
import pilogic.hal.Internal;

/** The messages that are active, in the display's order, for those who can show them all at once. */
@Internal
public final class ActiveMessages {
    /** @param awaitsOk whether its cause has gone, and it stays only until it is acknowledged */
    public record Shown(String id, List<String> lines, boolean awaitsOk) {}

    private static final int MAX_SHOWN = 50;

    private final List<ShownMessage> messages;

    public ActiveMessages(Layout layout) {
        messages = ShownMessage.allOf(layout);
    }

    public List<Shown> at(Moment now) {
        return messages.stream()
                .filter(message -> message.isActive(now))
                .sorted(ShownMessage.order(now))
                .limit(MAX_SHOWN)
                .map(message -> new Shown(
                        message.id(), message.rows(now).stream().map(Row::text).toList(), message.awaitsOk(now)))
                .toList();
    }
}
