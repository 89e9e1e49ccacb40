package pilogic.scenario;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.boards.VirtualBoard;
import pilogic.engine.Engine;
import pilogic.engine.Journal;
import pilogic.engine.Signal;
import pilogic.engine.Slots;
import pilogic.hal.Internal;
import pilogic.panel.Actions;
import pilogic.panel.Key;
import pilogic.panel.Moment;
import pilogic.panel.Panel;
import pilogic.panel.Screen;
import pilogic.pass.Force;
import pilogic.pass.JournaledEngine;
import pilogic.pass.Pass;
import pilogic.pass.PreparedEngine;
import pilogic.plant.RunningPlant;
import pilogic.program.Program;

/**
 * A controller in virtual time: the real one's {@link Pass} on a virtual board, with display, keys and plant. Time
 * passes only by scans and power cuts. One thread at a time may use it.
 */
public final class Simulation implements Actions {
    private static final int[] NO_POWER = new int[Io.TERMINALS];

    private final Engine engine;
    private final PreparedEngine prepared;
    private final long cycle;
    private final Panel panel = new Panel(this);
    private final List<Connector> tapped = new ArrayList<>();
    private final Optional<Board> rules;
    private final VirtualBoard board;
    private final @Nullable RunningPlant plant;
    private final RunningPlant.Sensors sensors = this::sense;
    private final LullFinder lulls;
    private Io io;
    private Pass pass;
    private long now;
    private long plantScanned;

    /** The wall time at virtual time 0, by the clock as it was last set. */
    private long wallAtStart;

    private long shownWall;

    /** The cycle is in milliseconds, and the start is the wall time of the first scan. */
    public Simulation(Program program, ZoneId zone, long cycle, Instant start) {
        this(program, zone, cycle, start, Setup.BARE, 0);
    }

    @Internal
    public Simulation(Program program, ZoneId zone, long cycle, Instant start, Setup setup, long seed) {
        engine = new Engine(program, zone);
        engine.set(Slots.SEED, seed);
        prepared = new PreparedEngine(engine, false);
        this.cycle = cycle;
        rules = setup.board();
        board = new VirtualBoard(rules.orElse(Board.sim()), cycle);
        plant = setup.plant()
                .map(machine -> new RunningPlant(machine, zone, seed))
                .orElse(null);
        lulls = new LullFinder(plant == null ? List.of(engine) : List.of(engine, plant.engine()), cycle);
        io = powerUp();
        pass = passOn(io, true);
        wallAtStart = start.toEpochMilli();
        shownWall = wallAtStart;
    }

    /** For setting inputs before a scan, and reading signals after it. */
    public Engine engine() {
        return engine;
    }

    /** When the next scan will be, in milliseconds since the first. */
    public long now() {
        return now;
    }

    public boolean isRunning() {
        return pass.isRunning();
    }

    /** Why it has stopped by itself; empty if it has not. */
    @Internal
    public String halt() {
        return pass.halt();
    }

    @Internal
    public Optional<RunningPlant> plant() {
        return Optional.ofNullable(plant);
    }

    /** A signal after the last scan. On a board, an output is what its terminal was given. */
    @Internal
    public long get(Signal signal) {
        int slot = signal.slot();
        boolean isTerminal = rules.isPresent() && slot < Io.TERMINALS && signal.role() != Signal.Role.INPUT;
        return isTerminal ? pass.driven()[slot] : engine.get(slot);
    }

    /** Whether an interlock kept the output off in the last scan. */
    @Internal
    public boolean isBlocked(Signal signal) {
        return signal.slot() < Io.TERMINALS && io.isBlocked(signal.slot());
    }

    /** Why the board gave an output another value than the program asked for; empty if it did not. */
    String overruling(Signal signal) {
        if (get(signal) == engine.get(signal)) {
            return "";
        } else if (isBlocked(signal)) {
            return "an interlock holds it off";
        }
        return io.demand() == Io.Demand.NONE ? halt() : "a failed input holds all outputs safe";
    }

    long getOfPlant(Signal signal) {
        return Objects.requireNonNull(plant).engine().get(signal);
    }

    @Internal
    public void setOfPlant(Signal signal, long value) {
        Objects.requireNonNull(plant).engine().set(signal.slot(), value);
    }

    /** Runs the scan that is due, or what takes its place in STOP. Allocates nothing. */
    public void scan() {
        shownWall = wallAtStart + now;
        if (plant != null) {
            scanPlant(plant, pass.driven());
        }
        board.sample();
        pass.read();
        pass.evaluate(now, shownWall);
        pass.write();
        board.flush(pass.driven());
        moveTo(now + cycle);
        while (!tapped.isEmpty()) {
            engine.set(tapped.remove(tapped.size() - 1).index(), 0);
        }
    }

    /** As {@link #scan}. Returns how many of the next scans would change nothing but running times, if it has looked. */
    long scanAndLook() {
        boolean looks = tapped.isEmpty() && board.isQuiet() && lulls.look();
        scan();
        return looks && board.isQuiet() ? lulls.quietScans(isRunning()) : 0;
    }

    /** Leaves out fewer scans than {@link #scanAndLook} has just allowed. A scan must follow, which stands for them. */
    void passOver(long scans) {
        if (isRunning()) {
            lulls.passOver(0, scans);
        }
        if (plant != null) {
            lulls.passOver(1, scans);
        }
        moveTo(now + scans * cycle);
    }

    /** Runs the scan that is due, and passes over those of the next that are idle. Returns how many that makes. */
    @Internal
    public long scanAtMost(long most) {
        long idle = Math.min(scanAndLook(), most - 1);
        if (idle > 0) {
            passOver(idle - 1);
            scan();
        }
        return 1 + idle;
    }

    /** The wall time of the next scan. */
    @Internal
    public long wall() {
        return wallAtStart + now;
    }

    /** After {@link #scanAndLook} has found quiet scans: whether a signal runs on in them. */
    boolean drifts(Signal signal, boolean isOfPlant) {
        return lulls.drifts(isOfPlant ? 1 : 0, signal.slot());
    }

    /** No scan runs until this long after the last one, and the next is a first scan. The mode stays. */
    public void cutPower(long length) {
        cutPower(length, true, time -> {});
    }

    /** Forces are lost, and the plant goes on with every output off. The listener hears the time of its scans. */
    @Internal
    public void cutPower(long length, boolean skips, LongConsumer plantHasScanned) {
        pass.forces().lift();
        engine.restart();
        long end = now + Math.max(0, (length - 1) / cycle) * cycle;
        if (plant != null) {
            runInTheDark(plant, end, skips, plantHasScanned);
        }
        now = end;
        String halt = pass.halt();
        io = powerUp();
        pass = passOn(io, pass.isRunning());
        if (!halt.isEmpty()) {
            pass.halt(halt);
        }
    }

    /** Sets a signal that may be set. An input that the board binds gets the value at its terminal. */
    @Internal
    public void set(Signal signal, long value) {
        int slot = signal.slot();
        Optional<Connector> fast = signal.member().equals("edges")
                ? Connector.find(signal.owner())
                        .filter(input ->
                                rules.filter(real -> real.isFast(input)).isPresent())
                : Optional.empty();
        if (fast.isPresent()) {
            board.count(fast.get().index(), value);
        } else if (signal.role() == Signal.Role.INPUT && board.binds(slot)) {
            board.sense(slot, (int) value);
        } else {
            pass.forces().lift();
            engine.set(slot, value);
        }
    }

    /** Holds a connector at a value, or without one releases it. */
    void force(Connector connector, OptionalLong value) {
        List<Force> forces = new ArrayList<>(pass.forces().all());
        forces.removeIf(force -> force.connector.equals(connector));
        value.ifPresent(held -> forces.add(new Force(connector, held)));
        pass.forces().lift();
        pass.forces().replace(forces);
        board.stir();
    }

    /** Makes an operator's change, by the rules that hold for one. */
    @Override
    public void set(String name, String value) {
        change(name, value, false);
    }

    @Override
    public void reverse(String name, String value) {
        change(name, value, true);
    }

    private void change(String name, String value, boolean mayReverse) {
        Signal signal = engine.layout().writing(name);
        long parsed = signal.parse(value);
        engine.layout().checkChange(Map.of(signal, parsed), engine, mayReverse);
        set(signal, parsed);
    }

    @Override
    public void setRunning(boolean run) {
        if (run && !isRunning()) {
            pass.pauseUntil(now);
            pass.start();
        } else if (!run) {
            pass.stop();
        }
        board.stir();
    }

    /** Makes this the wall time of the next scan. */
    @Override
    public void setClock(long wall) {
        wallAtStart = wall - now;
        shownWall = wall;
        engine.set(Slots.CLOCK_WAS_SET, 1);
    }

    /** From now on these terminals are failing, and no others. Their on-fault applies if the board binds them. */
    public void setFaults(Collection<Connector> failing) {
        Arrays.stream(Connector.Kind.values())
                .filter(Connector.Kind::isTerminal)
                .flatMap(kind -> kind.all().stream())
                .forEach(terminal -> {
                    if (board.binds(terminal.index())) {
                        board.setFailing(terminal.index(), failing.contains(terminal));
                    } else {
                        engine.set(Slots.fault(terminal), failing.contains(terminal) ? 1 : 0);
                    }
                });
    }

    /** Presses a key of the panel. */
    public void press(Key key) {
        panel.press(key, moment());
    }

    /** Makes an input 1 for the next scan alone. */
    public void tap(Connector input) {
        engine.set(input.index(), 1);
        tapped.add(input);
    }

    /** All that the display's present page says. */
    public String display() {
        return panel.text(moment());
    }

    /** What a display of this size shows. */
    public Screen screen(int columns, int rows) {
        return panel.screen(moment(), columns, rows);
    }

    private Moment moment() {
        return new Moment(engine, isRunning(), shownWall, engine.zone());
    }

    /** The wall time at virtual time 0, by the clock as it was last set. */
    long wallAtStart() {
        return wallAtStart;
    }

    private Io powerUp() {
        Io powered = board.powerUp(now);
        powered.use(engine.layout().program().mentions().keySet());
        return powered;
    }

    private Pass passOn(Io powered, boolean isRunning) {
        return new Pass(
                powered, new JournaledEngine(prepared, Journal.NONE), prepared, isRunning, inputs -> {}, () -> false);
    }

    private void moveTo(long time) {
        now = time;
        board.moveTo(time);
    }

    private void scanPlant(RunningPlant machine, int[] outputs) {
        machine.scan(outputs, now - plantScanned, wallAtStart + now);
        plantScanned = now;
        machine.tell(sensors);
    }

    private void sense(int index, int value) {
        if (board.binds(index)) {
            board.sense(index, value);
        } else if (!pass.forces().holds(index)) {
            engine.set(index, value);
        }
    }

    private void runInTheDark(RunningPlant machine, long end, boolean skips, LongConsumer hasScanned) {
        LullFinder alone = new LullFinder(List.of(machine.engine()), cycle);
        for (long skipped = 0; now < end; moveTo(now + (1 + skipped) * cycle)) {
            boolean looks = skips && skipped == 0 && alone.look();
            scanPlant(machine, NO_POWER);
            hasScanned.accept(now);
            skipped = looks ? Math.max(0, Math.min(alone.quietScans(true), (end - now) / cycle - 1) - 1) : 0;
            alone.passOver(0, skipped);
        }
    }
}
