package pilogic.panel;

import java.util.List;

/** One state of the panel. */
interface Page {
    List<Row> rows(Moment now, int columns);

    /** Returns the page that follows, which may be this one. */
    Page press(Key key, Moment now);

    /** What the keys do here. */
    String hint(Moment now);

    /** Whether it still makes sense. If not, the panel returns home. */
    default boolean applies(Moment now) {
        return true;
    }

    /** The wall time from which its tickers run. */
    default long since(Moment now) {
        return 0;
    }

    /** Whether its first row stays in view while the others scroll. */
    default boolean keepsHeading() {
        return false;
    }
}
