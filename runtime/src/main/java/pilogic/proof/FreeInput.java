package pilogic.proof;

import pilogic.blocks.LogicTerm;

/**
 * Something that the world chooses for each scan.
 *
 * @param index its place in a {@link InputStep}
 * @param name the signal that it sets, or the block that a guess stands for
 * @param rest its value while nothing is done
 */
record FreeInput(int index, LogicTerm unknown, InputSort sort, String name, long min, long max, long rest) {
    enum InputSort {
        /** An input, which stays as it is set. */
        LEVEL(false),
        /** What a block does that cannot be said exactly. */
        GUESS(false),
        /** The year, month or day that the next date will have. */
        DATE(false),
        /** Someone writes 1 to a bit. This wins over LOWER. */
        RAISE(true),
        LOWER(true),
        /** Someone writes a number. */
        WRITE(true),
        /** What fixes the random generators. No formula has it. */
        SEED(false),
        /** The power was cut before this scan. */
        RESTART(true),
        /** The time since the previous scan. */
        GAP(true),
        /** The time of the week at a first scan. */
        CLOCK(true),
        /** Summer time begins or ends if the clock passes the time for that. */
        SHIFT(false),
        /** So many further scans change nothing but running times. */
        LEAP(true);

        /** Whether it belongs to the first scan of a move alone. */
        final boolean isEvent;

        InputSort(boolean isEvent) {
            this.isEvent = isEvent;
        }
    }
}
