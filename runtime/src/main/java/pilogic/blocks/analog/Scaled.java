package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Cell;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;

/** An analog pin after its block's gain and offset, shown as the value of the same name. */
final class Scaled extends Cell {
    private final Cell pin;
    private final Cell gain;
    private final Cell offset;

    private Scaled(Wiring wiring, String name) {
        pin = wiring.pin(name);
        gain = wiring.parameter("gain");
        offset = wiring.parameter("offset");
    }

    static Scaled of(Wiring wiring, String name) {
        return wiring.value(name, new Scaled(wiring, name));
    }

    long update() {
        // Most gains are 1, which leaves nothing to round.
        long product = gain.get() == 100 ? pin.get() : Arithmetic.divide(pin.get() * gain.get(), 100);
        // A real module rounds before it adds the offset.
        long scaled = product + offset.get();
        set(scaled);
        return scaled;
    }

    LogicTerm update(Logic logic) {
        LogicTerm factor = logic.get(gain);
        LogicTerm product = factor.isNumber() && factor.number() % 100 == 0
                ? logic.get(pin).times(factor.number() / 100)
                : logic.get(pin).times(factor).dividedBy(LogicTerm.of(100));
        logic.set(this, product.plus(logic.get(offset)));
        return logic.get(this);
    }
}
