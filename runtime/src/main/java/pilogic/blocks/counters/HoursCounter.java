package pilogic.blocks.counters;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Drifting;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class HoursCounter extends Block {
    static final BlockType TYPE = new Description(Family.COUNTERS, "hours-counter", "Hours counter")
            .behaviour("""
                    While `en` is 1, the total `ot` grows and the time to maintenance `mn` shrinks; Q is 1 once `mn` is 0.
                    `mn` begins at `mi` − (`ot` mod `mi`), and changing `mi` reloads it. Both resets act at their rise, and Q stays 0 while either is 1. ◆ Changing the parameter `ot` sets the total anew. The block always retains.""")
            .reset("A rise reloads `mn`; Q is 0 while it is 1")
            .enable("The machine is running")
            .pin("ral", "As `r`, and a rise sets the total to 0")
            .parameter("mi", Kind.TIME, "The maintenance interval")
            .parameter("ot", Kind.TIME, 0, "The total to begin with")
            .parameter("q-needs-en", Kind.BIT, 0, "Q is 1 only while `en` is 1")
            .value("ot", Kind.TIME, "The total running time")
            .main()
            .revealingValue("mn", Kind.TIME, "The time left until maintenance")
            .alwaysRetains()
            .takes(24, 9)
            .example(Times.HOUR, "en: I1, r: I2, mi: 4h", "I1 _##__####_###_", "I2 __________#___")
            .build(HoursCounter::new);

    private final Edge r;
    private final Cell en;
    private final Edge ral;
    private final Cell interval;
    private final Cell startingTotal;
    private final Cell qNeedsEn;
    private final Cell begun;
    private final Cell lastInterval;
    private final Cell lastStartingTotal;
    private final Cell wasRunning;
    private final Cell total;
    private final Cell left;
    private final Cell q;

    private HoursCounter(Wiring wiring) {
        r = Edge.of(wiring, "r");
        en = wiring.pin("en");
        ral = Edge.of(wiring, "ral");
        interval = wiring.parameter("mi");
        startingTotal = wiring.parameter("ot");
        qNeedsEn = wiring.parameter("q-needs-en");
        begun = wiring.state("begun", Kind.BIT);
        lastInterval = wiring.state("last-mi", Kind.TIME);
        lastStartingTotal = wiring.state("last-ot", Kind.TIME);
        wasRunning = wiring.state("last-en", Kind.BIT);
        total = wiring.value("ot", new Drifting());
        left = wiring.value("mn", new Drifting());
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (wasRunning.isOn()) {
            total.set(Math.min(Times.MAX, total.get() + elapsed));
            left.set(Math.max(0, left.get() - elapsed));
        }
        wasRunning.set(en.get());
        followParameters();
        boolean clears = ral.rose();
        if (r.rose() || clears) {
            left.set(interval.get());
        }
        if (clears) {
            total.set(0);
        }
        q.set(!r.isHigh() && !ral.isHigh() && left.get() == 0 && (en.isOn() || !qNeedsEn.isOn()));
    }

    private void followParameters() {
        long mi = interval.get();
        if (!begun.isOn() || startingTotal.get() != lastStartingTotal.get()) {
            total.set(startingTotal.get());
            left.set(mi == 0 ? 0 : mi - total.get() % mi);
        } else if (mi != lastInterval.get()) {
            left.set(mi);
        }
        begun.set(true);
        lastInterval.set(mi);
        lastStartingTotal.set(startingTotal.get());
    }

    @Override
    public void express(Logic logic) {
        LogicTerm zero = LogicTerm.of(0);
        logic.when(logic.get(wasRunning), () -> {
            logic.set(total, logic.get(total).plus(logic.elapsed()).min(LogicTerm.of(Times.MAX)));
            logic.set(left, logic.get(left).minus(logic.elapsed()).max(zero));
        });
        logic.set(wasRunning, logic.get(en));
        LogicTerm mi = logic.get(interval);
        LogicTerm ot = logic.get(startingTotal);
        logic.when(
                logic.get(begun).and(ot.equalTo(logic.get(lastStartingTotal))),
                () -> logic.set(left, mi.equalTo(logic.get(lastInterval)).choose(logic.get(left), mi)),
                () -> {
                    logic.set(total, ot);
                    logic.set(left, mi.choose(mi.minus(ot.minus(ot.over(mi).times(mi))), zero));
                });
        logic.set(begun, 1);
        logic.set(lastInterval, mi);
        logic.set(lastStartingTotal, ot);
        LogicTerm clears = ral.rose(logic);
        logic.when(r.rose(logic).or(clears), () -> logic.set(left, mi));
        logic.when(clears, () -> logic.set(total, 0));
        LogicTerm isHeld = r.isHigh(logic).or(ral.isHigh(logic));
        logic.set(
                q,
                isHeld.not()
                        .and(logic.get(left).equalTo(0))
                        .and(logic.get(en).or(logic.get(qNeedsEn).not())));
    }

    @Override
    public long quietFor() {
        return wasRunning.isOn() && left.get() > 0 ? left.get() : FOREVER;
    }
}
