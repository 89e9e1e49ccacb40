package pilogic.control;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilogic.boards.yaml.BadInputException;
import pilogic.store.Kept;
import pilogic.store.Retention;
import pilogic.store.State;
import pilogic.store.Store;

/** Saves the program and its state, on a thread of its own, and only when they have changed. */
final class StateSaver {
    /** Leaves a slow card time to finish within a second of a change. */
    static final long PERIOD_MILLIS = 500;

    static final String ALARM = "disk";

    /** For so long after a full save, further changes take the way that wears the disk less. */
    private static final long QUICK_NS = TimeUnit.MINUTES.toNanos(5);

    private static final String CUT_SHORT = "a change of program was cut short before it was saved";

    private final Store store;
    private final Scan scan;
    private final FaultLog faults;
    private final WallClock clock;
    private final Clocks clocks;
    private final Alarms alarms;
    private final long saveEveryNs;
    private final AtomicLong begun = new AtomicLong();
    private final Kept droppedAtStart;
    private volatile long ended;
    private volatile @Nullable String failure;
    private volatile Kept orphaned = Kept.NOTHING;
    private State saved;
    private long savedNs;
    private long quickUntilNs;
    private boolean hasStateFile;
    private boolean leavesStateAlone;
    private volatile @Nullable LoadedProgram stored;

    StateSaver(
            Store store,
            State saved,
            Scan scan,
            FaultLog faults,
            WallClock clock,
            Clocks clocks,
            Alarms alarms,
            long saveEvery) {
        this.store = store;
        this.saved = saved;
        this.scan = scan;
        this.faults = faults;
        this.clock = clock;
        this.clocks = clocks;
        this.alarms = alarms;
        saveEveryNs = TimeUnit.MILLISECONDS.toNanos(saveEvery);
        savedNs = clocks.nanos();
        quickUntilNs = savedNs;
        hasStateFile = store.hasSavedState();
        // The program may be another than the one that the state is from.
        droppedAtStart = saved.kept().without(scan.shown().retention.holding(saved.kept()));
    }

    /**
     * Keeps the program that runs now, such as a demo, from replacing the stored one.
     *
     * @param isLost whether it stands in for a lost one, whose state is then left for the next program
     */
    synchronized void skipProgram(boolean isLost) {
        stored = scan.shown();
        leavesStateAlone = isLost;
        orphaned = isLost ? saved.kept() : Kept.NOTHING;
    }

    /** What a new program's predecessors have dropped without its being on disk yet. */
    Kept unsavedDrops(LoadedProgram running) {
        return running.equals(stored) ? Kept.NOTHING : dropsUpTo(running);
    }

    /** The state of a program that was lost, while its stand-in runs. */
    Kept orphaned(LoadedProgram running) {
        return running.equals(stored) ? orphaned : Kept.NOTHING;
    }

    /** Why the latest changes are not on disk, as far as is known. */
    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** Set isLast to have running times saved too. */
    synchronized void look(boolean isLast) {
        long turn = begun.incrementAndGet();
        try {
            store.requireWritable();
            save(scan.frame(), isLast);
            failure = null;
            alarms.clear(ALARM);
        } catch (IOException unwritable) {
            fail(Store.describe(unwritable));
        } catch (BadInputException refusal) {
            fail(String.valueOf(refusal.getMessage()));
        }
        ended = turn;
    }

    /** Has a look taken now, and waits for it unless the disk hangs. */
    void flush(Ticker ticker) {
        long wanted = begun.get() + 1;
        long giveUpNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
        ticker.wake();
        while (ended < wanted && System.nanoTime() - giveUpNs < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
        if (ended < wanted) {
            fail("the disk has not answered yet");
        }
    }

    private Kept dropsUpTo(LoadedProgram loaded) {
        return stored == null ? droppedAtStart.over(loaded.dropped()) : loaded.dropped();
    }

    private void fail(String why) {
        failure = why;
        alarms.raise(ALARM, "cannot save, so a power cut would lose changes: " + why);
    }

    private void save(Frame frame, boolean isLast) throws IOException {
        if (!frame.loaded.equals(stored)) {
            saveProgram(frame.loaded);
        }
        State now =
                new State(frame.mode == Mode.RUN, frame.halt, faults.entries().times(), clock.offset(), frame.toKept());
        boolean isWanted = !hasStateFile || (!now.equals(saved) && (isLast || isDue(now, frame.loaded.retention)));
        if (isWanted && !leavesStateAlone) {
            write(now, isLast || !hasStateFile);
        }
    }

    private void saveProgram(LoadedProgram loaded) throws IOException {
        Kept lost = dropsUpTo(loaded);
        if (stored == null && !droppedAtStart.equals(Kept.NOTHING) && failure == null) {
            LoggerFactory.getLogger(StateSaver.class)
                    .warn(
                            "This program has no place for these stored values, which a rollback brings back: {}",
                            droppedAtStart.names());
        }
        store.writeBoard();
        if (loaded.isFresh && !saved.kept().equals(Kept.NOTHING)) {
            // A power cut between the program and the state must not give the new one the old one's values.
            store.writeDropped(lost);
            State between = new State(false, CUT_SHORT, saved.faults(), saved.clockOffset(), Kept.NOTHING);
            store.writeState(between, true);
            saved = between;
        }
        store.writeProgram(loaded.program.text(), lost);
        orphaned = Kept.NOTHING;
        stored = loaded;
        leavesStateAlone = false;
    }

    private void write(State now, boolean isFull) throws IOException {
        if (!isFull && now.isLike(saved) && clocks.nanos() - quickUntilNs < 0) {
            store.writeStateQuickly(now);
        } else {
            store.writeState(now, now.isRunning() != saved.isRunning());
            quickUntilNs = clocks.nanos() + QUICK_NS;
        }
        hasStateFile = true;
        saved = now;
        savedNs = clocks.nanos();
    }

    private boolean isDue(State now, Retention retention) {
        return !now.isLike(saved)
                || retention.differsBeyondDrift(now.kept(), saved.kept())
                || clocks.nanos() - savedNs >= saveEveryNs;
    }
}
