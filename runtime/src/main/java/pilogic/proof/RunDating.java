package pilogic.proof;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.blocks.Arithmetic;
import pilogic.boards.yaml.Times;
import pilogic.proof.FreeInput.InputSort;

/** The model takes weekday and date to be independent, and any date to follow any other. This finds real ones. */
final class RunDating {
    /** Within so many years, every date comes on every weekday. */
    private static final int YEARS_OF_WEEKDAYS = 28;

    private final ProofQuestion question;
    private final FreeInput restart;
    private final FreeInput clock;
    private final FreeInput year;
    private final FreeInput month;
    private final FreeInput day;

    RunDating(ProofQuestion question) {
        this.question = question;
        restart = question.whole.input(InputSort.RESTART, "");
        clock = question.whole.input(InputSort.CLOCK, "");
        year = question.whole.input(InputSort.DATE, "year");
        month = question.whole.input(InputSort.DATE, "month");
        day = question.whole.input(InputSort.DATE, "day");
    }

    /** The local time of a step that begins with a first scan. Its date counts, and not its weekday. */
    LocalDateTime timeOf(InputStep step) {
        return dateOf(step).atStartOfDay().plus(Duration.ofMillis(timeOfWeek(step) % Times.DAY));
    }

    /** The same steps on dates that may do, the likeliest first. */
    List<List<InputStep>> candidates(List<InputStep> steps, List<FreeInput> used) {
        List<BiFunction<LocalDate, DayOfWeek, LocalDate>> fittings = new ArrayList<>();
        if (used.stream().anyMatch(input -> input.sort() == InputSort.DATE)) {
            fittings.addAll(List.of(RunDating::inYearOfWeekday, (date, weekday) -> date));
        }
        fittings.add((date, weekday) -> date.with(TemporalAdjusters.nextOrSame(weekday)));
        CalendarLogic.transitions(question.zone).stream()
                .limit(2)
                .forEach(shift -> fittings.add((date, weekday) ->
                        shift.getDateTimeBefore().toLocalDate().with(TemporalAdjusters.previousOrSame(weekday))));
        return fittings.stream()
                .flatMap(fitting -> Stream.of(dated(steps, false, fitting), dated(steps, true, fitting)))
                .toList();
    }

    /** Each stretch between two starts gets the date that it begins with, or one that leads to the date it ends with. */
    private List<InputStep> dated(
            List<InputStep> steps, boolean byEnd, BiFunction<LocalDate, DayOfWeek, LocalDate> fitting) {
        List<InputStep> dated = new ArrayList<>(steps);
        int last = steps.size() - 1;
        long scans = 0;
        for (int i = last; i >= 0; i--) {
            InputStep step = steps.get(i);
            scans += step.scans;
            if (i == 0 || step.values[restart.index()] == 1) {
                long midnights = (timeOfWeek(step) % Times.DAY + (scans - 1) * question.world.cycle) / Times.DAY;
                LocalDate date = fitting.apply(
                        byEnd ? dateOf(steps.get(last)).minusDays(midnights) : dateOf(step),
                        DayOfWeek.MONDAY.plus(timeOfWeek(step) / Times.DAY));
                dated.set(
                        i,
                        step.with(year, date.getYear())
                                .with(month, date.getMonthValue())
                                .with(day, date.getDayOfMonth()));
                last = i - 1;
                scans = 0;
            }
        }
        return dated;
    }

    private static LocalDate inYearOfWeekday(LocalDate date, DayOfWeek weekday) {
        return IntStream.range(0, YEARS_OF_WEEKDAYS)
                .mapToObj(date::plusYears)
                .filter(each -> each.getDayOfWeek() == weekday)
                .findFirst()
                .orElse(date);
    }

    private long timeOfWeek(InputStep step) {
        return step.values[clock.index()] * CalendarLogic.unit(question.world.cycle, question.world.premises);
    }

    private LocalDate dateOf(InputStep step) {
        YearMonth of = YearMonth.of((int) Arithmetic.clamp(step.values[year.index()], year.min(), year.max()), (int)
                step.values[month.index()]);
        return of.atDay((int) Math.min(step.values[day.index()], of.lengthOfMonth()));
    }
}
