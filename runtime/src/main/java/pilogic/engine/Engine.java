package pilogic.engine;

import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.LocalClock;
import pilogic.engine.Signal.Role;
import pilogic.hal.Internal;
import pilogic.program.Program;

/**
 * A program made runnable: a function of its inputs and of time, with no threads, clocks or I/O of its own. One thread
 * at a time may use it. Once built, it allocates nothing.
 *
 * <p>A cycle is: {@link #set} the inputs, {@link #scan}, {@link #get} the outputs.
 */
public final class Engine implements Values {
    final Cell[] cells;

    /** Count the whole scans, whatever else has changed a cell, and of that all but the sampling of inputs. */
    long scans;

    long changes;
    long edits;

    private final Layout layout;
    private final ZoneId zone;
    private final Memory memory;
    private final MemoryMap memoryMap;
    private final boolean hasMemoryMap;
    private final @Nullable LocalClock clock;
    private final Copies atStart;
    private final Copies afterStart;
    private final Copies drives;
    private final Block[] stores;
    private final Copies atStop;
    private final Cell isFirstScan;
    private final Cell wallTime;
    private final Cell clockWasSet;
    private final Cell[] lostAtRestart;
    private final Block[] unbatched;
    private final Set<Cell> read;
    private final Memory retainedMemory = new Memory();
    private Block[] steps;

    /** The zone is used if the program names none. */
    public static Engine of(Program program, ZoneId defaultZone) {
        return new Engine(program, program.zone().orElse(defaultZone));
    }

    /** Builds an engine that is ready for its first scan, in this zone whatever the program says. */
    public Engine(Program program, ZoneId zone) {
        Assembly parts = new Assembly(program, zone);
        this.zone = zone;
        layout = parts.layout;
        cells = parts.cells.toArray(Cell[]::new);
        memory = parts.memory;
        clock = parts.clockInUse();
        atStart = parts.atStart;
        unbatched = Stream.of(parts.loads, parts.early, parts.body)
                .flatMap(List::stream)
                .toArray(Block[]::new);
        steps = Batches.of(List.of(unbatched));
        read = parts.read;
        afterStart = parts.afterStart;
        drives = parts.drives;
        stores = parts.stores.toArray(Block[]::new);
        atStop = parts.atStop;
        isFirstScan = parts.cell(Slots.IS_FIRST_SCAN);
        wallTime = parts.cell(Slots.WALL_TIME);
        clockWasSet = parts.cell(Slots.CLOCK_WAS_SET);
        Set<Role> lasting = Set.of(Role.INPUT, Role.PARAMETER, Role.DERIVED);
        lostAtRestart = layout.signals().stream()
                .filter(signal -> !signal.isRetained() && !lasting.contains(signal.role()))
                .map(signal -> parts.cell(signal.slot()))
                .toArray(Cell[]::new);
        program.retained().stream()
                .filter(connector -> connector.kind().isMemory())
                .forEach(connector -> retainedMemory.set(connector.index(), -1));
        hasMemoryMap = !program.memory().isEmpty();
        memoryMap = new MemoryMap(this, layout, memory);
    }

    /** Makes a small program's scans quicker, at the price of code that the JIT compiles for this engine alone. */
    @Internal
    public void prepareForLongRun() {
        if (unbatched.length <= Batches.MAX_IN_STRIPS) {
            steps = Batches.inStrips(List.of(unbatched));
        }
    }

    /**
     * Evaluates every block once, then writes outputs and flags together.
     *
     * @param elapsed monotonic milliseconds since the previous scan; ignored in a first scan
     * @param wall milliseconds since 1970
     */
    public void scan(long elapsed, long wall) {
        boolean isFirst = isFirstScan.isOn();
        long counted = isFirst ? 0 : elapsed;
        if (isFirst) {
            atStart.run();
            noteEdit();
        }
        if (clock != null) {
            clock.advance(wall, isFirst || clockWasSet.isOn() || LocalClock.isStep(wall - wallTime.get(), elapsed));
        }
        scans++;
        clockWasSet.set(false);
        wallTime.set(wall);
        exchangeMemory();
        for (Block step : steps) {
            step.evaluate(counted);
        }
        if (isFirst) {
            afterStart.run();
            isFirstScan.set(false);
        }
        drives.run();
        for (Block store : stores) {
            store.evaluate(counted);
        }
        exchangeMemory();
    }

    /** Takes the place of a scan in which only the clock and these steps' running times would change. */
    void idle(Block[] timed, long elapsed, long wall) {
        if (clock != null) {
            clock.advance(wall, false);
        }
        wallTime.set(wall);
        for (Block step : timed) {
            step.evaluate(elapsed);
        }
    }

    /** Takes the place of a scan in STOP: no block runs, Q and NQ go off, and on-stop values apply. */
    public void rest() {
        noteEdit();
        exchangeMemory();
        atStop.run();
        exchangeMemory();
    }

    /** Forgets what a power cut loses, and makes the next scan a first scan. Inputs and parameters stay. */
    public void restart() {
        noteEdit();
        for (Cell cell : lostAtRestart) {
            cell.set(0);
        }
        memory.keepOnly(retainedMemory);
        memoryMap.forgetWrites();
        isFirstScan.set(true);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    public ZoneId zone() {
        return zone;
    }

    @Override
    public long get(int slot) {
        return Slots.isMemory(slot) ? memory.get(slot) : cells[Slots.indexOf(slot)].read();
    }

    /** Sets an input, or makes an operator's change. The value must be valid for the signal's kind. */
    public void set(int slot, long value) {
        changes++;
        edits += ScannedCells.isSampled(slot) ? 0 : 1;
        if (slot < Slots.FIRST_MEMORY) {
            cells[slot].set(value);
        } else if (Slots.isMemory(slot)) {
            memory.set(slot, value);
        } else {
            cells[Slots.indexOf(slot)].write(value);
            noteChange(slot);
        }
    }

    /** Puts back a value that was saved, with none of the side effects of {@link #set}. */
    public void restore(int slot, long value) {
        noteEdit();
        if (Slots.isMemory(slot)) {
            memory.set(slot, value);
        } else {
            cells[Slots.indexOf(slot)].set(value);
            noteChange(slot);
        }
    }

    /** Copies everything into an image of this engine's layout. */
    public void copyTo(Image image) {
        for (int i = 0; i < cells.length; i++) {
            image.cells[i] = cells[i].read();
        }
        memory.copyTo(image.memory);
    }

    /** Goes on from an image of the same program that was taken right after a scan or a rest. */
    public void restore(Image image) {
        for (int i = 0; i < cells.length; i++) {
            cells[i].set(image.cells[i]);
        }
        adoptMemory(image.memory);
        noteChange(Slots.FIRST_FREE);
    }

    /** Takes over what has been written to mapped memory. Scans and rests do so themselves. */
    @Internal
    public void exchangeMemory() {
        if (hasMemoryMap) {
            memoryMap.exchange();
        }
    }

    /** Finds the scans that virtual time may leave out. */
    @Internal
    public Lull lull() {
        return lullOf(IntStream.range(0, cells.length).toArray());
    }

    Lull lullOf(int[] watched) {
        return new Lull(layout, cells, watched, read, memory, unbatched);
    }

    Memory memory() {
        return memory;
    }

    void adoptMemory(Memory other) {
        noteEdit();
        other.copyTo(memory);
        memoryMap.forgetWrites();
    }

    boolean hasCalendar() {
        return clock != null;
    }

    private void noteEdit() {
        changes++;
        edits++;
    }

    private void noteChange(int slot) {
        if (clock != null && slot >= Slots.FIRST_FREE) {
            clock.invalidate();
        }
    }
}
