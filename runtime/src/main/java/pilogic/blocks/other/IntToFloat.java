package pilogic.blocks.other;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class IntToFloat extends Timeless {
    static final BlockType TYPE = FloatInMemory.describe(
                    new Description(Family.OTHER, "int-to-float", "Integer to float"))
            .behaviour("""
                    Multiplies an integer by `resolution` and writes it to variable memory as a floating-point number.
                    ◆ The outputs repeat the integer.""")
            .analogPin("ax", "The integer")
            .parameter("eax", Kind.WIDE, 0, "The integer while `ax` is left out")
            .example("ax: AI1, address: 0, resolution: 0.1", "AI1 0135797530")
            .build(IntToFloat::new);

    private final FloatInMemory number;
    private final Cell integer;
    private final Cell bits;
    private final Cell eaq;
    private final Cell aq;

    private IntToFloat(Wiring wiring) {
        number = new FloatInMemory(wiring);
        integer = wiring.has("ax") ? wiring.pin("ax") : wiring.parameter("eax");
        bits = wiring.memoryWriter(number.address(), number.bytes());
        eaq = wiring.value("eaq");
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        eaq.set(integer.get());
        aq.set(Arithmetic.saturate(eaq.get()));
        bits.set(number.encode(eaq.get()));
    }

    @Override
    public void express(Logic logic) {
        logic.set(eaq, logic.get(integer));
        logic.set(aq, logic.get(eaq).saturated());
    }
}
