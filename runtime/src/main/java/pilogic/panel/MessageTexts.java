package pilogic.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pilogic.engine.Layout;

/** A program's messages as plain text, for those who have no display. */
public final class MessageTexts {
    private final List<Message> messages;

    public MessageTexts(Layout layout) {
        messages = Message.allOf(layout);
    }

    /** The active message of highest priority, of equals the first to come on, with its lines joined into one. */
    public Optional<String> foremost(Moment now) {
        return messages.stream()
                .filter(message -> message.isActive(now))
                .min(Message.order(now))
                .map(message -> message.rows(now).stream()
                        .map(Row::text)
                        .collect(Collectors.joining(" "))
                        .replaceAll(" +", " ")
                        .strip());
    }
}
