package pilogic.recorder;

import java.util.List;
import java.util.stream.Stream;
import pilogic.boards.Connector;

/**
 * The bytes of a segment, which are part of the file format: a checkpoint, then everything that was done to the engine.
 * Numbers are zigzag varints. Whatever is relative starts from zero in each segment, so that each can be read alone.
 */
final class Tape {
    /** A scan: three bits for how its elapsed time differs from the last, and three for how the wall clock drifted. */
    static final int TICK = 0x00;

    /** One scan like the last with no drift; the codes up to {@link #STATE} stand for more of them. */
    static final int REPEAT = 0x40;

    /** An id and its value at the checkpoint. Those that are 0 are left out. */
    static final int STATE = 0x78;

    /** A scan: the change of elapsed time, and the drift. */
    static final int LONG_TICK = 0x79;

    /** An id and the value that it was set to. */
    static final int SET = 0x7a;

    /** A place in {@link #OUTPUTS}, and the value that the next scan gave it. */
    static final int OUTPUT = 0x7b;

    /** From here on scans are rests, or scans again. */
    static final int MODE = 0x7c;

    static final int RESTART = 0x7d;

    /**
     * A place in {@link #OUTPUTS}, and what its terminal was given instead of the program's value, or {@link #FOLLOWS}.
     * It holds from the scan before it on.
     */
    static final int HELD = 0x7e;

    static final long FOLLOWS = 1 << 20;

    /** Twice an id, plus 1 if a force on it begins and not ends, and the force's value. From format 2 on. */
    static final int FORCE = 0x7f;

    /** As SET and OUTPUT for the noise of an AI or AQ: three bits for its number, and three for a small change. */
    static final int NUDGE_INPUT = 0x80;

    static final int NUDGE_OUTPUT = 0xc0;

    /** Three bits hold a change from -4 to 3. */
    static final int BIAS = 4;

    static final int ANALOG_CHANNELS = 8;

    static final List<Connector> OUTPUTS = Stream.of(
                    Connector.Kind.AQ, Connector.Kind.Q, Connector.Kind.NQ, Connector.Kind.NAQ)
            .flatMap(kind -> kind.all().stream())
            .toList();

    // Slots may change in a release, so the tape has ids: the AIs, variable memory, then a period's list of signals.
    static final int FIRST_AI_SLOT = new Connector(Connector.Kind.AI, 0).index();
    static final int FIRST_MEMORY_SLOT = new Connector(Connector.Kind.V, 0).index();
    static final int FIRST_WORD_SLOT = new Connector(Connector.Kind.VW, 0).index();
    static final int MEMORY_SLOTS = Connector.COUNT - FIRST_MEMORY_SLOT;
    static final int FIRST_LISTED_ID = ANALOG_CHANNELS + MEMORY_SLOTS;

    private Tape() {}

    static int idOf(int slot) {
        if (slot >= FIRST_AI_SLOT && slot < FIRST_AI_SLOT + ANALOG_CHANNELS) {
            return slot - FIRST_AI_SLOT;
        }
        if (slot >= FIRST_MEMORY_SLOT && slot < Connector.COUNT) {
            return ANALOG_CHANNELS + slot - FIRST_MEMORY_SLOT;
        }
        return FIRST_LISTED_ID + (slot < FIRST_MEMORY_SLOT ? slot : slot - MEMORY_SLOTS);
    }

    static boolean isSmall(long change) {
        return change >= -BIAS && change < BIAS;
    }
}
