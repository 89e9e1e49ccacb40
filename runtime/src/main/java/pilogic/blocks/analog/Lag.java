package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class Lag extends Block {
    static final BlockType TYPE = new Description(Family.ANALOG, "lag", "First-order lag")
            .behaviour("""
`aq` follows `ax` as a room follows its heater: it covers 63 % of the way in each time `t`, whatever the \
cycle. It is meant for simulated machines.""")
            .pin("r", "Sets `aq` to `start`")
            .analogPin("ax", "The value to follow")
            .parameter("t", Kind.time(1, 1000 * Times.HOUR), "The time constant")
            .parameter("start", Kind.ANALOG, 0, "The value at the beginning and after a reset")
            .analogOutput("The value, rounded")
            .oursAlone()
            .example("ax: AI1, t: 2s", "AI1 0888888800000")
            .build(Lag::new);

    private static final double MILLION = 1e6;

    private final Cell r;
    private final Cell ax;
    private final Cell t;
    private final Cell start;
    private final Cell aq;

    // The curve is worked out from where it was when its target or its time constant last changed.
    private final Cell target;
    private final Cell constant;
    private final Cell millionthsAway;
    private final Timer timer;

    private Lag(Wiring wiring) {
        r = wiring.pin("r");
        ax = wiring.pin("ax");
        t = wiring.parameter("t");
        start = wiring.parameter("start");
        aq = wiring.value("aq");
        target = wiring.state("target", Kind.ANALOG);
        constant = wiring.state("last-t", Kind.TIME);
        millionthsAway = wiring.state("away", Kind.WIDE);
        timer = Timer.hidden(wiring);
    }

    @Override
    public void evaluate(long elapsed) {
        boolean begins = r.isOn() || timer.isCleared();
        timer.run(elapsed);
        double value = begins
                ? start.get()
                : target.get() + gap() * StrictMath.exp((double) -timer.get() / (double) constant.get());
        long wanted = Arithmetic.saturate(ax.get());
        if (begins || wanted != target.get() || t.get() != constant.get()) {
            target.set(wanted);
            constant.set(t.get());
            millionthsAway.set(Math.round((value - (double) wanted) * MILLION));
            timer.set(0);
        }
        aq.set(Math.round(value));
    }

    @Override
    public long quietFor() {
        long left = Math.abs(aq.get() - target.get());
        if (left == 0 || r.isOn()) {
            return FOREVER;
        }
        double nextCount = (double) constant.get() * StrictMath.log(Math.abs(gap()) / ((double) left - 0.5));
        return (long) nextCount - 1 - timer.get();
    }

    private double gap() {
        return (double) millionthsAway.get() / MILLION;
    }
}
