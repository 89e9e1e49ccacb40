package pilogic.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;

/**
 * Keeps what comes through a queue of changes for years. Whatever goes wrong with its file becomes a {@link #problem},
 * and it tries again. Any thread may call it.
 */
@Internal
public final class HistoryWriter implements StoredHistory, AutoCloseable {
    public static final long MAX_BYTES = 500_000_000;
    private static final long RETRY_MILLIS = 30 * Times.SECOND;
    private static final long CLOCK_STEP = 2 * Times.SECOND;
    private static final long PATIENCE_SECONDS = 10;

    private final Path file;
    private final ChangeQueue queue;
    private final long maxBytes;
    private final ReentrantLock lock = new ReentrantLock();
    private final List<Channel> channels = new ArrayList<>();
    private @Nullable Database database;

    /** The store's time less the queue's, and the store's time at which this run began. */
    private long base;

    private long began;
    private long reached;
    private long retryAt;
    private long writtenOffset;
    private boolean hasNews;
    private volatile String failure = "";
    private volatile String damage = "";

    private final class Channel {
        private final String key;
        private final boolean isBit;
        private final Merger seconds = new Merger(Resolution.FINE.step, queue.offset(), this::keep);
        private long value = SignalSpan.MISSING;

        private Channel(String key) {
            this.key = key;
            isBit = ChangeQueue.isBit(key);
        }

        private void change(long time, long next) {
            if (next != value) {
                value = next;
                hasNews = true;
                if (isBit) {
                    keep(new SignalSpan(time, time, next, next, 0, next, next == 1 ? 1 : 0));
                } else {
                    seconds.add(time, next);
                }
            }
        }

        private void keep(SignalSpan span) {
            if (database != null) {
                database.add(key, span.shifted(base));
            }
        }
    }

    /** Nothing is opened or loaded yet. */
    public HistoryWriter(Path file, ChangeQueue queue, long maxBytes) {
        this.file = file;
        this.queue = queue;
        this.maxBytes = maxBytes;
    }

    public Optional<String> problem() {
        return Stream.of(failure, damage).filter(text -> !text.isEmpty()).findFirst();
    }

    /** Empties the queue. Returns whether there is anything to write. */
    public boolean collect() {
        lock.lock();
        try {
            drain();
            return database != null && (hasNews || Math.abs(queue.offset() - writtenOffset) > CLOCK_STEP);
        } finally {
            lock.unlock();
        }
    }

    /** After this, all that was collected outlives the process. */
    public void write() {
        lock.lock();
        try {
            Database open = settled();
            if (open != null && !Files.exists(file)) {
                abandon();
            } else if (open != null) {
                open.write();
                hasNews = false;
                writtenOffset = queue.offset();
                failure = queue.takeOverflow()
                        ? "the history misses changes: they come faster than they can be stored"
                        : "";
            }
        } catch (IOException | SQLException | RuntimeException broken) {
            fail(broken);
        } finally {
            lock.unlock();
        }
    }

    /** After this, all that was written outlives a power cut. */
    public void sync() {
        lock.lock();
        try {
            if (database != null) {
                database.sync();
            }
        } catch (IOException broken) {
            fail(broken);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public Optional<Timeline> timeline() throws IOException {
        awaitLock();
        try {
            return Optional.ofNullable(settled()).map(open -> Timeline.of(open.runs(), -base));
        } finally {
            lock.unlock();
        }
    }

    @Override
    public StoredHistory.Page page(String key, Resolution level, long from, long to) throws IOException {
        awaitLock();
        try {
            if (database != null) {
                return database.page(key, level, from, to);
            }
        } catch (SQLException broken) {
            damage = "a part of the history cannot be read: " + broken.getMessage();
        } finally {
            lock.unlock();
        }
        Packer gap = new Packer();
        gap.add(SignalSpan.change(from, SignalSpan.MISSING));
        return new StoredHistory.Page(gap.toBytes(), Long.MAX_VALUE);
    }

    @Override
    public void close() throws IOException {
        awaitLock();
        try {
            write();
            abandon();
            retryAt = Long.MAX_VALUE;
        } finally {
            lock.unlock();
        }
    }

    /** A disk that hangs must not gather waiting threads. */
    private void awaitLock() throws IOException {
        try {
            if (!lock.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException("the history's disk does not answer");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IOException("the controller is stopping", stopping);
        }
    }

    /** The database, holding all that has happened. */
    private @Nullable Database settled() {
        drain();
        channels.forEach(channel -> channel.seconds.flush());
        if (database != null) {
            database.reach(new Run(began, reached + base, queue.offset() - base));
        }
        return database;
    }

    private void drain() {
        if (queue.hasBegun()) {
            // A damaged file is replaced at once.
            while (database == null && reached >= retryAt) {
                open();
            }
            reached = queue.drain((channel, time, value) -> {
                while (channels.size() <= channel) {
                    channels.add(new Channel(queue.key(channels.size())));
                }
                channels.get(channel).change(time, value);
            });
        }
    }

    private void open() {
        channels.forEach(channel -> channel.seconds.flush());
        retryAt = reached + RETRY_MILLIS;
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
            Database opened = new Database(file, maxBytes);
            long ended = opened.runs().stream().mapToLong(Run::end).max().orElse(0);
            // No step of any level may hold two runs, and steps begin at round times of the clock.
            long quarter = Resolution.QUARTER.step;
            base = (Math.floorDiv(ended - reached, quarter) + 3) * quarter + Math.floorMod(queue.offset(), quarter);
            began = reached + base;
            database = opened;
            hasNews = true;
            channels.forEach(channel -> channel.keep(SignalSpan.change(reached, channel.value)));
        } catch (IOException | SQLException | RuntimeException broken) {
            fail(broken);
        }
    }

    private void fail(Exception broken) {
        failure = "the history is not being stored: " + broken.getMessage();
        if (Sql.isDamage(broken)) {
            abandon();
            setAside();
        } else if (database != null && database.isOverfull()) {
            abandon();
        }
    }

    private void abandon() {
        Optional.ofNullable(database).ifPresent(Database::close);
        database = null;
    }

    private void setAside() {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged");
        try {
            Files.deleteIfExists(Database.logOf(aside));
            if (Files.exists(Database.logOf(file))) {
                Files.move(Database.logOf(file), Database.logOf(aside));
            }
            Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
            retryAt = damage.isEmpty() ? reached : retryAt;
            damage = "the history was damaged, and begins anew; the old file is " + aside;
            failure = "";
        } catch (IOException stuck) {
            failure = "the history is damaged, and cannot be set aside: " + stuck;
        }
    }
}
