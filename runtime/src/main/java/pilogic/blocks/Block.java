package pilogic.blocks;

import pilogic.hal.Internal;

/**
 * One step of a scan. A block keeps all its state in the {@link Cell}s that it takes from its {@link Wiring}, so that
 * the engine can show, save and restore it.
 */
public abstract class Block {
    /** As an answer of {@link #quietFor}: time alone changes nothing. */
    @Internal
    public static final long FOREVER = Long.MAX_VALUE;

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

    /**
     * Asked in virtual time, after a scan that changed nothing but {@link Drifting} cells. It promises that, while its
     * inputs stay, scans change nothing else before so many milliseconds have passed, and that one long scan does the
     * same as all of those.
     */
    @Internal
    public long quietFor() {
        return 0;
    }

    /** So many scans of a quiet time were left out. Only a block that counts scans need care. */
    @Internal
    public void passOver(long skipped) {}
}
