package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class PiController extends Block {
    private static final long FULL = 1000;

    static final BlockType TYPE = new Description(Family.ANALOG, "pi-controller", "PI controller")
            .behaviour("""
                    In automatic mode the error e is `sp` − `pv`, or its opposite for `dir: down`. The integral I begins
                    at `mq`. At once and then every 500 ms, ◆ I grows by `kc` × e × 0.5 s / `ti`, kept from 0 to 1000,
                    and `aq` becomes `kc` × e + I. With `kc` = 0 the integral works as if it were 1. The block always
                    retains.""")
            .pin("auto", "Controls while 1; 0 gives `aq` = `mq`")
            .reset("Gives `aq` = 0")
            .analogPin("pv", "The measured value")
            .parameter("sp", Kind.LEVEL, "The setpoint")
            .parameter("kc", Kind.decimal(2, 0, 9999), "The proportional gain")
            .parameter("ti", Kind.TIME, "The integral time; `99:59m`, ◆ or 0, turns the integral off")
            .parameter("dir", Kind.choice("up", "down"), 0, "Whether more output moves `pv` up or down")
            .parameter("mq", Kind.number(0, FULL), 0, "The output in manual mode")
            .parameter("min", Kind.LEVEL, 0, "The lower limit of the scaled `pv`")
            .parameter("max", Kind.LEVEL, FULL, "The upper limit of the scaled `pv`")
            .scaling()
            .requires("min", "max", (min, max) -> min <= max, "'min' must not be above 'max'")
            .analogOutput("The output, from 0 to 1000")
            .value("pv", Kind.WIDE, "The measured value, scaled and limited")
            .alwaysRetains()
            .takes(40, 2)
            .example(
                    "auto: I1, pv: AI1, sp: 500, kc: 1, ti: 5s, mq: 100", "I1 __##############", "AI1 3333334455566655")
            .build(PiController::new);

    private static final long PERIOD = 500;
    private static final long NO_INTEGRAL = 99 * Times.MINUTE + 59 * Times.SECOND;

    private final Cell auto;
    private final Cell r;
    private final Scaled pv;
    private final Cell sp;
    private final Cell kc;
    private final Cell ti;
    private final Cell down;
    private final Cell mq;
    private final Cell min;
    private final Cell max;
    private final Timer timer;
    private final Cell aq;

    // I is integral / divisor. With ti as the divisor every increment is whole, so nothing is rounded away.
    private final Cell integral;
    private final Cell divisor;

    private PiController(Wiring wiring) {
        auto = wiring.pin("auto");
        r = wiring.pin("r");
        pv = Scaled.of(wiring, "pv");
        sp = wiring.parameter("sp");
        kc = wiring.parameter("kc");
        ti = wiring.parameter("ti");
        down = wiring.parameter("dir");
        mq = wiring.parameter("mq");
        min = wiring.parameter("min");
        max = wiring.parameter("max");
        timer = Timer.hidden(wiring);
        integral = wiring.state("integral", Kind.WIDE);
        divisor = wiring.state("divisor", Kind.WIDE);
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        pv.set(Arithmetic.clamp(pv.update(), min.get(), max.get()));
        if (r.isOn() || !auto.isOn()) {
            timer.clear();
            aq.set(r.isOn() ? 0 : mq.get());
            return;
        }
        boolean isEntering = timer.isCleared();
        if (isEntering) {
            integral.set(mq.get());
            divisor.set(1);
        }
        timer.run(elapsed);
        long periods = isEntering ? 1 : timer.takePeriods(PERIOD);
        if (periods > 0) {
            control(error(), periods);
        }
    }

    private void control(long error, long periods) {
        if (integrates()) {
            integrate(error * periods);
        }
        aq.set(output(error));
    }

    private long output(long error) {
        // Beyond twice the range the output is at its limit anyway, and the product below stays within a long.
        long proportional = Arithmetic.clamp(kc.get() * error, -200 * FULL, 200 * FULL);
        long output = Arithmetic.divide(proportional * divisor.get() + 100 * integral.get(), 100 * divisor.get());
        return Arithmetic.clamp(output, 0, FULL);
    }

    private void integrate(long error) {
        if (divisor.get() != ti.get()) {
            integral.set(Math.round((double) integral.get() * (double) ti.get() / (double) divisor.get()));
            divisor.set(ti.get());
        }
        long hundredths = kc.get() == 0 ? 100 : kc.get();
        integral.set(Arithmetic.clamp(integral.get() + hundredths * error * (PERIOD / 100), 0, FULL * ti.get()));
    }

    @Override
    public void express(Logic logic) {
        logic.set(pv, pv.update(logic).min(logic.get(max)).max(logic.get(min)));
        logic.set(aq, logic.get(r).choose(LogicTerm.of(0), logic.get(auto).choose(logic.any(0, FULL), logic.get(mq))));
    }

    @Override
    public long quietFor() {
        if (!timer.isRunning()) {
            return FOREVER;
        }
        long error = error();
        boolean isAtLimit = integral.get() == (error > 0 ? FULL * ti.get() : 0);
        boolean rests = !integrates() || (divisor.get() == ti.get() && (error == 0 || isAtLimit));
        return rests && aq.get() == output(error) ? FOREVER : timer.until(PERIOD);
    }

    private long error() {
        return down.isOn() ? pv.get() - sp.get() : sp.get() - pv.get();
    }

    private boolean integrates() {
        return ti.get() != 0 && ti.get() != NO_INTEGRAL;
    }
}
