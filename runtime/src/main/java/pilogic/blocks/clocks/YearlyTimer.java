package pilogic.blocks.clocks;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Dates;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class YearlyTimer extends CalendarBlock {
    static final BlockType TYPE = describe(new Description(Family.CLOCKS, "yearly-timer", "Yearly timer")
                    .parameter("on", Kind.DATE, "The first day: `03-01`, `2027-03-01`, or `day 25` for every month")
                    .parameter("off", Kind.DATE, "The day after the last, written in the same way")
                    .parameter(
                            "repeat", Kind.choice("none", "yearly", "monthly"), 0, "How a span of full dates repeats"))
            .behaviour("""
                    Q is 1 from 00:00 on the on day to 00:00 on the off day; the span may cross the end of a month or
                    year. Full dates give one span, or with `repeat` the same days in each year or month from the on
                    date's year to the off date's. ◆ A day that a month lacks counts as the first of the next, but
                    gives no pulse.""")
            .requires(
                    "on",
                    "off",
                    YearlyTimer::areAlike,
                    "'on' and 'off' must be written alike: both 03-01, both 2027-03-01 or both day 25")
            .takes(8, 0)
            .example(60 * Times.DAY, "on: 01-14, off: 02-13")
            .build(YearlyTimer::new);

    private static final long NONE = 0;
    private static final long MONTHLY = 2;

    // A date modulo one of these keeps the part that repeats.
    private static final long DAY_ONLY = 100;
    private static final long MONTH_AND_DAY = 10_000;
    private static final long WHOLE_DATE = 100_000_000;

    private final Cell on;
    private final Cell off;
    private final Cell repeat;

    private YearlyTimer(Wiring wiring) {
        super(wiring);
        on = wiring.parameter("on");
        off = wiring.parameter("off");
        repeat = wiring.parameter("repeat");
    }

    private static boolean areAlike(long on, long off) {
        return (Dates.year(on) == 0) == (Dates.year(off) == 0) && (Dates.month(on) == 0) == (Dates.month(off) == 0);
    }

    @Override
    boolean isOnAt(long second) {
        long today = Dates.dateOf(Math.floorDiv(second, Dates.SECONDS_PER_DAY));
        long part = repeatingPart();
        long now = today % part;
        long from = on.get() % part;
        long until = off.get() % part;
        boolean inSpan = from <= until ? from <= now && now < until : from <= now || now < until;
        return inSpan && isWithinYears(today);
    }

    @Override
    boolean switchesOn(long after, long upTo) {
        long day = Math.floorDiv(upTo, Dates.SECONDS_PER_DAY);
        long today = Dates.dateOf(day);
        long part = repeatingPart();
        boolean inYears = Dates.year(on.get()) == 0
                || part == WHOLE_DATE
                || (Dates.year(on.get()) <= Dates.year(today) && Dates.year(today) <= Dates.year(off.get()));
        return day * Dates.SECONDS_PER_DAY > after && today % part == on.get() % part && inYears;
    }

    private long repeatingPart() {
        if (Dates.month(on.get()) == 0 || repeat.get() == MONTHLY) {
            return DAY_ONLY;
        }
        return Dates.year(on.get()) != 0 && repeat.get() == NONE ? WHOLE_DATE : MONTH_AND_DAY;
    }

    private boolean isWithinYears(long today) {
        if (Dates.year(on.get()) == 0) {
            return true;
        }
        if (repeatingPart() != DAY_ONLY) {
            return on.get() <= today && today < off.get();
        }
        long firstOnDay = Dates.year(on.get()) * MONTH_AND_DAY + DAY_ONLY + Dates.day(on.get());
        return firstOnDay <= today && Dates.year(today) <= Dates.year(off.get());
    }

    @Override
    public void express(Logic logic) {
        if (!logic.get(on).isNumber()
                || !logic.get(off).isNumber()
                || !logic.get(repeat).isNumber()) {
            logic.anything();
            return;
        }
        long part = repeatingPart();
        LogicTerm inYear = logic.month().times(DAY_ONLY).plus(logic.day());
        LogicTerm today = logic.year().times(MONTH_AND_DAY).plus(inYear);
        LogicTerm now = part == DAY_ONLY ? logic.day() : part == MONTH_AND_DAY ? inYear : today;
        LogicTerm from = LogicTerm.of(on.get() % part);
        LogicTerm until = LogicTerm.of(off.get() % part);
        LogicTerm inSpan = from.atMost(until)
                .choose(
                        now.atLeast(from).and(now.below(until)),
                        now.atLeast(from).or(now.below(until)));
        LogicTerm isMidnight = LogicTerm.FALSE;
        for (long day = 0; day < 7; day++) {
            isMidnight = isMidnight.or(logic.passed(day * Dates.SECONDS_PER_DAY * 1000));
        }
        boolean isOpen = Dates.year(on.get()) == 0 || part == WHOLE_DATE;
        LogicTerm inYears = isOpen ? LogicTerm.TRUE : logic.year().within(Dates.year(on.get()), Dates.year(off.get()));
        express(
                logic,
                inSpan.and(isWithinYears(logic, today)),
                isMidnight.and(now.equalTo(from)).and(inYears));
    }

    private LogicTerm isWithinYears(Logic logic, LogicTerm today) {
        if (Dates.year(on.get()) == 0) {
            return LogicTerm.TRUE;
        } else if (repeatingPart() != DAY_ONLY) {
            return today.atLeast(logic.get(on)).and(today.below(logic.get(off)));
        }
        long firstOnDay = Dates.year(on.get()) * MONTH_AND_DAY + DAY_ONLY + Dates.day(on.get());
        return today.atLeast(LogicTerm.of(firstOnDay)).and(logic.year().atMost(LogicTerm.of(Dates.year(off.get()))));
    }
}
