package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.text.Programs;

class ProveCommandTest {
    private static final Path DOOR = Stream.of("examples", "../examples")
            .map(folder -> Path.of(folder, "automatic-door.yaml"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();

    @TempDir
    Path folder;

    @Test
    void aStoredFileOfRulesIsProvedWithItsAssumptionsPrinted() throws IOException {
        Path rules = folder.resolve("rules.yaml");
        Files.copy(getClass().getResourceAsStream("/proofs/stored-rules-1.yaml"), rules);

        Invocation run = Invocation.of("prove", DOOR, "--rules", rules, "--time", "1m");

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out())
                .contains(
                        "5 proved, 0 broken, 0 unknown",
                        "never is_open = 1 and is_closed = 1",
                        "exactly 10ms apart",
                        "the wiring");
    }

    @Test
    void aBrokenRuleComesWithAScenarioThatFailsAnywhere() throws IOException {
        Invocation run = Invocation.of(
                "prove",
                DOOR,
                "--json",
                "--rules",
                file("rules.yaml", "[{apart: [open, close]}, {apart: [open, close], by: 50ms}]"));

        JsonNode rules = new ObjectMapper().readTree(run.out()).get("rules");
        assertThat(run.status()).isEqualTo(1);
        assertThat(rules.findValuesAsText("verdict")).containsExactly("proved", "broken");
        assertThat(Invocation.of(
                                "test",
                                file("found.yaml", rules.get(1).get("scenario").asText()))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void unknownIsThreeUnlessAnotherIsBroken() throws IOException {
        Path program = file(
                "rough.yaml",
                "blocks: {B1: {type: filter, ax: AI1, samples: 8}}\noutputs: {AQ1: B1}\nrules: [{never: {AQ1: 2000}}]");

        assertThat(Invocation.of("prove", program, "--time", "200ms").status()).isEqualTo(3);
        assertThat(Invocation.of(
                                "prove",
                                program,
                                "--time",
                                "2s",
                                "--rules",
                                file("more.yaml", "[{never: {AQ1: 2000}}, {never: {I1: 1}}]"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aBoardsInterlocksAreRules() throws IOException {
        Path board = file("board.yaml", "extends: sim\ninterlocks: [{outputs: [Q1, Q2], dead-time: 100ms}]");

        Invocation run = Invocation.of(
                "prove",
                file("plain.yaml", "outputs: {Q1: I1, Q2: not I1}"),
                "--board",
                board,
                "--save",
                folder.resolve("found"));

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("Q1 and Q2 apart by 100ms", "Q1 and Q2 are never on together");
        assertThat(Invocation.of("test", folder.resolve("found")).status()).isEqualTo(1);
    }

    @Test
    void aPushIsWarnedOfBrokenRulesAlone() {
        StringWriter err = new StringWriter();

        ProveCommand.warnOfRules(
                Programs.read("program", "outputs: {Q1: I1}\nrules: [{never: {Q1: 1}}, {never: {Q2: 1}}]"),
                new PrintWriter(err, true));

        assertThat(err.toString()).startsWith("warning: broken   never Q1 = 1").doesNotContain("Q2");
    }

    @Test
    void twoProgramsAreCompared() throws IOException {
        Path nand = file("nand.yaml", "blocks: {B1: {type: nand, in: [I1, I2]}}\noutputs: {Q1: B1}");
        String or = "blocks: {B1: {type: or, in: [not I1, not I2]}}\noutputs: {Q1: B1%s}";

        assertThat(Invocation.of("prove", nand, "--same-as", file("alike.yaml", or.formatted("")))
                        .status())
                .isZero();
        assertThat(Invocation.of("prove", nand, "--same-as", file("more.yaml", or.formatted(", Q2: I3")))
                        .out())
                .contains("Q2 is 0 here but 1 in the other program");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rules: [{never: {opn: 1}}] | opn",
                "rules: [{never: {}}] | names no signal",
                "rules: [{when: {open: 1}}] | then",
                "rules: [{never: {open: 1}, within: 1s}] | within",
                "rules: [{apart: [open]}] | from 2 to",
                "rules: [{never: {open: 1}, possible: {open: 1}}] | one of",
                "assume: [{never: {open: 1}}] | no input",
                "name: nothing | no rules"
            })
    void badRulesAreRefusedWithTheirPlace(String rules, String complaint) throws IOException {
        Invocation run = Invocation.of("prove", DOOR, "--rules", file("rules.yaml", rules));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("rules.yaml:1:", complaint);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
