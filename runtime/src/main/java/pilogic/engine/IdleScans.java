package pilogic.engine;

import java.util.Arrays;
import pilogic.blocks.Block;
import pilogic.blocks.LocalClock;
import pilogic.hal.Internal;

/**
 * Scans in real time, and leaves the blocks out while no input changes and none is due. Timers that run still run, so
 * after each pass every cell is what a whole scan would have made it. It allocates nothing.
 */
@Internal
public final class IdleScans {
    private static final int LONGEST_PAUSE = 128;

    /** A look costs about as much as this many scans. */
    private static final int WORTH_A_LOOK = 4;

    private static final Block[] NONE = {};

    private final Engine engine;
    private final Lull lull;
    private final Block[] timed;
    private final boolean mayIdle;
    private long changesSeen;

    // What the last look has found.
    private long quietMillis;
    private long quietUntilWall;
    private long lookedElapsed;
    private boolean isStill;

    private int misses;
    private int pause;

    public IdleScans(Engine engine) {
        this.engine = engine;
        lull = engine.lullOf(ScannedCells.of(engine));
        timed = Batches.of(Arrays.asList(lull.timedSteps()));
        // Real cycles differ in length, so that a running time which one scan left as it was may move in the next.
        mayIdle = !lull.readsRunningTimes();
    }

    /** As {@link Engine#scan}. Returns whether the pass was idle. */
    public boolean scan(long elapsed, long wall) {
        boolean isUntouched = engine.changes == changesSeen;
        if (isUntouched && isQuiet(elapsed, wall)) {
            quietMillis -= elapsed;
            engine.idle(isStill ? NONE : timed, elapsed, wall);
            return true;
        }
        quietMillis = 0;
        pause = Math.max(0, pause - 1);
        if (mayIdle && isUntouched && pause == 0 && elapsed > 0 && isSmooth(elapsed, wall)) {
            look(elapsed, wall);
        } else {
            engine.scan(elapsed, wall);
        }
        changesSeen = engine.changes;
        return false;
    }

    private boolean isQuiet(long elapsed, long wall) {
        // A timer whose period fits into the cycle stands still only for cycles of that length.
        boolean isAlike = !isStill || elapsed == lookedElapsed;
        return elapsed < quietMillis && wall < quietUntilWall && isAlike && isSmooth(elapsed, wall);
    }

    private boolean isSmooth(long elapsed, long wall) {
        long moved = wall - engine.get(Slots.WALL_TIME);
        return moved >= 0 && !LocalClock.isStep(moved, elapsed);
    }

    private void look(long elapsed, long wall) {
        lull.note();
        engine.scan(elapsed, wall);
        quietMillis = engine.changes == changesSeen && lull.isSettled() ? lull.quietMillis() : 0;
        quietUntilWall = wall + quietMillis;
        lookedElapsed = elapsed;
        isStill = quietMillis > 0 && lull.isStill();
        misses = quietMillis < WORTH_A_LOOK * elapsed ? Math.min(misses + 1, LONGEST_PAUSE) : 0;
        pause = misses;
    }
}
