package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class PwmBlock extends Block {
    static final BlockType TYPE = new Description(Family.ANALOG, "pwm", "Pulse width modulator")
            .behaviour("""
                    Periods of `t` run from a rise of `en`. Q is 1 for the first part of each: none of it with the scaled
                    value at `min`, all of it at `max`. ◆ The value is read in every scan, and the part is not rounded.""")
            .enable("Runs the periods; 0 gives Q = 0")
            .analogPin("ax", "Sets the share of on time")
            .scaling()
            .parameter("min", Kind.THRESHOLD, 0, "The value for always off")
            .parameter("max", Kind.THRESHOLD, 1000, "The value for always on")
            .parameter("t", Kind.TIME, "The period")
            .requires("min", "max", (min, max) -> min != max, "'min' and 'max' must differ")
            .timed()
            .value("ax", Kind.WIDE, "The scaled value")
            .main()
            .since(6)
            .example("en: I1, ax: AI1, t: 2s", "I1 _############_", "AI1 22222555588888")
            .lapse(Lapse.PHASE_ENDED)
            .build(PwmBlock::new);

    private final Cell en;
    private final Scaled ax;
    private final Cell min;
    private final Cell max;
    private final Cell t;
    private final Timer timer;
    private final Cell q;

    private PwmBlock(Wiring wiring) {
        en = wiring.pin("en");
        ax = Scaled.of(wiring, "ax");
        min = wiring.parameter("min");
        max = wiring.parameter("max");
        t = wiring.parameter("t");
        timer = Timer.shown(wiring, t::get);
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        long span = max.get() - min.get();
        long share = share(ax.update(), span);
        if (en.isOn()) {
            timer.run(elapsed);
            timer.takePeriods(t.get());
        } else {
            timer.clear();
        }
        q.set(en.isOn() && timer.get() * Math.abs(span) < share * t.get());
    }

    @Override
    public void express(Logic logic) {
        LogicTerm span = logic.get(max).minus(logic.get(min));
        LogicTerm beyond = ax.update(logic).minus(logic.get(min));
        LogicTerm share = span.below(LogicTerm.of(0))
                .choose(beyond.times(-1), beyond)
                .min(span.absolute())
                .max(LogicTerm.of(0));
        logic.when(
                logic.get(en),
                () -> {
                    timer.run(logic);
                    timer.takePeriods(logic, logic.get(t));
                },
                () -> timer.clear(logic));
        logic.set(q, logic.get(en).and(logic.get(timer).times(span.absolute()).below(share.times(logic.get(t)))));
        timer.showRemaining(logic, logic.get(t));
    }

    @Override
    public long quietFor() {
        long span = Math.abs(max.get() - min.get());
        long share = share(ax.get(), max.get() - min.get());
        if (share == 0 || share == span || t.get() == 0) {
            return FOREVER;
        }
        return timer.until(q.isOn() ? (share * t.get() + span - 1) / span : t.get());
    }

    private long share(long value, long span) {
        return Arithmetic.clamp((value - min.get()) * Long.signum(span), 0, Math.abs(span));
    }
}
