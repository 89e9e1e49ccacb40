package pilogic.blocks.timers;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Drifting;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class Stopwatch extends Block {
    static final BlockType TYPE = new Description(Family.TIMERS, "stopwatch", "Stopwatch")
            .behaviour("""
                    Adds up the time for which `en` is 1. ◆ It pauses while `en` is 0, and goes on from there.
                    While `lap` is 1, `aq` stands still and the counting goes on behind it.""")
            .enable("Counts while 1")
            .pin("lap", "Holds `aq` at the time of its rise")
            .reset("Sets the time and `aq` to 0")
            .parameter("unit", Kind.choice("10ms", "s", "m", "h"), 1, "What one count of `aq` is worth")
            .analogOutput("The time in whole units, rounded down")
            .value("ta", Kind.TIME, "The time counted")
            .since(7)
            .example(
                    "en: I1, lap: I2, r: I3, unit: s",
                    "I1 _####__########_",
                    "I2 _________###____",
                    "I3 ______________#_")
            .lapse(Lapse.RUNNING)
            .build(Stopwatch::new);

    private static final long[] UNITS = {10, Times.SECOND, Times.MINUTE, Times.HOUR};

    private final Cell en;
    private final Edge lap;
    private final Cell r;
    private final Cell unit;
    private final Cell counting;
    private final Cell ta;
    private final Cell aq;

    private Stopwatch(Wiring wiring) {
        en = wiring.pin("en");
        lap = Edge.of(wiring, "lap");
        r = wiring.pin("r");
        unit = wiring.parameter("unit");
        counting = wiring.state("counting", Kind.BIT);
        ta = wiring.value("ta", new Drifting());
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        ta.set(r.isOn() ? 0 : Math.min(Times.MAX, ta.get() + counting.get() * elapsed));
        counting.set(en.isOn() && !r.isOn());
        if (lap.rose() || !lap.isHigh() || r.isOn()) {
            aq.set(Arithmetic.saturate(ta.get() / UNITS[(int) unit.get()]));
        }
    }

    @Override
    public void express(Logic logic) {
        LogicTerm counted = logic.get(counting).choose(logic.get(ta).plus(logic.elapsed()), logic.get(ta));
        logic.set(ta, logic.get(r).choose(LogicTerm.of(0), counted.min(LogicTerm.of(Times.MAX))));
        logic.set(counting, logic.get(en).and(logic.get(r).not()));
        LogicTerm shown = LogicTerm.of(0);
        for (int i = 0; i < UNITS.length; i++) {
            shown = logic.get(unit).equalTo(i).choose(logic.get(ta).over(LogicTerm.of(UNITS[i])), shown);
        }
        LogicTerm follows = lap.rose(logic).or(lap.isHigh(logic).not()).or(logic.get(r));
        logic.set(aq, follows.choose(shown.saturated(), logic.get(aq)));
    }

    @Override
    public long quietFor() {
        long step = UNITS[(int) unit.get()];
        boolean shows = counting.isOn() && !lap.isHigh() && aq.get() < Short.MAX_VALUE;
        return shows ? step - ta.get() % step : FOREVER;
    }
}
