package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilogic.lsc.Corpus;

/** The commands that only read and write files: check, test, diff and import. */
class FileCommandsTest {
    private static final String PROGRAM = """
            blocks:
              B1: {type: on-delay, trg: I1, t: 1s, retain: true}
              B2: {type: not, in: B1}
            outputs: {Q1: B1}
            """;
    private static final String SCENARIOS = """
            name: passes
            program: lamp.yaml
            steps: [{at: 0s, set: {I1: 1}}, {at: 1s, expect: {Q1: 1}}]
            ---
            name: <fails> & says so
            program: lamp.yaml
            steps: [{at: 1s, power-cut: 1s}, {at: 3s, expect: {Q1: 1}}]
            """;

    @TempDir
    private Path folder;

    @Test
    void checkWarnsAndGivesTheBudget() throws IOException {
        Invocation check = Invocation.of("check", write("lamp.yaml", PROGRAM), "--board", "waveshare-relay");
        assertThat(check.status()).isZero();
        assertThat(check.out())
                .contains("lamp.yaml:3:3: warning: block B2 drives nothing", "has no I1", "0 errors")
                .contains("2 of 130 blocks, 12 of 2000 bytes, 3 of 60 retentive bytes", "Would fit a LOGO! 0BA5");
    }

    @Test
    void checkSpeaksJsonAlsoOfErrors() throws IOException {
        JsonNode good = json(Invocation.of("check", write("lamp.yaml", PROGRAM), "--json"));
        assertThat(good.get("blocks")).hasToString("{\"not\":1,\"on-delay\":1}");
        assertThat(good.get("errors")).isEmpty();
        assertThat(good.at("/warnings/0/line").asInt()).isEqualTo(3);

        Invocation bad = Invocation.of("check", write("bad.yaml", "cycle: 5\nzone: Mars"), "--json");
        assertThat(bad.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(json(bad).get("errors")).hasSize(2);
    }

    @Test
    void aFailedScenarioIsShownDrawnAndReported() throws Exception {
        write("lamp.yaml", PROGRAM);
        write("lamp.test.yaml", SCENARIOS);
        Path report = folder.resolve("out/report.xml");

        Invocation test = Invocation.of("test", folder, "--svg", folder.resolve("out"), "--junit", report);

        assertThat(test.status()).isEqualTo(Main.FAILED);
        assertThat(test.out())
                .contains("lamp.test.yaml:7:52: error: at 3s, Q1: expected 1, actual 0")
                .endsWith("1 passed, 1 failed\n");
        assertThat(find(report, "concat(/*/@tests, /*/@failures, //failure/../@name)"))
                .isEqualTo("21<fails> & says so");
        assertThat(find(folder.resolve("out/lamp-fails-says-so.svg"), "concat((//title)[1], ', ', (//title)[2])"))
                .isEqualTo("power cut, failed at 3s");
        assertThat(find(folder.resolve("out/lamp-passes.svg"), "count(//text[. = 'I1' or . = 'Q1'])"))
                .isEqualTo("2");
    }

    @Test
    void aBrokenScenarioNeverVanishesFromAFolder() throws IOException {
        write("lamp.yaml", PROGRAM);
        write("typo.yaml", "program: lamp.yaml\nstep: [{at: 0s}]");
        write("unclosed.yaml", "program: lamp.yaml\nsteps: [{at: 0s}");

        Invocation test = Invocation.of("test", folder);

        assertThat(test.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(test.out()).endsWith("0 passed, 2 failed\n");
        assertThat(test.err()).contains("did you mean 'steps'", "closing bracket");
    }

    @Test
    void aProgramIsNoScenario() throws IOException {
        assertThat(Invocation.of("test", write("lamp.yaml", PROGRAM)).err()).contains("a program, not a scenario");
        assertThat(Invocation.of("test", write("valve.lma", "<LOGO/>")).err())
                .contains("a scenario with 'program: valve.lma'");
    }

    @Test
    void nothingToReadIsAnError() {
        assertThat(Invocation.of("test", folder)).returns(Main.BAD_INPUT, Invocation::status);
        Invocation check = Invocation.of("check", folder.resolve("none.yaml"));
        assertThat(check.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(check.err()).contains("none.yaml: no such file").doesNotContain("Exception");
    }

    @Test
    void anImportedProgramMeansWhatItsFileDoes() {
        Path file = Corpus.folder().resolve("hpaluch+plc-logo/StairCaseSwitchWithPot.lsc");
        Path written = folder.resolve("stairs.yaml");

        assertThat(Invocation.of("import", file, "-o", written).err()).startsWith("warning: B2: ");

        assertThat(Invocation.of("diff", file, written, "--exit-code"))
                .isEqualTo(new Invocation(Main.OK, "No differences.\n", ""));
    }

    @Test
    void aGuessedBlockIsWrittenButRefusedUntilItIsConfirmed() throws IOException {
        Path file = write("door.lma", """
                <LOGO><UDFBlock identifier="Door"><Blocks>
                  <Block opcode="69" blockNumber="7"><InConnector opcode="16777216" blockNumber="1" index="0"/></Block>
                  <InGroup><Block opcode="16777216" blockNumber="1"/></InGroup>
                </Blocks></UDFBlock></LOGO>
                """);
        Path written = folder.resolve("door.yaml");

        assertThat(Invocation.of("import", file, "-o", written).err()).contains("'check' and 'run' refuse it");
        assertThat(Invocation.of("check", written).toString()).contains("U1.B7 is unconfirmed", "1 error");

        write("door.yaml", Files.readString(written).replace("unconfirmed: true", "unconfirmed: false"));
        assertThat(Invocation.of("check", written).toString()).doesNotContain("error:");
    }

    /** Never change these files: they stand for those that users have. */
    @Test
    void filesOfFormat1StillMeanTheSame() {
        assertThat(Invocation.of("test", "runtime/src/test/resources/stored-scenario-1.yaml")
                        .out())
                .endsWith("2 passed, 0 failed\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonNode json(Invocation command) throws IOException {
        return new ObjectMapper().readTree(command.out());
    }

    private static String find(Path xml, String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(xml.toFile()));
    }
}
