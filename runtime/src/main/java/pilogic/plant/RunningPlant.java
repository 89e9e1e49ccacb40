package pilogic.plant;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import pilogic.blocks.Arithmetic;
import pilogic.boards.Connector;
import pilogic.boards.chips.PinKeys;
import pilogic.engine.Engine;
import pilogic.engine.Slots;
import pilogic.hal.Internal;

/** A plant at work. It has no thread or clock, and one thread at a time may use it. */
@Internal
public final class RunningPlant implements PlantState {
    /** Takes the value that a plant gives to the controller's input with this index. */
    public interface Sensors {
        void sense(int index, int value);
    }

    private final Plant plant;
    private final Engine engine;

    // Pairs of a controller's terminal and the plant's slot for it.
    private final int[] reads;
    private final int[] drives;

    private final boolean[] hasHarmed;

    public RunningPlant(Plant plant, ZoneId zone, long seed) {
        this.plant = plant;
        engine = new Engine(plant.layout().program(), zone);
        engine.set(Slots.SEED, seed);
        reads = pairs(plant.reads());
        drives = pairs(plant.drives());
        hasHarmed = new boolean[plant.harms().size()];
    }

    @Override
    public Plant plant() {
        return plant;
    }

    public Engine engine() {
        return engine;
    }

    /** Moves on under these outputs of the controller, by connector index, and notes any harm. */
    public void scan(int[] outputs, long elapsed, long wall) {
        for (int i = 0; i < reads.length; i += 2) {
            engine.set(reads[i + 1], outputs[reads[i]]);
        }
        engine.scan(elapsed, wall);
        for (int i = 0; i < hasHarmed.length; i++) {
            hasHarmed[i] |= engine.get(plant.harms().get(i).signal()) != 0;
        }
    }

    /** Tells each input that it drives, within the range of a terminal. */
    public void tell(Sensors sensors) {
        for (int i = 0; i < drives.length; i += 2) {
            sensors.sense(drives[i], (int) Arithmetic.clamp(engine.get(drives[i + 1]), 0, PinKeys.FULL_SCALE));
        }
    }

    @Override
    public long valueOf(int point) {
        return engine.get(plant.points().get(point).signal());
    }

    @Override
    public boolean hasHarmed(int harm) {
        return hasHarmed[harm];
    }

    void tellNothing(Sensors sensors) {
        for (int i = 0; i < drives.length; i += 2) {
            sensors.sense(drives[i], 0);
        }
    }

    private static int[] pairs(List<Connector> terminals) {
        return terminals.stream()
                .flatMapToInt(
                        each -> IntStream.of(each.index(), TerminalSwap.of(each).index()))
                .toArray();
    }
}
