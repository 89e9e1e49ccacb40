package pilogic.blocks.timers;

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

final class PulseGenerator extends Block {
    static final BlockType TYPE = new Description(Family.TIMERS, "pulse-generator", "Pulse generator")
            .behaviour("""
                    While `en` is 1, Q is on for `th` and off for `tl`, over and over, without drifting.
                    ◆ It begins with the on phase. With both times 0 it stays in the off phase.""")
            .enable("Runs the generator; 0 gives Q = 0")
            .pin("inv", "Inverts Q while `en` is 1")
            .parameter("th", Kind.TIME, "The on time")
            .parameter("tl", Kind.TIME, "The off time")
            .timed()
            .takes(12, 3)
            .example("en: I1, inv: I2, th: 1s, tl: 2s", "I1 _#############__", "I2 _______#########")
            .lapse(Lapse.PHASE_ENDED)
            .build(PulseGenerator::new);

    private final Cell en;
    private final Cell inv;
    private final Cell th;
    private final Cell tl;
    private final Cell pausing;
    private final Timer timer;
    private final Cell q;

    private PulseGenerator(Wiring wiring) {
        en = wiring.pin("en");
        inv = wiring.pin("inv");
        th = wiring.parameter("th");
        tl = wiring.parameter("tl");
        pausing = wiring.state("pausing", Kind.BIT);
        timer = Timer.shown(wiring, this::phaseTime);
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (!en.isOn()) {
            timer.clear();
            pausing.set(false);
            q.set(false);
            return;
        }
        long period = th.get() + tl.get();
        timer.run(elapsed);
        timer.takePeriods(period);
        if (timer.get() >= phaseTime()) {
            timer.add(-phaseTime());
            pausing.set(period == 0 || !pausing.isOn());
        }
        q.set(pausing.isOn() == inv.isOn());
    }

    private long phaseTime() {
        return pausing.isOn() ? tl.get() : th.get();
    }

    @Override
    public void express(Logic logic) {
        LogicTerm period = logic.get(th).plus(logic.get(tl));
        logic.when(
                logic.get(en).not(),
                () -> {
                    timer.clear(logic);
                    logic.set(pausing, 0);
                },
                () -> {
                    timer.run(logic);
                    timer.takePeriods(logic, period);
                    logic.when(logic.get(timer).atLeast(phaseTime(logic)), () -> {
                        logic.set(timer, logic.get(timer).minus(phaseTime(logic)));
                        logic.set(
                                pausing, period.equalTo(0).or(logic.get(pausing).not()));
                    });
                });
        logic.set(q, logic.get(en).and(logic.get(pausing).equalTo(logic.get(inv))));
        timer.showRemaining(logic, phaseTime(logic));
    }

    private LogicTerm phaseTime(Logic logic) {
        return logic.get(pausing).choose(logic.get(tl), logic.get(th));
    }

    @Override
    public long quietFor() {
        return timer.until(phaseTime());
    }
}
