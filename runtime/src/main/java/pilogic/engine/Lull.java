package pilogic.engine;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Drifting;
import pilogic.blocks.Timeless;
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
    private final Block[] timed;
    private final int[] steady;
    private final int[] drifting;
    private final boolean readsRunningTimes;
    private final long[] before;
    private final Memory memoryBefore = new Memory();

    /** @param watched the indexes of all cells that can change while it looks */
    Lull(Layout layout, Cell[] cells, int[] watched, Set<Cell> read, Memory memory, Block[] steps) {
        this.cells = cells;
        this.memory = memory;
        timed = Arrays.stream(steps).filter(step -> !(step instanceof Timeless)).toArray(Block[]::new);
        before = new long[cells.length];
        Set<Integer> mapped = layout.program().memory().stream()
                .map(mapping -> layout.reading(mapping.origin().name()).slot())
                .filter(slot -> !Slots.isMemory(slot))
                .map(Slots::indexOf)
                .collect(Collectors.toSet());
        IntPredicate follows =
                i -> runsWithTime(cells[i], i) || layout.signals().get(i).role() == Signal.Role.DERIVED;
        IntPredicate isRead = i -> read.contains(cells[i]) || mapped.contains(i);
        IntPredicate mayDrift = follows.and(isRead.negate());
        steady = Arrays.stream(watched).filter(mayDrift.negate()).toArray();
        drifting = Arrays.stream(watched).filter(mayDrift).toArray();
        readsRunningTimes = Arrays.stream(watched).anyMatch(follows.and(isRead));
    }

    static boolean runsWithTime(Cell cell, int index) {
        return cell instanceof Drifting || isClock(index);
    }

    /** Call right before the scan that is to be judged. */
    public void note() {
        for (int i : steady) {
            before[i] = cells[i].read();
        }
        for (int i : drifting) {
            before[i] = cells[i].read();
        }
        memory.copyTo(memoryBefore);
    }

    /** Whether nothing but running times has changed since {@link #note}. */
    public boolean isSettled() {
        for (int i : steady) {
            if (before[i] != cells[i].read()) {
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
        return Math.max(0, quietMillis() - 1) / cycle;
    }

    /** Call before the scan that stands for so many others as well. */
    public void passOver(long skipped) {
        for (Block step : timed) {
            step.passOver(skipped);
        }
    }

    /** Once settled: the time until a block is due. */
    long quietMillis() {
        long quiet = LONGEST;
        for (Block step : timed) {
            quiet = Math.min(quiet, step.quietFor());
        }
        return quiet;
    }

    /** Once settled: whether not even a running time has changed. */
    boolean isStill() {
        for (int i : drifting) {
            if (before[i] != cells[i].read() && !isClock(i)) {
                return false;
            }
        }
        return true;
    }

    /** The steps that look at the time, in their order. */
    Block[] timedSteps() {
        return timed.clone();
    }

    /** Whether a reference or variable memory takes a value that may run on with time. */
    boolean readsRunningTimes() {
        return readsRunningTimes;
    }

    private static boolean isClock(int index) {
        return index == Slots.indexOf(Slots.WALL_TIME) || index == Slots.indexOf(Slots.CLOCK_REACHED);
    }
}
