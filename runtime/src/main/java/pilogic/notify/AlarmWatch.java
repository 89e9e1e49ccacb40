package pilogic.notify;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pilogic.boards.Connector;
import pilogic.control.Alarm;
import pilogic.language.Language;
import pilogic.program.Program;

/** Follows alarms as they come and go, by what they are about and never by their text. */
final class AlarmWatch {
    /** After a start, devices take their time to fail again, and nobody must hear meanwhile that all is well. */
    static final long SETTLING_MILLIS = 10_000;

    private final AlarmList list;
    private final Language language;
    private final Consumer<Event> events;
    /** The ids of those from the last run that have not been seen in this one. */
    private final Set<Long> inherited = new HashSet<>();

    AlarmWatch(AlarmList list, Language language, Consumer<Event> events) {
        this.list = list;
        this.language = language;
        this.events = events;
        list.active(Notice.Sort.ALARM).forEach(entry -> inherited.add(entry.id()));
    }

    /** @param millis since the start */
    void look(List<Alarm> present, Program program, long wall, long millis) {
        Map<String, Alarm> bySubject = new LinkedHashMap<>();
        present.forEach(alarm -> alarm.subjects().forEach(subject -> bySubject.putIfAbsent(subject, alarm)));
        Set<String> known = new HashSet<>();
        for (Entry entry : list.active(Notice.Sort.ALARM)) {
            known.addAll(entry.subjects());
            List<String> left =
                    entry.subjects().stream().filter(bySubject::containsKey).toList();
            if (millis < SETTLING_MILLIS
                    && inherited.contains(entry.id())
                    && left.size() < entry.subjects().size()) {
                continue;
            }
            inherited.remove(entry.id());
            if (left.isEmpty()) {
                list.end(entry, wall);
                tell(Notice.Sort.CLEARED, entry, language.say("Cleared: {0}", ended(entry, program)), wall);
            } else {
                list.reword(entry, left, describe(left, Objects.requireNonNull(bySubject.get(left.get(0))), program));
            }
        }
        for (Alarm alarm : present) {
            List<String> fresh = alarm.subjects().stream().filter(known::add).toList();
            if (!fresh.isEmpty()) {
                Entry entry = list.add(Notice.Sort.ALARM, fresh, describe(fresh, alarm, program), wall);
                tell(Notice.Sort.ALARM, entry, language.say("Alarm: {0}", entry.text()), wall);
            }
        }
    }

    private void tell(Notice.Sort sort, Entry entry, String text, long wall) {
        events.accept(new Event(sort, entry.subjects().get(0), text, wall));
    }

    private String describe(List<String> subjects, Alarm alarm, Program program) {
        String labels = labels(subjects, program);
        String text = labels.isEmpty() ? alarm.text() : labels + ": " + alarm.text();
        return alarm.holdsOutputs() ? language.say("{0}. All outputs are held at their safe levels.", text) : text;
    }

    /** A terminal's latest text tells of waits and outputs that are over now. */
    private String ended(Entry entry, Program program) {
        if (entry.subjects().stream()
                .anyMatch(subject -> Connector.find(subject).isEmpty())) {
            return entry.text();
        }
        String terminals = String.join(", ", entry.subjects());
        String labels = labels(entry.subjects(), program);
        return language.say("the fault of {0} is over", labels.isEmpty() ? terminals : labels + " (" + terminals + ")");
    }

    /** What the program calls those of them that are terminals. */
    private static String labels(List<String> subjects, Program program) {
        return Notice.cut(
                subjects.stream()
                        .flatMap(subject -> Connector.find(subject).map(program.names()::get).stream())
                        .map(name -> name.label().isEmpty() ? name.name() : name.label())
                        .filter(label -> !label.isEmpty())
                        .collect(Collectors.joining(", ")),
                200);
    }
}
