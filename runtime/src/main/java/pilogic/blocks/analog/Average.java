package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Drifting;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class Average extends Block {
    static final BlockType TYPE = new Description(Family.ANALOG, "average", "Average value")
            .behaviour("""
                    From a rise of `en`, windows of `t` follow each other, and `aq` takes the mean of each at its end.
                    ◆ The samples are evenly spaced, the first at the window's beginning.""")
            .enable("Samples while 1; 0 holds `aq`")
            .reset("Sets `aq` to 0 and restarts the window")
            .analogPin("ax", "The value to average")
            .parameter("t", Kind.TIME, "The length of a window")
            .parameter("samples", Kind.number(1, Short.MAX_VALUE), "Samples in a window")
            .analogOutput("The mean of the last whole window")
            .since(7)
            .example("en: I1, ax: AI1, t: 4s, samples: 4", "I1 _#############_", "AI1 224468888224400")
            .build(Average::new);

    private final Cell en;
    private final Cell r;
    private final Cell ax;
    private final Cell t;
    private final Cell samples;
    private final Timer timer;
    private final Cell sum;
    private final Cell taken;
    private final Cell aq;

    private Average(Wiring wiring) {
        en = wiring.pin("en");
        r = wiring.pin("r");
        ax = wiring.pin("ax");
        t = wiring.parameter("t");
        samples = wiring.parameter("samples");
        timer = Timer.hidden(wiring);
        sum = wiring.state("sum", Kind.WIDE, new Drifting());
        taken = wiring.state("taken", Kind.WIDE, new Drifting());
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        if (r.isOn() || !en.isOn()) {
            timer.clear();
            emptyWindow();
            aq.set(r.isOn() ? 0 : aq.get());
            return;
        }
        timer.run(elapsed);
        // Where one scan spans several windows, the last of them saw only the present value.
        for (long ended = Math.min(2, timer.takePeriods(t.get())); ended > 0; ended--) {
            sampleUpTo(samples.get());
            aq.set(Arithmetic.saturate(Arithmetic.divide(sum.get(), taken.get())));
            emptyWindow();
        }
        sampleUpTo(t.get() == 0 ? 0 : timer.get() * samples.get() / t.get() + 1);
    }

    private void sampleUpTo(long due) {
        long missing = Math.max(0, due - taken.get());
        sum.add(missing * ax.get());
        taken.add(missing);
    }

    private void emptyWindow() {
        sum.set(0);
        taken.set(0);
    }

    @Override
    public void express(Logic logic) {
        logic.set(
                aq,
                logic.get(r)
                        .choose(
                                LogicTerm.of(0),
                                logic.get(en).choose(logic.any(Short.MIN_VALUE, Short.MAX_VALUE), logic.get(aq))));
    }

    @Override
    public long quietFor() {
        boolean isSteady = aq.get() == Arithmetic.saturate(ax.get()) && sum.get() == taken.get() * ax.get();
        return isSteady ? FOREVER : timer.until(t.get());
    }
}
