package pilogic.control;

import pilogic.hal.Internal;

/** How a new program takes the place of the running one. */
@Internal
public record Loading(boolean restarts, boolean isFresh, boolean isRollback) {
    /** Between two scans, with all the state that it has a place for. */
    public static final Loading LIVE = new Loading(false, false, false);

    /** Whether its first pass is a first scan. */
    public boolean startsAnew() {
        return restarts || isFresh;
    }
}
