package pilogic.recorder;

import java.util.Arrays;
import java.util.stream.IntStream;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.program.Program;

/** Puts what happens to one engine on the ring. Only its constructor allocates. */
final class TapeWriter {
    /** A minute at the usual cycle: the most that must be replayed to reach any scan. */
    private static final int SEGMENT_SCANS = 6000;

    private static final int SEGMENT_BYTES = 64 * 1024;
    private static final int NO_REPEAT = -1;

    private final Ring ring;
    private final Engine engine;
    private final ProgramPeriod period;
    private final int[] stateSlots;
    private final int[] drivenOutputs;
    private final int[] outputSlots =
            Tape.OUTPUTS.stream().mapToInt(Connector::index).toArray();
    private final long[] outputs = new long[outputSlots.length];
    private final long[] scanned = new long[outputSlots.length];
    private final long[] held = new long[outputSlots.length];
    private final long[] analogInputs = new long[Tape.ANALOG_CHANNELS];

    private long scansLeft;
    private long fullAt;
    private long lastElapsed;
    private long lastWall;
    private boolean wasResting;
    private boolean hasScanned;
    private int repeat;
    private long repeatEnd = NO_REPEAT;

    TapeWriter(Ring ring, Engine engine) {
        this.ring = ring;
        this.engine = engine;
        period = new ProgramPeriod(engine);
        int words = Connector.Kind.VW.count();
        IntStream memory = IntStream.range(0, words).filter(word -> word % 2 == 0 || word == words - 1);
        stateSlots = IntStream.concat(
                        engine.layout().signals().stream().mapToInt(Signal::slot),
                        memory.map(word -> Tape.FIRST_WORD_SLOT + word))
                .toArray();
        drivenOutputs = drivenOutputs(engine.layout().program());
        Arrays.fill(held, Tape.FOLLOWS);
    }

    /** The places in {@link Tape#OUTPUTS} whose values are recorded. */
    static int[] drivenOutputs(Program program) {
        return IntStream.range(0, Tape.OUTPUTS.size())
                .filter(i -> program.outputs().containsKey(Tape.OUTPUTS.get(i)))
                .toArray();
    }

    void checkpoint(long time) {
        ring.beginSegment(period, time);
        long start = ring.position();
        for (int slot : stateSlots) {
            long value = engine.get(slot);
            if (value != 0) {
                put(Tape.STATE, Tape.idOf(slot), value);
            }
        }
        // A large program gets fewer checkpoints, so that they leave room for the scans.
        scansLeft = Math.max(SEGMENT_SCANS, 4 * (ring.position() - start));
        fullAt = ring.position() + SEGMENT_BYTES;
        for (int output = 0; output < held.length; output++) {
            if (held[output] != Tape.FOLLOWS) {
                put(Tape.HELD, output, held[output]);
            }
        }
        Arrays.fill(outputs, 0);
        Arrays.fill(analogInputs, 0);
        lastElapsed = 0;
        lastWall = 0;
        wasResting = false;
        repeatEnd = NO_REPEAT;
    }

    boolean isCheckpointDue() {
        return scansLeft <= 0 || ring.position() >= fullAt;
    }

    void set(int slot, long value) {
        int id = Tape.idOf(slot);
        putValue(Tape.SET, Tape.NUDGE_INPUT, id, value, analogInputs);
        if (id < Tape.ANALOG_CHANNELS) {
            analogInputs[id] = value;
        }
    }

    void forced(int slot, long value, boolean isForced) {
        put(Tape.FORCE, 2L * Tape.idOf(slot) + (isForced ? 1 : 0), value);
    }

    void restarted() {
        ring.put(Tape.RESTART);
    }

    void tick(long elapsed, long wall, boolean isResting) {
        if (isResting != wasResting) {
            ring.put(Tape.MODE);
        }
        for (int output = 0; output < scanned.length; output++) {
            scanned[output] = engine.get(outputSlots[output]);
        }
        for (int output : drivenOutputs) {
            long value = scanned[output];
            if (value != outputs[output]) {
                putValue(Tape.OUTPUT, Tape.NUDGE_OUTPUT, output, value, outputs);
                outputs[output] = value;
            }
        }
        putTimes(elapsed - lastElapsed, wall - lastWall - elapsed);
        hasScanned = true;
        lastElapsed = elapsed;
        lastWall = wall;
        wasResting = isResting;
        scansLeft--;
    }

    /** Notes where a force, an interlock or a fault has kept the last scan's outputs from the terminals. */
    void drove(int[] terminals) {
        for (int output = 0; hasScanned && output < held.length; output++) {
            int given = terminals[outputSlots[output]];
            long hold = given == scanned[output] ? Tape.FOLLOWS : given;
            if (hold != held[output]) {
                held[output] = hold;
                put(Tape.HELD, output, hold);
            }
        }
    }

    private void putTimes(long change, long drift) {
        if (change == 0 && drift == 0) {
            if (repeatEnd == ring.position() && repeat + 1 < Tape.STATE) {
                ring.replaceLast(++repeat);
            } else {
                repeat = Tape.REPEAT;
                ring.put(repeat);
                repeatEnd = ring.position();
            }
        } else if (Tape.isSmall(change) && Tape.isSmall(drift)) {
            ring.put(Tape.TICK | (int) (change + Tape.BIAS) << 3 | (int) (drift + Tape.BIAS));
        } else {
            put(Tape.LONG_TICK, change, drift);
        }
    }

    private void putValue(int code, int nudge, int id, long value, long[] before) {
        if (id < Tape.ANALOG_CHANNELS && Tape.isSmall(value - before[id])) {
            ring.put(nudge | id << 3 | (int) (value - before[id] + Tape.BIAS));
        } else {
            put(code, id, value);
        }
    }

    private void put(int code, long first, long second) {
        ring.put(code);
        ring.putNumber(first);
        ring.putNumber(second);
    }
}
