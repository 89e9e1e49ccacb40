package pilogic.scenario;

import pilogic.blocks.Kind;
import pilogic.engine.Signal;

/** A number that a scenario can look at: a signal of the program or of its plant, or a total of one. */
record CheckedValue(Signal signal, boolean isOfPlant, Measure measure) {
    enum Measure {
        VALUE,
        STARTS,
        ON_TIME
    }

    static CheckedValue of(Signal signal) {
        return new CheckedValue(signal, false, Measure.VALUE);
    }

    CheckedValue measuring(Measure other) {
        return new CheckedValue(signal, isOfPlant, other);
    }

    Kind kind() {
        return switch (measure) {
            case VALUE -> signal.kind();
            case STARTS -> Kind.WIDE;
            case ON_TIME -> Kind.TIME;
        };
    }
}
