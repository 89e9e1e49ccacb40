package pilogic.engine;

import pilogic.hal.Internal;

/**
 * Hears everything that is done to a running engine, in order, so that it can be done again. All calls but {@link
 * #prepare} come from the scan thread, and so must neither wait nor allocate.
 */
public interface Journal {
    /** Keeps nothing. */
    Journal NONE = new Journal() {};

    /** Called on another thread before {@link #begin}, to allocate whatever this engine will need. */
    default void prepare(Engine engine) {}

    /** From now on this engine runs, in the state that it has: at start, and after each change of program. */
    default void begin(Engine engine) {}

    /** {@link Engine#set} was called: for an input that changed, a command or a force. */
    default void set(int slot, long value) {}

    /** A connector is forced to this value from now on, or no longer is. It explains the sets around it. */
    @Internal
    default void forced(int slot, long value, boolean isForced) {}

    /** {@link Engine#scan} was called. */
    default void scanned(long elapsed, long wall) {}

    /** {@link Engine#rest} was called, in STOP. */
    default void rested(long elapsed, long wall) {}

    /** After a scan or a rest, the output terminals were given these values, by connector index. */
    default void drove(int[] terminals) {}

    /** {@link Engine#restart} was called. */
    default void restarted() {}
}
