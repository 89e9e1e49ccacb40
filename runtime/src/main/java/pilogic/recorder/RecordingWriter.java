package pilogic.recorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import pilogic.hal.Internal;
import pilogic.history.HistoryWriter;
import pilogic.history.StoredHistory;

/**
 * Writes the history and the trail of a recorder to a folder. Both are written in one go, and only after something has
 * changed, since each write costs an SD card a page of the file system's journal too.
 */
@Internal
public final class RecordingWriter {
    /** How often {@link #tick} is to be called. */
    public static final long PERIOD_MILLIS = 500;

    private static final long WRITE_MILLIS = 8000;
    private static final long SYNC_MILLIS = 32_000;

    private final Recorder recorder;
    private final SavedRecordings saved;
    private final HistoryWriter historyWriter;
    private final Trail trail;
    private final ReentrantLock lock = new ReentrantLock();
    private boolean isRecovered;
    private boolean isClosed;
    private long eventsWritten;
    private long writeAt;
    private long syncAt = Long.MAX_VALUE;
    private volatile String failure = "";

    /** Before the recorder's first program. It touches no file yet. */
    public RecordingWriter(Recorder recorder, SavedRecordings saved, Path folder) {
        this.recorder = recorder;
        this.saved = saved;
        historyWriter = new HistoryWriter(folder.resolve("history.db"), recorder.tap(), HistoryWriter.MAX_BYTES);
        trail = new Trail(recorder.ring(), folder);
    }

    public StoredHistory storedHistory() {
        return historyWriter;
    }

    public Optional<String> problem() {
        return historyWriter.problem().or(() -> Optional.of(failure).filter(text -> !text.isEmpty()));
    }

    /** Makes a recording of the trail that a crash has left, if there is one. */
    public void recover() {
        onTrail(() -> {});
    }

    /** @param now monotonic milliseconds, from 0 on */
    public void tick(long now) {
        lock.lock();
        try {
            boolean hasNews = !isClosed && (historyWriter.collect() || recorder.events() != eventsWritten);
            if (hasNews && now >= writeAt) {
                writeAt = now + WRITE_MILLIS;
                syncAt = Math.min(syncAt, now + SYNC_MILLIS - WRITE_MILLIS);
                onTrail(() -> {
                    long events = recorder.events();
                    trail.write(recorder.latestWall());
                    eventsWritten = events;
                });
                historyWriter.write();
            }
            // With the next write if one is due, so that no page goes to the card twice.
            if (now >= syncAt && (!hasNews || writeAt == now + WRITE_MILLIS)) {
                syncAt = Long.MAX_VALUE;
                if (failure.isEmpty()) {
                    onTrail(trail::sync);
                }
                historyWriter.sync();
            }
        } finally {
            lock.unlock();
        }
    }

    /** @param isRecordKept whether the record is in a file of its own, so that the trail can go */
    public void close(boolean isRecordKept) throws IOException {
        historyWriter.close();
        lock.lock();
        try {
            isClosed = true;
            if (isRecordKept && isRecovered) {
                trail.remove();
            }
        } finally {
            lock.unlock();
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    /** Nothing is written over an earlier trail before that is safe. */
    private void onTrail(Step step) {
        try {
            if (!isRecovered) {
                Optional<Trail.Found> found = trail.read();
                if (found.isPresent()) {
                    saved.keep(
                            out -> RecordingFile.writeStretches(found.get().stretches(), out),
                            SavedRecordings.Reason.CRASH,
                            found.get().end());
                }
                trail.remove();
                isRecovered = true;
            }
            step.run();
            failure = "";
        } catch (IOException | RuntimeException broken) {
            failure = "the flight record would not outlive a crash: " + broken;
        }
    }
}
