package pilogic.blocks.other;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Logic;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

final class FloatToInt extends Timeless {
    static final BlockType TYPE = FloatInMemory.describe(
                    new Description(Family.OTHER, "float-to-int", "Float to integer"))
            .behaviour("""
                    Reads a floating-point number from variable memory and divides it by `resolution`. ◆ The result is
                    rounded to the nearest integer, and NaN gives 0.""")
            .example("address: 0, resolution: 0.1", "AI1 0135797530")
            .beside("type: int-to-float, ax: AI1, address: 0")
            .build(FloatToInt::new);

    private final FloatInMemory number;
    private final Cell bits;
    private final Cell eaq;
    private final Cell aq;

    private FloatToInt(Wiring wiring) {
        number = new FloatInMemory(wiring);
        bits = wiring.memoryReader(number.address(), number.bytes());
        eaq = wiring.value("eaq");
        aq = wiring.value("aq");
    }

    @Override
    public void evaluate(long elapsed) {
        eaq.set(number.decode(bits.get()));
        aq.set(Arithmetic.saturate(eaq.get()));
    }

    @Override
    public void express(Logic logic) {
        logic.read(bits);
        logic.anything();
    }
}
