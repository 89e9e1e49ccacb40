package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestCommandTest {
    @TempDir
    Path folder;

    @Test
    void gradesEachProgramAndOneThatCannotBeReadFailsAlone() throws IOException {
        Path silent = write("=silent.yaml", "outputs: {Q1: lo}");
        Path broken = write("broken.lsc", "blocks: [");
        Invocation graded =
                Invocation.of("test", "school-bell", "--program", "examples/school-bell.yaml", silent, broken);
        assertThat(graded.status()).isEqualTo(1);
        assertThat(graded.out().lines().map(row -> row.replaceFirst(".*?,(pass|fail|error),.*", "$1")))
                .containsExactly("program,file,scenario,result,failure", "pass", "pass", "fail", "fail", "error");
        assertThat(graded.out()).contains("2027-01-04", "bell: expected 1, actual 0");

        Path table = folder.resolve("marks/table.csv");
        Invocation right =
                Invocation.of("test", "school-bell", "--csv", table, "--program", "examples/school-bell.yaml");
        assertThat(right.status()).isZero();
        assertThat(right.out()).contains("2 passed, 0 failed");
        assertThat(Files.readAllLines(table)).hasSize(3);
    }

    @Test
    void namesWhatNeverSwitchedInAnyScenario() throws IOException {
        write("p.yaml", "blocks: {B1: {type: not, in: I1}, B2: {type: not, in: I2}}\noutputs: {Q1: B1, Q2: B2}");
        Path test = write("p.test.yaml", "program: p.yaml\nsteps: [{at: 1s, set: {I1: 1}}]");
        assertThat(Invocation.of("test", test, "--coverage").out())
                .contains("2 of 4", "block B2 (not) is always 1", "output Q2 is always 1")
                .doesNotContain("B1", "Q1");
    }

    @Test
    void printsEachWarningAboutUnitsOnceAndStillPasses() throws IOException {
        Path program = write("p.yaml", "names: {AI1: {name: room, unit: °C, decimals: 1}}\noutputs: {AQ1: AI1}");
        Path test = write("p.test.yaml", "program: p.yaml\nsteps: [{at: 1s, set: {room: 21.0}, expect: {AQ1: 21}}]");
        for (Invocation run :
                new Invocation[] {Invocation.of("test", test), Invocation.of("test", test, "--program", program)}) {
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err()).containsOnlyOnce("warning: ").contains("p.test.yaml:2:");
        }
    }

    @Test
    void theDemoKeepsItsTankFilledAndAPlantIsRefusedBesideRealTerminals() throws Exception {
        Path test = write("demo.test.yaml", "plant: tank\nsteps: [{at: 1h, expect: {Q4.starts: [100, 300]}}]");
        assertThat(Invocation.of("test", test, "--program", "runtime/src/main/resources/pilogic/cli/demo.yaml")
                        .status())
                .isZero();
        try (Launched demo = Launched.run()) {
            assertThat(demo.get("/api/plant").at("/plant/id").asText()).isEqualTo("tank");
            demo.put("/api/program", "name: Mine");
            assertThat(demo.state("/plant").isNull()).isTrue();
        }
        Invocation refused = Invocation.of("run", "--plant", "tank", "--board", "waveshare-relay", "--state", folder);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("only on the simulated board");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
