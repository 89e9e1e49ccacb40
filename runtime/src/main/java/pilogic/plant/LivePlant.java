package pilogic.plant;

import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongArray;
import pilogic.boards.Board;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;
import pilogic.program.Program;

/** A plant in real time. The scan thread runs it, without allocating, and any other may look and switch faults. */
@Internal
public final class LivePlant implements PlantState {
    private final RunningPlant running;
    private final Optional<String> programName;
    private final AtomicLongArray faults;
    private final AtomicLongArray values;
    private final AtomicLongArray harms;
    private long lastMillis;

    /** @param programName if it is given, the plant leaves with the program of that name */
    public LivePlant(Plant plant, Optional<String> programName) {
        this.programName = programName;
        running = new RunningPlant(plant, plant.layout().program().zone().orElse(ZoneId.systemDefault()), 1);
        faults = new AtomicLongArray(plant.faults().size());
        values = new AtomicLongArray(plant.points().size());
        harms = new AtomicLongArray(plant.harms().size());
    }

    /** What a plant makes up must never switch a real output. */
    public static boolean fits(Board board) {
        return board.isSimulated() && board.pins().isEmpty();
    }

    public static BadInputException misfit() {
        return new BadInputException(
                "a plant runs only on the simulated board, without any real terminal",
                "on another board, use it in Try or in a scenario");
    }

    /** The same machine as it was at first, without faults or harm. */
    public LivePlant anew() {
        return new LivePlant(plant(), programName);
    }

    public boolean goesWith(Program program) {
        return programName.isEmpty() || programName.get().equals(program.name());
    }

    /** Scan thread, before the inputs are read. */
    public void scan(int[] outputs, long nowMillis, long wall, RunningPlant.Sensors sensors) {
        for (int i = 0; i < faults.length(); i++) {
            running.engine().set(plant().faults().get(i).signal().slot(), faults.get(i));
        }
        running.scan(outputs, nowMillis - lastMillis, wall);
        lastMillis = nowMillis;
        running.tell(sensors);
        for (int i = 0; i < values.length(); i++) {
            values.set(i, running.valueOf(i));
        }
        for (int i = 0; i < harms.length(); i++) {
            harms.set(i, running.hasHarmed(i) ? 1 : 0);
        }
    }

    /** Scan thread: leaves the inputs that it drove at 0. */
    public void unplug(RunningPlant.Sensors sensors) {
        running.tellNothing(sensors);
    }

    public void setFault(int fault, boolean isOn) {
        faults.set(fault, isOn ? 1 : 0);
    }

    @Override
    public Plant plant() {
        return running.plant();
    }

    @Override
    public long valueOf(int point) {
        return point < faults.length() ? faults.get(point) : values.get(point);
    }

    @Override
    public boolean hasHarmed(int harm) {
        return harms.get(harm) != 0;
    }
}
