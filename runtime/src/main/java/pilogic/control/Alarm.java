package pilogic.control;

import java.util.List;
import pilogic.hal.Internal;

/**
 * One thing that is wrong.
 *
 * @param subjects what it is about: each failing terminal, or one name for anything else. While these stay the same it
 *     is the same alarm, whatever becomes of its text
 * @param holdsOutputs whether it is a failed input that keeps all outputs at their safe levels
 */
@Internal
public record Alarm(List<String> subjects, String text, boolean holdsOutputs) {
    static final String HALT = "halt";
    static final String DAMAGE = "damage ";

    Alarm(String subject, String text) {
        this(List.of(subject), text, false);
    }

    /** Whether {@link Controller#acknowledge} may end an alarm with this subject. */
    public static boolean mayBePast(String subject) {
        return subject.equals(HALT) || subject.startsWith(DAMAGE);
    }
}
