package pilogic.history;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import pilogic.store.Folder;

/**
 * The history's file. A write every few seconds must touch as few pages as it can, so it is one row of an inbox, for
 * all signals together. A full inbox is sorted into the series. One thread at a time may use it.
 */
final class Database implements AutoCloseable {
    private static final int VERSION = 1;
    private static final int PAGE_BYTES = 512;
    private static final int INBOX_BYTES = 256 * 1024;

    /** The controller's state must always find room on the disk. */
    private static final long SPARE_BYTES = 32 << 20;

    /** With an exclusive lock SQLite maps no file, so nothing that happens to one can crash the process. */
    private static final List<String> SETTINGS = List.of(
            "locking_mode = EXCLUSIVE",
            "page_size = " + PAGE_BYTES,
            "journal_mode = WAL",
            "synchronous = NORMAL",
            "cache_size = -256",
            "temp_store = MEMORY",
            "secure_delete = OFF",
            "wal_autocheckpoint = 6000",
            "journal_size_limit = 4000000");

    private final Path file;
    private final long maxBytes;
    private final Sql sql;
    private final Chunks chunks;
    private final NavigableMap<Long, Run> runs = new TreeMap<>();
    private final Set<Long> runsInInbox = new HashSet<>();

    /** All that is not in the chunks yet, and the part of it that is not in the inbox either. */
    private final Map<String, Packer> recent = new TreeMap<>();

    private final Map<String, Packer> unsaved = new TreeMap<>();
    private long inboxBytes;

    Database(Path file, long maxBytes) throws IOException, SQLException {
        this.file = file;
        this.maxBytes = maxBytes;
        sql = new Sql(file);
        chunks = new Chunks(sql);
        try {
            prepare();
            sql.each("SELECT * FROM run", this::readRun);
            sql.each("SELECT * FROM inbox ORDER BY rowid", this::readInbox);
        } catch (IOException | SQLException | RuntimeException failure) {
            sql.close();
            throw failure;
        }
        Folder.handOver(file);
        Folder.handOver(logOf(file));
    }

    static Path logOf(Path file) {
        return file.resolveSibling(file.getFileName() + "-wal");
    }

    /** Oldest first. */
    List<Run> runs() {
        return List.copyOf(runs.values());
    }

    /** Begins a run, or tells how far it has come. */
    void reach(Run run) {
        runs.put(run.start(), run);
        runsInInbox.add(run.start());
    }

    void add(String key, SignalSpan span) {
        recent.computeIfAbsent(key, absent -> new Packer()).add(span);
        unsaved.computeIfAbsent(key, absent -> new Packer()).add(span);
    }

    /** Whether writes have failed for so long that no more can wait in memory. */
    boolean isOverfull() {
        return sizeOf(unsaved) > 2 * INBOX_BYTES;
    }

    /** Hands all to the system, after which it outlives this process. */
    void write() throws IOException, SQLException {
        Run run = Objects.requireNonNull(runs.lastEntry()).getValue();
        long room = Files.getFileStore(file).getUsableSpace() - SPARE_BYTES;
        if (room < -SPARE_BYTES / 2) {
            throw new IOException("the disk is nearly full");
        } else if (inboxBytes + sizeOf(unsaved) < INBOX_BYTES) {
            byte[] data = packUnsaved();
            sql.run(
                    "INSERT INTO inbox VALUES (?, ?, ?, ?, ?)",
                    run.start(),
                    run.end(),
                    run.offset(),
                    Chunks.crc(data),
                    data);
            inboxBytes += data.length + Long.BYTES * 4;
        } else {
            long limit = Math.min(maxBytes, Files.size(file) + Math.max(0, room));
            sql.transact(() -> sort(run, limit));
            recent.clear();
            runsInInbox.clear();
            inboxBytes = 0;
        }
        unsaved.clear();
    }

    /** After this, what was written outlives a power cut. SQLite holds no lock on its log that closing could drop. */
    void sync() throws IOException {
        try (FileChannel log = FileChannel.open(logOf(file), StandardOpenOption.READ)) {
            log.force(false);
        }
    }

    StoredHistory.Page page(String key, Resolution level, long from, long to) throws SQLException {
        StoredHistory.Page page = chunks.page(key, level, from, to);
        Packer newest = recent.get(key);
        if (page.until() < Long.MAX_VALUE || newest == null || newest.start() > to) {
            return page;
        }
        ByteBuffer both = ByteBuffer.allocate(page.packed().length + newest.size());
        return new StoredHistory.Page(
                both.put(page.packed()).put(newest.toBytes()).array(), page.until());
    }

    @Override
    public void close() {
        sql.close();
    }

    private void prepare() throws IOException, SQLException {
        for (String setting : SETTINGS) {
            sql.run("PRAGMA " + setting);
        }
        long version = sql.number("PRAGMA user_version", 0);
        if (version > VERSION) {
            throw new IOException(file + " has format " + version + ", and this release reads format " + VERSION);
        } else if (version == 0) {
            sql.transact(() -> {
                sql.run("CREATE TABLE run(start INTEGER PRIMARY KEY, stop INT, clock INT)");
                sql.run("CREATE TABLE inbox(start INT, stop INT, clock INT, crc INT, data BLOB)");
                for (String statement : Chunks.SCHEMA) {
                    sql.run(statement);
                }
                sql.run("PRAGMA user_version = " + VERSION);
            });
        }
    }

    private void sort(Run present, long limit) throws SQLException {
        sql.run("DELETE FROM inbox");
        chunks.age(present.end());
        boolean canShed = true;
        while (canShed && usedBytes() + 4L * INBOX_BYTES > limit) {
            canShed = chunks.shed();
        }
        for (Map.Entry<String, Packer> series : recent.entrySet()) {
            chunks.add(series.getKey(), series.getValue(), present.offset());
        }
        for (Run run : runs.values()) {
            if (runsInInbox.contains(run.start())) {
                sql.run("REPLACE INTO run VALUES (?, ?, ?)", run.start(), run.end(), run.offset());
            }
        }
    }

    private long usedBytes() throws SQLException {
        return PAGE_BYTES * (sql.number("PRAGMA page_count", 0) - sql.number("PRAGMA freelist_count", 0));
    }

    private boolean readRun(ResultSet row) throws SQLException {
        runs.put(row.getLong(1), new Run(row.getLong(1), row.getLong(2), row.getLong(3)));
        return true;
    }

    private boolean readInbox(ResultSet row) throws SQLException {
        readRun(row);
        runsInInbox.add(row.getLong(1));
        byte[] data = Chunks.intact(row).orElse(new byte[0]);
        inboxBytes += data.length + Long.BYTES * 4;
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(data))) {
            while (in.available() > 0) {
                Packer series = recent.computeIfAbsent(in.readUTF(), absent -> new Packer());
                Packer.unpack(in.readNBytes(in.readInt()), series::add);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return true;
    }

    private byte[] packUnsaved() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Map.Entry<String, Packer> series : unsaved.entrySet()) {
            out.writeUTF(series.getKey());
            out.writeInt(series.getValue().size());
            out.write(series.getValue().toBytes());
        }
        return bytes.toByteArray();
    }

    private static int sizeOf(Map<String, Packer> series) {
        return series.values().stream().mapToInt(Packer::size).sum();
    }
}
