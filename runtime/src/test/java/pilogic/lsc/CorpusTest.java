package pilogic.lsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Times;
import pilogic.engine.Engine;
import pilogic.program.Program;
import pilogic.text.Programs;

class CorpusTest {
    /** Where the expected files have other words than {@link PartKind}. */
    private static final Map<PartKind, String> THEIR_NAMES = Map.of(
            PartKind.LATCH, "latching-relay",
            PartKind.MULTI_SWITCH, "multi-function-switch",
            PartKind.ANALOG_TRIGGER, "analog-threshold",
            PartKind.AMPLIFIER, "analog-amplifier",
            PartKind.MULTIPLEXER, "analog-mux",
            PartKind.FILTER, "analog-filter");

    @Test
    void noFileDropsOutUnnoticed() throws IOException {
        assertThat(Corpus.readable()).hasSizeGreaterThanOrEqualTo(91);
        assertThat(Corpus.withStatus("encrypted"))
                .isNotEmpty()
                .allSatisfy(file -> assertThatThrownBy(() -> Programs.load(file))
                        .hasMessageContainingAll(file.toString(), "encrypted", "V8."));
    }

    @TestFactory
    Stream<DynamicTest> agreesWithItsExpectedFile() throws IOException {
        return eachFile(file -> {
            JsonNode expected = new ObjectMapper().readTree(Files.readString(Path.of(file + ".expected.json")));
            Map<String, Long> kinds = new TreeMap<>();
            expected.get("kinds")
                    .properties()
                    .forEach(kind -> kinds.put(kind.getKey(), kind.getValue().asLong()));
            Schematic main = SoftComfort.diagram(Files.readAllBytes(file), null).main;
            boolean isFunction = file.toString().endsWith(".lma");
            List<SchematicPart> drawn = isFunction ? functionAsDrawn(main) : programAsDrawn(main);

            assertThat(drawn).hasSize(expected.get("blocks").asInt());
            assertThat(drawn.stream().collect(Collectors.groupingBy(CorpusTest::theirName, Collectors.counting())))
                    .isEqualTo(kinds);
            assertThat(connections(drawn)).isEqualTo(expected.get("connections").asLong());

            if (!file.toString().endsWith(".lld")) {
                assertWrittenAsRead(main, Programs.load(file));
            }
        });
    }

    /** The pins of a function count as the connectors that they are drawn as. */
    private static List<SchematicPart> functionAsDrawn(Schematic main) {
        return Stream.concat(
                        main.parts.stream().filter(part -> part.kind.isConnector()),
                        main.parts.get(0).inside().parts.stream()
                                .filter(part ->
                                        part.kind != PartKind.FUNCTION_INPUT && part.kind != PartKind.FUNCTION_OUTPUT))
                .toList();
    }

    /** A ladder has contacts and coils in place of connectors. */
    private static List<SchematicPart> programAsDrawn(Schematic main) {
        boolean isLadder = !main.parts(PartKind.RAIL).isEmpty();
        return main.parts.stream()
                .filter(part -> !isLadder || !(part.kind.isConnector() || part.kind == PartKind.RAIL))
                .toList();
    }

    private static long connections(List<SchematicPart> parts) {
        return parts.stream()
                .flatMap(part -> part.pins.stream())
                .flatMap(pin -> pin.sources().stream())
                .filter(source -> !isUnwiredOwnOutput(source))
                .count();
    }

    /** The one wire that the import adds to each output of a .lma file stands for the wire inside, if there is one. */
    private static boolean isUnwiredOwnOutput(SchematicPart source) {
        return source.kind == PartKind.FUNCTION_OUTPUT && source.pins.get(0).isOpen();
    }

    /** Every block and every wire between two blocks is in the program that runs, under the same numbers. */
    private static void assertWrittenAsRead(Schematic main, Program program) {
        assertThat(program.blocks().stream().map(block -> block.type().name()))
                .containsExactlyInAnyOrderElementsOf(main.allParts()
                        .filter(part -> part.kind.isBlock() && part.kind != PartKind.UDF)
                        .map(part -> part.kind.type)
                        .toList());
        List<String> wires = program.blocks().stream()
                .flatMap(block -> block.wires()
                        .map(wire ->
                                block.id() + wire.isNegated() + wire.origin().block()))
                .toList();
        main.parts.stream()
                .filter(part -> part.kind.isBlock() && part.kind != PartKind.UDF)
                .forEach(part -> part.pins.forEach(pin -> pin.sources().stream()
                        .filter(source -> source.kind.isBlock())
                        .forEach(source -> assertThat(wires).contains(part.id + pin.negated() + source.id))));
    }

    private static String theirName(SchematicPart part) {
        return THEIR_NAMES.getOrDefault(
                part.kind, part.kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    @TestFactory
    Stream<DynamicTest> runsAnHourOfRandomInputs() throws IOException {
        return eachFile(file -> {
            Program program = Programs.load(file);
            Engine engine = new Engine(program, ZoneOffset.UTC);
            List<Connector> inputs = program.mentions().keySet().stream()
                    .filter(connector -> connector.kind().isInput())
                    .toList();
            SplittableRandom random = new SplittableRandom(1);
            long start = Instant.parse("2027-01-04T18:00:00Z").toEpochMilli();
            for (long now = 0; now < Times.HOUR; now += program.cycle()) {
                if (!inputs.isEmpty() && random.nextInt(50) == 0) {
                    Connector input = inputs.get(random.nextInt(inputs.size()));
                    engine.set(input.index(), random.nextInt(input.isAnalog() ? 1001 : 2));
                }
                engine.scan(program.cycle(), start + now);
            }
            assertThat(engine.layout().signals())
                    .filteredOn(signal -> signal.kind().isBit())
                    .allMatch(signal -> engine.get(signal) == 0 || engine.get(signal) == 1);
        });
    }

    private static Stream<DynamicTest> eachFile(ThrowingConsumer<Path> check) throws IOException {
        return DynamicTest.stream(
                Corpus.readable().stream(), file -> file.getFileName().toString(), check);
    }
}
