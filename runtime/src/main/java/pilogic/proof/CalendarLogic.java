package pilogic.proof;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.LogicTerm.TermType;
import pilogic.boards.yaml.Times;
import pilogic.proof.FreeInput.InputSort;

/**
 * The local clock as terms. It starts anywhere, and then runs on. The date is free at each start and at each midnight,
 * which allows more than a calendar does.
 */
final class CalendarLogic {
    static final long WEEK = 7 * Times.DAY;
    static final int FIRST_YEAR = 1970;
    static final int LAST_YEAR = 2199;

    /** The year in which counterexamples play, as scenarios do by default. */
    static final int USUAL_YEAR = 2027;

    final LogicTerm timeOfWeek;
    final LogicTerm year;
    final LogicTerm month;
    final LogicTerm day;

    private final Surroundings world;
    private final LogicTerm before;

    /** The time with its shifts, before it is wrapped into the week. */
    private final LogicTerm reached;

    /** The times of the week at which the clock may jump, and by how much. */
    private final List<Map.Entry<Long, Long>> jumps;

    private final Map<LogicTerm, List<Long>> switchings = new LinkedHashMap<>();

    CalendarLogic(Surroundings world, Optional<ZoneId> zone) {
        this.world = world;
        jumps = shiftsOf(zone);
        before = world.register(Kind.TIME, 0);
        LogicTerm wasShifted = world.register(Kind.BIT, 0);
        LogicTerm ran = before.plus(world.elapsed);
        LogicTerm shifted = ran;
        LogicTerm shifts = LogicTerm.FALSE;
        for (Map.Entry<Long, Long> shift : jumps) {
            LogicTerm isDue = before.below(LogicTerm.of(shift.getKey())).and(ran.atLeast(LogicTerm.of(shift.getKey())));
            LogicTerm happens =
                    isDue.and(wasShifted.not()).and(world.input(InputSort.SHIFT, shift.toString(), 0, 1, 0));
            shifted = happens.choose(ran.plus(LogicTerm.of(shift.getValue())), shifted);
            shifts = shifts.or(happens);
        }
        reached = shifted;
        LogicTerm wraps = reached.atLeast(LogicTerm.of(WEEK));
        LogicTerm wrapped = wraps.choose(reached.minus(LogicTerm.of(WEEK)), reached);
        if (!shifts.is(0)) {
            wrapped = reached.below(LogicTerm.of(0)).choose(reached.plus(LogicTerm.of(WEEK)), wrapped);
        }
        LogicTerm start = world.input(InputSort.CLOCK, "", 0, WEEK / unit(world.cycle, world.premises) - 1, 0);
        timeOfWeek = world.isFirst.choose(start.times(unit(world.cycle, world.premises)), wrapped);
        world.setNext(before, timeOfWeek);
        world.setNext(wasShifted, world.isFirst.or(wraps).not().and(wasShifted.or(shifts)));
        LogicTerm isNewDay = world.isFirst.or(shifts);
        for (long midnight = Times.DAY; midnight <= WEEK; midnight += Times.DAY) {
            isNewDay = isNewDay.or(crosses(midnight));
        }
        year = datePart("year", FIRST_YEAR, LAST_YEAR, USUAL_YEAR, isNewDay);
        month = datePart("month", 1, 12, 1, isNewDay);
        day = datePart("day", 1, 31, 4, isNewDay);
    }

    /** What a count of the CLOCK input is worth. Blocks see whole seconds, so finer starts would change nothing. */
    static long unit(long cycle, Premises premises) {
        return premises.late() > 0 ? 1 : ModelReduction.gcd(cycle, Times.SECOND);
    }

    static long timeOfWeek(LocalDateTime time) {
        return (time.getDayOfWeek().getValue() - 1) * Times.DAY
                + time.toLocalTime().toNanoOfDay() / 1_000_000;
    }

    /** The changes of a zone's offset in the coming decades. */
    static List<ZoneOffsetTransition> transitions(Optional<ZoneId> zone) {
        Instant from = LocalDate.of(USUAL_YEAR, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
        return zone.stream()
                .map(ZoneId::getRules)
                .flatMap(rules -> Stream.iterate(
                        rules.nextTransition(from), Objects::nonNull, each -> rules.nextTransition(each.getInstant())))
                .limit(60)
                .toList();
    }

    LogicTerm passed(long time) {
        // The hour that the end of summer time repeats does not count a second time.
        boolean mayBeRepeated =
                jumps.stream().anyMatch(jump -> Math.floorMod(jump.getKey() - time, WEEK) <= -jump.getValue());
        LogicTerm crosses = crosses(time).or(crosses(time + WEEK));
        return world.isFirst.not().and(crosses).and(mayBeRepeated ? world.guess("summer time", 0, 1) : LogicTerm.TRUE);
    }

    void noteSwitchings(LogicTerm term, List<Long> times) {
        if (!times.isEmpty()) {
            switchings.put(term.operation() == TermType.NOT ? term.not() : term, times);
        }
    }

    /**
     * Adds a register for the time since each of these terms last switched, and returns what is always so of those.
     * With them, one lemma can relate a timer to all the switchings of a week.
     */
    LogicTerm timesSinceSwitching(Set<LogicTerm> terms) {
        LogicTerm areRight = LogicTerm.TRUE;
        for (List<Long> times : switchings.keySet().stream()
                .filter(terms::contains)
                .map(switchings::get)
                .distinct()
                .toList()) {
            LogicTerm register =
                    world.register(Kind.TIME, since(LogicTerm.of(0), times).number());
            world.setNext(register, since(timeOfWeek, times));
            areRight = areRight.and(register.equalTo(since(before, times)));
        }
        return areRight;
    }

    private static LogicTerm since(LogicTerm now, List<Long> times) {
        LogicTerm latest = LogicTerm.of(times.get(times.size() - 1) - WEEK);
        for (long time : times) {
            latest = now.atLeast(LogicTerm.of(time)).choose(LogicTerm.of(time), latest);
        }
        return now.minus(latest);
    }

    private LogicTerm crosses(long time) {
        return before.below(LogicTerm.of(time)).and(reached.atLeast(LogicTerm.of(time)));
    }

    private LogicTerm datePart(String name, long min, long max, long usual, LogicTerm isNewDay) {
        LogicTerm kept = world.register(Kind.COUNT, usual);
        LogicTerm now = isNewDay.choose(world.input(InputSort.DATE, name, min, max, usual), kept);
        world.setNext(kept, now);
        return now;
    }

    /** The times of the week, from 1 ms to its very end, at which the clock may jump, and by how much. */
    private static List<Map.Entry<Long, Long>> shiftsOf(Optional<ZoneId> zone) {
        return transitions(zone).stream()
                .map(each -> Map.entry(
                        Math.floorMod(timeOfWeek(each.getDateTimeBefore()) - 1, WEEK) + 1,
                        each.getDuration().toMillis()))
                .distinct()
                .toList();
    }
}
