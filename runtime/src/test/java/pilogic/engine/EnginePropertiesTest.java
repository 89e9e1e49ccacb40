package pilogic.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import pilogic.program.Program;
import pilogic.scenario.Stimulus;
import pilogic.text.Programs;

/** What holds for any program. */
class EnginePropertiesTest {
    private static final long START = Instant.parse("2027-01-03T23:00:00Z").toEpochMilli();
    private static final int SCANS = 1000;

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void theOrderOfBlocksDoesNotMatter(@ForAll long seed) {
        RandomProgram program = new RandomProgram(seed, false);
        Twins twins = new Twins(program.text(), program.shuffled());
        for (int scan = 0; scan < SCANS; scan++) {
            twins.scan(10);
        }
    }

    @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
    void straightCodeGivesTheSameValues(@ForAll long seed) {
        String program = new RandomProgram(seed, false).text();
        Twins twins = new Twins(program, program);
        twins.second.prepareForLongRun();
        for (int scan = 0; scan < SCANS; scan++) {
            twins.scan(10);
        }
    }

    /** The scan after a cut is matched by one in which no time has passed. */
    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void aRetentiveBlockCannotTellAPowerCutFromNone(@ForAll long seed) {
        String program = new RandomProgram(seed, true).text();
        Twins twins = new Twins(program, program);
        Random cuts = new Random(seed);
        for (int scan = 0; scan < SCANS; scan++) {
            boolean isCut = cuts.nextInt(10) == 0;
            if (isCut) {
                twins.second.restart();
            }
            twins.scan(isCut ? 0 : 10);
        }
    }

    @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
    void valuesStayInRangeHoweverLateScansAre(@ForAll long seed) {
        String program = new RandomProgram(seed, false).text();
        Twins twins = new Twins(program, program);
        Random delays = new Random(seed);
        for (int scan = 0; scan < SCANS; scan++) {
            twins.scan(delays.nextInt(1 << delays.nextInt(23)));
            assertThat(twins.shown)
                    .allMatch(signal -> signal.kind().nearest(twins.first.get(signal)) == twins.first.get(signal));
        }
    }

    @Property(tries = 5, seed = "4", shrinking = ShrinkingMode.OFF)
    void aScanAllocatesNothing(@ForAll long seed) {
        assertAllocatesNothing(engineOf(new RandomProgram(seed, false).text() + "memory: {VW30: AM1, V32.0: NI1}\n"));
    }

    @Example
    void aFormulaThatOutgrowsALongAllocatesNothing() {
        String formula = "1" + " * (AI1 + 30011) / (AI2 + 29003)".repeat(12);
        assertAllocatesNothing(engineOf("blocks: {B1: {type: math, en: hi, formula: " + formula + "}}"));
    }

    /** The quietest round counts, since the JVM allocates on this thread while it compiles. */
    private static void assertAllocatesNothing(Engine engine) {
        Image image = new Image(engine.layout());
        Stimulus stimulus = new Stimulus(1);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10 && least > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int scan = 0; scan < SCANS; scan++) {
                stimulus.change(engine);
                engine.scan(100_000, START + (round * SCANS + scan) * 100_000L);
                engine.copyTo(image);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Example
    void aSignalPassesTheLongestChainOfWiresInOneScan() {
        Engine engine = chain("{type: not, in: I1}", "{type: not, in: B%d}");
        engine.set(engine.layout().writing("I1").slot(), 1);
        engine.scan(0, START);
        assertThat(engine.get(engine.layout().reading("B10000"))).isEqualTo(1);
        assertThat(engine.get(engine.layout().reading("B9999"))).isZero();
    }

    @Example
    void aValuePassesTheLongestChainOfReferencesInOneScan() {
        Engine engine = chain("{type: math, en: hi, formula: 1}", "{type: math, en: hi, formula: B%d + 1}");
        engine.scan(0, START);
        assertThat(engine.get(engine.layout().reading("B10000"))).isEqualTo(10_000);
    }

    /** Written last block first, the worst order for a reader that recurses. */
    private static Engine chain(String first, String link) {
        return engineOf(IntStream.iterate(Program.MAX_BLOCKS, number -> number > 0, number -> number - 1)
                .mapToObj(number -> "  B" + number + ": " + (number == 1 ? first : link.formatted(number - 1)))
                .collect(Collectors.joining("\n", "blocks:\n", "\n")));
    }

    private static Engine engineOf(String program) {
        return new Engine(Programs.read("test", program), ZoneId.of("Europe/Berlin"));
    }

    /** Two engines that get the same inputs, and must show the same values. */
    private static final class Twins {
        final Engine first;
        final Engine second;
        final List<Signal> shown;
        private final List<Signal> counterparts;
        private final Stimulus firstStimulus = new Stimulus(1);
        private final Stimulus secondStimulus = new Stimulus(1);
        private long wall = START;

        Twins(String firstProgram, String secondProgram) {
            first = engineOf(firstProgram);
            second = engineOf(secondProgram);
            shown = first.layout().parts().stream()
                    .flatMap(part -> part.values().stream())
                    .toList();
            counterparts = shown.stream()
                    .map(signal -> second.layout().reading(signal.name()))
                    .toList();
        }

        void scan(long elapsed) {
            wall += elapsed;
            firstStimulus.change(first);
            secondStimulus.change(second);
            first.scan(elapsed, wall);
            second.scan(elapsed, wall);
            assertThat(IntStream.range(0, shown.size())
                            .filter(i -> first.get(shown.get(i)) != second.get(counterparts.get(i)))
                            .mapToObj(shown::get))
                    .as(() -> "what differs after " + (wall - START) + " ms of\n"
                            + first.layout().program().text())
                    .isEmpty();
        }
    }
}
