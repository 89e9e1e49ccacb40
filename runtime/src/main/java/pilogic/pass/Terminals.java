package pilogic.pass;

import java.util.Arrays;
import java.util.function.Consumer;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.Connector.Kind;
import pilogic.boards.Io;
import pilogic.engine.Slots;
import pilogic.hal.Internal;

/** Carries values between the board and the engine. For the scan thread. */
@Internal
public final class Terminals {
    static final int[] OUTPUTS = indexes(Kind.Q, Kind.AQ, Kind.NQ, Kind.NAQ);

    final Io io;
    private final Consumer<int[]> keys;
    private final JournaledEngine engine;
    private final Forces forces;
    private final Bound[] bound;
    private final boolean[] isAnalog = new boolean[Io.TERMINALS];
    private final int[] safe = new int[Io.TERMINALS];
    private final int[] values = new int[Io.TERMINALS];
    private final int[] rises = new int[Io.TERMINALS];
    private final boolean[] faults = new boolean[Io.TERMINALS];
    private final int[] asked;
    final int[] driven;

    /** A terminal's slots; edges is negative unless the input is fast. */
    private record Bound(int index, boolean isInput, int fault, int edges) {}

    Terminals(Io io, JournaledEngine engine, Forces forces, Consumer<int[]> keys) {
        this.io = io;
        this.engine = engine;
        this.forces = forces;
        this.keys = keys;
        Board board = io.board();
        bound = board.pins().keySet().stream()
                .map(each -> new Bound(
                        each.index(),
                        each.kind().isInput(),
                        Slots.fault(each),
                        board.isFast(each) ? Slots.edges(each) : -1))
                .toArray(Bound[]::new);
        for (int index : OUTPUTS) {
            isAnalog[index] = Connector.at(index).isAnalog();
            safe[index] = board.safeValue(Connector.at(index));
        }
        asked = safe.clone();
        driven = safe.clone();
    }

    void read() {
        io.read(values, rises, faults);
        keys.accept(values);
        for (Bound terminal : bound) {
            boolean isForced = forces.holds(terminal.index);
            engine.update(terminal.fault, faults[terminal.index] ? 1 : 0);
            if (terminal.isInput && !isForced) {
                engine.update(terminal.index, values[terminal.index]);
            }
            if (terminal.edges >= 0) {
                engine.update(terminal.edges, isForced ? Slots.NOT_COUNTED : rises[terminal.index]);
            }
        }
    }

    void askForProgram() {
        for (int index : OUTPUTS) {
            asked[index] = (int) engine.get(index);
        }
    }

    /** Unless the program's on-stop gives a value, a relay goes to its safe level and an analog output stays. */
    void askForStop(boolean[] hasStopValue) {
        for (int index : OUTPUTS) {
            if (hasStopValue[index]) {
                asked[index] = (int) engine.get(index);
            } else if (!isAnalog[index]) {
                asked[index] = safe[index];
            }
        }
    }

    void askForSafe() {
        System.arraycopy(safe, 0, asked, 0, safe.length);
    }

    void write() {
        io.write(asked, driven);
        engine.drove(driven);
    }

    /** What is asked for stays as it is, since an analog output goes back to that afterwards. */
    void writeWith(int index, int value) {
        System.arraycopy(asked, 0, driven, 0, asked.length);
        driven[index] = value;
        io.write(driven, driven);
        engine.drove(driven);
    }

    void forget() {
        for (Bound terminal : bound) {
            engine.update(terminal.fault, 0);
            if (terminal.isInput) {
                engine.update(terminal.index, 0);
            }
            if (terminal.edges >= 0) {
                engine.update(terminal.edges, Slots.NOT_COUNTED);
            }
        }
    }

    private static int[] indexes(Kind... kinds) {
        return Arrays.stream(kinds)
                .flatMap(kind -> kind.all().stream())
                .mapToInt(Connector::index)
                .toArray();
    }
}
