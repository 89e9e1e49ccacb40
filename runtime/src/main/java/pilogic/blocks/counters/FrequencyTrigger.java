package pilogic.blocks.counters;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class FrequencyTrigger extends Block {
    static final BlockType TYPE = new Description(Family.COUNTERS, "frequency-trigger", "Frequency trigger")
            .behaviour("""
                    Counts the rises of `fre` in gates that follow each other from the first scan. At the end of each,
                    the count becomes `fa` and Q follows the threshold rule. ◆ A rise in that very scan counts for the
                    next gate. Q is 0 until the first gate has ended.""")
            .pin("fre", "The pulses. Wired straight to a fast input, it gets every edge between scans")
            .thresholds(Kind.number(0, 99_999))
            .parameter("gate", Kind.TIME, "The length of a gate")
            .value("fa", Kind.WIDE, "The rises in the last whole gate")
            .main()
            .takes(16, 0)
            .example(250, "fre: I1, on: 3, off: 2, gate: 2s", "I1 _#___#___#_#_#_#_#_#_#___#__________")
            .lapse(Lapse.GATE_TIME_ENDED)
            .build(FrequencyTrigger::new);

    private final Edge pulses;
    private final Cell countedEdges;
    private final Cell on;
    private final Cell off;
    private final Cell gate;
    private final Timer timer;
    private final Cell count;
    private final Cell fa;
    private final Cell q;

    private FrequencyTrigger(Wiring wiring) {
        pulses = Edge.of(wiring, "fre");
        countedEdges = wiring.countedEdges("fre");
        on = wiring.parameter("on");
        off = wiring.parameter("off");
        gate = wiring.parameter("gate");
        timer = Timer.hidden(wiring);
        count = wiring.state("count", Kind.WIDE);
        fa = wiring.value("fa");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        timer.run(elapsed);
        if (timer.takePeriods(gate.get()) > 0) {
            fa.set(count.get());
            count.set(0);
            q.set(Arithmetic.threshold(fa.get(), on.get(), off.get(), q.get()));
        }
        count.add(pulses.rises(countedEdges));
    }

    @Override
    public void express(Logic logic) {
        timer.run(logic);
        logic.when(timer.takePeriods(logic, logic.get(gate)), () -> {
            logic.set(fa, logic.get(count));
            logic.set(count, 0);
            logic.set(q, logic.get(fa).threshold(logic.get(on), logic.get(off), logic.get(q)));
        });
        logic.set(count, logic.get(count).plus(pulses.rises(logic, countedEdges)));
    }

    @Override
    public long quietFor() {
        if (countedEdges.get() > 0) {
            return 0;
        }
        boolean isSteady =
                count.get() == 0 && fa.get() == 0 && q.get() == Arithmetic.threshold(0, on.get(), off.get(), q.get());
        return isSteady ? FOREVER : timer.until(gate.get());
    }
}
