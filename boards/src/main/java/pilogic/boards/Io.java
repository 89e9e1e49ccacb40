package pilogic.boards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Gauge;
import pilogic.boards.chips.Naming;
import pilogic.boards.chips.Wires.Wire;
import pilogic.hal.Device;
import pilogic.hal.Display;
import pilogic.hal.Input;
import pilogic.hal.Internal;
import pilogic.hal.Output;
import pilogic.hal.drivers.Hd44780;

/**
 * An open board. Each scan calls {@link #read} and then {@link #write}, in STOP too; neither allocates, locks or
 * waits. Arrays are indexed by {@link Connector#index()} and have at least {@link #TERMINALS} places. A method is for
 * the scan thread alone unless it says otherwise.
 */
public final class Io implements AutoCloseable {
    /** One more than the highest index of a terminal. */
    public static final int TERMINALS = new Connector(Kind.M, 0).index();

    /** What failed inputs call for. While it is not NONE, {@link #write} itself keeps all outputs safe. */
    public enum Demand {
        NONE,
        SAFE,
        STOP
    }

    /** What the LED shows: lit, dark, or flashing. */
    public enum Led {
        RUN,
        STOP,
        FAULT
    }

    /** The front panel's keys that no program can read. */
    public enum Button {
        OK,
        ESC
    }

    private static final Kind[] OUTPUT_KINDS = {Kind.Q, Kind.AQ, Kind.NQ, Kind.NAQ};
    private static final long FLASH_NS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long CLOSE_MILLIS = 2000;

    private final Board board;
    private final OpenHardware session;
    private final LongSupplier clockNs;
    private final Device[] devices;
    private final InputTerminal[] inputs;
    private final InputTerminal[] buttons;
    private final OutputTerminal[] outputs;
    private final InterlockGuard interlocks;
    private final @Nullable Output led;
    private final int[] outputStarts = new int[OUTPUT_KINDS.length];

    private volatile boolean[] used = new boolean[TERMINALS];
    private volatile boolean isLatched;
    private volatile boolean isClosed;
    private boolean isReady;
    private Demand demand = Demand.NONE;

    Io(Board board, OpenHardware session, LongSupplier clockNs) {
        this.board = board;
        this.session = session;
        this.clockNs = clockNs;
        this.devices = session.devices().toArray(new Device[0]);
        List<InputTerminal> in = new ArrayList<>();
        List<OutputTerminal> out = new ArrayList<>();
        for (Connector terminal : board.pins().keySet()) {
            Wire<Input> input = session.inputs().get(terminal.toString());
            Wire<Output> output = session.outputs().get(terminal.toString());
            if (input != null) {
                in.add(new InputTerminal(terminal.index(), input.pin(), input.channel(), clockNs.getAsLong()));
            } else if (output != null) {
                out.add(new OutputTerminal(terminal.index(), output.pin(), output.channel()));
            }
        }
        List<InputTerminal> keys = new ArrayList<>();
        for (Button button : Button.values()) {
            Wire<Input> wire = session.inputs().get(button.name());
            if (wire != null) {
                keys.add(new InputTerminal(button.ordinal(), wire.pin(), wire.channel(), clockNs.getAsLong()));
            }
        }
        this.buttons = keys.toArray(new InputTerminal[0]);
        this.inputs = in.toArray(new InputTerminal[0]);
        this.outputs = out.toArray(new OutputTerminal[0]);
        this.interlocks = new InterlockGuard(board.interlocks(), outputs, clockNs.getAsLong());
        Wire<Output> ledWire = session.outputs().get(BoardReader.LED);
        this.led = ledWire == null ? null : ledWire.channel();
        for (int i = 0; i < OUTPUT_KINDS.length; i++) {
            outputStarts[i] = new Connector(OUTPUT_KINDS[i], 0).index();
        }
        Arrays.fill(used, true);
    }

    public Board board() {
        return board;
    }

    /** Any thread: the connectors whose values the program reads. Until this is called, all count as in use. */
    public void use(Collection<Connector> connectors) {
        boolean[] inUse = new boolean[TERMINALS];
        for (Connector connector : connectors) {
            if (connector.kind().isTerminal()) {
                inUse[connector.index()] = true;
            }
        }
        used = inUse;
    }

    /**
     * Any thread: works out how sensors' readings become counts for a program with these names. What it returns puts that
     * into effect, and may run on the scan thread.
     */
    @Internal
    public Runnable naming(Function<Connector, Naming> names) {
        Gauge[] gauges = Arrays.stream(inputs)
                .map(input -> input.gaugeFor(names.apply(Connector.at(input.index()))))
                .toArray(Gauge[]::new);
        return () -> {
            for (int i = 0; i < inputs.length; i++) {
                inputs[i].use(gauges[i]);
            }
        };
    }

    /** Any thread: what is wrong with each terminal that has failed, saturates, or has yet to answer. */
    @Internal
    public Map<Connector, String> troubles() {
        Map<Connector, String> troubles = new TreeMap<>();
        for (InputTerminal input : inputs) {
            Connector connector = Connector.at(input.index());
            input.saturation().ifPresent(warning -> troubles.put(connector, warning));
            if (input.isFaulty() || !input.isKnown()) {
                troubles.put(connector, Faults.causeOf(input.channel()));
            }
        }
        for (OutputTerminal output : outputs) {
            if (output.isFaulty() || !output.output().wasEverConfirmed()) {
                troubles.put(Connector.at(output.index()), Faults.causeOf(output.channel()));
            }
        }
        return troubles;
    }

    /**
     * Reads the bound terminals, and leaves all other places as they are.
     *
     * @param values gets each input's value, or what its {@code on-fault} puts in its place
     * @param rises gets each fast input's rises since the last call, and 0 for other inputs
     * @param faults gets the fault bit of each input and output
     */
    public void read(int[] values, int[] rises, boolean[] faults) {
        for (Device device : devices) {
            device.sample();
        }
        long nowNs = clockNs.getAsLong();
        boolean[] inUse = used;
        isReady = true;
        demand = Demand.NONE;
        for (InputTerminal input : inputs) {
            int index = input.index();
            input.read(nowNs);
            values[index] = input.value();
            rises[index] = input.rises();
            faults[index] = input.isFaulty();
            isReady &= input.isKnown() || !inUse[index];
            Demand own = input.demand(inUse[index]);
            demand = own.compareTo(demand) > 0 ? own : demand;
        }
        for (InputTerminal button : buttons) {
            button.read(nowNs);
        }
        for (OutputTerminal output : outputs) {
            output.watch(nowNs);
            faults[output.index()] = output.isFaulty();
        }
    }

    /** Whether, at the last {@link #read}, every input in use had had a reading or had timed out. */
    public boolean isReady() {
        return isReady;
    }

    /** As of the last {@link #read}; false for a button that the board lacks or that has failed. */
    public boolean isPressed(Button button) {
        for (InputTerminal terminal : buttons) {
            if (terminal.index() == button.ordinal()) {
                return terminal.value() != 0 && !terminal.isFaulty();
            }
        }
        return false;
    }

    /** Ends the waiting that terminals have earned by failing again and again. */
    @Internal
    public void forgive() {
        for (InputTerminal input : inputs) {
            input.relapses().forgive();
        }
        interlocks.forgive();
    }
    /** As of the last {@link #read}. */
    public Demand demand() {
        return demand;
    }

    /**
     * Drives Q, AQ, NQ and NAQ, bound or not. The latch and a {@link #demand()} come first, then the interlocks.
     *
     * @param driven gets the values that the terminals were really given; it may be the same array as {@code asked}
     */
    public void write(int[] asked, int[] driven) {
        boolean isSafe = isLatched || demand != Demand.NONE;
        for (int i = 0; i < OUTPUT_KINDS.length; i++) {
            int start = outputStarts[i];
            if (isSafe) {
                Arrays.fill(driven, start, start + OUTPUT_KINDS[i].count(), 0);
            } else {
                System.arraycopy(asked, start, driven, start, OUTPUT_KINDS[i].count());
            }
        }
        interlocks.apply(driven, clockNs.getAsLong());
        boolean hasChanged = false;
        for (OutputTerminal output : outputs) {
            hasChanged |= output.request(isSafe ? output.safe() : driven[output.index()]);
            driven[output.index()] = output.output().value();
        }
        if (hasChanged) {
            flush();
        }
    }

    /** Whether an interlock kept the output with this index off in the last {@link #write}. */
    public boolean isBlocked(int index) {
        return interlocks.isBlocked(index);
    }

    /** {@link #isBlocked} for all terminals at once. */
    @Internal
    public void copyBlockedTo(boolean[] blocked) {
        interlocks.copyBlockedTo(blocked);
    }

    /** Call it in every scan, since that is what makes the LED flash. */
    public void show(Led state) {
        if (led != null) {
            boolean isLit = state == Led.RUN || (state == Led.FAULT && (clockNs.getAsLong() / FLASH_NS & 1) == 0);
            if (led.request(isLit ? 1 : 0)) {
                flush();
            }
        }
    }

    /**
     * Any thread, even while the scan is stalled or memory has run out: sends every output to its safe level and keeps
     * it there until {@link #release}. GPIO lines are safe on return; buses follow, which {@link #awaitSafe} waits for.
     */
    public void driveSafe() {
        isLatched = true;
        for (OutputTerminal output : outputs) {
            output.output().latchSafe();
        }
        if (led != null) {
            led.request(0);
        }
        for (Device device : devices) {
            device.flushSafe();
        }
    }

    /** Lets {@link #write} drive the outputs again. A {@link #driveSafe} at the same instant is never half undone. */
    public void release() {
        if (isClosed) {
            return;
        }
        isLatched = false;
        for (OutputTerminal output : outputs) {
            output.output().release();
        }
        if (isLatched || isClosed) {
            driveSafe();
        }
    }

    /** Any thread. */
    public boolean isLatched() {
        return isLatched;
    }

    /**
     * Any thread but the scan's, after {@link #driveSafe}: whether every output was confirmed. The time counts from the
     * latest sign that a device is at work on them.
     */
    public boolean awaitSafe(long timeoutMillis) {
        return session.awaitOutputs(timeoutMillis).isEmpty();
    }

    /** As {@link #awaitSafe}, with a line for each chip and cause whose outputs were not reached. */
    @Internal
    public List<String> unreached() {
        return session.awaitOutputs(CLOSE_MILLIS);
    }

    /** Any thread: a line for each chip and cause whose terminals have their fault bit set, and for each input that saturates or holds up the first scan. */
    public List<String> faults() {
        Faults faults = new Faults();
        for (InputTerminal[] terminals : List.of(inputs, buttons)) {
            for (InputTerminal input : terminals) {
                long hold = input.relapses().holdMillis();
                if (input.isFaulty() && hold > 0) {
                    faults.add(input.pin(), input.channel(), hold);
                } else if (input.isFaulty()) {
                    faults.add(input.pin(), input.channel());
                }
            }
        }
        for (OutputTerminal output : outputs) {
            if (output.isFaulty()) {
                faults.add(output.pin(), output.channel());
            }
        }
        List<String> lines = new ArrayList<>(faults.lines());
        for (InputTerminal input : inputs) {

            input.saturation().ifPresent(lines::add);
            if (used[input.index()] && !input.isKnown() && input.channel().overdueNs(clockNs.getAsLong()) > 0) {
                lines.add("the program does not run until " + input.pin().name() + " has a reading or times out");
            }
        }
        session.display().flatMap(Hd44780::problem).ifPresent(problem -> lines.add("the display: " + problem));
        return lines;
    }

    /** Any thread: the board's character display, if it has one. */
    public Optional<Display> display() {
        return session.display().map(Display.class::cast);
    }

    /** Any thread: drives the safe levels, waits for the buses while they answer, and lets the hardware go. */
    @Override
    public synchronized void close() {
        if (!isClosed) {
            isClosed = true;
            driveSafe();
            awaitSafe(CLOSE_MILLIS);
            session.close();
        }
    }

    private void flush() {
        for (Device device : devices) {
            device.flush();
        }
    }
}
