package pilogic.notify;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilogic.store.Disk;
import pilogic.store.Store;

/** Writes the alarm file on a thread of its own, so that a disk that hangs keeps nobody from being told. */
final class Saver {
    private static final Logger LOG = LoggerFactory.getLogger(Saver.class);
    /** Between writes for what can wait, which spares the card in a flood, and between attempts on a failing disk. */
    private static final long CALM_NS = TimeUnit.SECONDS.toNanos(30);

    private final Disk disk;
    private final Supplier<AlarmFile> content;
    private long asked;
    private long answered;
    private boolean isDirty;
    private long calmUntilNs = System.nanoTime();
    private boolean isClosed;
    private String problem = "";

    Saver(Disk disk, Supplier<AlarmFile> content) {
        this.disk = disk;
        this.content = content;
    }

    /** A file that cannot be used is set aside: the controller must start all the same. */
    static AlarmFile read(Disk disk, Consumer<String> complaint) {
        try {
            Optional<byte[]> bytes = disk.read(AlarmFile.FILE);
            return bytes.isPresent() ? AlarmFile.parse(bytes.get()) : AlarmFile.NOTHING;
        } catch (IOException unusable) {
            complaint.accept(Store.describe(unusable));
            try {
                disk.rename(AlarmFile.FILE, AlarmFile.FILE + ".damaged");
            } catch (IOException stuck) {
                LOG.debug("The alarm file stays where it is", stuck);
            }
            return AlarmFile.NOTHING;
        }
    }

    void start() {
        Thread thread = new Thread(this::run, "alarm file");
        thread.setDaemon(true);
        thread.start();
    }

    synchronized void saveNow() {
        asked++;
        notifyAll();
    }

    synchronized void saveInTime() {
        isDirty = true;
        notifyAll();
    }

    /** Returns once it is on disk, or else why it is not. */
    synchronized Optional<String> flush(long patienceMillis) {
        saveNow();
        long wanted = asked;
        if (!Waiting.until(this, () -> answered >= wanted, patienceMillis)) {
            return Optional.of("the disk has not answered yet");
        }
        return problem.isEmpty() ? Optional.empty() : Optional.of(problem);
    }

    synchronized void close() {
        isClosed = true;
        notifyAll();
    }

    private void run() {
        for (long turn = awaitTurn(); turn >= 0; turn = awaitTurn()) {
            try {
                content.get().writeTo(disk);
                finish(turn, "");
            } catch (IOException failure) {
                finish(turn, Store.describe(failure));
            } catch (RuntimeException failure) {
                finish(turn, String.valueOf(failure.getMessage()));
            }
        }
    }

    /** Negative once it is closed. */
    private synchronized long awaitTurn() {
        Waiting.until(this, () -> isClosed || isDirty || asked > answered, Waiting.FOREVER);
        Waiting.until(
                this,
                () -> isClosed || asked > answered,
                TimeUnit.NANOSECONDS.toMillis(calmUntilNs - System.nanoTime()));
        isDirty = false;
        return isClosed ? -1 : asked;
    }

    private void finish(long turn, String failure) {
        boolean isNews;
        synchronized (this) {
            isNews = !failure.isEmpty() && !failure.equals(problem);
            problem = failure;
            answered = turn;
            isDirty |= !failure.isEmpty();
            calmUntilNs = System.nanoTime() + CALM_NS;
            notifyAll();
        }
        if (isNews) {
            LOG.warn("Cannot save the alarm list and the notices that wait: {}", failure);
        }
    }
}
