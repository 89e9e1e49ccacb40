package pilogic.engine;

import java.util.Arrays;
import java.util.Set;
import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Drifting;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;

/**
 * Tells how many scans would change nothing but running times. If a scan has left every other cell as it was, the next
 * sees the same as it did, and so on until a block's time is up. The last of those scans, given all their time, then
 * stands for them all.
 */
@Internal
public final class Lull {
    /** Keeps the products that blocks form with the elapsed time within a long. */
    private static final long LONGEST = Times.DAY;

    private final Cell[] cells;
    private final Memory memory;
    private final Block[] steps;
    private final boolean[] mayDrift;
    private final long[] before;
    private final Memory memoryBefore = new Memory();

    Lull(Layout layout, Cell[] cells, Set<Cell> read, Memory memory, Block[] steps) {
        this.cells = cells;
        this.memory = memory;
        this.steps = steps;
        before = new long[cells.length];
        mayDrift = new boolean[cells.length];
        for (int i = 0; i < cells.length; i++) {
            boolean follows =
                    cells[i] instanceof Drifting || layout.signals().get(i).role() == Signal.Role.DERIVED;
            mayDrift[i] = follows && !read.contains(cells[i]);
        }
        mayDrift[Slots.indexOf(Slots.WALL_TIME)] = true;
        mayDrift[Slots.indexOf(Slots.CLOCK_REACHED)] = true;
        layout.program().memory().stream()
                .map(mapping -> layout.reading(mapping.origin().name()).slot())
                .filter(slot -> !Slots.isMemory(slot))
                .forEach(slot -> mayDrift[Slots.indexOf(slot)] = false);
    }

    /** Call right before the scan that is to be judged. */
    public void note() {
        for (int i = 0; i < cells.length; i++) {
            before[i] = cells[i].read();
        }
        memory.copyTo(memoryBefore);
    }

    /** Whether nothing but running times has changed since {@link #note}. */
    public boolean isSettled() {
        for (int i = 0; i < cells.length; i++) {
            if (!mayDrift[i] && before[i] != cells[i].read()) {
                return false;
            }
        }
        return Arrays.equals(memory.bytes, memoryBefore.bytes);
    }

    /** Once settled: whether this signal is one that runs on. */
    public boolean drifts(int slot) {
        return !Slots.isMemory(slot) && before[Slots.indexOf(slot)] != cells[Slots.indexOf(slot)].read();
    }

    /** Once settled: how many more scans, so many milliseconds apart, are as quiet. */
    public long quietScans(long cycle) {
        long quiet = LONGEST;
        for (Block step : steps) {
            quiet = Math.min(quiet, step.quietFor());
        }
        return Math.max(0, quiet - 1) / cycle;
    }

    /** Call before the scan that stands for so many others as well. */
    public void passOver(long skipped) {
        for (Block step : steps) {
            step.passOver(skipped);
        }
    }
}
