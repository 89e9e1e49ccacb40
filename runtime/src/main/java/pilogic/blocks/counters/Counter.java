package pilogic.blocks.counters;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Preset;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class Counter extends Timeless {
    static final BlockType TYPE = new Description(Family.COUNTERS, "counter", "Up/down counter")
            .behaviour("""
                    Counts the rises of `cnt`, ◆ stopping at 0 and 999999. Q comes on when the count reaches `on`, and
                    goes off when it drops below `off`. If `off` is above `on`, Q is 1 from `on` up to just below `off`. For more
                    pulses than that, use a `totalizer`.""")
            .reset("Sets the count to `start` and Q to 0; rises are lost meanwhile")
            .pin("cnt", "The pulses. Wired straight to a fast input, it gets every edge between scans")
            .pin("dir", "Counts down while 1")
            .thresholds(Kind.COUNT)
            .parameter("start", Kind.COUNT, 0, "The count at the beginning and after a reset")
            .settableValue("cnt", Kind.COUNT, "The count")
            .main()
            .takes(24, 5)
            .example(
                    "cnt: I1, dir: I2, r: I3, on: 3, off: 2",
                    "I1 _#_#_#_#_#_#_#_#_#_#__",
                    "I2 ________######________",
                    "I3 ____________________#_")
            .build(Counter::new);

    private final Cell r;
    private final Edge pulses;
    private final Cell countedEdges;
    private final Cell dir;
    private final Cell on;
    private final Cell off;
    private final Preset count;
    private final Cell q;

    private Counter(Wiring wiring) {
        r = wiring.pin("r");
        pulses = Edge.of(wiring, "cnt");
        countedEdges = wiring.countedEdges("cnt");
        dir = wiring.pin("dir");
        on = wiring.parameter("on");
        off = wiring.parameter("off");
        count = Preset.of(wiring, "cnt");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        long rises = pulses.rises(countedEdges);
        if (r.isOn()) {
            count.reset();
            q.set(false);
            return;
        }
        count.begin();
        if (rises != 0) {
            count.set(Kind.COUNT.nearest(count.get() + (dir.isOn() ? -rises : rises)));
        }
        if (on.get() < off.get()) {
            q.set(on.get() <= count.get() && count.get() < off.get());
        } else {
            q.set(count.get() >= (q.isOn() ? off.get() : on.get()));
        }
    }

    @Override
    public void express(Logic logic) {
        LogicTerm rises = pulses.rises(logic, countedEdges);
        logic.when(logic.get(r), () -> count.reset(logic), () -> {
            count.begin(logic);
            LogicTerm moved = logic.get(count).plus(logic.get(dir).choose(rises.times(-1), rises));
            logic.set(count, rises.choose(moved.clamp(0, Kind.COUNT.max()), logic.get(count)));
        });
        LogicTerm inWindow =
                logic.get(count).atLeast(logic.get(on)).and(logic.get(count).below(logic.get(off)));
        LogicTerm hasReached = logic.get(q)
                .choose(
                        logic.get(count).atLeast(logic.get(off)),
                        logic.get(count).atLeast(logic.get(on)));
        logic.set(q, logic.get(r).not().and(logic.get(on).below(logic.get(off)).choose(inWindow, hasReached)));
    }
}
