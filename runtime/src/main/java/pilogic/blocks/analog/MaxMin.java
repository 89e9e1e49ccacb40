package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class MaxMin extends Timeless {
    static final BlockType TYPE = new Description(Family.ANALOG, "max-min", "Max/min")
            .behaviour(
                    "Tracks the lowest and the highest value seen while `en` is 1, beginning at the first such value.")
            .enable("Tracks while 1; 0 holds everything, unless `reset` is set")
            .pin("s1", "In mode 2, chooses the maximum")
            .analogPin("ax", "The value to track")
            .parameter("mode", Kind.number(0, 3), "0: the minimum, 1: the maximum, 2: as `s1` says, 3: `ax` itself")
            .parameter("reset", Kind.BIT, 0, "`en` = 0 gives 0, and the tracking begins anew")
            .analogOutput("The value that the mode chooses")
            .value("min", Kind.ANALOG, "The lowest value seen")
            .value("max", Kind.ANALOG, "The highest value seen")
            .since(7)
            .example("en: I1, s1: I2, ax: AI1, mode: 2", "I1 _###########__", "I2 ______########", "AI1 55463728554499")
            .build(MaxMin::new);

    private final Cell en;
    private final Cell s1;
    private final Cell ax;
    private final Cell mode;
    private final Cell reset;
    private final Cell tracking;
    private final Cell min;
    private final Cell max;
    private final Cell aq;

    private MaxMin(Wiring wiring) {
        en = wiring.pin("en");
        s1 = wiring.pin("s1");
        ax = wiring.pin("ax");
        mode = wiring.parameter("mode");
        reset = wiring.parameter("reset");
        tracking = wiring.state("tracking", Kind.BIT);
        min = wiring.value("min");
        max = wiring.value("max");
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        if (en.isOn()) {
            track(Arithmetic.saturate(ax.get()));
        } else if (reset.isOn()) {
            tracking.set(false);
            min.set(0);
            max.set(0);
            aq.set(0);
        }
    }

    private void track(long value) {
        min.set(tracking.isOn() ? Math.min(min.get(), value) : value);
        max.set(tracking.isOn() ? Math.max(max.get(), value) : value);
        tracking.set(true);
        aq.set(
                switch ((int) mode.get()) {
                    case 0 -> min.get();
                    case 1 -> max.get();
                    case 2 -> s1.isOn() ? max.get() : min.get();
                    default -> value;
                });
    }

    @Override
    public void express(Logic logic) {
        LogicTerm value = logic.get(ax).saturated();
        logic.when(
                logic.get(en),
                () -> {
                    logic.set(min, logic.get(tracking).choose(logic.get(min).min(value), value));
                    logic.set(max, logic.get(tracking).choose(logic.get(max).max(value), value));
                    logic.set(tracking, 1);
                    LogicTerm showsMax = logic.get(mode)
                            .equalTo(1)
                            .or(logic.get(mode).equalTo(2).and(logic.get(s1)));
                    logic.set(
                            aq,
                            logic.get(mode).equalTo(3).choose(value, showsMax.choose(logic.get(max), logic.get(min))));
                },
                () -> logic.when(logic.get(reset), () -> {
                    for (Cell cell : new Cell[] {tracking, min, max, aq}) {
                        logic.set(cell, 0);
                    }
                }));
    }
}
