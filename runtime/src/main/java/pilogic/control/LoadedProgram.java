package pilogic.control;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.ImageUpdater;
import pilogic.engine.Slots;
import pilogic.pass.PreparedEngine;
import pilogic.program.Program;
import pilogic.store.Kept;
import pilogic.store.Retention;
import pilogic.store.Store;

/** A program with everything that running it takes, allocated before the scan thread gets it. */
final class LoadedProgram {
    final Program program;
    final Engine engine;
    final Retention retention;
    final String revision;
    final long cycleMillis;
    volatile List<String> lacks = List.of();

    final PreparedEngine prepared;
    final ImageUpdater images;

    private final Frame[] frames;

    private volatile @Nullable Frame predecessor;
    private volatile Function<Frame, Kept> dropping = last -> Kept.NOTHING;
    private Kept dropped = Kept.NOTHING;

    /** Whether it takes nothing over, so that it must never be paired with the state from before it. */
    volatile boolean isFresh;

    LoadedProgram(Program program, Board board, Options options) {
        this.program = program;
        engine = Engine.of(program, ZoneId.systemDefault());
        engine.prepareForLongRun();
        retention = new Retention(engine);
        engine.set(Slots.SEED, System.nanoTime());
        revision = Store.revisionOf(program.text());
        cycleMillis = options.cycle().orElse(program.cycle());
        fit(board);
        prepared = new PreparedEngine(engine, true);
        images = new ImageUpdater(engine);
        frames = new Frame[] {new Frame(this), new Frame(this)};
    }

    void fit(Board board) {
        lacks = program.mentions().keySet().stream()
                .filter(connector -> !board.has(connector))
                .sorted()
                .map(Connector::toString)
                .toList();
    }

    /** Before the swap: how to tell, from the last frame of the program before, what this one has dropped. */
    void drops(Function<Frame, Kept> rule) {
        dropping = rule;
    }

    /** Scan thread, at the swap. No scan writes that frame again. */
    void succeed(Frame last) {
        predecessor = last;
    }

    /** Any other thread, after the swap. */
    synchronized Kept dropped() {
        Frame last = predecessor;
        if (last != null) {
            dropped = dropping.apply(last.copy().orElseThrow());
            // Both hold the old program, which may be large.
            predecessor = null;
            dropping = any -> Kept.NOTHING;
        }
        return dropped;
    }
    /** Scans fill two frames in turn, so that a reader has a whole period to copy the latest. */
    Frame frameAfter(@Nullable Frame latest) {
        return frames[0].equals(latest) ? frames[1] : frames[0];
    }
}
