package pilogic.recorder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pilogic.engine.Engine;
import pilogic.engine.Image;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.program.Ids;

/** An engine that a period's tape is played into. Ids are matched by name, so it may run another program. */
final class TapePlayer implements TapeReader.Listener {
    private static final int ABSENT = -1;

    final ProgramPeriod period;
    final Engine engine;
    /** The forces that began or ended since this was last cleared, by slot. */
    final Map<Integer, Past.Forcing> forcings = new HashMap<>();

    private final int[] listedSlots;

    TapePlayer(ProgramPeriod period) {
        this(period, period.newEngine());
    }

    private TapePlayer(ProgramPeriod period, Engine engine) {
        this(period, engine.layout(), engine);
    }

    /** The layout is that of the period's own program. */
    TapePlayer(ProgramPeriod period, Layout recorded, Engine engine) {
        this.period = period;
        this.engine = engine;
        Layout layout = engine.layout();
        boolean isAsRecorded = layout.equals(recorded) && !period.isFromFile();
        listedSlots = isAsRecorded
                ? layout.signals().stream().mapToInt(Signal::slot).toArray()
                : slotsOf(period.keys(recorded), layout);
    }

    private static int[] slotsOf(List<String> keys, Layout layout) {
        Map<String, Integer> slots = new HashMap<>();
        layout.signals().forEach(signal -> slots.put(Ids.key(ProgramPeriod.keyOf(signal, layout)), signal.slot()));
        return keys.stream()
                .mapToInt(key -> slots.getOrDefault(Ids.key(key), ABSENT))
                .toArray();
    }

    /** Puts the engine into the state of the segment's checkpoint. */
    TapeReader cue(Segment segment) {
        Image image = new Image(engine.layout());
        TapeReader reader = new TapeReader(segment, (id, value) -> {
            if (slotOf(id) != ABSENT) {
                image.set(slotOf(id), value);
            }
        });
        engine.restore(image);
        return reader;
    }

    @Override
    public void set(int id, long value) {
        if (slotOf(id) != ABSENT) {
            engine.set(slotOf(id), value);
        }
    }

    @Override
    public void restart() {
        engine.restart();
    }

    @Override
    public void forced(int id, long value, boolean isForced) {
        forcings.put(slotOf(id), new Past.Forcing(value, isForced));
    }

    /** Runs the scan at which the reader stands. */
    void scan(TapeReader reader) {
        if (reader.isResting()) {
            engine.rest();
        } else {
            engine.scan(reader.elapsed(), reader.wall());
        }
    }

    Image image() {
        Image image = new Image(engine.layout());
        engine.copyTo(image);
        return image;
    }

    /** Negative for an id that this program lacks. */
    int slotOf(int id) {
        if (id < Tape.ANALOG_CHANNELS) {
            return Tape.FIRST_AI_SLOT + id;
        } else if (id < Tape.FIRST_LISTED_ID) {
            return Tape.FIRST_MEMORY_SLOT + id - Tape.ANALOG_CHANNELS;
        } else if (id - Tape.FIRST_LISTED_ID >= listedSlots.length) {
            throw TapeReader.damaged();
        }
        return listedSlots[id - Tape.FIRST_LISTED_ID];
    }
}
