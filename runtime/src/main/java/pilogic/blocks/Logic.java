package pilogic.blocks;

import java.util.List;
import pilogic.hal.Internal;

/** A scan whose cells hold {@link LogicTerm}s, so that it stands for all scans at once. See {@link Block#express}. */
@Internal
public interface Logic {
    /** As {@link Cell#get()}. */
    LogicTerm get(Cell cell);

    /** As {@link Cell#read()}. */
    LogicTerm read(Cell cell);

    void set(Cell cell, LogicTerm value);

    /** Takes the place of if and else. */
    void when(LogicTerm condition, Runnable ifOn, Runnable ifOff);

    /** The milliseconds since the previous scan. */
    LogicTerm elapsed();

    /** The most that {@link #elapsed} can be. */
    long longestScan();

    /**
     * Any number in a range, anew in each scan, for what cannot be said exactly. The true one must follow from the
     * clock, the block's pins and parameters, and what it has {@link #read}: then two such blocks are known to agree.
     */
    LogicTerm any(long min, long max);

    /** Lets every value of this block be anything. */
    void anything();

    /** Gives one of this block's derived values. */
    void derive(String value, LogicTerm term);

    /** Local milliseconds since Monday began. */
    LogicTerm timeOfWeek();

    /** Whether the running clock has passed this millisecond of the week in this scan. */
    LogicTerm passed(long timeOfWeek);

    /** Tells the milliseconds of the week at which a term changes. It says nothing new, but helps to find proofs. */
    void noteSwitchings(LogicTerm term, List<Long> timesOfWeek);

    /** The local year. */
    LogicTerm year();

    LogicTerm month();

    LogicTerm day();

    LogicTerm load(int firstBit, int bits);

    void store(int firstBit, int bits, Cell from);

    default void set(Cell cell, long value) {
        set(cell, LogicTerm.of(value));
    }

    default void when(LogicTerm condition, Runnable ifOn) {
        when(condition, ifOn, () -> {});
    }
}
