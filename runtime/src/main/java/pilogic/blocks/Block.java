package pilogic.blocks;

import pilogic.hal.Internal;

/**
 * One step of a scan. A block keeps all its state in the {@link Cell}s that it takes from its {@link Wiring}, so that
 * the engine can show, save and restore it.
 */
public abstract class Block {
    /**
     * Runs once per scan, after the blocks that feed it. Must not allocate.
     *
     * @param elapsed milliseconds since the previous scan; 0 in a first scan
     */
    public abstract void evaluate(long elapsed);

    /**
     * Says what {@link #evaluate} does for all values at once, for proofs. It may allow more than the block can do, but
     * never less. {@code LockstepTest} runs the two side by side.
     */
    @Internal
    public void express(Logic logic) {
        logic.anything();
    }
}
