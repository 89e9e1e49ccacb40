package pilogic.notify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.Times;
import pilogic.control.Mode;
import pilogic.control.Snapshot;
import pilogic.engine.Layout;
import pilogic.panel.MessageTexts;
import pilogic.panel.Moment;
import pilogic.program.Ids;
import pilogic.program.Program;

/**
 * Follows the messages with {@code notify}. A block notes when its en last rose, so one that was active for a single
 * scan is found later, at no cost to the scan.
 */
final class MessageWatch {
    private static final String SUBJECT = "message ";
    /** A rise that is older than this at the first look is retained from an earlier run. */
    private static final long START_MILLIS = Times.MINUTE;

    private final AlarmList list;
    private final Consumer<Event> events;
    private Map<String, Long> rises = Map.of();
    private @Nullable Layout layout;
    private @Nullable MessageTexts texts;

    MessageWatch(AlarmList list, Consumer<Event> events) {
        this.list = list;
        this.events = events;
    }

    void look(Snapshot scan) {
        if (texts == null || !scan.layout().equals(layout)) {
            layout = scan.layout();
            texts = new MessageTexts(layout);
        }
        Map<String, Entry> open = new HashMap<>();
        list.active(Notice.Sort.MESSAGE)
                .forEach(entry -> open.put(entry.subjects().get(0), entry));
        Map<String, Long> seen = new HashMap<>();
        for (MessageTexts.Notifying message :
                texts.notifying(new Moment(scan, scan.mode() == Mode.RUN, scan.wall(), scan.zone()))) {
            String subject = SUBJECT + Ids.key(message.id());
            seen.put(subject, message.since());
            Entry entry = open.remove(subject);
            if (isNews(subject, message, entry != null, scan.wall())) {
                if (entry != null) {
                    list.end(entry, message.since());
                }
                entry = list.add(
                        Notice.Sort.MESSAGE, List.of(subject), textOf(message, scan.program()), message.since());
                events.accept(new Event(Notice.Sort.MESSAGE, subject, entry.text(), message.since()));
            }
            if (entry != null && !message.isActive()) {
                list.end(entry, scan.wall());
            }
        }
        open.values().forEach(dropped -> list.end(dropped, scan.wall()));
        rises = seen;
    }

    private boolean isNews(String subject, MessageTexts.Notifying message, boolean isOpen, long wall) {
        Long before = rises.get(subject);
        if (message.since() == 0 || before != null) {
            return message.since() != 0 && !Objects.equals(before, message.since());
        } else if (message.isActive()) {
            // One that has lasted through a restart has been told already.
            return !isOpen;
        }
        return wall - message.since() < START_MILLIS
                && list.all().stream()
                        .noneMatch(entry -> entry.came() == message.since()
                                && entry.subjects().contains(subject));
    }

    private static String textOf(MessageTexts.Notifying message, Program program) {
        Stream<String> label = program.blocks().stream()
                .filter(block -> block.id().equals(message.id()))
                .map(block -> block.traits().label());
        return Stream.concat(Stream.of(message.text().get()), label)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(message.id());
    }
}
