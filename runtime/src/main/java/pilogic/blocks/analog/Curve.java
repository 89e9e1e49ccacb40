package pilogic.blocks.analog;

import java.util.List;
import java.util.Map;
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

final class Curve extends Timeless {
    static final BlockType TYPE = new Description(Family.ANALOG, "curve", "Curve")
            .behaviour("""
        Looks `ax` up in a table, along straight lines between its points. Before the first point and beyond
        the last, `aq` stays at that point's value. It suits tanks, NTC probes and heating curves.""")
            .analogPin("ax", "The value to look up")
            .parameter("points", Kind.structure(Kind.Form.POINTS), """
        From 2 to 64 pairs of counts, `[ax, aq]`, whose `ax` all rise or all fall. While running, their \
        `aq` are `y1`, `y2` and so on""")
            .analogOutput("The curve's value")
            .oursAlone()
            .example("ax: AI1, points: [[100, 0], [500, 200], [800, 900]]", "AI1 0123456789")
            .build(Curve::new);

    private final Cell ax;
    private final long[] xs;
    private final Cell[] ys;
    private final Cell aq;

    private Curve(Wiring wiring) {
        List<Map.Entry<Long, Long>> points = wiring.points();
        ax = wiring.pin("ax");
        xs = new long[points.size()];
        ys = new Cell[points.size()];
        boolean rises = points.get(0).getKey() < points.get(1).getKey();
        for (int i = 0; i < xs.length; i++) {
            int place = rises ? i : xs.length - 1 - i;
            xs[place] = points.get(i).getKey();
            ys[place] = wiring.addParameter(
                    "y" + (i + 1), Kind.ANALOG, points.get(i).getValue());
        }
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        long x = Arithmetic.clamp(ax.get(), xs[0], xs[xs.length - 1]);
        int upper = 1;
        while (xs[upper] < x) {
            upper++;
        }
        long weighted = ys[upper - 1].get() * (xs[upper] - x) + ys[upper].get() * (x - xs[upper - 1]);
        aq.set(Arithmetic.divide(weighted, xs[upper] - xs[upper - 1]));
    }

    @Override
    public void express(Logic logic) {
        LogicTerm x = logic.get(ax).clamp(xs[0], xs[xs.length - 1]);
        LogicTerm value = LogicTerm.of(0);
        for (int upper = xs.length - 1; upper > 0; upper--) {
            LogicTerm weighted = logic.get(ys[upper - 1])
                    .times(LogicTerm.of(xs[upper]).minus(x))
                    .plus(logic.get(ys[upper]).times(x.minus(LogicTerm.of(xs[upper - 1]))));
            value = x.atMost(LogicTerm.of(xs[upper]))
                    .choose(weighted.dividedBy(LogicTerm.of(xs[upper] - xs[upper - 1])), value);
        }
        logic.set(aq, value);
    }
}
