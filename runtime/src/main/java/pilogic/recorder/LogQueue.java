package pilogic.recorder;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import pilogic.blocks.BlockTypes;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.program.BlockSpec;

/** Carries the rows of one program's data logs from the scan thread to the one that writes them. */
final class LogQueue {
    /** Room for a second of rows of 100 values in every scan of 10 ms, three times over. */
    private static final int CAPACITY = 1 << 15;

    /** A data-log block. */
    record Log(String id, int rowsSlot, List<Signal> columns, String header) {}

    private final List<Log> logs;
    private final int[][] columnSlots;
    private final ZoneId zone;
    private final long[] rowsSeen;
    private final long[] numbers;
    private final AtomicLong lost = new AtomicLong();
    private volatile long head;
    private volatile long tail;
    private volatile boolean hasBegun;
    private volatile boolean isRetired;

    LogQueue(Engine engine) {
        Layout layout = engine.layout();
        logs = layout.program().blocks().stream()
                .filter(block -> block.type().equals(BlockTypes.DATA_LOG))
                .map(block -> logOf(block, layout))
                .toList();
        columnSlots = logs.stream()
                .map(log -> log.columns.stream().mapToInt(Signal::slot).toArray())
                .toArray(int[][]::new);
        zone = engine.zone();
        rowsSeen = new long[logs.size()];
        numbers = new long[logs.isEmpty() ? 0 : CAPACITY];
    }

    private static Log logOf(BlockSpec block, Layout layout) {
        List<Signal> columns = Objects.requireNonNull(block.settings().get("values")).origins().stream()
                .flatMap(origin -> SignalFeeds.signalOf(origin, layout).stream())
                .toList();
        return new Log(
                block.id(),
                layout.reading(block.id() + ".rows").slot(),
                columns,
                Csv.header(columns, layout.program()));
    }

    boolean hasLogs() {
        return !logs.isEmpty();
    }

    /** Scan thread: rows that the blocks have counted so far are not due. */
    void begin(Values engine) {
        for (int log = 0; log < rowsSeen.length; log++) {
            rowsSeen[log] = engine.get(logs.get(log).rowsSlot);
        }
        hasBegun = true;
    }

    /** Scan thread: queues the rows that this scan made due. */
    void collect(Values engine, long wall) {
        for (int log = 0; log < rowsSeen.length; log++) {
            long rows = engine.get(logs.get(log).rowsSlot);
            if (rows > rowsSeen[log]) {
                add(log, engine, wall);
            }
            rowsSeen[log] = rows;
        }
    }

    /** Scan thread: no more rows will come. */
    void retire() {
        isRetired = true;
    }

    boolean hasBegun() {
        return hasBegun;
    }

    boolean isRetired() {
        return isRetired;
    }

    /** The rows for which there was no room since the last call. */
    long takeLost() {
        return lost.getAndSet(0);
    }

    /** One thread at a time: takes all rows, as lines of CSV. */
    void drain(BiConsumer<Log, String> rows) {
        long place = tail;
        for (long end = head; place < end; ) {
            Log log = logs.get((int) numbers[indexOf(place++)]);
            long wall = numbers[indexOf(place++)];
            long[] values = new long[log.columns.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = numbers[indexOf(place++)];
            }
            rows.accept(log, Csv.row(wall, zone, log.columns, values));
        }
        tail = place;
    }

    private void add(int log, Values engine, long wall) {
        long place = head;
        if (place + 2 + columnSlots[log].length - tail > CAPACITY) {
            lost.incrementAndGet();
            return;
        }
        numbers[indexOf(place++)] = log;
        numbers[indexOf(place++)] = wall;
        for (int slot : columnSlots[log]) {
            numbers[indexOf(place++)] = engine.get(slot);
        }
        head = place;
    }

    private static int indexOf(long place) {
        return (int) place & (CAPACITY - 1);
    }
}
