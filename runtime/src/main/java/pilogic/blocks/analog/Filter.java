package pilogic.blocks.analog;

import java.util.Arrays;
import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Drifting;
import pilogic.blocks.Kind;
import pilogic.blocks.Wiring;

final class Filter extends Block {
    private static final int HISTORY = 256;
    private static final int PER_CELL = Long.SIZE / Short.SIZE;

    static final BlockType TYPE = new Description(Family.ANALOG, "filter", "Analog filter")
            .behaviour("""
                    ◆ `aq` is the sliding mean of the last `samples` scans, or of all scans while there have been fewer.
                    So the smoothing time depends on the cycle.""")
            .analogPin("ax", "The value to smooth")
            .parameter("samples", Kind.of(Kind.Form.POWER_OF_TWO, 8, HISTORY), "How many scans")
            .analogOutput("The mean")
            .since(7)
            .example("ax: AI1, samples: 16", "AI1 0088880000")
            .build(Filter::new);

    private final Cell ax;
    private final Cell samples;
    private final Cell scans;
    private final Cell aq;

    /** A ring of the longest history, so that the parameter can change. Samples are packed to keep snapshots small. */
    private final Cell[] ring = new Cell[HISTORY / PER_CELL];

    private Filter(Wiring wiring) {
        ax = wiring.pin("ax");
        samples = wiring.parameter("samples");
        scans = wiring.state("scans", Kind.WIDE, new Drifting());
        aq = wiring.value("aq");
        Arrays.setAll(ring, i -> wiring.state("ring" + i, Kind.WIDE));
    }

    @Override
    public void evaluate(long elapsed) {
        long newest = scans.get();
        long bits = Arithmetic.saturate(ax.get()) & 0xffff;
        cellOf(newest).set((cellOf(newest).get() & ~(0xffffL << shiftOf(newest))) | (bits << shiftOf(newest)));
        scans.add(1);
        long count = Math.min(scans.get(), samples.get());
        long sum = 0;
        for (long scan = newest; scan > newest - count; scan--) {
            sum += (short) (cellOf(scan).get() >> shiftOf(scan));
        }
        aq.set(Arithmetic.divide(sum, count));
    }

    private Cell cellOf(long scan) {
        return ring[Math.floorMod(scan, HISTORY) / PER_CELL];
    }

    private static int shiftOf(long scan) {
        return Math.floorMod(scan, PER_CELL) * Short.SIZE;
    }

    @Override
    public long quietFor() {
        long steady = (Arithmetic.saturate(ax.get()) & 0xffff) * 0x0001_0001_0001_0001L;
        for (Cell cell : ring) {
            if (cell.get() != steady) {
                return 0;
            }
        }
        return scans.get() >= HISTORY ? FOREVER : 0;
    }

    @Override
    public void passOver(long skipped) {
        scans.add(skipped);
    }
}
