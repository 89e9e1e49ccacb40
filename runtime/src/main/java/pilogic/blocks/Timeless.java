package pilogic.blocks;

import pilogic.hal.Internal;

/** A block that never looks at the time: once a scan has changed nothing in it, no later one will. */
@Internal
public abstract class Timeless extends Block {
    @Override
    public final long quietFor() {
        return FOREVER;
    }
}
