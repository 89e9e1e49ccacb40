package pilogic.control;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.boards.yaml.Times;
import pilogic.engine.Journal;
import pilogic.engine.Slots;
import pilogic.hal.SystemClock.Trust;
import pilogic.pass.Forces;
import pilogic.pass.JournaledEngine;
import pilogic.pass.Pass;
import pilogic.pass.Terminals;
import pilogic.plant.LivePlant;
import pilogic.plant.RunningPlant;
import pilogic.store.State;

/** One cycle in real time: commands, a {@link Pass}, a frame. All but {@link #frame()} is for the scan thread. */
final class Scan {
    private static final long PAUSE_AFTER_FAULT = Times.SECOND;
    private static final long RETRY_NS = 50_000;
    private static final String TOO_MANY_FAULTS = FaultLog.LIMIT + " faults within ten minutes";

    private final CommandQueue commands;
    private final FaultLog faults;
    private final WallClock clock;
    private final JournaledEngine engine;
    private final Pass pass;
    private final RunningPlant.Sensors sensors = this::sense;
    private final BitSet unseen = new BitSet(Connector.COUNT);

    private LoadedProgram loaded;
    private volatile Io io;
    private volatile PanelKeys keys;
    private volatile @Nullable LivePlant plant;
    private volatile @Nullable Pulse pulse;
    private volatile Frame latest;
    private volatile boolean hasEnded;
    private boolean hasUnseenMode;
    private long count;
    private long faultsSeen;

    Scan(
            Io io,
            LoadedProgram first,
            State saved,
            CommandQueue commands,
            FaultLog faults,
            WallClock clock,
            Journal journal) {
        this.io = io;
        this.commands = commands;
        this.faults = faults;
        this.clock = clock;
        loaded = first;
        engine = new JournaledEngine(first.prepared, journal);
        keys = new PanelKeys(io);
        pass = new Pass(io, engine, first.prepared, saved.isRunning(), keys::take, this::mustStaySafe);
        String halt = faults.areTooMany() ? TOO_MANY_FAULTS : saved.halt();
        if (!halt.isEmpty()) {
            pass.halt(halt);
        }
        latest = publish(null, clock.now());
    }

    /** Takes the monotonic milliseconds since the loop began. */
    void run(long nowMillis) {
        try {
            if (commands.areWaiting()) {
                pass.forces().lift();
                unseen.clear();
                hasUnseenMode = false;
                commands.applyTo(this);
            }
            long wall = clock.now();
            engine.update(Slots.CLOCK_TRUSTED, clock.trust() == Trust.NONE ? 0 : 1);
            LivePlant machine = plant;
            if (machine != null) {
                machine.scan(pass.driven(), nowMillis, wall, sensors);
            }
            pass.read();
            noteFaults(nowMillis);
            pass.evaluate(nowMillis, wall);
            Pulse running = runningPulse();
            if (running == null) {
                pass.write();
            } else {
                pass.writeWith(running.output.index(), running.value);
            }
            count++;
            latest = publish(latest, wall);
        } catch (RuntimeException | StackOverflowError failure) {
            faults.raise("the scan failed", failure);
            noteFaults(nowMillis);
        } finally {
            commands.answer();
        }
    }

    /** Any thread: makes the outputs safe for good. */
    void end() {
        hasEnded = true;
        io.driveSafe();
    }

    /** Any thread: a copy of the latest frame. */
    Frame frame() {
        Optional<Frame> copy = latest.copy();
        while (copy.isEmpty()) {
            LockSupport.parkNanos(RETRY_NS);
            copy = latest.copy();
        }
        return copy.get();
    }

    /** Any thread: whether a snapshot with this count is still the latest, or all but. */
    boolean isStillAt(long snapshotCount) {
        return latest.count == snapshotCount;
    }

    /** Any thread: the program of the latest frame. */
    LoadedProgram shown() {
        return latest.loaded;
    }

    /** Any thread: see {@link PanelKeys#down}. */
    int keysDown() {
        return keys.down();
    }

    long cycleMillis() {
        return pulse == null ? loaded.cycleMillis : Math.min(loaded.cycleMillis, Pulse.CYCLE_MILLIS);
    }

    /** Any thread. */
    Optional<Pulse> pulse() {
        return Optional.ofNullable(pulse);
    }

    /** Returns why it cannot; empty if it has. */
    String begin(Pulse next) {
        if (pass.isRunning()) {
            return "the controller is in RUN";
        } else if (io.isLatched()) {
            return "a fault holds all outputs safe, until the controller has been started and stopped again";
        } else if (io.demand() != Io.Demand.NONE) {
            return "a failed input holds all outputs safe; mend it, or give it another on-fault";
        } else if (runningPulse() != null) {
            return "another pulse has not ended";
        }
        next.begin();
        pulse = next;
        return "";
    }

    /** Any thread: prepares a change to other terminals, which the scan thread then runs. */
    Runnable rewiring(Io next) {
        PanelKeys nextKeys = new PanelKeys(next);
        Terminals terminals = pass.terminalsOf(next, nextKeys::take);
        return () -> {
            simulate(null);
            pass.rewire(terminals);
            pulse().ifPresent(Pulse::end);
            keys = nextKeys;
            io = next;
            if (hasEnded) {
                next.driveSafe();
            }
        };
    }

    /** Any thread. */
    Optional<LivePlant> plant() {
        return Optional.ofNullable(plant);
    }

    /** Changes the simulated machine. Returns false if a terminal is real, which none may ever be connected to. */
    boolean simulate(@Nullable LivePlant next) {
        if (next != null && !LivePlant.fits(io.board())) {
            return false;
        }
        plant().ifPresent(last -> last.unplug(sensors));
        plant = next;
        return true;
    }

    JournaledEngine engine() {
        return engine;
    }

    Forces forces() {
        return pass.forces();
    }

    /** Whether a command has changed the bit since the last scan. */
    boolean isUnseen(int slot) {
        return unseen.get(slot);
    }

    void markUnseen(int slot) {
        unseen.set(slot);
    }

    /** Returns false if the outputs have yet to show an earlier change of mode. */
    boolean setMode(Mode wanted) {
        if (wanted == mode()) {
            return true;
        } else if (hasUnseenMode) {
            return false;
        }
        hasUnseenMode = true;
        if (wanted == Mode.RUN) {
            faults.forgive();
            pass.start();
        } else {
            pass.stop();
        }
        return true;
    }

    /** See {@link Pass#swap}. */
    void swap(LoadedProgram next, boolean restarts) {
        next.succeed(latest);
        loaded = next;
        pass.swap(next.prepared, restarts);
        LivePlant machine = plant;
        if (machine != null && !machine.goesWith(next.program)) {
            simulate(null);
        }
    }

    /** Ends a halt for one of these reasons, and leaves the controller in STOP. */
    void acknowledge(List<String> reasons) {
        if (!pass.halt().isEmpty() && reasons.contains(pass.halt())) {
            pass.halt("");
        }
    }

    private @Nullable Pulse runningPulse() {
        Pulse running = pulse;
        if (running != null
                && (pass.isRunning() || io.isLatched() || io.demand() != Io.Demand.NONE || !running.isOn())) {
            running.end();
            pulse = null;
            return null;
        }
        return running;
    }

    private void noteFaults(long nowMillis) {
        long raised = faults.entries().count();
        if (raised != faultsSeen) {
            faultsSeen = raised;
            pass.pauseUntil(nowMillis + PAUSE_AFTER_FAULT);
            if (faults.areTooMany()) {
                pass.halt(TOO_MANY_FAULTS);
            }
        }
    }

    private void sense(int index, int value) {
        if (!pass.forces().holds(index)) {
            engine.update(index, value);
        }
    }

    private boolean mustStaySafe() {
        return hasEnded || faults.entries().count() != faultsSeen;
    }

    private Mode mode() {
        return pass.isRunning() ? Mode.RUN : Mode.STOP;
    }

    private Frame publish(@Nullable Frame before, long wall) {
        Frame frame = loaded.frameAfter(before);
        frame.beginWriting();
        loaded.images.update(frame.image);
        System.arraycopy(pass.driven(), 0, frame.driven, 0, frame.driven.length);
        io.copyBlockedTo(frame.blocked);
        frame.isOkDown = io.isPressed(Io.Button.OK);
        frame.isEscDown = io.isPressed(Io.Button.ESC);
        frame.count = count;
        frame.wall = wall;
        frame.mode = mode();
        frame.halt = pass.halt();
        frame.forces = pass.forces().all();
        frame.endWriting();
        return frame;
    }
}
