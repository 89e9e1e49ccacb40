package pilogic.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.engine.Engine;
import pilogic.engine.RandomProgram;
import pilogic.engine.Signal;
import pilogic.plant.RunningPlant;
import pilogic.program.Program;
import pilogic.text.Programs;

/** Leaving idle scans out changes no result. */
class SkippingTest {
    private static final int SEEDS = Integer.getInteger("seeds", 8);
    private static final List<BlockType> TYPES = List.copyOf(BlockTypes.all());

    /** Shortly before a midnight, a new year, sunrise, and both ends of summer time. */
    private static final List<String> CLOCKS = List.of(
            "2027-01-03T23:59:30",
            "2027-12-31T23:58:00",
            "2027-06-21T03:50:00",
            "2027-03-28T01:59:00",
            "2027-10-31T02:59:00");

    static Stream<BlockType> types() {
        return TYPES.stream();
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyValueAndEveryFailureIsTheSame(BlockType type) {
        long leftOut = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = new Author(type, 1000L * seed + type.name().hashCode()).scenario();
            leftOut += compare(read(text), text);
        }
        assertThat(leftOut).as("scans that were left out").isGreaterThan(1000);
    }

    @Test
    void plantsBehaveTheSame() throws IOException {
        for (Path file : ScenarioFile.in(Path.of("examples/machines"))) {
            for (Scenario scenario : ScenarioFile.load(file)) {
                compare(scenario, scenario.name());
            }
        }
    }

    @Test
    void aPlantGoesOnThroughAPowerCut() {
        Scenario scenario = read("""
                program: machines/room.yaml
                plant: room
                steps: [{at: 1m, power-cut: 20m}, {after: 20m, expect: {sensor: [5.0 °C, 5.1 °C], heater: 1}}]
                """);
        compare(scenario, "");
        assertThat(Runner.run(scenario).failures()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"school-bell", "house-lighting", "garden", "heating", "greenhouse"})
    void aYearTakesFewScans(String example) {
        Runner runner = new Runner(read("{program: " + example + ".yaml, cycle: 10ms, steps: [{at: 365d}]}"));
        runner.runToEnd(reached -> {});
        assertThat(runner.scans()).isLessThan(100_000);
    }

    /** Returns how many scans were left out. */
    private static long compare(Scenario scenario, String description) {
        Map<Long, long[]> seen = new HashMap<>();
        Runner quick = new Runner(scenario);
        quick.observe((time, view) -> seen.put(time, valuesOf(view.simulation)));
        List<Problem> failures = quick.runToEnd(reached -> {}).failures();

        Runner slow = new Runner(scenario);
        slow.scanEveryCycle();
        slow.observe((time, view) -> {
            long[] expected = seen.get(time);
            int place = expected == null ? -1 : Arrays.mismatch(expected, valuesOf(view.simulation));
            if (place >= 0) {
                List<Signal> signals = view.simulation.engine().layout().signals();
                throw new AssertionError((place < signals.size() ? signals.get(place) : "the plant") + " at " + time
                        + " in\n" + description);
            }
        });
        assertThat(failures)
                .as(description)
                .isEqualTo(slow.runToEnd(reached -> {}).failures());
        return slow.scans() - quick.scans();
    }

    private static long[] valuesOf(Simulation simulation) {
        return Stream.concat(Stream.of(simulation.engine()), simulation.plant().map(RunningPlant::engine).stream())
                .flatMapToLong(engine -> engine.layout().signals().stream().mapToLong(engine::get))
                .toArray();
    }

    private static Scenario read(String text) {
        return ScenarioFile.read(new Source("f", text), Path.of("examples")).get(0);
    }

    /** Writes a scenario for one type of block among a few others, whose checks mostly fail at some time. */
    private static final class Author {
        private final Random random;
        private final int cycle;
        private final String program;
        private final List<Signal> shown;

        Author(BlockType type, long seed) {
            random = new Random(seed);
            cycle = pick(List.of(10, 30, 70, 250, 1000, 7000));
            List<BlockType> types = new ArrayList<>(List.of(type, BlockTypes.MATH));
            IntStream.range(0, random.nextInt(3)).forEach(any -> types.add(pick(TYPES)));
            program = new RandomProgram(random.nextLong(), random.nextBoolean(), types, 150 * cycle).text();
            Program read = Programs.read("program", program);
            shown = new Engine(read, ZoneOffset.UTC)
                    .layout().parts().stream()
                            .flatMap(part -> part.values().stream())
                            .toList();
        }

        String scenario() {
            String steps = IntStream.range(0, 12)
                    .mapToObj(any -> "  - " + step() + "\n")
                    .collect(Collectors.joining());
            return "program:\n" + program.indent(2) + "cycle: " + cycle + "ms\nzone: Europe/Berlin\nclock: "
                    + pick(CLOCKS)
                    + (random.nextInt(4) == 0 ? "\nboard: full" : "")
                    + "\nnever: [{" + check() + "}, {" + check() + ", I1: 1}]\nsteps:\n" + steps;
        }

        private String step() {
            String event = switch (random.nextInt(16)) {
                case 0 -> "power-cut: " + time();
                case 1 -> "mode: STOP";
                case 2, 3 -> "mode: RUN";
                case 4 -> "clock: " + pick(CLOCKS);
                case 5 -> "force: {M1: " + random.nextInt(2) + "}";
                case 6 -> "release: M1";
                case 7, 8 ->
                    "set: {AI" + (1 + random.nextInt(2)) + ": " + random.nextInt(1 << random.nextInt(11)) + "}";
                default ->
                    "set: {I1: %d, I2: %d, I3: %d, I4: %d}"
                            .formatted(random.ints(4, 0, 2).boxed().toArray());
            };
            return "{after: " + time() + ", " + event + ", expect: {" + check() + "}, for: " + time()
                    + (random.nextBoolean() ? ", within: " + time() : "") + "}";
        }

        private String check() {
            Signal signal = pick(shown);
            if (signal.kind().isBit()) {
                return signal
                        + pick(List.of(": 0", ": 1", ".starts: [0, 2]", ".on-time: [" + time() + ", " + time() + "]"));
            }
            return signal.kind().isTime()
                    ? signal + ": [" + time() + ", " + time() + "]"
                    : signal + ": [" + signal.kind().format(signal.kind().nearest(random.nextInt(20))) + ", "
                            + signal.kind().format(signal.kind().nearest(random.nextInt(500))) + "]";
        }

        private String time() {
            return random.nextInt(1 + (cycle << random.nextInt(11))) + "ms";
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
