package pilogic.panel;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pilogic.engine.Layout;
import pilogic.hal.Internal;
import pilogic.program.BlockSpec;

/** A program's messages as plain text, for those who have no display. */
public final class MessageTexts {
    private final List<ShownMessage> messages;

    private final List<ShownMessage> notifying;

    public MessageTexts(Layout layout) {
        messages = ShownMessage.allOf(layout);

        Set<String> marked = layout.program().blocks().stream()
                .filter(block -> block.constant("notify").orElse(0) == 1)
                .map(BlockSpec::id)
                .collect(Collectors.toSet());
        notifying = messages.stream()
                .filter(message -> marked.contains(message.id()))
                .toList();
    }

    /** The active message of highest priority, of equals the first to come on, with its lines joined into one. */
    public Optional<String> foremost(Moment now) {
        return messages.stream()
                .filter(message -> message.isActive(now))
                .min(ShownMessage.order(now))
                .map(message -> textOf(message, now));
    }

    /**
     * A message with {@code notify}.
     *
     * @param since the wall time at which its en last rose, or 0. It tells of a pulse that no reader has seen
     * @param text with its fields as they are when it is asked for
     */
    @Internal
    public record Notifying(String id, boolean isActive, long since, Supplier<String> text) {}

    @Internal
    public List<Notifying> notifying(Moment now) {
        return notifying.stream()
                .map(message -> new Notifying(
                        message.id(), message.isActive(now), message.since(now), () -> textOf(message, now)))
                .toList();
    }

    private static String textOf(ShownMessage message, Moment now) {
        return message.rows(now).stream()
                .map(Row::text)
                .collect(Collectors.joining(" "))
                .replaceAll(" +", " ")
                .strip();
    }
}
