package pilogic.blocks;

import pilogic.hal.Internal;

/** A scan whose cells hold {@link Term}s, so that it stands for all scans at once. See {@link Block#express}. */
@Internal
public interface Logic {
    /** As {@link Cell#get()}. */
    Term get(Cell cell);

    /** As {@link Cell#read()}. */
    Term read(Cell cell);

    void set(Cell cell, Term value);

    /** Takes the place of if and else. */
    void when(Term condition, Runnable ifOn, Runnable ifOff);

    /** The milliseconds since the previous scan. */
    Term elapsed();

    /** The most that {@link #elapsed} can be. */
    long longestScan();

    /** Any number in a range, anew in each scan, for what cannot be said exactly. */
    Term any(long min, long max);

    /** Lets every value of this block be anything. */
    void anything();

    /** Gives one of this block's derived values. */
    void derive(String value, Term term);

    /** Local milliseconds since Monday began. */
    Term timeOfWeek();

    /** Whether the running clock has passed this millisecond of the week in this scan. */
    Term passed(long timeOfWeek);

    /** The local year. */
    Term year();

    Term month();

    Term day();

    Term load(int firstBit, int bits);

    void store(int firstBit, int bits, Cell from);

    default void set(Cell cell, long value) {
        set(cell, Term.of(value));
    }

    default void when(Term condition, Runnable ifOn) {
        when(condition, ifOn, () -> {});
    }
}
