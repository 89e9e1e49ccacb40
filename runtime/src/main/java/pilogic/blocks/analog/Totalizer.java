package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Dates;
import pilogic.blocks.Description;
import pilogic.blocks.Drifting;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.LocalClock;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class Totalizer extends Block {
    private static final long GAIN_SCALE = 1000;
    private static final Kind AMOUNT = Kind.number(-999_999_999_999_999_999L, 999_999_999_999_999_999L);

    static final BlockType TYPE = new Description(Family.ANALOG, "totalizer", "Totalizer")
            .behaviour("""
        Adds up the pulses of `cnt`, the rate `ax`, or both, to 18 digits and without losing fractions. Every
        `pulses` pulses add `gain`, and `ax` adds `ax` × `gain` in the time `per`. At local midnight `day`
        becomes `yesterday` and begins anew. Q is 1 while `day` has reached `limit`. The block always
        retains.""")
            .reset("Holds `total`, `day` and `yesterday` at 0")
            .pin("cnt", "The pulses. Wired straight to a fast input, it gets every edge between scans")
            .analogPin("ax", "A rate, such as litres a minute or watts")
            .parameter("gain", Kind.decimal(3, -10_000_000, 10_000_000), GAIN_SCALE, "The counts that are added")
            .parameter("pulses", Kind.number(1, 1_000_000), 1, "For how many pulses: 450 for a meter with 450 a litre")
            .parameter("per", Kind.time(1, Times.DAY), Times.HOUR, "The time that the rate is stated for")
            .parameter("limit", Kind.number(0, AMOUNT.max()), 0, "The day's amount that sets Q; 0 for none")
            .settableValue("total", AMOUNT, "All that has been added up")
            .main()
            .settableValue("day", AMOUNT, "The amount since midnight")
            .value("yesterday", AMOUNT, "The amount of the day before")
            .alwaysRetains()
            .oursAlone()
            .example("cnt: I1, gain: 100, limit: 400", "I1 _#_#_#__#_#_")
            .build(Totalizer::new);

    private final Cell r;
    private final Edge cnt;
    private final Cell countedEdges;
    private final Cell ax;
    private final Cell gain;
    private final Cell pulses;
    private final Cell per;
    private final Cell limit;
    private final LocalClock clock;
    private final Cell wallTime;
    private final Cell lastRate;
    private final Cell pulseRest;
    private final Cell rateRest;
    private final Cell date;
    private final Cell total;
    private final Cell day;
    private final Cell yesterday;
    private final Cell q;

    private Totalizer(Wiring wiring) {
        r = wiring.pin("r");
        cnt = Edge.of(wiring, "cnt");
        countedEdges = wiring.countedEdges("cnt");
        ax = wiring.pin("ax");
        gain = wiring.parameter("gain");
        pulses = wiring.parameter("pulses");
        per = wiring.parameter("per");
        limit = wiring.parameter("limit");
        clock = wiring.clock();
        wallTime = wiring.wallTime();
        lastRate = wiring.state("last-ax", AMOUNT);
        pulseRest = wiring.state("pulse-rest", AMOUNT);
        rateRest = wiring.state("rate-rest", AMOUNT, new Drifting());
        date = wiring.state("date", Kind.WIDE);
        total = wiring.value("total");
        day = wiring.value("day");
        yesterday = wiring.value("yesterday");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        // The time that has passed belongs to the rate, and the day, of the scan before.
        add(Arithmetic.multiply(lastRate.get(), elapsed), per.get(), rateRest);
        lastRate.set(ax.get());
        if (clock.hasChanged()) {
            turnDay(Math.floorDiv(clock.second(), Dates.SECONDS_PER_DAY));
        }
        add(cnt.rises(countedEdges), pulses.get(), pulseRest);
        if (r.isOn()) {
            total.set(0);
            day.set(0);
            yesterday.set(0);
            pulseRest.set(0);
            rateRest.set(0);
        }
        q.set(limit.get() > 0 && day.get() >= limit.get());
    }

    @Override
    public long quietFor() {
        int secondsLeft = Dates.SECONDS_PER_DAY - Math.floorMod(clock.second(), Dates.SECONDS_PER_DAY);
        long untilMidnight = clock.millisUntil(secondsLeft, wallTime.get());
        long speed = r.isOn() ? 0 : Arithmetic.multiply(lastRate.get(), gain.get());
        if (countedEdges.get() > 0 || Math.abs(speed) >= per.get() * GAIN_SCALE) {
            return 0;
        } else if (speed == 0) {
            return untilMidnight;
        }
        long missing = per.get() * GAIN_SCALE - Long.signum(speed) * rateRest.get();
        return Math.min(untilMidnight, missing / Math.abs(speed));
    }

    private void add(long amount, long divisor, Cell rest) {
        if (amount == 0) {
            return;
        }
        long whole = divisor * GAIN_SCALE;
        // A rest from before the divisor was lowered must not count as a whole.
        long sum = rest.get() % whole + AMOUNT.nearest(Arithmetic.multiply(amount, gain.get()));
        rest.set(sum % whole);
        total.set(AMOUNT.nearest(total.get() + sum / whole));
        day.set(AMOUNT.nearest(day.get() + sum / whole));
    }

    /** A Pi wakes with the time at which it lost power, or a little before, and that is no new day. */
    private void turnDay(long today) {
        long passed = today - date.get();
        if (passed > 0 && date.get() != 0) {
            yesterday.set(passed == 1 ? day.get() : 0);
            day.set(0);
        }
        if (passed != -1) {
            date.set(today);
        }
    }
}
