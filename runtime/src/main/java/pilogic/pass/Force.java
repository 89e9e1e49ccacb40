package pilogic.pass;

import pilogic.boards.Connector;
import pilogic.hal.Internal;

/** A connector that is held at a value. */
@Internal
public final class Force {
    public final Connector connector;
    public final int slot;
    public final long value;

    /** What the connector would be without the force. */
    public volatile long hidden;

    public Force(Connector connector, long value) {
        this.connector = connector;
        this.slot = connector.index();
        this.value = value;
    }
}
