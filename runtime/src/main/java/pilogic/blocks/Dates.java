package pilogic.blocks;

import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;

/** Times of day, weekdays and dates, as {@link Kind} holds them and as people write them. */
public final class Dates {
    public static final int SECONDS_PER_DAY = 86_400;

    private static final Pattern TIME_OF_DAY = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::([0-5]\\d))?h?");
    private static final Pattern DATE = Pattern.compile("(?:(\\d{4})-)?(?:(\\d\\d?)-|\\*\\*-|day\\s*)(\\d\\d?)");

    private Dates() {}

    public static int year(long date) {
        return (int) (date / 10_000);
    }

    public static int month(long date) {
        return (int) (date / 100 % 100);
    }

    public static int day(long date) {
        return (int) (date % 100);
    }

    /** The date of a day counted from 1970-01-01, without allocating. Years are reckoned from March. */
    @Internal
    public static long dateOf(long epochDay) {
        long days = epochDay + 719_468;
        long centuries = Math.floorDiv(4 * days + 3, 146_097);
        long inCentury = Math.floorMod(4 * days + 3, 146_097) / 4;
        long years = (4 * inCentury + 3) / 1461;
        long inYear = (4 * inCentury + 3) % 1461 / 4;
        long months = (5 * inYear + 2) / 153;
        long day = (5 * inYear + 2) % 153 / 5 + 1;
        long year = 100 * centuries + years + (months >= 10 ? 1 : 0);
        return year * 10_000 + ((months + 2) % 12 + 1) * 100 + day;
    }

    /** 0 for a Monday. */
    @Internal
    public static int weekdayOf(long epochDay) {
        return Math.floorMod(epochDay + 3, 7);
    }

    static long parseTimeOfDay(String text) {
        if (text.strip().matches("(?i)|none|--:--")) {
            return Cam.NEVER;
        }
        Matcher time = TIME_OF_DAY.matcher(text.strip());
        long seconds = time.matches() ? group(time, 1) * 3600 + group(time, 2) * 60 + group(time, 3) : -1;
        if (seconds < 0 || seconds > SECONDS_PER_DAY) {
            throw new BadInputException("'" + text + "' is not a time of day", "write 06:30, from 00:00 to 24:00");
        }
        return seconds;
    }

    static String formatTimeOfDay(long seconds) {
        if (seconds == Cam.NEVER) {
            return "--:--";
        }
        String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
        return seconds % 60 == 0 ? minutes : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60);
    }

    static long parseDays(String text) {
        return Weekdays.parse(text);
    }

    static String formatDays(long mask) {
        return IntStream.range(0, 7)
                .mapToObj(day -> (mask >> day & 1) == 0 ? "-" : "MTWTFSS".substring(day, day + 1))
                .collect(Collectors.joining());
    }

    static long parseDate(String text) {
        Matcher date = DATE.matcher(withDashes(text).toLowerCase(Locale.ROOT));
        if (!date.matches()) {
            throw new BadInputException(
                    "'" + text + "' is not a date", "write 03-01 for 1 March, 2027-03-01, or day 25 for every month");
        }
        long value = group(date, 1) * 10_000 + group(date, 2) * 100 + group(date, 3);
        if (!exists(value) || (date.group(2) != null && month(value) == 0)) {
            throw new BadInputException("there is no date " + text.strip(), "the month comes before the day");
        }
        return value;
    }

    /** Spells 2027/03/01 and 2027.03.01 as 2027-03-01. Only with the year first is the order of the rest beyond doubt. */
    public static String withDashes(String text) {
        return text.strip().replaceFirst("^(\\d{4})[./](\\d\\d?)[./]", "$1-$2-");
    }

    /** Whether a calendar has such a day, in some year or month where these are left open. */
    public static boolean exists(long date) {
        int month = Math.max(1, month(date));
        return month <= 12 && day(date) >= 1 && day(date) <= Month.of(month).length(Year.isLeap(year(date)));
    }

    static String formatDate(long date) {
        String year = year(date) == 0 ? "" : String.format(Locale.ROOT, "%04d-", year(date));
        String month = month(date) == 0 ? "**" : String.format(Locale.ROOT, "%02d", month(date));
        return String.format(Locale.ROOT, "%s%s-%02d", year, month, day(date));
    }

    private static long group(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Long.parseLong(matcher.group(group));
    }
}
