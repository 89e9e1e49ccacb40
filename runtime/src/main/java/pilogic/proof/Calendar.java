package pilogic.proof;

/**
 * The local clock as terms. It starts anywhere, and then runs on. The date is free at each start and at each midnight,
 * which allows more than a calendar does.
 */
final class Calendar {
    static final long WEEK = 7 * Times.DAY;
    static final int FIRST_YEAR = 1970;
    static final int LAST_YEAR = 2199;

    /** The year in which counterexamples play, as scenarios do by default. */
    static final int USUAL_YEAR = 2027;

    final Term timeOfWeek;
    final Term year;
    final Term month;
    final Term day;

    private final World world;
    private final Term before;

    /** The time with its shifts, before it is wrapped into the week. */
    private final Term reached;

    /** The times of the week at which the clock may jump, and by how much. */
    private final List<Map.Entry<Long, Long>> jumps;

    Calendar(World world, Optional<ZoneId> zone) {
        this.world = world;
        jumps = shiftsOf(zone);
        before = world.register(Kind.TIME, 0);
        Term wasShifted = world.register(Kind.BIT, 0);
        Term ran = before.plus(world.elapsed);
        Term shifted = ran;
        Term shifts = Term.FALSE;
        for (Map.Entry<Long, Long> shift : jumps) {
            Term isDue = before.below(Term.of(shift.getKey())).and(ran.atLeast(Term.of(shift.getKey())));
            Term happens = isDue.and(wasShifted.not()).and(world.input(Sort.SHIFT, shift.toString(), 0, 1, 0));
            shifted = happens.choose(ran.plus(Term.of(shift.getValue())), shifted);
            shifts = shifts.or(happens);
        }
        reached = shifted;
        Term wraps = reached.atLeast(Term.of(WEEK));
        Term wrapped = wraps.choose(reached.minus(Term.of(WEEK)), reached);
        if (!shifts.is(0)) {
            wrapped = reached.below(Term.of(0)).choose(reached.plus(Term.of(WEEK)), wrapped);
        }
        Term start = world.input(Sort.CLOCK, "", 0, WEEK / unit(world.cycle, world.premises) - 1, 0);
        timeOfWeek = world.isFirst.choose(start.times(unit(world.cycle, world.premises)), wrapped);
        world.setNext(before, timeOfWeek);
        world.setNext(wasShifted, world.isFirst.or(wraps).not().and(wasShifted.or(shifts)));
        Term isNewDay = world.isFirst.or(shifts);
        for (long midnight = Times.DAY; midnight <= WEEK; midnight += Times.DAY) {
            isNewDay = isNewDay.or(crosses(midnight));
        }
        year = datePart("year", FIRST_YEAR, LAST_YEAR, USUAL_YEAR, isNewDay);
        month = datePart("month", 1, 12, 1, isNewDay);
        day = datePart("day", 1, 31, 4, isNewDay);
    }

    /** What a count of the CLOCK input is worth. Blocks see whole seconds, so finer starts would change nothing. */
    static long unit(long cycle, Premises premises) {
        return premises.late() > 0 ? 1 : Reduction.gcd(cycle, Times.SECOND);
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

    Term passed(long time) {
        // The hour that the end of summer time repeats does not count a second time.
        boolean mayBeRepeated = jumps.stream().anyMatch(jump -> Math.floorMod(jump.getKey() - time, WEEK) <= -jump.getValue());
        Term crosses = crosses(time).or(crosses(time + WEEK));
        return world.isFirst.not().and(crosses).and(mayBeRepeated ? world.guess("summer time", 0, 1) : Term.TRUE);
    }

    private Term crosses(long time) {
        return before.below(Term.of(time)).and(reached.atLeast(Term.of(time)));
    }

    private Term datePart(String name, long min, long max, long usual, Term isNewDay) {
        Term kept = world.register(Kind.COUNT, usual);
        Term now = isNewDay.choose(world.input(Sort.DATE, name, min, max, usual), kept);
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
