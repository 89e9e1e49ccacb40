package pilogic.blocks;

import pilogic.hal.Internal;

/** A value that begins at its block's start parameter, unless it was retained or an operator got there first. */
@Internal
public final class Preset extends Cell {
    private final Cell start;
    private final Cell begun;

    private Preset(Wiring wiring) {
        start = wiring.parameter("start");
        begun = wiring.state("begun", Kind.BIT);
    }

    public static Preset of(Wiring wiring, String value) {
        return wiring.value(value, new Preset(wiring));
    }

    /** Call in every scan: a start taken from another block is not known before the first. */
    public void begin() {
        if (!begun.isOn()) {
            reset();
        }
    }

    public void reset() {
        write(start.get());
    }

    @Override
    public void write(long newValue) {
        set(newValue);
        begun.set(true);
    }

    public void begin(Logic logic) {
        logic.when(logic.get(begun).not(), () -> reset(logic));
    }

    public void reset(Logic logic) {
        write(logic, logic.get(start));
    }

    @Override
    public void write(Logic logic, LogicTerm value) {
        logic.set(this, value);
        logic.set(begun, 1);
    }
}
