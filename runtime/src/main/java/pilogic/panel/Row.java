package pilogic.panel;

import org.jspecify.annotations.Nullable;

/**
 * A line of a page, before it is fitted to a display.
 *
 * @param isFocused whether it must be in view
 * @param cursorLength 0 if the cursor is elsewhere
 */
record Row(
        String text,
        boolean isFocused,
        int cursorColumn,
        int cursorLength,
        @Nullable Ticker ticker) {
    /** How a line moves: a character each tick, or a display's width every ten. */
    record Ticker(boolean isByLine, long tick) {}

    private static final Ticker OVERFLOW = new Ticker(false, 500);
    private static final int GAP = 3;

    static Row of(String text) {
        return new Row(text, false, 0, 0, null);
    }

    static Row choice(String text, boolean isChosen) {
        return new Row((isChosen ? ">" : " ") + text, isChosen, 0, 0, null);
    }

    /** As {@link #choice}, but one that is too long moves even while it is chosen, since its end may be what counts. */
    static Row entry(String text, boolean isChosen, int columns) {
        Row row = choice(text, isChosen);
        if (Text.width(row.text) <= columns) {
            return row;
        }
        return isChosen ? new Row(row.text, true, 0, 0, OVERFLOW) : of(Text.slice(row.text, 0, columns));
    }

    static Row withCursor(String text, int column, int length) {
        return new Row(text, true, column, length, null);
    }

    /** How far the line is moved left to keep its cursor in view. */
    int shift(int columns) {
        return Math.max(0, Math.min(cursorColumn, cursorColumn + cursorLength - columns));
    }

    /** A line that is too long moves even if it is no ticker, so that nothing stays hidden. */
    String fitted(int columns, long millis) {
        String line = text.stripTrailing();
        int width = Text.width(line);
        if (cursorLength > 0 || (ticker == null && (isFocused || width <= columns))) {
            return Text.slice(line, shift(columns), shift(columns) + columns);
        }
        Ticker motion = ticker == null ? OVERFLOW : ticker;
        long ticks = millis / Math.max(1, motion.tick);
        if (motion.isByLine) {
            int from = columns * (int) (ticks / 10 % Math.max(1, (width + columns - 1) / columns));
            return Text.slice(line, from, from + columns);
        }
        String loop = Text.padded(line, Math.max(columns, width + GAP));
        int from = (int) (ticks % Text.width(loop));
        return Text.slice(loop + loop, from, from + columns);
    }
}
