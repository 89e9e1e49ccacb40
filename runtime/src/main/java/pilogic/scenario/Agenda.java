package pilogic.scenario;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands a scenario's steps out in the order of time: its own, and those of the rounds that they begin. */
final class Agenda {
    static final long NEVER = Long.MAX_VALUE;

    /** A step whose time has come. */
    record Due(Step step, long time, Track track) {}

    private final List<Track> tracks = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();
    private final Track main;
    private When.Calendar calendar;

    /** Steps that follow one another. */
    final class Track {
        /** Whether the scenario lasts until they are done. */
        final boolean counts;

        private final List<Step> steps;
        private int next;
        private long before;
        private boolean isWaiting;

        Track(List<Step> steps, long begins, boolean counts) {
            this.steps = steps;
            this.counts = counts;
            before = begins;
        }

        /** Ends its wait. Returns the next step, if that one's time has passed meanwhile. */
        Optional<Step> resume(long now) {
            boolean hasWaited = now > before;
            isWaiting = false;
            before = now;
            return hasWaited && time() < now ? Optional.of(steps.get(next)) : Optional.empty();
        }

        /** The time of its latest step. */
        long reached() {
            return before;
        }

        private long time() {
            return isWaiting || next == steps.size()
                    ? NEVER
                    : steps.get(next).when().following(before, calendar);
        }
    }

    /** The rounds of one step. */
    private final class Series {
        final Step.Rounds rounds;
        final boolean counts;
        final LocalTime timeOfDay;
        long left;
        long time;

        Series(Step.Rounds rounds, Due first) {
            this.rounds = rounds;
            counts = first.track.counts && rounds.count().isPresent();
            left = rounds.count().orElse(Long.MAX_VALUE);
            timeOfDay = first.step.when() instanceof When.OfDay written
                    ? written.timeOfDay()
                    : calendar.timeOfDayAt(first.time);
            time = first.time;
            if (!isOnItsDays(calendar.dateAt(time))) {
                moveOnFrom(time);
            }
        }

        void beginRound() {
            tracks.add(new Track(rounds.steps(), time, counts));
            left--;
            if (rounds.period().isPresent()) {
                time += rounds.period().getAsLong();
            } else {
                moveOnFrom(time + 1);
            }
        }

        void moveOnFrom(long earliest) {
            LocalDate date = calendar.dateAt(earliest);
            while (!isOnItsDays(date) || calendar.timeOf(date, timeOfDay) < earliest) {
                date = date.plusDays(1);
            }
            time = calendar.timeOf(date, timeOfDay);
        }

        private boolean isOnItsDays(LocalDate date) {
            return (rounds.days() >> (date.getDayOfWeek().getValue() - 1) & 1) != 0;
        }
    }

    Agenda(List<Step> steps, When.Calendar calendar) {
        this.calendar = calendar;
        main = new Track(steps, 0, true);
        tracks.add(main);
    }

    When.Calendar calendar() {
        return calendar;
    }

    /** Whether steps are left that the scenario must last for. */
    boolean hasMore() {
        return tracks.stream().anyMatch(track -> track.counts && (track.isWaiting || track.next < track.steps.size()))
                || series.stream().anyMatch(each -> each.counts);
    }

    long nextTime() {
        long next = NEVER;
        for (Track track : tracks) {
            next = Math.min(next, track.time());
        }
        for (Series each : series) {
            next = Math.min(next, each.time);
        }
        return next;
    }

    /** The next step that belongs to the scan at this time. If it waits, its track does until it is resumed. */
    Optional<Due> take(long now) {
        for (long time = nextTime(); time <= now; time = nextTime()) {
            Track track = beginRoundsAndFind(time);
            if (track != null) {
                Due due = new Due(track.steps.get(track.next++), time, track);
                track.before = Math.max(track.before, time);
                track.isWaiting = due.step.waits();
                due.step.rounds().ifPresent(rounds -> series.add(new Series(rounds, due)));
                due.step.clock().ifPresent(wall -> setClock(wall, now));
                tracks.removeIf(each -> !each.isWaiting && each.next == each.steps.size());
                return Optional.of(due);
            }
        }
        return Optional.empty();
    }

    /** Of steps at one time, those of a round come first, as they were written first. */
    private @Nullable Track beginRoundsAndFind(long time) {
        series.stream().filter(each -> each.time == time).forEach(Series::beginRound);
        series.removeIf(each -> each.left == 0);
        return tracks.stream()
                .filter(track -> track.time() == time)
                .min(Comparator.comparing(main::equals))
                .orElse(null);
    }

    private void setClock(long wall, long now) {
        calendar = new When.Calendar(calendar.zone(), wall - now);
        series.stream().filter(each -> each.rounds.period().isEmpty()).forEach(each -> each.moveOnFrom(now));
    }
}
