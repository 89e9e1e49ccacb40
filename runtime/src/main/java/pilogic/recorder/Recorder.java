package pilogic.recorder;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import pilogic.engine.Engine;
import pilogic.engine.Journal;
import pilogic.hal.Internal;

/**
 * The flight recorder. It keeps what the scan thread tells it in a fixed amount of memory, and any other thread can
 * take a copy. Everything else about the past is worked out from such a copy, by running the engine again.
 */
public final class Recorder implements Journal {
    private static final int CAPACITY = 2 << 20;

    /** A day at the usual cycle. */
    private static final int MAX_SEGMENTS = 1440;

    private record Prepared(Engine engine, TapeWriter tape, LogQueue logs) {}

    private final Ring ring;
    private final DataLogs dataLogs;
    private volatile @Nullable Prepared next;
    private @Nullable Prepared running;
    private boolean hearsTerminals;
    private boolean isUnpublished;
    private volatile long time;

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
        }
        running = begun;
        isUnpublished = false;
        begun.logs.begin(engine);
        begun.tape.checkpoint(time);
        ring.limitEras();
    }

    @Override
    public void set(int slot, long value) {
        if (running != null) {
            running.tape.set(slot, value);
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
            ring.publish();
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
            if (!isUnpublished) {
                ring.publish();
            }
            if (endsSegment) {
                now.tape.checkpoint(reached);
            }
        }
    }

    private Prepared prepared(Engine engine) {
        return new Prepared(engine, new TapeWriter(ring, engine), dataLogs.queueFor(engine));
    }
}
