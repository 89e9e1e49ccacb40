package pilogic.program;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilogic.blocks.Dates;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;

/** Reads a date and time, as scenarios, routes and the panel take them. */
@Internal
public final class DateTimes {
    private static final Pattern DATE_AND_TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:(?:T|\\s+)(\\d?\\d)(:\\d\\d[\\d:.]*)\\s*(Z|[+-]\\d\\d(?::\\d\\d){0,2})?)?");
    private static final String HINT = "write 2027-03-27T22:00:00";

    private DateTimes() {}

    /** A local time, or one with an offset, which tells the two halves of a repeated hour apart. */
    public static Instant parse(String text, ZoneId zone) {
        Matcher parts = DATE_AND_TIME.matcher(Dates.withDashes(text).toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new BadInputException("'" + text + "' is not a date and time", HINT);
        }
        String time = parts.group(2) == null
                ? "00:00"
                : "0".repeat(2 - parts.group(2).length()) + parts.group(2) + parts.group(3);
        try {
            return LocalDateTime.parse(parts.group(1) + "T" + time)
                    .atZone(parts.group(4) == null ? zone : ZoneOffset.of(parts.group(4)))
                    .toInstant();
        } catch (DateTimeException impossible) {
            throw new BadInputException("there is no date and time " + text, HINT);
        }
    }
}
