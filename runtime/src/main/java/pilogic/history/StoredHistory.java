package pilogic.history;

import java.io.IOException;
import java.util.Optional;
import pilogic.hal.Internal;

/** The stored history, as a reader sees it, in the controller or in another process. */
@Internal
public interface StoredHistory {
    /**
     * Packed spans: at least the last one before the time that was asked for, and all from there on.
     *
     * @param until where they stop being complete, and the next page begins
     */
    @Internal
    @SuppressWarnings("ArrayRecordComponent")
    record Page(byte[] packed, long until) {}

    /** Empty while there is no store. */
    Optional<Timeline> timeline() throws IOException;

    /** Times are the store's. Where the level has aged out, a coarser one answers. */
    Page page(String key, Resolution level, long from, long to) throws IOException;
}
