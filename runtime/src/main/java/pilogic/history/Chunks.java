package pilogic.history;

import java.io.ByteArrayOutputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** The table that holds the years: for each series and level, rows of packed spans in the order of time. */
final class Chunks {
    static final List<String> SCHEMA = List.of(
            "CREATE TABLE chunk(key TEXT, level INT, start INT, stop INT, size INT, crc INT, data BLOB)",
            "CREATE INDEX chunk_order ON chunk(key, level, start, size)");

    /** A row is added to until it is about this large. */
    private static final int ROW_BYTES = 900;

    private static final int PAGE_BYTES = 32 * 1024;
    private static final String SERIES = " FROM chunk WHERE key = ? AND level = ?";

    private final Sql sql;

    Chunks(Sql sql) {
        this.sql = sql;
    }

    static long crc(byte[] data) {
        CRC32 crc = new CRC32();
        crc.update(data);
        return crc.getValue();
    }

    /** A row's data, unless the card has changed it. SQLite itself would not notice. */
    static Optional<byte[]> intact(ResultSet row) throws SQLException {
        byte[] data = row.getBytes("data");
        return data != null && crc(data) == row.getLong("crc") ? Optional.of(data) : Optional.empty();
    }

    /** Adds the newest spans of a series at every level. */
    void add(String key, Packer fine, long phase) throws SQLException {
        append(key, Resolution.FINE, fine);
        for (Resolution level :
                ChangeQueue.isBit(key) ? List.of(Resolution.QUARTER) : List.of(Resolution.MINUTE, Resolution.QUARTER)) {
            Packer coarse = new Packer();
            Merger merger = new Merger(level.step, phase, coarse::add);
            Packer.unpack(fine.toBytes(), merger::add);
            merger.flush();
            append(key, level, coarse);
        }
    }

    /** As {@link StoredHistory#page}. A page that reaches the end of the rows has no limit. */
    StoredHistory.Page page(String key, Resolution wanted, long from, long to) throws SQLException {
        Resolution level = wanted == Resolution.MINUTE && ChangeQueue.isBit(key) ? Resolution.FINE : wanted;
        long[] until = {Long.MAX_VALUE};
        for (Resolution each : EnumSet.range(level, Resolution.QUARTER)) {
            long oldest = sql.number("SELECT min(start)" + SERIES, Long.MAX_VALUE, key, each.ordinal());
            level = each;
            if (oldest <= from || each == Resolution.QUARTER) {
                break;
            }
            until[0] = Math.min(until[0], oldest);
        }
        long first = sql.number("SELECT max(start)" + SERIES + " AND start <= ?", from, key, level.ordinal(), from);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        sql.each(
                "SELECT start, crc, data" + SERIES + " AND start >= ? AND start < ? ORDER BY start",
                row -> {
                    long start = row.getLong(1);
                    if (start > from && (start > to || packed.size() >= PAGE_BYTES)) {
                        until[0] = start;
                        return false;
                    }
                    packed.writeBytes(intact(row).orElseGet(() -> gapAt(start)));
                    return true;
                },
                key,
                level.ordinal(),
                first,
                until[0]);
        return new StoredHistory.Page(packed.toByteArray(), until[0]);
    }

    /** Drops the finer levels of numbers that have grown old. */
    void age(long now) throws SQLException {
        List<String> keys = new ArrayList<>();
        sql.each("SELECT DISTINCT key FROM chunk", row -> keys.add(row.getString(1)));
        keys.removeIf(ChangeQueue::isBit);
        for (String key : keys) {
            for (Resolution level : List.of(Resolution.FINE, Resolution.MINUTE)) {
                sql.run("DELETE" + SERIES + " AND start < ?3 AND stop < ?3", key, level.ordinal(), now - level.age);
            }
        }
    }

    /**
     * Drops the oldest tenth of whatever takes the most room, so that one restless signal costs no other its past. A
     * series' coarsest level goes only after its finer ones have become small. False if nothing is left.
     */
    boolean shed() throws SQLException {
        List<Object[]> largest = new ArrayList<>();
        sql.each(
                "SELECT key, level, count(*) / 10 + 1 FROM chunk GROUP BY key, level"
                        + " ORDER BY sum(size) * iif(level = ?, 1, 20) DESC LIMIT 1",
                row -> largest.add(new Object[] {row.getString(1), row.getInt(2), row.getLong(3)}),
                Resolution.QUARTER.ordinal());
        for (Object[] series : largest) {
            sql.run("DELETE FROM chunk WHERE rowid IN (SELECT rowid" + SERIES + " ORDER BY start LIMIT ?)", series);
        }
        return !largest.isEmpty();
    }

    private void append(String key, Resolution level, Packer spans) throws SQLException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        long[] open = {-1};
        sql.each(
                "SELECT rowid, size, crc, data" + SERIES + " ORDER BY start DESC LIMIT 1",
                row -> {
                    if (row.getInt(2) + spans.size() <= ROW_BYTES && intact(row).isPresent()) {
                        open[0] = row.getLong(1);
                        joined.writeBytes(row.getBytes("data"));
                    }
                    return false;
                },
                key,
                level.ordinal());
        joined.writeBytes(spans.toBytes());
        byte[] data = joined.toByteArray();
        if (open[0] < 0) {
            sql.run(
                    "INSERT INTO chunk VALUES (?, ?, ?, ?, ?, ?, ?)",
                    key,
                    level.ordinal(),
                    spans.start(),
                    spans.end(),
                    data.length,
                    crc(data),
                    data);
        } else {
            sql.run(
                    "UPDATE chunk SET stop = ?, size = ?, crc = ?, data = ? WHERE rowid = ?",
                    spans.end(),
                    data.length,
                    crc(data),
                    data,
                    open[0]);
        }
    }

    private static byte[] gapAt(long time) {
        Packer gap = new Packer();
        gap.add(SignalSpan.change(time, SignalSpan.MISSING));
        return gap.toBytes();
    }
}
