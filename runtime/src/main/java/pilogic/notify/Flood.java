package pilogic.notify;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import pilogic.boards.yaml.Times;
import pilogic.language.Language;

/**
 * Lets ten events through at once and then one a minute, and gathers the rest into summaries. These come ever more
 * rarely while the flood lasts. Something that is no part of the flood has ten places of its own, so that a chattering
 * contact does not hold up a failed sensor.
 */
final class Flood {
    static final int BURST = 10;
    static final long FIRST_PAUSE = 15 * Times.SECOND;
    static final long LONGEST_PAUSE = 15 * Times.MINUTE;
    private static final long REFILL = Times.MINUTE;
    private static final int MAX_LINES = 30;

    /** The latest about one subject, and how often there was something. */
    private record Tally(Event latest, int count) {}

    private final Language language;
    private final Map<String, Tally> held = new LinkedHashMap<>();
    private final Map<String, Long> lastHeard = new HashMap<>();
    /** When all places will be free again. */
    private long freeAt;

    private long pause = FIRST_PAUSE;
    private long dueAt;

    Flood(Language language) {
        this.language = language;
    }

    /** Whether to send it now. If not, it is part of the next summary. Takes monotonic milliseconds from 0 on. */
    boolean admits(Event event, long millis) {
        lastHeard.values().removeIf(heard -> millis - heard > LONGEST_PAUSE);
        boolean isNewcomer = lastHeard.put(event.subject(), millis) == null;
        long taken = Math.max(0, freeAt - millis);
        if (taken == 0 && held.isEmpty()) {
            pause = FIRST_PAUSE;
        }
        if (!held.containsKey(event.subject()) && taken <= ((isNewcomer ? 2 * BURST : BURST) - 1) * REFILL) {
            freeAt = millis + taken + REFILL;
            return true;
        }
        if (held.isEmpty()) {
            dueAt = millis + pause;
        }
        if (isNewcomer) {
            dueAt = Math.min(dueAt, millis + FIRST_PAUSE);
        }
        held.merge(event.subject(), new Tally(event, 1), (before, one) -> new Tally(event, before.count + 1));
        return false;
    }

    /** The summary, if its time has come. */
    Optional<Event> release(long millis) {
        Optional<Event> summary = millis >= dueAt ? summary() : Optional.empty();
        if (summary.isPresent()) {
            held.clear();
            pause = Math.min(2 * pause, LONGEST_PAUSE);
            freeAt = Math.max(freeAt, millis + Math.min(2 * pause, BURST * REFILL));
        }
        return summary;
    }

    /** What is held so far. */
    Optional<Event> summary() {
        if (held.isEmpty()) {
            return Optional.empty();
        }
        int total = held.values().stream().mapToInt(Tally::count).sum();
        StringJoiner text = new StringJoiner("\n");
        text.add(language.say("Summary of further notices ({0}), with the latest of each kind:", total));
        int width = (Notice.MAX_TEXT - 200) / Math.min(held.size(), MAX_LINES) - 1;
        held.values().stream()
                .limit(MAX_LINES)
                .forEach(tally -> text.add(Notice.cut(tally.count + " × " + tally.latest.text(), width)));
        if (held.size() > MAX_LINES) {
            text.add(language.say("The alarm list has the others."));
        }
        long wall = held.values().stream()
                .mapToLong(tally -> tally.latest.wall())
                .max()
                .orElseThrow();
        return Optional.of(new Event(Notice.Sort.SUMMARY, "", text.toString(), wall));
    }
}
