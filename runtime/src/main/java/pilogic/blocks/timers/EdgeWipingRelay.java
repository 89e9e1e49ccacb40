package pilogic.blocks.timers;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

final class EdgeWipingRelay extends Block {
    static final BlockType TYPE = new Description(Family.TIMERS, "edge-wiping-relay", "Edge-triggered wiping relay")
            .behaviour("Each rise of `trg` starts a new train of `n` pulses: off for `tl`, then on for `th`.")
            .pin("trg", "A rise starts the train, also in the middle of one")
            .reset("Switches off and ends the train")
            .parameter("tl", Kind.TIME, 0, "The pause before each pulse")
            .parameter("th", Kind.TIME, "The length of each pulse")
            .parameter("n", Kind.number(1, 9), 1, "How many pulses")
            .timed()
            .takes(16, 4)
            .example("trg: I1, r: I2, tl: 1s, th: 2s, n: 2", "I1 _#_______#_____", "I2 ___________#___")
            .lapse(Lapse.PHASE_ENDED)
            .build(EdgeWipingRelay::new);

    private final Edge trg;
    private final Cell r;
    private final Cell tl;
    private final Cell th;
    private final Cell n;
    private final Cell pulsesDone;
    private final Timer timer;
    private final Cell q;

    private EdgeWipingRelay(Wiring wiring) {
        trg = Edge.of(wiring, "trg");
        r = wiring.pin("r");
        tl = wiring.parameter("tl");
        th = wiring.parameter("th");
        n = wiring.parameter("n");
        pulsesDone = wiring.state("pulses", Kind.COUNT);
        q = wiring.value("q");
        timer = Timer.shown(wiring, this::phaseTime);
    }

    @Override
    public void evaluate(long elapsed) {
        boolean rose = trg.rose();
        if (rose || r.isOn()) {
            timer.clear();
            pulsesDone.set(0);
            q.set(false);
        }
        if (!r.isOn() && (rose || timer.isRunning())) {
            timer.run(elapsed);
            while (timer.isRunning() && timer.get() >= phaseTime()) {
                endPhase();
            }
        }
    }

    private void endPhase() {
        pulsesDone.add(q.get());
        if (q.isOn() && pulsesDone.get() >= n.get()) {
            timer.stopAt(th.get());
        } else {
            timer.add(-phaseTime());
        }
        q.set(!q.isOn());
    }

    private long phaseTime() {
        return q.isOn() ? th.get() : tl.get();
    }

    @Override
    public void express(Logic logic) {
        LogicTerm rose = trg.rose(logic);
        logic.when(rose.or(logic.get(r)), () -> {
            timer.clear(logic);
            logic.set(pulsesDone, 0);
            logic.set(q, 0);
        });
        LogicTerm period = logic.get(tl).plus(logic.get(th));
        // No more phases than these can end in one scan.
        int phases = period.isNumber() && period.number() > logic.longestScan() ? 2 : 18;
        logic.when(logic.get(r).not().and(rose.or(timer.isRunning(logic))), () -> {
            timer.run(logic);
            for (int i = 0; i < phases; i++) {
                logic.when(
                        timer.isRunning(logic).and(logic.get(timer).atLeast(phaseTime(logic))), () -> endPhase(logic));
            }
        });
        timer.showRemaining(logic, phaseTime(logic));
    }

    private void endPhase(Logic logic) {
        logic.set(pulsesDone, logic.get(pulsesDone).plus(logic.get(q)));
        logic.when(
                logic.get(q).and(logic.get(pulsesDone).atLeast(logic.get(n))),
                () -> timer.stopAt(logic, logic.get(th)),
                () -> logic.set(timer, logic.get(timer).minus(phaseTime(logic))));
        logic.set(q, logic.get(q).not());
    }

    private LogicTerm phaseTime(Logic logic) {
        return logic.get(q).choose(logic.get(th), logic.get(tl));
    }

    @Override
    public long quietFor() {
        return timer.until(phaseTime());
    }
}
