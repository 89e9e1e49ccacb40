package pilogic.control;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import pilogic.boards.Board;
import pilogic.engine.Journal;
import pilogic.store.Disk;
import pilogic.store.MemoryDisk;
import pilogic.store.Store;
import pilogic.text.Programs;

/** A real controller for tests: its own scan thread, with its state in memory. */
public final class Running implements AutoCloseable {
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(30);

    private final Plc plc;

    public Running(String program) {
        this(program, Board.sim());
    }

    public Running(String program, Board board) {
        this(program, board, new MemoryDisk(), Journal.NONE, Options.DEFAULT);
    }

    public Running(String program, Board board, Disk disk, Journal journal, Options options) {
        this(program, board, disk, journal, options, Clocks.SYSTEM);
    }

    Running(String program, Board board, Disk disk, Journal journal, Options options, Clocks clocks) {
        plc = new Plc(Programs.read("test", program), board, new Store(disk, board), journal, options, false, clocks);
        try {
            plc.start(true);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    /** Polls until the condition holds, and fails if it never does. */
    public static void await(String what, BooleanSupplier condition) {
        long beganNs = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - beganNs > PATIENCE_NS) {
                throw new AssertionError("waited in vain for " + what);
            }
            LockSupport.parkNanos(1_000_000);
        }
    }

    public Plc controller() {
        return plc;
    }

    public long get(String signal) {
        Snapshot now = plc.snapshot();
        return now.get(now.layout().reading(signal));
    }

    public void set(String signal, Object value) {
        plc.set(Map.of(signal, value.toString()), true);
    }

    public void await(String signal, long value) {
        await(signal + " = " + value, () -> get(signal) == value);
    }

    public void awaitScans(int scans) {
        long wanted = plc.snapshot().count() + scans;
        await(scans + " scans", () -> plc.snapshot().count() >= wanted);
    }

    @Override
    public void close() {
        plc.close();
    }
}
