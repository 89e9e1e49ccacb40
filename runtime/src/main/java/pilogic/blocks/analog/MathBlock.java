package pilogic.blocks.analog;

import java.util.List;
import java.util.stream.Stream;
import pilogic.blocks.Arithmetic;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Calculator;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class MathBlock extends Timeless {
    private static final String CONSTANT = "A constant of the formula that an operator can change";

    static final BlockType TYPE = new Description(Family.ANALOG, "math", "Mathematical instruction")
            .behaviour("""
                    `aq` is the value of the formula. ◆ It is worked out exactly and rounded once, at the end. Division
                    by zero gives 32767, and a result beyond 16 bits gives the nearest limit.""")
            .enable("Calculates while 1")
            .parameter("formula", Kind.structure(Kind.Form.FORMULA), """
                    Whole numbers, `v1` to `v4`, analog connectors and blocks' values (a time as `B1.ta in s`), \
                    with `+ - * /` and brackets""")
            .parameter("v1", Kind.ANALOG, 0, CONSTANT)
            .parameter("v2", Kind.ANALOG, 0, CONSTANT)
            .parameter("v3", Kind.ANALOG, 0, CONSTANT)
            .parameter("v4", Kind.ANALOG, 0, CONSTANT)
            .parameter("hold", Kind.BIT, 0, "Keeps the last result while `en` is 0, in place of 0")
            .analogOutput("The result")
            .value("zero", Kind.BIT, "This scan divided by zero")
            .value("overflow", Kind.BIT, "This scan's result was beyond 16 bits")
            .since(6)
            .example("en: I1, formula: (AI1 + AI2) / 2", "I1 _########_", "AI1 1133557799", "AI2 5555511111")
            .build(MathBlock::new);

    private final Cell en;
    private final Cell hold;
    private final Calculator calculator;
    private final Cell aq;
    private final Cell zero;
    private final Cell overflow;

    private MathBlock(Wiring wiring) {
        en = wiring.pin("en");
        hold = wiring.parameter("hold");
        Cell[] settings =
                Stream.of("v1", "v2", "v3", "v4").map(wiring::parameter).toArray(Cell[]::new);
        calculator = new Calculator(wiring.formula(), settings, wiring.operands("formula"));
        aq = wiring.value("aq");
        zero = wiring.value("zero");
        overflow = wiring.value("overflow");
    }

    @Override
    public void evaluate(long elapsed) {
        long result = en.isOn() ? calculator.result() : aq.get() * hold.get();
        zero.set(result == Calculator.UNDEFINED);
        aq.set(zero.isOn() ? Short.MAX_VALUE : Arithmetic.saturate(result));
        overflow.set(!zero.isOn() && aq.get() != result);
    }

    @Override
    public void express(Logic logic) {
        List<LogicTerm> calculated = calculator.express(logic);
        LogicTerm result = logic.get(en).choose(calculated.get(0), logic.get(aq).times(logic.get(hold)));
        logic.set(zero, logic.get(en).and(calculated.get(1)));
        logic.set(aq, logic.get(zero).choose(LogicTerm.of(Short.MAX_VALUE), result.saturated()));
        logic.set(
                overflow,
                logic.get(zero)
                        .or(result.within(Short.MIN_VALUE, Short.MAX_VALUE))
                        .not());
    }
}
