package pilogic.panel;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.hal.Internal;
import pilogic.language.Language;
import pilogic.program.Program;

/**
 * The controller as the panel finds it.
 *
 * @param wall milliseconds since 1970
 */
public record Moment(
        Values values,
        boolean isRunning,
        long wall,
        ZoneId zone,
        @Internal Language language) {
    public Moment(Values values, boolean isRunning, long wall, ZoneId zone) {
        this(values, isRunning, wall, zone, Language.ENGLISH);
    }

    String say(String english, Object... values) {
        return language.say(english, values);
    }

    Layout layout() {
        return values.layout();
    }

    Program program() {
        return layout().program();
    }

    long get(Signal signal) {
        return values.get(signal);
    }

    LocalDateTime local(long millis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), zone);
    }
}
