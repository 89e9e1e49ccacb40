package pilogic.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pilogic.boards.Connector;
import pilogic.engine.Signal.Role;

/** Tells the cells that change from scan to scan from the many that change only by a command, a stop or a start. */
final class ScannedCells {
    private static final Set<Role> SET_FROM_OUTSIDE = EnumSet.of(Role.INPUT, Role.FREE, Role.PARAMETER);

    private static final int FIRST_I = Connector.parse("I1").index();
    private static final int FIRST_AI = Connector.parse("AI1").index();
    private static final int FIRST_EDGES = Slots.edges(Connector.parse("I1"));
    private static final int DIGITAL = Connector.Kind.I.count();
    private static final int ANALOG = Connector.Kind.AI.count();

    private ScannedCells() {}

    /** The indexes of all that a scan but the first can write, and of the inputs that are sampled for each. */
    static int[] of(Engine engine) {
        List<Signal> signals = engine.layout().signals();
        return IntStream.range(0, signals.size())
                .filter(i -> isScanned(signals.get(i)))
                .toArray();
    }

    static boolean isSampled(int slot) {
        return (slot >= FIRST_I && slot < FIRST_I + DIGITAL)
                || (slot >= FIRST_AI && slot < FIRST_AI + ANALOG)
                || (slot >= FIRST_EDGES && slot < FIRST_EDGES + DIGITAL);
    }

    private static boolean isScanned(Signal signal) {
        int slot = signal.slot();
        return !SET_FROM_OUTSIDE.contains(signal.role())
                || isSampled(slot)
                || slot == Slots.WALL_TIME
                || slot == Slots.CLOCK_WAS_SET;
    }
}
