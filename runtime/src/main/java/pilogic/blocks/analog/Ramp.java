package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class Ramp extends Block {
    static final BlockType TYPE = new Description(Family.ANALOG, "ramp", "Analog ramp")
            .behaviour("""
                    A rise of `en` holds the level at `offset` + `start-stop` for 100 ms. At the end of each further
                    100 ms it moves toward `l1` or `l2`. A rise of `st` takes it back to `offset` + `start-stop` at the
                    same rate, holds it for 100 ms and drops it to `offset`. ◆ After any rise of `st`, the ramp starts
                    again only once `st` and `en` have been 0 together.""")
            .enable("Starts the ramp; 0 drops the level to `offset` at once")
            .pin("sel", "Chooses `l2` in place of `l1`")
            .pin("st", "A rise begins the gentle stop")
            .parameter("l1", Kind.LEVEL, "The level to reach while `sel` is 0")
            .parameter("l2", Kind.LEVEL, "The level to reach while `sel` is 1")
            .parameter("max", Kind.LEVEL, "The level is never above this")
            .parameter("start-stop", Kind.number(0, 20_000), 0, "The jump above `offset` at the start and the stop")
            .parameter("rate", Kind.number(1, 10_000), "The change of level in a second")
            .scaling()
            .requires("gain", "offset", (gain, offset) -> gain != 0, "'gain' must not be 0")
            .analogOutput("(`level` − `offset`) / `gain`, from 0 to 32767")
            .value("level", Kind.WIDE, "The present level")
            .main()
            .takes(36, 0)
            .example(
                    "en: I1, sel: I2, st: I3, l1: 400, l2: 800, max: 1000, start-stop: 200, rate: 200",
                    "I1 _#############_",
                    "I2 ____###########",
                    "I3 _________#_____")
            .build(Ramp::new);

    private static final long STEP = 100;

    private static final long IDLE = 0;
    private static final long STARTING = 1;
    private static final long MOVING = 2;
    private static final long STOPPING = 3;
    private static final long STOPPED = 4;

    private final Edge en;
    private final Cell sel;
    private final Edge st;
    private final Cell l1;
    private final Cell l2;
    private final Cell max;
    private final Cell startStop;
    private final Cell rate;
    private final Cell gain;
    private final Cell offset;
    private final Cell phase;
    private final Timer timer;
    private final Cell tenths;
    private final Cell level;
    private final Cell aq;

    private Ramp(Wiring wiring) {
        en = Edge.of(wiring, "en");
        sel = wiring.pin("sel");
        st = Edge.of(wiring, "st");
        l1 = wiring.parameter("l1");
        l2 = wiring.parameter("l2");
        max = wiring.parameter("max");
        startStop = wiring.parameter("start-stop");
        rate = wiring.parameter("rate");
        gain = wiring.parameter("gain");
        offset = wiring.parameter("offset");
        phase = wiring.state("phase", Kind.COUNT);
        timer = Timer.hidden(wiring);
        tenths = wiring.state("tenths", Kind.WIDE);
        level = wiring.value("level");
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        followPins();
        if (isActive()) {
            timer.run(elapsed);
            move(timer.takePeriods(STEP));
        }
        if (!isActive()) {
            timer.clear();
            tenths.set(offset.get() * 10);
        }
        level.set(Arithmetic.divide(tenths.get(), 10));
        long output = gain.get() == 0 ? 0 : Arithmetic.divide((tenths.get() - offset.get() * 10) * 10, gain.get());
        aq.set(Arithmetic.clamp(output, 0, Short.MAX_VALUE));
    }

    private void followPins() {
        boolean started = en.rose();
        boolean stopped = st.rose();
        if (!en.isHigh()) {
            phase.set(st.isHigh() ? STOPPED : IDLE);
        } else if (stopped && phase.get() != STOPPING) {
            phase.set(isActive() ? STOPPING : STOPPED);
        } else if (started && phase.get() == IDLE) {
            phase.set(STARTING);
            tenths.set(limited(offset.get() + startStop.get()));
        }
    }

    private void move(long stepsDue) {
        long steps = stepsDue;
        if (phase.get() == STARTING && steps > 0) {
            phase.set(MOVING);
            steps--;
        }
        long chosen = sel.isOn() ? l2.get() : l1.get();
        long target = limited(phase.get() == STOPPING ? offset.get() + startStop.get() : chosen);
        long from = Math.min(tenths.get(), max.get() * 10);
        long reach = steps * rate.get();
        tenths.set(Arithmetic.clamp(target, from - reach, from + reach));
        // A whole step spent at the stop level was the hold.
        if (phase.get() == STOPPING && reach - Math.abs(target - from) >= rate.get()) {
            phase.set(STOPPED);
        }
    }

    private long limited(long wanted) {
        return Math.min(wanted, max.get()) * 10;
    }

    private boolean isActive() {
        return phase.get() != IDLE && phase.get() != STOPPED;
    }

    @Override
    public void express(Logic logic) {
        logic.anything();
        logic.set(aq, en.isHigh(logic).choose(logic.any(0, Short.MAX_VALUE), LogicTerm.of(0)));
    }

    @Override
    public long quietFor() {
        boolean hasArrived = phase.get() == MOVING && tenths.get() == limited(sel.isOn() ? l2.get() : l1.get());
        return hasArrived ? FOREVER : timer.until(STEP);
    }
}
