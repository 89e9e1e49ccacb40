package pilogic.notify;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The latest alarms and messages, the oldest first. It is not for several threads at once. */
final class AlarmList {
    static final int MAX_ENDED = 200;
    /** So that one that keeps coming back does not push all others out. */
    static final int MAX_ALIKE = 20;

    private static final int MAX_TEXT = 600;

    private final NavigableMap<Long, Entry> entries = new TreeMap<>();
    private long changes;

    AlarmList(List<Entry> earlier) {
        earlier.forEach(entry -> entries.put(entry.id(), entry));
    }

    List<Entry> all() {
        return List.copyOf(entries.values());
    }

    List<Entry> active(Notice.Sort sort) {
        return entries.values().stream()
                .filter(entry -> entry.isActive() && entry.is(sort))
                .toList();
    }

    /** Grows with every change but that of a text, which may count down and is not worth a write. */
    long changes() {
        return changes;
    }

    Entry add(Notice.Sort sort, List<String> subjects, String text, long wall) {
        long id = entries.isEmpty() ? 1 : entries.lastKey() + 1;
        Entry entry = new Entry(id, sort.word(), subjects, Notice.cut(text, MAX_TEXT), wall, 0, 0);
        entries.put(id, entry);
        changes++;
        keepLatest(MAX_ALIKE, other -> other.subjects().equals(subjects));
        keepLatest(MAX_ENDED, other -> true);
        return entry;
    }

    void reword(Entry entry, List<String> subjects, String text) {
        entries.put(entry.id(), entry.about(subjects, Notice.cut(text, MAX_TEXT)));
        changes += subjects.equals(entry.subjects()) ? 0 : 1;
    }

    void end(Entry entry, long wall) {
        entries.put(entry.id(), entry.endedAt(wall));
        changes++;
    }

    void acknowledge(Predicate<Entry> chosen, long wall) {
        entries.replaceAll(
                (id, entry) -> entry.acknowledged() == 0 && chosen.test(entry) ? entry.acknowledgedAt(wall) : entry);
        changes++;
    }

    private void keepLatest(int count, Predicate<Entry> among) {
        entries.descendingMap().values().stream()
                .filter(entry -> !entry.isActive() && among.test(entry))
                .skip(count)
                .toList()
                .forEach(entry -> entries.remove(entry.id()));
    }
}
