package pilogic.recorder;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.engine.Signal;
import pilogic.program.Program;

/** Signals, values and times in words. */
final class Labels {
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);
    private static final DateTimeFormatter ISO =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);

    private Labels() {}

    static String form(Kind kind) {
        return kind.isBit() ? "bit" : kind.isTime() ? "time" : "number";
    }

    static Optional<Connector> connectorOf(Signal signal) {
        return signal.slot() < Connector.COUNT ? Optional.of(Connector.at(signal.slot())) : Optional.empty();
    }

    /** The name that reads the signal: B2 for B2.q. */
    static String name(Signal signal) {
        return signal.name().replaceFirst("\\.a?q$", "");
    }

    /** light (Q1), B2 or B2.ta. */
    static String of(Signal signal, Program program) {
        String given = connectorOf(signal).map(program::nameOf).orElse(signal.name());
        return given.equals(signal.name()) ? name(signal) : given + " (" + signal.name() + ")";
    }

    static String value(Kind kind, long value) {
        return kind.isBit() ? (value == 0 ? "off" : "on") : kind.format(value);
    }

    static String localTime(long wall, ZoneId zone) {
        return LOCAL.format(Instant.ofEpochMilli(wall).atZone(zone));
    }

    /** With its offset, since the end of summer time repeats an hour. */
    static String isoTime(long wall, ZoneId zone) {
        return ISO.format(Instant.ofEpochMilli(wall).atZone(zone));
    }
}
