package pilogic.recorder;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import pilogic.engine.Engine;
import pilogic.engine.Journal;
import pilogic.hal.Internal;
import pilogic.history.ChangeQueue;

/**
 * The flight recorder. It keeps what the scan thread tells it in a fixed amount of memory, and any other thread can
 * take a copy. Everything else about the past is worked out from such a copy, by running the engine again.
 */
public final class Recorder implements Journal {
    private static final int CAPACITY = 2 << 20;

    /** A day at the usual cycle. */
    private static final int MAX_SEGMENTS = 1440;

    private record Prepared(
            Engine engine,
            TapeWriter tape,
            LogQueue logs,
            @Nullable Tap tap) {}

    private final Ring ring;
    private final DataLogs dataLogs;
    private volatile @Nullable Prepared next;
    private @Nullable Prepared running;
    private boolean hearsTerminals;
    private boolean isUnpublished;
    private volatile long time;

    private final AtomicLong latestWall = new AtomicLong();
    private final AtomicLong events = new AtomicLong();
    private volatile @Nullable ChangeQueue changes;
    private boolean hasEvent;
    private boolean wasResting;
    private boolean isUnsampled;

    public Recorder(DataLogs dataLogs) {
        this(dataLogs, CAPACITY);
    }

    Recorder(DataLogs dataLogs, int capacity) {
        this.dataLogs = dataLogs;
        ring = new Ring(capacity, MAX_SEGMENTS);
    }

    /** Any thread: all that is kept. */
    public Recording recording() {
        return recordingFrom(Long.MIN_VALUE);
    }

    /** Any thread: what is kept from a time on, and a little more. */
    public Recording recordingFrom(long from) {
        return new Recording(ring.copy(from));
    }

    /** Any thread: as {@link #recordingFrom}, for {@link Handoff#read} in another process. */
    @Internal
    public void handOff(long from, OutputStream out) throws IOException {
        Handoff.write(ring, from, out);
    }
    /** Any thread: the time of the latest scan, in milliseconds of scans since the start. */
    public long latestTime() {
        return time;
    }

    /** Any thread: how far back the record reaches. */
    public long oldestTime() {
        return ring.oldestTime(time);
    }

    public DataLogs dataLogs() {
        return dataLogs;
    }

    /** From the next program on, the changes of its kept signals come through this queue. */
    ChangeQueue tap() {
        ChangeQueue queue = new ChangeQueue();
        changes = queue;
        return queue;
    }

    Ring ring() {
        return ring;
    }

    long latestWall() {
        return latestWall.get();
    }

    /** Grows with each scan that was given anything new: an input, a command, a mode or a program. */
    long events() {
        return events.get();
    }

    @Override
    public void prepare(Engine engine) {
        next = prepared(engine);
    }

    @Override
    public void begin(Engine engine) {
        Prepared ready = next;
        Prepared begun = ready != null && ready.engine.equals(engine) ? ready : prepared(engine);
        next = null;
        if (running != null) {
            running.logs.retire();
            if (running.tap != null && begun.tap != null) {
                running.tap.yieldTo(begun.tap, time);
            }
        }
        hasEvent = true;
        isUnsampled = false;
        running = begun;
        isUnpublished = false;
        begun.logs.begin(engine);
        begun.tape.checkpoint(time);
        ring.limitPeriods();
    }

    @Override
    public void set(int slot, long value) {
        if (running != null) {
            running.tape.set(slot, value);
            hasEvent = true;
        }
    }

    @Internal
    @Override
    public void forced(int slot, long value, boolean isForced) {
        if (running != null) {
            running.tape.forced(slot, value, isForced);
            hasEvent = true;
        }
    }

    @Override
    public void scanned(long elapsed, long wall) {
        tick(elapsed, wall, false);
    }

    @Override
    public void rested(long elapsed, long wall) {
        tick(elapsed, wall, true);
    }

    @Override
    public void restarted() {
        if (running != null) {
            running.tape.restarted();
            hasEvent = true;
            running.logs.begin(running.engine);
        }
    }

    /** Once this is called, readers see a scan only together with what its terminals were given. */
    @Override
    public void drove(int[] terminals) {
        hearsTerminals = true;
        if (running != null) {
            running.tape.drove(terminals);
        }
        if (isUnpublished) {
            isUnpublished = false;
            publish();
        }
        if (isUnsampled) {
            sample(terminals);
        }
    }

    private void tick(long elapsed, long wall, boolean isResting) {
        Prepared now = running;
        if (now != null) {
            now.tape.tick(elapsed, wall, isResting);
            now.logs.collect(now.engine, wall);
            long reached = time + elapsed;
            time = reached;
            boolean endsSegment = now.tape.isCheckpointDue();
            isUnpublished = hearsTerminals && !endsSegment;
            latestWall.lazySet(wall);
            hasEvent |= isResting != wasResting;
            wasResting = isResting;
            if (!isUnpublished) {
                publish();
            }
            isUnsampled = true;
            if (!hearsTerminals) {
                sample(null);
            }
            if (endsSegment) {
                now.tape.checkpoint(reached);
            }
        }
    }

    private void publish() {
        ring.publish();
        if (hasEvent) {
            hasEvent = false;
            events.lazySet(events.get() + 1);
        }
    }

    private void sample(int @Nullable [] terminals) {
        isUnsampled = false;
        if (running != null && running.tap != null) {
            running.tap.sample(time, latestWall.get(), terminals);
        }
    }

    private Prepared prepared(Engine engine) {
        ChangeQueue queue = changes;
        return new Prepared(
                engine,
                new TapeWriter(ring, engine),
                dataLogs.queueFor(engine),
                queue == null ? null : new Tap(queue, engine));
    }
}
