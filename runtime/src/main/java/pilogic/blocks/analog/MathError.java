package pilogic.blocks.analog;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class MathError extends Timeless {
    static final BlockType TYPE = new Description(Family.ANALOG, "math-error", "Mathematical error detection")
            .behaviour("""
                    Q is set when the watched `math` block has the error while `en` is 1. It stays until `r`, or with
                    `auto-reset` only for as long as that lasts.""")
            .enable("Watches while 1")
            .reset("Switches off")
            .optional("block", Kind.structure(Kind.Form.BLOCK), "The `math` block to watch; without one, Q stays 0")
            .parameter("detect", Kind.choice("zero", "overflow", "any"), 2, "Division by zero, overflow, or both")
            .parameter("auto-reset", Kind.BIT, 0, "Q follows the error and does not latch")
            .since(6)
            .example("en: hi, r: I1, block: B2, detect: zero", "AI1 5550555555", "I1 _______#__")
            .beside("type: math, en: hi, formula: 1000 / AI1")
            .build(MathError::new);

    private static final long ZERO = 0;
    private static final long OVERFLOW = 1;

    private final Cell en;
    private final Cell r;
    private final Cell zero;
    private final Cell overflow;
    private final Cell detect;
    private final Cell autoReset;
    private final Cell q;

    private MathError(Wiring wiring) {
        en = wiring.pin("en");
        r = wiring.pin("r");
        Cell[] errors = wiring.has("block") ? wiring.operands("block") : new Cell[] {new Cell(), new Cell()};
        zero = errors[0];
        overflow = errors[1];
        detect = wiring.parameter("detect");
        autoReset = wiring.parameter("auto-reset");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        boolean hasError = (zero.isOn() && detect.get() != OVERFLOW) || (overflow.isOn() && detect.get() != ZERO);
        q.set(!r.isOn() && ((en.isOn() && hasError) || (q.isOn() && !autoReset.isOn())));
    }

    @Override
    public void express(Logic logic) {
        LogicTerm hasError = logic.get(zero)
                .and(logic.get(detect).equalTo(OVERFLOW).not())
                .or(logic.get(overflow).and(logic.get(detect).equalTo(ZERO).not()));
        logic.set(
                q,
                logic.get(r)
                        .not()
                        .and(logic.get(en)
                                .and(hasError)
                                .or(logic.get(q).and(logic.get(autoReset).not()))));
    }
}
