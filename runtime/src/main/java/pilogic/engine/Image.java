package pilogic.engine;

/** A copy of everything in an engine. It is reused from scan to scan, so whoever shares one must guard it. */
public final class Image implements Values {
    private final Layout layout;
    final long[] cells;
    final Memory memory = new Memory();

    /** The engine's counts when an {@link ImageUpdater} last wrote here. */
    long scans;

    long changes;
    long edits = -1;

    public Image(Layout layout) {
        this.layout = layout;
        cells = new long[layout.signals().size()];
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public long get(int slot) {
        return Slots.isMemory(slot) ? memory.get(slot) : cells[Slots.indexOf(slot)];
    }

    public void set(int slot, long value) {
        if (Slots.isMemory(slot)) {
            memory.set(slot, value);
        } else {
            cells[Slots.indexOf(slot)] = value;
        }
    }

    /** A byte of variable memory, from 0 to 255. */
    public int memoryByte(int address) {
        return Byte.toUnsignedInt(memory.bytes[address]);
    }

    /** Allocates nothing. The other image must have the same layout. */
    public void copyTo(Image other) {
        System.arraycopy(cells, 0, other.cells, 0, cells.length);
        memory.copyTo(other.memory);
    }

    public Image copy() {
        Image copy = new Image(layout);
        copyTo(copy);
        return copy;
    }
}
