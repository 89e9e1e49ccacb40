package pilogic.blocks;

import java.util.function.LongSupplier;
import pilogic.hal.Internal;

/** One number of a running program: a bit as 0 or 1, an analog value, or a time in milliseconds. */
public class Cell {
    private long value;

    public final long get() {
        return value;
    }

    public final boolean isOn() {
        return value != 0;
    }

    public final void set(long newValue) {
        value = newValue;
    }

    public final void set(boolean on) {
        value = on ? 1 : 0;
    }

    @Internal
    public final void add(long amount) {
        value += amount;
    }

    /** The value as anything but a wire sees it. Some cells work it out only when asked. */
    public long read() {
        return value;
    }

    /** An operator's change. */
    public void write(long newValue) {
        value = newValue;
    }

    /** A cell whose value follows from others, and so costs nothing in a scan. */
    public static Cell derived(LongSupplier formula) {
        return new Cell() {
            @Override
            public long read() {
                return formula.getAsLong();
            }
        };
    }

    /** As {@link #write(long)}, for proofs. */
    @Internal
    public void write(Logic logic, LogicTerm newValue) {
        logic.set(this, newValue);
    }
}
