package pilogic.scenario;

import java.util.List;
import pilogic.boards.yaml.Times;
import pilogic.engine.Engine;
import pilogic.engine.Lull;

/** Looks for idle time in the engines of a simulation, and ever more seldom while there is none. */
final class LullFinder {
    private static final int LONGEST_PAUSE = 128;

    /** A look costs about as much as this many scans. */
    private static final int WORTH_A_LOOK = 8;

    private final List<Lull> lulls;
    private final long cycle;
    private int misses;
    private int pause;

    LullFinder(List<Engine> engines, long cycle) {
        lulls = engines.stream().map(Engine::lull).toList();
        this.cycle = cycle;
    }

    /** Before a scan: whether {@link #quietScans} is to be asked after it. */
    boolean look() {
        if (pause > 0) {
            pause--;
            return false;
        }
        lulls.forEach(Lull::note);
        return true;
    }

    /** @param isRunning whether the blocks of the first engine are. Those of a plant always do */
    long quietScans(boolean isRunning) {
        long quiet = Times.DAY / cycle;
        for (int i = 0; i < lulls.size() && quiet > 0; i++) {
            Lull lull = lulls.get(i);
            quiet = !lull.isSettled() ? 0 : isRunning || i > 0 ? Math.min(quiet, lull.quietScans(cycle)) : quiet;
        }
        misses = quiet < WORTH_A_LOOK ? Math.min(misses + 1, LONGEST_PAUSE) : 0;
        pause = Math.max(0, misses - WORTH_A_LOOK / 2);
        return quiet;
    }

    boolean drifts(int engine, int slot) {
        return lulls.get(engine).drifts(slot);
    }

    void passOver(int engine, long scans) {
        lulls.get(engine).passOver(scans);
    }
}
