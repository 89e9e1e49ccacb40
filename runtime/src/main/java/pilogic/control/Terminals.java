package pilogic.control;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.Connector.Kind;
import pilogic.boards.Io;
import pilogic.engine.Slots;

/** Carries values between the board and the engine. For the scan thread. */
final class Terminals {
    static final int[] OUTPUTS = indexes(Kind.Q, Kind.AQ, Kind.NQ, Kind.NAQ);

    final PanelKeys keys;

    private final Io io;
    private final Drive drive;
    private final Forces forces;
    private final Bound[] bound;
    private final boolean[] isAnalog = new boolean[Io.TERMINALS];
    private final int[] safe = new int[Io.TERMINALS];
    private final int[] values = new int[Io.TERMINALS];
    private final int[] rises = new int[Io.TERMINALS];
    private final boolean[] faults = new boolean[Io.TERMINALS];
    private final int[] asked;
    private final int[] driven;

    /** A terminal's slots; edges is negative unless the input is fast. */
    private record Bound(int index, boolean isInput, int fault, int edges) {}

    Terminals(Io io, Drive drive, Forces forces) {
        this.io = io;
        this.drive = drive;
        this.forces = forces;
        keys = new PanelKeys(io);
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
        keys.take(values);
        for (Bound terminal : bound) {
            boolean isForced = forces.holds(terminal.index);
            drive.update(terminal.fault, faults[terminal.index] ? 1 : 0);
            if (terminal.isInput && !isForced) {
                drive.update(terminal.index, values[terminal.index]);
            }
            if (terminal.edges >= 0) {
                drive.update(terminal.edges, isForced ? Slots.NOT_COUNTED : rises[terminal.index]);
            }
        }
    }

    void askForProgram() {
        for (int index : OUTPUTS) {
            asked[index] = (int) drive.get(index);
        }
    }

    /** Unless the program's on-stop gives a value, a relay goes to its safe level and an analog output stays. */
    void askForStop(boolean[] hasStopValue) {
        for (int index : OUTPUTS) {
            if (hasStopValue[index]) {
                asked[index] = (int) drive.get(index);
            } else if (!isAnalog[index]) {
                asked[index] = safe[index];
            }
        }
    }

    void askForSafe() {
        System.arraycopy(safe, 0, asked, 0, safe.length);
    }

    /** What is asked for stays as it is, since an analog output goes back to that after the pulse. */
    void write(@Nullable Pulse pulse) {
        if (pulse == null) {
            io.write(asked, driven);
        } else {
            System.arraycopy(asked, 0, driven, 0, asked.length);
            driven[pulse.output.index()] = pulse.value;
            io.write(driven, driven);
        }
        drive.drove(driven);
    }

    void forget() {
        for (Bound terminal : bound) {
            drive.update(terminal.fault, 0);
            if (terminal.isInput) {
                drive.update(terminal.index, 0);
            }
            if (terminal.edges >= 0) {
                drive.update(terminal.edges, Slots.NOT_COUNTED);
            }
        }
    }

    void showIn(Frame frame) {
        for (int index : OUTPUTS) {
            frame.driven[index] = driven[index];
            frame.blocked[index] = io.isBlocked(index);
        }
        frame.isOkDown = io.isPressed(Io.Button.OK);
        frame.isEscDown = io.isPressed(Io.Button.ESC);
    }

    private static int[] indexes(Kind... kinds) {
        return Arrays.stream(kinds)
                .flatMap(kind -> kind.all().stream())
                .mapToInt(Connector::index)
                .toArray();
    }
}
