package pilogic.blocks.timers;

import java.util.function.LongSupplier;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;

final class RandomGenerator extends OnOffDelay {
    static final BlockType TYPE = new Description(Family.TIMERS, "random-generator", "Random generator")
            .behaviour("""
                    An on/off-delay whose delays are drawn by chance, evenly from 0 up to `th` or `tl`.
                    A scenario's `seed` makes them repeatable.""")
            .pin("en", "The signal to delay")
            .parameter("th", Kind.TIME, "The longest delay for switching on")
            .parameter("tl", Kind.TIME, "The longest delay for switching off")
            .timed()
            .takes(12, 0)
            .example("en: I1, th: 3s, tl: 3s", "I1 _####____####____")
            .build(RandomGenerator::new);

    private final LongSupplier seed;
    private final Cell draw;

    private RandomGenerator(Wiring wiring) {
        super(wiring, "en");
        seed = wiring.seed();
        draw = wiring.state("draw", Kind.WIDE);
    }

    /** A step of the SplitMix64 generator, kept to the 53 bits that a double holds exactly. */
    @Override
    void beginDelay() {
        long bits = draw.get() + (seed.getAsLong() + 1) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        draw.set((bits ^ (bits >>> 31)) >>> 11);
    }

    /** The draw is a share of the limit, so that a running delay follows a changing parameter. */
    @Override
    long delay() {
        return (long) ((double) draw.get() * 0x1p-53 * (double) (super.delay() + 1));
    }

    @Override
    LogicTerm delay(Logic logic) {
        return logic.any(0, Kind.TIME.max()).min(super.delay(logic));
    }
}
