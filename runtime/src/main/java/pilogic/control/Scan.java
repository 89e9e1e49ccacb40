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
import pilogic.store.State;

/** One pass: commands, inputs, the program, outputs, a frame. All but {@link #frame()} is for the scan thread. */
final class Scan {
    private static final long PAUSE_AFTER_FAULT = Times.SECOND;
    private static final long RETRY_NS = 50_000;
    private static final String TOO_MANY_FAULTS = FaultLog.LIMIT + " faults within ten minutes";

    private final Commands commands;
    private final FaultLog faults;
    private final WallClock clock;
    private final Drive drive;
    private final Forces forces;
    private final BitSet unseen = new BitSet(Connector.COUNT);

    private Loaded loaded;
    private volatile Io io;
    private volatile Terminals terminals;
    private volatile @Nullable Pulse pulse;
    private volatile Frame latest;
    private volatile boolean hasEnded;
    private Mode mode;

    /** Why the controller stopped by itself; empty if it did not. Outputs then stay safe, whatever on-stop says. */
    private String halt;

    private boolean hasUnseenMode;
    private boolean hasRested;
    private boolean restsOnce;
    private boolean hasHeld;
    private long count;
    private long lastMillis;
    private long faultsSeen;
    private long pausedUntilMillis;

    Scan(Io io, Loaded first, State saved, Commands commands, FaultLog faults, WallClock clock, Journal journal) {
        this.io = io;
        this.commands = commands;
        this.faults = faults;
        this.clock = clock;
        loaded = first;
        drive = new Drive(first.engine, journal);
        forces = new Forces(drive);
        terminals = new Terminals(io, drive, forces);
        halt = faults.areTooMany() ? TOO_MANY_FAULTS : saved.halt();
        mode = saved.isRunning() && halt.isEmpty() ? Mode.RUN : Mode.STOP;
        drive.begin(first.engine);
        latest = publish(null, clock.now());
    }

    /** Takes the monotonic milliseconds since the loop began. */
    void run(long nowMillis) {
        try {
            if (commands.areWaiting()) {
                forces.lift();
                unseen.clear();
                hasUnseenMode = false;
                commands.applyTo(this);
            }
            long wall = clock.now();
            drive.update(Slots.CLOCK_TRUSTED, clock.trust() == Trust.NONE ? 0 : 1);
            terminals.read();
            noteFaults(nowMillis);
            evaluate(nowMillis, wall);
            terminals.write(runningPulse());
            boolean isFaulty = io.isLatched() || io.demand() != Io.Demand.NONE;
            io.show(isFaulty ? Io.Led.FAULT : mode == Mode.RUN ? Io.Led.RUN : Io.Led.STOP);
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
    Loaded shown() {
        return latest.loaded;
    }

    /** Any thread: see {@link PanelKeys#down}. */
    int keysDown() {
        return terminals.keys.down();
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
        if (mode != Mode.STOP) {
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

    /** Goes on with other terminals. Nothing of the old ones' readings is left. */
    void rewire(Io next, Terminals others) {
        terminals.forget();
        pulse().ifPresent(Pulse::end);
        terminals = others;
        io = next;
        if (hasEnded) {
            next.driveSafe();
        }
    }

    Drive drive() {
        return drive;
    }

    Forces forces() {
        return forces;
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
        if (wanted == mode) {
            return true;
        } else if (hasUnseenMode) {
            return false;
        }
        hasUnseenMode = true;
        mode = wanted;
        if (wanted == Mode.RUN) {
            halt = "";
            faults.forgive();
            io.forgive();
            wake();
        }
        return true;
    }

    /**
     * Goes on with another program, whose engine has been given its state.
     *
     * @param restarts whether this pass is as in STOP and the next a first scan. The mode stays what it is
     */
    void swap(Loaded next, boolean restarts) {
        next.succeed(latest);
        loaded = next;
        restsOnce = restarts;
        drive.begin(next.engine);
    }

    /** Ends a halt for one of these reasons, and leaves the controller in STOP. */
    void acknowledge(List<String> reasons) {
        if (reasons.contains(halt)) {
            halt = "";
        }
    }

    private @Nullable Pulse runningPulse() {
        Pulse running = pulse;
        if (running != null
                && (mode != Mode.STOP || io.isLatched() || io.demand() != Io.Demand.NONE || !running.isOn())) {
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
            pausedUntilMillis = nowMillis + PAUSE_AFTER_FAULT;
            hasRested = true;
            if (faults.areTooMany()) {
                mode = Mode.STOP;
                halt = TOO_MANY_FAULTS;
            }
        }
        if (io.demand() == Io.Demand.STOP && mode == Mode.RUN) {
            mode = Mode.STOP;
            halt = "an input with on-fault: stop has failed";
        }
    }

    private void evaluate(long nowMillis, long wall) {
        boolean isHeld = !halt.isEmpty() || nowMillis < pausedUntilMillis;
        holdSafe(isHeld);
        boolean runs = mode == Mode.RUN && !isHeld && !restsOnce;
        restsOnce = false;
        if (runs && !io.isReady()) {
            drive.exchangeMemory();
            forces.lay();
            return;
        }
        long elapsed = nowMillis - lastMillis;
        lastMillis = nowMillis;
        if (runs) {
            wake();
            forces.lay();
            drive.scan(elapsed, wall);
            forces.mend();
            forces.keepOutOf(loaded.keptSlots);
            terminals.askForProgram();
            return;
        }
        hasRested = true;
        forces.lay();
        drive.rest(elapsed, wall);
        if (isHeld) {
            terminals.askForSafe();
        } else {
            terminals.askForStop(loaded.hasStopValue);
        }
        forces.mend();
    }

    /** After STOP or a fault, the next scan is a first scan. */
    private void wake() {
        if (hasRested) {
            hasRested = false;
            forces.lift();
            drive.restart();
        }
    }

    private void holdSafe(boolean isHeld) {
        if (isHeld && !io.isLatched()) {
            io.driveSafe();
        } else if (!isHeld && io.isLatched() && hasHeld) {
            io.release();
            if (hasEnded || faults.entries().count() != faultsSeen) {
                io.driveSafe();
            }
        }
        hasHeld = isHeld;
    }

    private Frame publish(@Nullable Frame before, long wall) {
        Frame frame = loaded.frameAfter(before);
        frame.beginWriting();
        loaded.engine.copyTo(frame.image);
        terminals.showIn(frame);
        frame.count = count;
        frame.wall = wall;
        frame.mode = mode;
        frame.halt = halt;
        frame.forces = forces.all();
        frame.endWriting();
        return frame;
    }
}
