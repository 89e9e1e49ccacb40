package pilogic.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.proof.ProofResult.RuleVerdict.BROKEN;
import static pilogic.proof.ProofResult.RuleVerdict.PROVED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.program.Program;
import pilogic.text.ProgramRule;
import pilogic.text.Programs;
import pilogic.text.RuleSet;

class ExampleRulesTest {
    private static final Path EXAMPLES = Stream.of("examples", "../examples")
            .map(Path::of)
            .filter(Files::isDirectory)
            .findFirst()
            .orElseThrow();

    static List<String> examples() throws IOException {
        return Files.readAllLines(EXAMPLES.resolve("index.txt"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void hasRulesThatAreProvedAndAMutantForEach(String name) throws IOException {
        Program program = Programs.load(EXAMPLES.resolve(name + ".yaml"));
        List<ProgramRule> rules = RuleSet.of(program).rules();
        String mutants =
                new String(getClass().getResourceAsStream("/proofs/mutants.csv").readAllBytes(), UTF_8);

        assertThat(rules).isNotEmpty();
        for (int i = 0; i < rules.size(); i++) {
            ProofResult result = Proofs.prover(program).prove(rules.get(i));
            assertThat(result.verdict()).as("%s", result).isEqualTo(PROVED);
            assertThat(result.warnings()).isEmpty();
            assertThat(mutants).contains(name + " | " + (i + 1) + " |");
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/proofs/mutants.csv", delimiter = '|', quoteCharacter = '\'')
    void aMutantIsCaught(String name, int rule, String right, String wrong) throws IOException {
        Program mutant = Programs.read(
                name, Files.readString(EXAMPLES.resolve(name + ".yaml")).replace(right, wrong));

        ProofResult result = Proofs.checked(
                Proofs.prover(mutant).prove(RuleSet.of(mutant).rules().get(rule - 1)));

        assertThat(result.verdict()).as("%s", result).isEqualTo(BROKEN);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void switchesAsItselfDoes(String name) {
        Path file = EXAMPLES.resolve(name + ".yaml");

        assertThat(Proofs.prover(Programs.load(file))
                        .compareWith(Programs.load(file))
                        .verdict())
                .isEqualTo(PROVED);
    }
}
