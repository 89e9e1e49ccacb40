package pilogic.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.Source;
import pilogic.lsc.Corpus;
import pilogic.program.BlockSpec;
import pilogic.text.Programs;

/** Runs every scenario that the project has. */
class ScenariosTest {
    private static final Path RESOURCES = Path.of("runtime/src/test/resources");
    private static final Path EXAMPLES = Path.of("examples");

    @TestFactory
    Stream<DynamicTest> theManualsScenariosPass() throws IOException {
        return pass(in(RESOURCES.resolve("conformance")), 28);
    }

    @TestFactory
    Stream<DynamicTest> theEdgeCasesPass() throws IOException {
        return pass(in(RESOURCES.resolve("scenarios")), 92);
    }

    @TestFactory
    Stream<DynamicTest> theExamplesPass() throws IOException {
        return pass(in(EXAMPLES), 40);
    }

    @TestFactory
    Stream<DynamicTest> importedProgramsDoWhatTheyAreMeantTo() {
        return pass(ScenarioFile.read(Source.read(RESOURCES.resolve("lsc/scenarios.yaml")), Corpus.folder()), 16);
    }

    @Test
    void everyTypeOfBlockHasAnEdgeCase() throws IOException {
        assertThat(in(RESOURCES.resolve("scenarios")).stream()
                        .flatMap(scenario -> scenario.program().blocks().stream())
                        .map(BlockSpec::type))
                .containsAll(BlockTypes.all());
    }

    @Test
    void everyExampleHasScenariosAndNoWarnings() throws IOException {
        List<String> names = Files.readAllLines(EXAMPLES.resolve("index.txt"));
        assertThat(names).hasSize(19);
        for (String name : names) {
            assertThat(Programs.load(EXAMPLES.resolve(name + ".yaml")).warnings())
                    .isEmpty();
            assertThat(ScenarioFile.load(EXAMPLES.resolve(name + ".test.yaml"))).isNotEmpty();
        }
    }

    private static List<Scenario> in(Path folder) throws IOException {
        return ScenarioFile.in(folder).stream()
                .flatMap(file -> ScenarioFile.load(file).stream())
                .toList();
    }

    /** The count keeps a file from dropping out unnoticed. */
    private static Stream<DynamicTest> pass(List<Scenario> scenarios, int atLeast) {
        assertThat(scenarios.size()).isGreaterThanOrEqualTo(atLeast);
        return scenarios.stream()
                .map(scenario -> dynamicTest(
                        scenario.name(),
                        () -> assertThat(Runner.run(scenario).failures()).isEmpty()));
    }
}
