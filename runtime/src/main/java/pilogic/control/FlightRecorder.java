package pilogic.control;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilogic.hal.Internal;
import pilogic.history.StoredHistory;
import pilogic.recorder.DataLogs;
import pilogic.recorder.Recorder;
import pilogic.recorder.Recording;
import pilogic.recorder.RecordingWriter;
import pilogic.recorder.SavedRecordings;
import pilogic.recorder.SavedRecordings.Reason;

/**
 * A controller's recorder with its files. The whole record is written on request, after a fault and at exit. Without a
 * state folder there is no history, and files go to a temporary folder that ends with the controller.
 */
public final class FlightRecorder implements AutoCloseable {
    private static final long PERIOD_MILLIS = 2000;
    private static final String DATA_LOG = "data-log";

    private static final String HISTORY = "history";

    private final Optional<Path> state;
    private final Recorder recorder = new Recorder(new DataLogs(() -> folder().resolve("logs")));
    private final SavedRecordings saved = new SavedRecordings(() -> folder().resolve("recordings"));
    private volatile @Nullable Plc plc;
    private volatile @Nullable Ticker ticker;

    private volatile @Nullable Ticker writer;
    private final Optional<RecordingWriter> recordingWriter;
    private @Nullable Path temporary;
    private long faultsSeen;

    public FlightRecorder(Optional<Path> state) {
        this.state = state;
        recordingWriter = state.map(folder -> new RecordingWriter(recorder, saved, folder.resolve(HISTORY)));
    }

    /** What the controller must be given as its journal. */
    public Recorder recorder() {
        return recorder;
    }

    public SavedRecordings saved() {
        return saved;
    }

    /** Empty without a state folder. */
    @Internal
    public Optional<StoredHistory> storedHistory() {
        return recordingWriter.map(RecordingWriter::storedHistory);
    }

    /** Begins to write the history, and to look out for faults. */
    public void watch(Plc running) {
        plc = running;
        recordingWriter.ifPresent(each -> {
            each.recover();
            long beganNs = System.nanoTime();
            writer = Ticker.start(HISTORY, RecordingWriter.PERIOD_MILLIS, () -> {
                long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - beganNs);
                // The doors are loaded before SQLite is.
                if (millis >= RecordingWriter.PERIOD_MILLIS) {
                    each.tick(millis);
                }
            });
        });
        ticker = Ticker.start("recorder", PERIOD_MILLIS, () -> look(running));
    }

    @Override
    public void close() throws IOException {
        Optional.ofNullable(ticker).ifPresent(Ticker::close);
        Optional.ofNullable(writer).ifPresent(Ticker::close);
        recorder.dataLogs().close();
        Plc stopped = plc;
        if (stopped != null && recordingWriter.isPresent()) {
            recordingWriter.get().close(keep(hasNewFault(stopped) ? Reason.FAULT : Reason.EXIT, stopped));
        }
        removeTemporary();
    }

    private void look(Plc running) {
        recordingWriter
                .flatMap(RecordingWriter::problem)
                .ifPresentOrElse(
                        problem -> running.alarms().raise(HISTORY, problem),
                        () -> running.alarms().clear(HISTORY));
        recorder.dataLogs()
                .problem()
                .ifPresentOrElse(
                        problem -> running.alarms().raise(DATA_LOG, "data-log rows are lost: " + problem),
                        () -> running.alarms().clear(DATA_LOG));
        if (hasNewFault(running)) {
            keep(Reason.FAULT, running);
        }
    }

    private synchronized boolean hasNewFault(Plc running) {
        long before = faultsSeen;
        faultsSeen = running.faultCount();
        return faultsSeen > before;
    }

    /** A full disk must not end the controller. */
    private boolean keep(Reason reason, Plc running) {
        try {
            Recording recording = recorder.recording();
            if (!recording.isEmpty()) {
                saved.keep(recording, reason, running.snapshot().wall());
            }
            return true;
        } catch (IOException | RuntimeException failure) {
            LoggerFactory.getLogger(FlightRecorder.class).warn("Cannot keep the recording: {}", failure.toString());
            return false;
        }
    }

    private synchronized Path folder() {
        try {
            if (state.isEmpty() && temporary == null) {
                temporary = Files.createTempDirectory("pilogic");
            }
            return state.orElseGet(() -> Objects.requireNonNull(temporary));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private synchronized void removeTemporary() throws IOException {
        if (temporary != null) {
            try (Stream<Path> files = Files.walk(temporary)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
            temporary = null;
        }
    }
}
