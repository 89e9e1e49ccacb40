package pilogic.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;
import pilogic.blocks.Cell;
import pilogic.hal.Internal;

/** Keeps images equal to an engine, by copying only what can have changed. It allocates nothing. */
@Internal
public final class ImageUpdater {
    private final Engine engine;
    private final Group derived;
    private final Group running;
    private final Group others;

    /** Cells, and their places in an image. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Group(Cell[] cells, int[] places) {
        void copyTo(long[] values) {
            for (int i = 0; i < cells.length; i++) {
                values[places[i]] = cells[i].get();
            }
        }

        void deriveInto(long[] values) {
            for (int i = 0; i < cells.length; i++) {
                values[places[i]] = cells[i].read();
            }
        }
    }

    public ImageUpdater(Engine engine) {
        this.engine = engine;
        int[] scanned = ScannedCells.of(engine);
        IntPredicate isDerived = i -> engine.layout().signals().get(i).role() == Signal.Role.DERIVED
                && engine.cells[i].getClass() != Cell.class;
        IntPredicate runs = i -> Lull.runsWithTime(engine.cells[i], i);
        derived = group(scanned, isDerived);
        running = group(scanned, runs);
        others = group(scanned, isDerived.or(runs).negate());
    }

    /** As {@link Engine#copyTo}, for an image that nothing else writes to. */
    public void update(Image image) {
        if (image.edits != engine.edits) {
            engine.copyTo(image);
        } else {
            derived.deriveInto(image.cells);
            running.copyTo(image.cells);
            if (image.changes != engine.changes || image.scans != engine.scans) {
                others.copyTo(image.cells);
                engine.memory().copyTo(image.memory);
            }
        }
        image.edits = engine.edits;
        image.changes = engine.changes;
        image.scans = engine.scans;
    }

    private Group group(int[] scanned, IntPredicate belongs) {
        int[] places = Arrays.stream(scanned).filter(belongs).toArray();
        return new Group(Arrays.stream(places).mapToObj(i -> engine.cells[i]).toArray(Cell[]::new), places);
    }
}
