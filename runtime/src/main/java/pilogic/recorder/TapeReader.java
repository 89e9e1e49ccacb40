package pilogic.recorder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;

/** Goes through one segment, scan by scan. */
final class TapeReader {
    /** Takes a value for an id of the tape. */
    interface Setter {
        void set(int id, long value);
    }

    /** Hears what was done to the engine between two scans. */
    interface Listener extends Setter {
        void restart();

        default void forced(int id, long value, boolean isForced) {}
    }

    private final byte[] bytes;
    private final long[] analogInputs = new long[Tape.ANALOG_CHANNELS];
    private final long[] outputs = new long[Tape.OUTPUTS.size()];
    private final long[] held = new long[outputs.length];
    private int position;
    private int repeats;
    private long time;
    private long elapsed;
    private long wall;
    private boolean isResting;

    /** Reads the segment's checkpoint, and stands before its first scan. */
    TapeReader(Segment segment, Setter checkpoint) {
        bytes = segment.bytes();
        time = segment.time();
        Arrays.fill(held, Tape.FOLLOWS);
        while (position < bytes.length && bytes[position] == Tape.STATE) {
            position++;
            checkpoint.set(index(Integer.MAX_VALUE), number());
        }
    }

    /** Moves to the next scan, if there is one, and tells what was done before it. */
    boolean next(Listener listener) {
        if (repeats > 0) {
            repeats--;
            return tick(0, 0);
        }
        while (position < bytes.length) {
            int code = nextByte();
            int high = code >> 3 & 7;
            int low = (code & 7) - Tape.BIAS;
            if (code < Tape.REPEAT) {
                return tick(high - Tape.BIAS, low);
            } else if (code < Tape.STATE) {
                repeats = code - Tape.REPEAT;
                return tick(0, 0);
            } else if (code == Tape.LONG_TICK) {
                return tick(number(), number());
            } else if (code >= Tape.NUDGE_OUTPUT) {
                outputs[high] += low;
            } else if (code >= Tape.NUDGE_INPUT) {
                set(high, analogInputs[high] + low, listener);
            } else {
                readEvent(code, listener);
            }
        }
        return false;
    }

    /** Milliseconds of scans since the controller started. Unlike the wall clock it never jumps. */
    long time() {
        return time;
    }

    long elapsed() {
        return elapsed;
    }

    long wall() {
        return wall;
    }

    boolean isResting() {
        return isResting;
    }

    /** What this scan gave a driven output when it was recorded. */
    long output(int place) {
        return outputs[place];
    }

    /** What an output's terminal was given in this scan, if the program worked out that value. */
    long terminal(int place, long value) {
        return held[place] == Tape.FOLLOWS ? value : held[place];
    }

    Map<Connector, Long> held() {
        Map<Connector, Long> terminals = new HashMap<>();
        for (int place = 0; place < held.length; place++) {
            if (held[place] != Tape.FOLLOWS) {
                terminals.put(Tape.OUTPUTS.get(place), held[place]);
            }
        }
        return terminals;
    }

    static BadInputException damaged() {
        return new BadInputException("the recording is damaged");
    }

    private void readEvent(int code, Listener listener) {
        switch (code) {
            case Tape.SET -> set(index(Integer.MAX_VALUE), number(), listener);
            case Tape.OUTPUT -> outputs[index(outputs.length)] = number();
            case Tape.HELD -> held[index(held.length)] = number();
            case Tape.MODE -> isResting = !isResting;
            case Tape.RESTART -> listener.restart();
            case Tape.FORCE -> {
                int marked = index(Integer.MAX_VALUE);
                listener.forced(marked / 2, number(), marked % 2 == 1);
            }
            default -> throw damaged();
        }
    }

    private void set(int id, long value, Listener listener) {
        if (id < Tape.ANALOG_CHANNELS) {
            analogInputs[id] = value;
        }
        listener.set(id, value);
    }

    private boolean tick(long change, long drift) {
        elapsed += change;
        time += elapsed;
        wall += elapsed + drift;
        if (repeats == 0) {
            lookForHolds();
        }
        return true;
    }

    /** They follow their scan, after the sets with which forces overwrite its results. */
    private void lookForHolds() {
        int start = position;
        while (position < bytes.length) {
            int code = nextByte();
            if (code == Tape.HELD) {
                held[index(held.length)] = number();
            } else if (code == Tape.SET) {
                number();
                number();
            } else if (code < Tape.NUDGE_INPUT || code >= Tape.NUDGE_OUTPUT) {
                break;
            }
        }
        position = start;
    }

    private int index(int limit) {
        long number = number();
        if (number < 0 || number >= limit) {
            throw damaged();
        }
        return (int) number;
    }

    private long number() {
        long bits = 0;
        int last = 0x80;
        for (int shift = 0; last >= 0x80; shift += 7) {
            last = nextByte();
            bits |= (long) (last & 0x7f) << shift;
        }
        return (bits >>> 1) ^ -(bits & 1);
    }

    private int nextByte() {
        if (position == bytes.length) {
            throw damaged();
        }
        return Byte.toUnsignedInt(bytes[position++]);
    }
}
