package pilogic.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pilogic.boards.Io;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;
import pilogic.plant.Plants;
import pilogic.plant.RunningPlant;
import pilogic.program.Program;
import pilogic.text.Programs;

/** Whatever is typed in the wrong place, a file runs or gets an error with a line. Set -Dfuzz.rounds to search longer. */
class MistypedFilesTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 500);
    private static final Path FOLDER = Path.of("runtime/src/test/resources");
    private static final Pattern PIECE = Pattern.compile("[\\w.-]+|\\{[^{}\n]*}|\\[[^\\[\\]\n]*]");
    private static final List<String> ODD =
            List.of("", "[]", "{}", "[[a]]", "{a: b}", "-1", "99999999999999999999", ".", "a.", "not", "not not", "~");

    private final SplittableRandom random = new SplittableRandom(Long.getLong("fuzz.seed", 1));

    @Test
    void programs() throws IOException {
        mistype("stored-program-1.yaml", text -> {
            Simulation simulation = new Simulation(Programs.read("f", text), ZoneOffset.UTC, 10, Instant.EPOCH);
            simulation.scan();
            simulation.scan();
            assertThat(simulation.display()).isNotNull();
        });
    }

    @Test
    void scenarios() throws IOException {
        mistype(
                "stored-scenario-1.yaml",
                text -> ScenarioFile.read(new Source("f", text), FOLDER).stream()
                        .filter(scenario -> scenario.length() / scenario.cycle() < 100_000)
                        .forEach(Runner::run));
    }

    @Test
    void exercises() throws IOException {
        Program empty = Programs.read("f", "name: Empty");
        mistype("stored-exercise-1.yaml", text -> {
            ScenarioFile file = ScenarioFile.open(new Source("f", text));
            file.scenariosFor(empty);
            file.exercise().ifPresent(exercise -> Programs.read("blank", exercise.startingText()));
        });
    }

    @Test
    void plants() throws IOException {
        mistype(
                "stored-plant-1.yaml",
                text -> new RunningPlant(Plants.sent(text), ZoneOffset.UTC, 0).scan(new int[Io.TERMINALS], 10, 0));
    }

    /** Replaces a word or a group by an odd value, or by another piece of the file. */
    private void mistype(String file, Consumer<String> use) throws IOException {
        String text = Files.readString(FOLDER.resolve(file)).replaceFirst("#.*", "");
        List<MatchResult> pieces = PIECE.matcher(text).results().toList();
        List<MatchResult> words =
                Pattern.compile("[\\w.]+").matcher(text).results().toList();
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            MatchResult old = pick(random.nextBoolean() ? pieces : words);
            String other = random.nextInt(4) == 0
                    ? pick(ODD)
                    : pick(random.nextInt(3) == 0 ? pieces : words).group();
            String mistyped = text.substring(0, old.start()) + other + text.substring(old.end());
            try {
                use.accept(mistyped);
            } catch (BadInputException refusal) {
                assertThat(refusal.problems())
                        .as(mistyped)
                        .isNotEmpty()
                        .allMatch(problem -> problem.position() != null);
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError("'" + other + "' for '" + old.group() + "' at " + old.start(), crash);
            }
        }
        assertThat(refused).isBetween(1, ROUNDS - 1);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
