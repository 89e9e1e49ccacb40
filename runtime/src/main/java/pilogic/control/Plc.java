package pilogic.control;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Journal;
import pilogic.engine.Signal;
import pilogic.engine.Slots;
import pilogic.hal.Display;
import pilogic.hal.Internal;
import pilogic.hal.SystemClock;
import pilogic.hal.SystemClock.Trust;
import pilogic.pass.Force;
import pilogic.plant.PlantState;
import pilogic.program.Program;
import pilogic.store.Backup;
import pilogic.store.Carryover;
import pilogic.store.Kept;
import pilogic.store.State;
import pilogic.store.Store;
import pilogic.text.Programs;

/** A controller at work: the scan thread and the three that watch it, save for it and report on it. */
public final class Plc implements Controller, Archive, AutoCloseable {
    /** 2000 to 2200. */
    private static final long EARLIEST_WALL = 946_684_800_000L;

    private static final long LATEST_WALL = 7_258_118_400_000L;

    private static final String STATE_LOST =
            "the saved state is lost, and with it the mode, all retained values and operators' values";
    private static final String PROGRAM_LOST =
            "the stored program is lost; its state is kept for when it is pushed again";

    private final CurrentBoard io;
    private final Store store;
    private final Options options;
    private final Alarms alarms = new Alarms();
    private final CommandQueue commands;
    private final Turns turns = new Turns();
    private final AtomicLong stops = new AtomicLong();
    private final boolean isProgramLost;
    private final ProgramChanges programs;
    private final Commissioning commissioning;
    private final FaultLog faults;
    private final WallClock clock;
    private final Scan scan;
    private final ScanLoop loop;
    private final StateSaver stateSaver;
    private final Supervisor supervisor;
    private final Reporter reporter;
    private final List<Ticker> tickers = new CopyOnWriteArrayList<>();

    private volatile @Nullable Snapshot latest;
    private List<Force> forces = List.of();

    /** Opens the board once everything else is ready. Nothing is switched until {@link #start}. */
    public Plc(Program program, Board board, Store store, Journal journal, Options options) {
        this(program, board, store, journal, options, false);
    }

    /** @param isProgramLost whether the program stands in for one that was stored, so that it must not run unasked */
    @Internal
    public Plc(Program program, Board board, Store store, Journal journal, Options options, boolean isProgramLost) {
        this(program, board, store, journal, options, isProgramLost, Clocks.SYSTEM);
    }

    Plc(
            Program program,
            Board board,
            Store store,
            Journal journal,
            Options options,
            boolean isProgramLost,
            Clocks clocks) {
        this.store = store;
        this.options = options;
        this.isProgramLost = isProgramLost;
        State saved = store.readState();
        String loss = isProgramLost ? PROGRAM_LOST : store.hasLostState() ? STATE_LOST : "";
        State begun =
                loss.isEmpty() ? saved : new State(false, loss, saved.faults(), saved.clockOffset(), saved.kept());
        LoadedProgram first = new LoadedProgram(program, board, options);
        first.retention.restore(saved.kept(), first.engine);
        journal.prepare(first.engine);
        Trust trust = options.trustsClock() ? Trust.OPERATOR : SystemClock.glance();
        clock = new WallClock(clocks::wallMillis, clocks::nanos, trust, saved.clockOffset());
        try {
            store.writeBoard();
        } catch (IOException failure) {
            alarms.raise(StateSaver.ALARM, "cannot store the board for 'pilogic safe': " + Store.describe(failure));
        }
        io = new CurrentBoard(board.open(clocks::nanos));
        CurrentBoard.fitting(io.now(), program).run();
        commands = new CommandQueue(clocks);
        faults = new FaultLog(io, clocks, saved.faults());
        scan = new Scan(io.now(), first, begun, commands, faults, clock, journal);
        loop = new ScanLoop(scan, commands, faults, clocks);
        stateSaver = new StateSaver(store, saved, scan, faults, clock, clocks, alarms, options.saveEvery());
        programs = new ProgramChanges(scan, commands, turns, io, journal, stateSaver);
        commissioning = new Commissioning(io, scan, commands, turns, loop, clocks);
        supervisor = new Supervisor(loop, alarms, options);
        reporter = new Reporter(io, store, scan, loop, faults, clock, alarms);
    }

    /** Returns after the first pass. A program that only stands in for a missing one is not stored. */
    public void start(boolean storesProgram) throws InterruptedException {
        if (!storesProgram) {
            stateSaver.skipProgram(isProgramLost);
        }
        loop.start();
        tickers.add(Ticker.start("saver", StateSaver.PERIOD_MILLIS, () -> stateSaver.look(false)));
        tickers.add(Ticker.start("supervisor", Supervisor.PERIOD_MILLIS, supervisor::look));
        tickers.add(Ticker.start("reporter", Reporter.PERIOD_MILLIS, reporter::look));
        try {
            if (options.priority() > 0) {
                loop.setPriority(options.priority());
            }
        } catch (IOException refused) {
            alarms.raise("priority", "the scan runs without real-time priority: " + refused.getMessage());
        }
    }

    public Alarms alarms() {
        return alarms;
    }

    @Internal
    public Commissioning commissioning() {
        return commissioning;
    }

    long faultCount() {
        return faults.entries().count();
    }

    int keysDown() {
        return scan.keysDown();
    }

    public Optional<Display> display() {
        return io.display();
    }

    @Override
    public boolean isAlive() {
        return !loop.noteStall();
    }

    /** The first thing to do at any end. It needs no memory, and is not undone. */
    public void driveSafe() {
        scan.end();
        loop.stop();
    }

    /** After {@link #driveSafe}: waits for as long as devices answer, and names the outputs that were not reached. */
    @Internal
    public List<String> unreached() {
        return io.unreached();
    }
    /** Counts a failure that ends the process among the faults. */
    public void noteFatal(Throwable cause) {
        faults.raise("the controller failed", cause);
    }

    /** Returns once the present state is on disk, unless the disk fails or hangs. */
    public void save() {
        stateSaver.flush(tickers.get(0));
    }

    @Override
    public void close() {
        driveSafe();
        tickers.forEach(Ticker::close);
        loop.join();
        supervisor.close();
        // Slow devices get their safe levels meanwhile, and the state need not wait for them.
        stateSaver.look(true);
        io.close();
    }

    @Override
    public Optional<String> unsaved() {
        return stateSaver.failure();
    }

    @Override
    public void acknowledge() {
        List<String> past = List.of(STATE_LOST);
        turns.together(() -> commands.submit(running -> {
            running.acknowledge(past);
            return true;
        }));
        store.damage().clear();
        save();
    }

    @Override
    public Snapshot snapshot() {
        Snapshot known = latest;
        if (known == null || !scan.isStillAt(known.count())) {
            known = scan.frame().toSnapshot();
            latest = known;
        }
        return known;
    }

    @Override
    public Status status() {
        return reporter.status();
    }

    @Override
    public Board board() {
        return io.board();
    }

    @Override
    public void write(Map<Connector, Long> values) {
        turns.together(() -> commands.submit(new Write(Operator.connectors(values, snapshot(), board()))));
    }

    @Override
    public void set(Map<String, String> changes, boolean isAdmin) {
        Runnable change = () -> submit(changes, isAdmin);
        if (Operator.changes(changes, isAdmin, snapshot(), board()).keySet().stream()
                .allMatch(signal -> signal.slot() < Connector.COUNT)) {
            turns.together(change);
        } else {
            turns.inSequence(change);
        }
    }

    /** An operator's change that may reverse an order, such as that of on and off. */
    void reverse(String name, String value) {
        turns.inSequence(() ->
                commands.submit(new Write(Operator.changes(Map.of(name, value), false, true, snapshot(), board()))));
    }

    @Override
    public void revert(String parameter, boolean isAdmin) {
        turns.inSequence(() -> {
            LoadedProgram loaded = scan.shown();
            Signal signal = Operator.settable(parameter, isAdmin, loaded.engine.layout(), board());
            if (signal.role() != Signal.Role.PARAMETER) {
                throw new BadInputException(signal + " is not a parameter");
            }
            submit(Map.of(parameter, signal.kind().format(loaded.retention.original(signal))), isAdmin);
        });
    }

    @Override
    public void force(String connector, String value) {
        changeForce(connector, Optional.of(value));
    }

    @Override
    public void release(String connector) {
        changeForce(connector, Optional.empty());
    }

    @Override
    public void setMode(Mode mode) {
        if (mode == Mode.STOP) {
            stops.incrementAndGet();
            commands.submitUrgently(running -> running.setMode(Mode.STOP), loop::wake);
            save();
            return;
        }
        long stopsBefore = stops.get();
        AtomicBoolean isOvertaken = new AtomicBoolean();
        turns.together(() -> commands.submit(running -> {
            isOvertaken.set(stops.get() != stopsBefore);
            return isOvertaken.get() || running.setMode(Mode.RUN);
        }));
        String obstacle = isOvertaken.get() ? "a later STOP has overtaken this start" : scan.frame().halt;
        save();
        if (!obstacle.isEmpty()) {
            throw new BadInputException("the controller stays in STOP: " + obstacle);
        }
    }

    @Override
    public void setClock(long wall) {
        checkedWall(wall);
        turns.together(() -> commands.submit(running -> {
            clock.set(wall);
            running.engine().set(Slots.CLOCK_WAS_SET, 1);
            return true;
        }));
        save();
    }

    /** Refuses a time that no clock should be set to. */
    public static long checkedWall(long wall) {
        if (wall < EARLIEST_WALL || wall >= LATEST_WALL) {
            throw new BadInputException("the clock can be set to the years 2000 to 2199");
        }
        return wall;
    }

    @Override
    public void load(Program program) {
        load(program, Loading.LIVE);
    }

    @Override
    public Carryover load(Program program, Loading how) {
        Kept earlier;
        try {
            earlier = how.isRollback() ? store.droppedSince(program.text()) : Kept.NOTHING;
        } catch (IOException unreadable) {
            throw new BadInputException("cannot read what the program had retained: " + Store.describe(unreadable));
        }
        Carryover carried = programs.load(new LoadedProgram(program, board(), options), how, earlier);
        save();
        return carried;
    }

    @Override
    public List<Integer> history() throws IOException {
        return store.history();
    }

    @Override
    public Optional<String> earlier(int number) throws IOException {
        return store.readEarlier(number);
    }

    @Override
    public byte[] backup() {
        Frame now = scan.frame();
        return new Backup(board().identity(), now.toKept(), now.loaded.program.text()).bytes();
    }

    @Override
    public void restore(byte[] bytes) {
        Backup backup = Backup.read(bytes);
        LoadedProgram next = new LoadedProgram(Programs.readStored("backup", backup.program()), board(), options);
        next.retention.restore(backup.keptFor(board()), next.engine);
        programs.restore(next);
        save();
    }

    @Override
    public Optional<PlantState> plant() {
        return scan.plant().map(PlantState.class::cast);
    }

    private void submit(Map<String, String> changes, boolean isAdmin) {
        Map<Signal, Long> checked = Operator.changes(changes, isAdmin, snapshot(), board());
        scan.plant().ifPresent(live -> checked.keySet().forEach(live.plant()::refuseIfDriven));
        commands.submit(new Write(checked));
    }

    private void changeForce(String connector, Optional<String> value) {
        turns.inSequence(() -> {
            List<Force> after =
                    Operator.forces(forces, connector, value, snapshot().layout());
            commands.submit(running -> {
                running.forces().replace(after);
                return true;
            });
            forces = after;
        });
    }
}
