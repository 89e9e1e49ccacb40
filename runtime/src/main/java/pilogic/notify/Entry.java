package pilogic.notify;

import java.util.List;
import pilogic.hal.Internal;

/**
 * One line of the alarm list. Times are the controller's, in milliseconds since 1970, and 0 for not yet.
 *
 * @param subjects see {@link Alarm#subjects}
 * @param went 0 while it lasts
 */
@Internal
public record Entry(long id, String kind, List<String> subjects, String text, long came, long went, long acknowledged) {
    public boolean isActive() {
        return went == 0;
    }

    boolean is(Notice.Sort sort) {
        return kind.equals(sort.word());
    }

    Entry about(List<String> left, String words) {
        return new Entry(id, kind, left, words, came, went, acknowledged);
    }

    Entry endedAt(long wall) {
        return new Entry(id, kind, subjects, text, came, wall, acknowledged);
    }

    Entry acknowledgedAt(long wall) {
        return new Entry(id, kind, subjects, text, came, went, wall);
    }
}
