package pilogic.scenario;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** The time of a step, as it is written. */
sealed interface When {
    When AT_ONCE = new After(0);

    /** Relates virtual time to the calendar, by the clock as it was last set. */
    record Calendar(ZoneId zone, long wallAtStart) {
        LocalDate dateAt(long time) {
            return LocalDate.ofInstant(Instant.ofEpochMilli(wallAtStart + time), zone);
        }

        LocalTime timeOfDayAt(long time) {
            return LocalTime.ofInstant(Instant.ofEpochMilli(wallAtStart + time), zone);
        }

        long timeOf(LocalDate date, LocalTime timeOfDay) {
            return date.atTime(timeOfDay).atZone(zone).toInstant().toEpochMilli() - wallAtStart;
        }
    }

    /** In milliseconds since the first scan, if the step before had that time. */
    long following(long before, Calendar calendar);

    record At(long time) implements When {
        @Override
        public long following(long before, Calendar calendar) {
            return time;
        }
    }

    record After(long delay) implements When {
        @Override
        public long following(long before, Calendar calendar) {
            return before + delay;
        }
    }

    record On(long wall) implements When {
        @Override
        public long following(long before, Calendar calendar) {
            return wall - calendar.wallAtStart;
        }
    }

    /** The next time that the clock shows this. One that summer time leaves out comes an hour later. */
    record OfDay(LocalTime timeOfDay) implements When {
        @Override
        public long following(long before, Calendar calendar) {
            LocalDate date = calendar.dateAt(before);
            long today = calendar.timeOf(date, timeOfDay);
            return today >= before ? today : calendar.timeOf(date.plusDays(1), timeOfDay);
        }
    }
}
