package pilogic.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.program.Program;
import pilogic.text.Programs;

/** After every pass, idle or not, the engine and its published image hold what whole scans would have made. */
class IdleScansTest {
    private static final int SEEDS = Integer.getInteger("seeds", 8);
    private static final int PASSES = 2500;
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final List<BlockType> TYPES = List.copyOf(BlockTypes.all());

    /** Shortly before a midnight, a new year, sunrise, and both ends of summer time. */
    private static final List<String> CLOCKS = List.of(
            "2027-01-03T22:59:50Z",
            "2027-12-31T22:59:45Z",
            "2027-06-21T02:40:00Z",
            "2027-03-28T00:59:50Z",
            "2027-10-31T00:59:50Z");

    static Stream<BlockType> types() {
        return TYPES.stream();
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyCellIsTheSame(BlockType type) {
        int idle = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(1000L * seed + type.name().hashCode());
            int cycle = List.of(1, 10, 100, 1000, 20_000).get(random.nextInt(5));
            List<BlockType> types = new ArrayList<>(List.of(type, BlockTypes.MATH));
            random.ints(random.nextInt(3), 0, TYPES.size()).forEach(i -> types.add(TYPES.get(i)));
            int longest = cycle * (random.nextBoolean() ? 3 : 150) + 20;
            String text = new RandomProgram(random.nextLong(), random.nextBoolean(), types, longest).text();
            idle += new Twins(Programs.read("program", text), random).run(cycle);
        }
        assertThat(idle).as("idle passes").isGreaterThan(PASSES / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tools/bench/mixed-130", "examples/garden", "examples/heating", "examples/central-gates"})
    void wholeProgramsAreTheSame(String file) {
        for (int cycle : new int[] {10, 5000}) {
            new Twins(Programs.load(Path.of(file + ".yaml")), new Random(cycle)).run(cycle);
        }
    }

    @Test
    void whatLivesInVariableMemoryIsTheSame() {
        Program program = Programs.read("program", """
                blocks:
                  B1: {type: on-delay, trg: I1, t: 1s}
                  B2: {type: counter, cnt: B1, on: 2, off: 2}
                  B3: {type: amplifier, ax: AI1}
                outputs: {Q1: B2, AQ1: B3}
                memory: {VD0: B2.cnt, VW20: B1.t}
                """);
        assertThat(new Twins(program, new Random(1)).run(10)).isGreaterThan(PASSES / 2);
    }

    /** The quietest round counts, since the JVM allocates on this thread while it compiles. */
    @Test
    void aSteadyProgramIdlesAndAllocatesNothing() {
        Engine engine = new Engine(Programs.load(Path.of("examples/house-lighting.yaml")), BERLIN);
        IdleScans scans = new IdleScans(engine);
        ImageUpdater updater = new ImageUpdater(engine);
        Image image = new Image(engine.layout());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        int idle = 0;
        for (int round = 0, pass = 0; round < 10; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            engine.set(0, round % 2);
            for (int i = 0; i < 1000; i++) {
                idle += scans.scan(10, 10L * pass++) ? 1 : 0;
                updater.update(image);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(idle).isGreaterThan(9900);
    }

    /** Two engines, to which the same is done. One of them scans every time. */
    private static final class Twins {
        private final Random random;
        private final Engine whole;
        private final Engine idling;
        private final List<Signal> settable;
        private long wall;

        Twins(Program program, Random random) {
            this.random = random;
            whole = new Engine(program, BERLIN);
            idling = new Engine(program, BERLIN);
            settable = whole.layout().parts().stream()
                    .flatMap(Part::signals)
                    .filter(signal -> signal.role() == Signal.Role.PARAMETER || signal.role() == Signal.Role.SETTABLE)
                    .toList();
            setClock();
        }

        /** Returns how many passes were idle. Cycles jitter and overrun, and the wall clock slews against them. */
        int run(int cycle) {
            IdleScans scans = new IdleScans(idling);
            ImageUpdater updater = new ImageUpdater(idling);
            Image[] published = {new Image(idling.layout()), new Image(idling.layout())};
            Image expected = new Image(whole.layout());
            int idle = 0;
            for (int pass = 0; pass < PASSES; pass++) {
                if (random.nextInt(60) == 0) {
                    disturb();
                }
                long elapsed =
                        random.nextInt(20) > 0 ? cycle : random.nextInt(random.nextBoolean() ? cycle + 2 : 9 * cycle);
                wall += elapsed + (random.nextInt(20) > 0 ? 0 : random.nextInt(7) - 3);
                if (random.nextInt(1000) == 0) {
                    both(Engine::rest);
                } else {
                    whole.scan(elapsed, wall);
                    idle += scans.scan(elapsed, wall) ? 1 : 0;
                }
                whole.copyTo(expected);
                updater.update(published[pass % 2]);
                compare(expected, published[pass % 2], pass);
            }
            return idle;
        }

        private void compare(Image expected, Image actual, int pass) {
            int place = Arrays.mismatch(expected.cells, actual.cells);
            if (place >= 0 || !Arrays.equals(expected.memory.bytes, actual.memory.bytes)) {
                throw new AssertionError(
                        (place < 0 ? "memory" : whole.layout().signals().get(place)) + " in pass " + pass + " of\n"
                                + whole.layout().program().text());
            }
        }

        private void disturb() {
            switch (random.nextInt(16)) {
                case 0 -> both(Engine::restart);
                case 1 -> setClock();
                case 2 -> set(Slots.CLOCK_WAS_SET, 1);
                case 3 -> set(slotOf("VW20"), random.nextInt(300));
                case 4 -> set(slotOf(random.nextBoolean() ? "M1" : "M9"), random.nextInt(2));
                case 5 -> set(Slots.edges(Connector.parse("I1")), random.nextInt(3) - 1);
                case 6 ->
                    settable.stream()
                            .skip(random.nextInt(settable.size() + 1))
                            .limit(1)
                            .forEach(this::nudge);
                case 7, 8, 9 -> set(slotOf("AI" + (1 + random.nextInt(2))), random.nextInt(1 << random.nextInt(10)));
                default -> set(slotOf("I" + (1 + random.nextInt(4))), random.nextInt(2));
            }
        }

        private void nudge(Signal signal) {
            set(signal.slot(), signal.kind().nearest(whole.get(signal) + random.nextInt(41) - 20));
        }

        private void setClock() {
            wall = Instant.parse(CLOCKS.get(random.nextInt(CLOCKS.size()))).toEpochMilli();
        }

        private void set(int slot, long value) {
            both(engine -> engine.set(slot, value));
        }

        private void both(Consumer<Engine> action) {
            action.accept(whole);
            action.accept(idling);
        }

        private static int slotOf(String connector) {
            return Connector.parse(connector).index();
        }
    }
}
