package pilogic.scenario;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import pilogic.boards.yaml.Times;

/** Words a virtual time for people. */
final class TimeStamps {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE ", Locale.ENGLISH);

    private TimeStamps() {}

    /** As in Tue 2027-04-20T06:00:00, which 'at' takes without the day. */
    static String dateOf(long time, When.Calendar calendar) {
        return DAY.format(calendar.dateAt(time)) + calendar.dateAt(time) + "T"
                + DateTimeFormatter.ISO_LOCAL_TIME.format(calendar.timeOfDayAt(time));
    }

    static String withDays(long time) {
        long rest = time % Times.DAY;
        return time < Times.DAY ? Times.format(time) : time / Times.DAY + "d" + (rest == 0 ? "" : Times.format(rest));
    }
}
