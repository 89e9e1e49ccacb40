package pilogic.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.boards.Connector;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.plant.Plants;
import pilogic.program.Program;
import pilogic.text.Programs;

/** Exercises and plants tell right programs from wrong ones. */
class ExercisesTest {
    static List<String> exercises() {
        return Exercise.SHIPPED;
    }

    static List<String> plants() {
        return Plants.SHIPPED;
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void aSolutionWhoseOutputsComeAScanLaterPasses(String name) {
        Program ours = Programs.load(Path.of("examples", name + ".yaml"));
        List<Connector> all = List.copyOf(ours.outputs().keySet());
        assertThat(failures(name, delayed(ours, all))).isEmpty();
        assertThat(failures(name, delayed(ours, all.subList(0, 1)))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void aSolutionThatLeavesAnyOutputDeadFails(String name) {
        Program ours = Programs.load(Path.of("examples", name + ".yaml"));
        for (Connector output : ours.outputs().keySet()) {
            assertThat(failures(name, Programs.read("dead", rerouted(ours.text(), output, ours, "lo"))))
                    .as(output.toString())
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("plants")
    void aPlantCatchesItsWrongProgram(String name) {
        ScenarioFile file = ScenarioFile.open(Path.of("examples/machines", name + ".test.yaml"), ChipTypes::standard);
        assertThat(failures(file.scenarios())).isEmpty();
        assertThat(failures(file.scenariosFor(Programs.load(Path.of("examples/machines/wrong", name + ".yaml")))))
                .anyMatch(failure -> failure.contains("harm to the plant"));
        assertThat(Plants.shipped(name).faults()).isNotEmpty();
    }

    @Test
    void theExercisesNamesAndCycleComeBeforeTheStudents() {
        String solution = Programs.load(Path.of("examples/school-bell.yaml")).text();
        Program renamed =
                Programs.read("renamed", "cycle: 1m\n" + solution.replace("Q1: {name: bell,", "Q2: {name: bell,"));
        assertThat(failures("school-bell", renamed))
                .anyMatch(failure -> failure.contains("bell: expected 1, actual 0"));
        assertThat(failures("school-bell", Programs.read("slow", "cycle: 1m\n" + solution)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            board: examples/garden/boards/full.yaml               | only the name of a profile
            plant: examples/machines/tank.yaml                    | there is no plant named
            plant: {outputs: {I1: Q1}, picture: docs/home.png}    | no file can be named here
            program: {functions: {f: examples/stairwell.yaml}}    | file
            """)
    void aTextFromThePageOpensNoFile(String key, String refusal) {
        ScenarioFile file = ScenarioFile.open(new Source("sent", key + "\nsteps: [{at: 0}]"));
        assertThatThrownBy(() -> file.scenariosFor(Programs.read("draft", "name: Empty")))
                .hasMessageStartingWith("sent:1:")
                .hasMessageContaining(refusal);
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void aStudentBeginsWithTheNamedTerminalsAndFails(String name) {
        Exercise exercise = ScenarioFile.open(Exercise.shipped(name)).exercise().orElseThrow();
        Program blank = Programs.read("blank", exercise.startingText());
        assertThat(blank.names()).isEqualTo(exercise.blank().names()).isNotEmpty();
        assertThat(failures(name, blank)).isNotEmpty();
    }

    @Test
    void storedFilesOfFormat1StillWork() {
        Path folder = Path.of("runtime/src/test/resources");
        ScenarioFile exercise = ScenarioFile.open(folder.resolve("stored-exercise-1.yaml"), ChipTypes::standard);
        assertThat(failures(exercise.scenariosFor(Programs.load(Path.of("examples/machines/tank.yaml")))))
                .isEmpty();
        Source cart = new Source("f", "{plant: stored-plant-1.yaml, program: {outputs: {Q1: hi}}, steps: [{at: 1m}]}");
        assertThat(failures(ScenarioFile.read(cart, folder)))
                .containsExactly("at 5.77s, harm to the plant: The cart has hit the wall");
    }

    /** Each of these outputs goes through a flag. */
    private static Program delayed(Program program, List<Connector> outputs) {
        String text = program.text();
        for (Connector output : outputs) {
            String flag = "M" + (40 + output.toString().charAt(1) - '0');
            text = rerouted(text, output, program, flag + "\n  " + flag + ": $2");
        }
        return Programs.read("delayed", text);
    }

    private static String rerouted(String text, Connector output, Program program, String source) {
        int outputs = text.lastIndexOf("\noutputs:\n");
        String after =
                text.substring(outputs).replaceFirst("(\n  " + program.nameOf(output) + ": )(.*)", "$1" + source);
        assertThat(after).isNotEqualTo(text.substring(outputs));
        return text.substring(0, outputs) + after;
    }

    private static List<String> failures(String exercise, Program program) {
        return failures(ScenarioFile.open(Exercise.shipped(exercise)).scenariosFor(program));
    }

    private static List<String> failures(List<Scenario> scenarios) {
        return scenarios.stream()
                .flatMap(scenario -> Runner.run(scenario).failures().stream())
                .map(Problem::message)
                .toList();
    }
}
