package pilogic.engine;

import java.util.Arrays;
import pilogic.blocks.Cell;
import pilogic.blocks.Logic;

/** Pairs of cells that are copied in one go, as outputs are at the end of a scan. */
final class Copies {
    private Cell[] pairs = new Cell[0];
    private int length;

    void add(Cell from, Cell to) {
        if (length == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * length + 2);
        }
        pairs[length++] = from;
        pairs[length++] = to;
    }

    void run() {
        for (int i = 0; i < length; i += 2) {
            pairs[i + 1].set(pairs[i].get());
        }
    }

    void express(Logic logic) {
        for (int i = 0; i < length; i += 2) {
            logic.set(pairs[i + 1], logic.get(pairs[i]));
        }
    }
}
