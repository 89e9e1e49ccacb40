package pilogic.history;

import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;

/** How finely a series is kept. Every level holds all of its time until that ages out. Ordinals are stored. */
@Internal
public enum Resolution {
    /** Each edge of a bit, and numbers by the second. */
    FINE(Times.SECOND, 7 * Times.DAY),
    MINUTE(Times.MINUTE, 400 * Times.DAY),
    /** Days begin at a quarter of an hour in every zone. */
    QUARTER(15 * Times.MINUTE, Long.MAX_VALUE);

    public final long step;

    /** How long numbers stay, in the controller's running time. Edges stay until the room is needed. */
    final long age;

    Resolution(long step, long age) {
        this.step = step;
        this.age = age;
    }

    /** The coarsest that is fine enough. */
    public static Resolution forStep(long step) {
        return step >= QUARTER.step ? QUARTER : step >= MINUTE.step ? MINUTE : FINE;
    }
}
