package pilogic.boards;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.Wires;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Times;
import pilogic.hal.Channel;
import pilogic.hal.Input;
import pilogic.hal.Internal;
import pilogic.hal.Output;
import pilogic.hal.Platform;

/**
 * A board's rules without its hardware: the same {@link Io}, with interlocks, safe values, debouncing and on-fault, on
 * a clock that its user moves. No chip is ever opened.
 */
@Internal
public final class VirtualBoard {
    /** Covers what passes from terminal to terminal with a scan's delay. */
    private static final int SETTLING_SCANS = 4;

    /** No failure that came back counts for longer than this. */
    private static final long LONGEST_RELAPSE = 10 * Times.MINUTE;

    private final Board board;
    private final long settling;
    private final Line[] lines;
    private final @Nullable Line[] byIndex = new Line[Io.TERMINALS];
    private final int[] lastDriven = new int[Io.TERMINALS];
    private long now;
    private long busyUntil;

    /** A bound terminal, and what the world outside does to it. */
    private static final class Line {
        final Pin pin;

        @Nullable
        Channel channel;

        int level;
        long edges = -1;
        boolean isFailing;

        Line(Pin pin) {
            this.pin = pin;
        }
    }

    /** The panel's keys, the LED and the display are left out. */
    public VirtualBoard(Board real, long cycle) {
        Map<Connector, Pin> pins = new TreeMap<>(real.pins());
        pins.keySet().removeIf(terminal -> terminal.kind() == Connector.Kind.C || terminal.kind() == Connector.Kind.F);
        board = new Board(
                real.name(),
                "",
                "",
                real.isSimulated(),
                List.of(),
                pins,
                Map.of(),
                real.interlocks(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                "");
        pins.forEach((terminal, pin) -> byIndex[terminal.index()] = new Line(pin));
        lines = Arrays.stream(byIndex).filter(Objects::nonNull).toArray(Line[]::new);
        settling = SETTLING_SCANS * cycle
                + LongStream.concat(
                                real.interlocks().stream().mapToLong(Interlock::deadTimeMillis),
                                pins.values().stream().mapToLong(Pin::debounceMillis))
                        .max()
                        .orElse(0);
    }

    /** Reads a profile, or else a file that is found from the folder. */
    public static Board load(String nameOrFile, Path folder, ChipTypes types) {
        return Board.SIM.equalsIgnoreCase(nameOrFile)
                ? Board.sim()
                : Board.read(Profiles.locate(nameOrFile, Source.resolve(folder, nameOrFile)), types);
    }

    /** The power comes on at this time. */
    public Io powerUp(long millis) {
        now = millis;
        LongSupplier clockNs = () -> TimeUnit.MILLISECONDS.toNanos(now);
        OpenHardware session =
                OpenHardware.open(Board.sim(), OpenHardware.Purpose.SAFE, VirtualBoard::noPlatform, clockNs);
        for (Line line : lines) {
            Pin pin = line.pin;
            if (pin.kind().isInput()) {
                Input input = new Input(pin.kind().isAnalog(), false, clockNs);
                session.inputs().put(pin.name(), new Wires.Wire<>(pin, input));
                line.channel = input;
            } else {
                Output output = new Output(pin.kind().isAnalog(), false, pin.safe(), clockNs);
                session.outputs().put(pin.name(), new Wires.Wire<>(pin, output));
                line.channel = output;
            }
            serve(line);
        }
        stir();
        return new Io(board, session, clockNs);
    }

    /** Sets the time of the next scan. */
    public void moveTo(long millis) {
        now = millis;
    }

    public boolean binds(int index) {
        return index < byIndex.length && byIndex[index] != null;
    }

    /** Puts a value on a bound input. */
    public void sense(int index, int value) {
        Line line = Objects.requireNonNull(byIndex[index]);
        if (line.level != value) {
            if (line.edges < 0
                    && value > line.level
                    && !line.isFailing
                    && line.pin.isFast()
                    && line.channel instanceof Input input) {
                input.countRises(1);
            }
            line.level = value;
            serve(line);
            stir();
        }
    }

    /** Gives a fast input so many rises in each scan, or with a negative number those of its level. */
    public void count(int index, long edges) {
        Objects.requireNonNull(byIndex[index]).edges = edges;
        stir();
    }

    /** A bound terminal has been failing for its whole timeout, or is well again. */
    public void setFailing(int index, boolean isFailing) {
        Line line = Objects.requireNonNull(byIndex[index]);
        if (line.isFailing != isFailing) {
            line.isFailing = isFailing;
            serve(line);
            busyUntil = Math.max(busyUntil, now + settling + (isFailing ? 0 : LONGEST_RELAPSE));
        }
    }

    /** Before each {@link Io#read}. */
    public void sample() {
        for (Line line : lines) {
            if (line.edges > 0 && !line.isFailing && line.channel instanceof Input input) {
                input.countRises((int) line.edges);
            }
        }
    }

    /** After each {@link Io#write}: outputs do at once as they are told. */
    public void flush(int[] driven) {
        for (Line line : lines) {
            if (!line.isFailing && line.channel instanceof Output output) {
                confirm(output);
            }
        }
        if (!Arrays.equals(driven, lastDriven)) {
            System.arraycopy(driven, 0, lastDriven, 0, lastDriven.length);
            stir();
        }
    }

    /** Something has happened that a dead time or a debounce may follow. */
    public void stir() {
        busyUntil = Math.max(busyUntil, now + settling);
    }

    /** Whether time alone will change nothing on it. */
    public boolean isQuiet() {
        return now > busyUntil;
    }

    private static void serve(Line line) {
        if (line.isFailing && line.channel != null) {
            line.channel.expectWithin(-line.pin.timeoutMillis() - 1);
            line.channel.fail("a simulated fault");
        } else if (line.channel instanceof Input input) {
            input.set(line.level, Channel.UNTIL_FAILED);
        } else if (line.channel instanceof Output output) {
            confirm(output);
        }
    }

    private static void confirm(Output output) {
        while (output.isPending()) {
            output.next();
            output.written(Channel.UNTIL_FAILED);
        }
    }

    private static Platform noPlatform() {
        throw new IllegalStateException("a virtual board has no hardware");
    }
}
