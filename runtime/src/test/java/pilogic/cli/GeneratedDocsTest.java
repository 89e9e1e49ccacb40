package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schemas and the block reference in docs/ are what the descriptions give now. */
class GeneratedDocsTest {
    private static final Path DOCS = Path.of("docs");

    /** As YAML 1.2, which editors follow: on and off are words. */
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(YAMLParser.Feature.PARSE_BOOLEAN_LIKE_WORDS_AS_STRINGS)
            .build();

    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Map<String, Schema> SCHEMAS = Stream.of("program", "scenario", "board")
            .collect(Collectors.toMap(
                    kind -> kind,
                    kind -> VALIDATOR.getSchema(Invocation.of("schema", kind).out())));

    @Test
    void theReferenceIsCurrent(@TempDir Path folder) throws IOException {
        Invocation.of("reference", folder);
        List<Path> written = filesIn(folder);
        for (Path file : written) {
            assertThat(DOCS.resolve(folder.relativize(file)))
                    .as("renew it with: ./pilogic reference docs")
                    .hasSameTextualContentAs(file);
        }
        assertThat(filesIn(DOCS.resolve("blocks"))).hasSize(written.size() - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"program", "scenario", "board"})
    void theSchemaIsCurrentAndWellFormed(String kind) throws IOException {
        String schema = Invocation.of("schema", kind).out();
        assertThat(DOCS.resolve("schema/" + kind + ".json"))
                .as("renew it with: ./pilogic schema %s > docs/schema/%1$s.json", kind)
                .hasContent(schema);
        Schema draft = VALIDATOR.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));
        assertThat(draft.validate(YAML.readTree(schema))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            program  | 19 | examples                       | (?!.*/boards/)(?!.*/exercises/).*(?<!test)\\.yaml
            program  | 1  | tools/bench                    | .*\\.yaml
            program  | 1  | runtime/src/test/resources     | .*stored-program-1.yaml
            scenario | 19 | examples                       | .*\\.test\\.yaml
            scenario | 3  | runtime/src/test/resources     | .*/conformance/.*
            scenario | 9  | runtime/src/test/resources     | .*scenario.*\\.yaml
            board    | 10 | examples                       | .*/boards/.*
            board    | 9  | boards/src/main/resources      | .*\\.yaml
            board    | 1  | boards/src/test/resources      | .*stored-board-1.yaml
            """)
    void theProjectsFilesAreValid(String kind, int atLeast, Path folder, String pattern) throws IOException {
        List<Path> files = filesIn(folder).stream()
                .filter(file -> file.toString().matches(pattern))
                .toList();
        assertThat(files).hasSizeGreaterThanOrEqualTo(atLeast);
        for (Path file : files) {
            for (JsonNode document : YAML.readerFor(JsonNode.class)
                    .<JsonNode>readValues(file.toFile())
                    .readAll()) {
                assertThat(SCHEMAS.get(kind).validate(document)).as("%s", file).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            program  | blocks: {B1: {type: on-delay, tgr: I1, t: 1s}}      | tgr
            program  | blocks: {B1: {type: on-delay, trg: I1}}             | 't'
            program  | blocks: {B1: {type: on-delay, t: 5}}                | /blocks/B1/t
            program  | blocks: {B1: {type: amplifier, gain: 11}}           | /blocks/B1/gain
            program  | blocks: {B1: {type: xor, in: [I1, I2, I3]}}         | /blocks/B1/in
            scenario | {program: a.yaml, steps: [{at: 0, expct: {Q1: 1}}]} | expct
            scenario | {program: {output: {}}, steps: [{at: 0}]}           | output
            board    | chips: {adc: {type: mcp3008, address: 72}}          | address
            board    | pins: {Q1: {gpio: 26, pull: up}}                    | pull
            board    | pins: {M1: {gpio: 26}}                              | M1
            """)
    void aMistakeIsNot(String kind, String file, String named) throws IOException {
        assertThat(SCHEMAS.get(kind).validate(YAML.readTree(file)))
                .map(Error::toString)
                .anyMatch(error -> error.contains(named));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }
}
