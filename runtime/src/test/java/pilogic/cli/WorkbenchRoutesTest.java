package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilogic.control.Running;

class WorkbenchRoutesTest {
    private static final String PROGRAM = """
            names: {I1: button, Q1: light}
            blocks:
              timer: {type: off-delay, trg: button, t: 200ms}
              presses: {type: counter, cnt: button, on: 2, off: 2, retain: true}
              held: {type: latch, s: I2}
              night: {type: weekly-timer, cams: [{days: daily, on: 22:00, off: 06:00}]}
            outputs: {light: timer, Q2: presses, Q3: held, AQ1: AI1, M1: night}
            """;

    private static Launched plc;

    @TempDir
    private Path folder;

    @BeforeAll
    static void launch() throws IOException {
        plc = Launched.run();
    }

    @AfterAll
    static void end() throws Exception {
        plc.close();
    }

    @BeforeEach
    void startAfresh() {
        plc.put("/api/program", "name: Empty");
        plc.put("/api/signals", "{\"I1\": 0, \"I2\": 0}");
        assertThat(plc.put("/api/program", PROGRAM)).isEqualTo(200);
    }

    @Test
    void aSandboxRunsInVirtualTimeAndLeavesTheControllerAlone() throws IOException {
        String sandbox =
                "/api/sandboxes/" + post("/api/sandboxes", PROGRAM).get("id").asText();
        JsonNode pressed = post(sandbox, "{\"set\": {\"button\": 1, \"I2\": 1}, \"scans\": 1}");
        assertThat(pressed.at("/signals/Q1").asInt()).isOne();
        assertThat(plc.state("/signals/Q1").asInt()).isZero();

        JsonNode waited = post(sandbox, "{\"set\": {\"button\": 0, \"I2\": 0}, \"scans\": 11}");
        assertThat(waited.at("/blocks/timer/ta").asInt()).isEqualTo(100);

        JsonNode back = post(sandbox, "{\"power-cut\": \"1h\", \"clock\": \"2027-01-04T23:00\", \"scans\": 1}");
        assertThat(back.at("/blocks/presses/cnt").asInt()).isOne();
        assertThat(back.at("/signals/Q3").asInt()).isZero();
        assertThat(back.at("/signals/M1").asInt()).isOne();

        String restless = "/api/sandboxes/"
                + post("/api/sandboxes", "outputs: {M1: not M1}").get("id").asText();
        long endless =
                post(restless, "{\"scans\": 100000000000}").at("/scan/count").asLong();
        assertThat(endless).isBetween(14L, 99_999_999_999L);
        assertThat(plc.send("DELETE", sandbox, "").statusCode()).isEqualTo(200);
        assertThat(plc.send("POST", sandbox, "{}").statusCode()).isEqualTo(404);
    }

    @Test
    void aBenchRunBecomesAScenarioThatPassesAndCatchesAChange() throws IOException {
        plc.put("/api/blocks/presses/cnt", "1");
        long from = plc.get("/api/trend?last=0").get("latest").asLong();
        plc.put("/api/blocks/timer/t", "\"300ms\"");
        plc.put("/api/signals/AI1", "512");
        plc.put("/api/signals/I1", "1");
        plc.put("/api/signals/I1", "0");
        Running.await("the light", () -> plc.state("/signals/Q1").asInt() == 0);
        plc.put("/api/mode", "\"STOP\"");
        plc.put("/api/mode", "\"RUN\"");

        String scenario = plc.send("GET", "/api/scenario?from=" + from, "").body();
        assertThat(scenario)
                .contains("set: {presses.cnt: 1}", "set: {timer.t: 300ms}", "set: {button: 1}", "mode: STOP")
                .contains("expect: {light: 1}, for: ", "expect: {Q2: 1}", "expect: {AQ1: 512}")
                .doesNotContain("differently");
        assertThat(test(scenario).out()).endsWith("1 passed, 0 failed\n");
        assertThat(test(scenario.replace("off-delay", "on-delay")).status()).isOne();
    }

    @Test
    void aScenarioSaysSoIfTheRunBeganWithStateThatItLacks() {
        plc.put("/api/signals/I2", "1");
        plc.put("/api/signals/I2", "0");
        long from = plc.get("/api/trend?last=0").get("latest").asLong();
        plc.put("/api/signals/AI1", "1");
        assertThat(plc.send("GET", "/api/scenario?from=" + from, "").body())
                .startsWith("# These switched differently on the bench: Q3.");
        plc.put("/api/program", "name: Other");
        assertThat(plc.send("GET", "/api/scenario?from=" + from, "").body()).contains("the program was changed");
    }

    @Test
    void aRestartKeepsAnOldOutputFromSealingInANewCircuit() throws IOException {
        Path starter = Files.writeString(
                folder.resolve("starter.yaml"), "blocks: {hold: {type: or, in: [I5, Q3]}}\noutputs: {Q3: hold}");
        plc.put("/api/signals/I2", "1");
        assertThat(plc.tell("push", starter).status()).isZero();
        assertThat(plc.state("/signals/Q3").asInt()).isOne();

        assertThat(plc.send("PUT", "/api/program?restart=true", PROGRAM, "If-Match", "stale")
                        .statusCode())
                .isEqualTo(412);
        assertThat(plc.state("/signals/Q3").asInt()).isOne();
        assertThat(plc.tell("push", "--restart", starter).status()).isZero();
        assertThat(plc.state("/mode").asText()).isEqualTo("RUN");
        assertThat(plc.state("/signals/Q3").asInt()).isZero();
    }

    @Test
    void badEditsAreRefusedWithTheirCause() {
        assertThat(plc.send("POST", "/api/draft", "{\"text\": \"name: x\", \"edit\": {\"action\": \"melt\"}}"))
                .matches(reply -> reply.statusCode() == 400 && reply.body().contains("melt"));
        assertThat(plc.send("POST", "/api/draft", "{\"text\": \"[\", \"edit\": {\"action\": \"arrange\"}}"))
                .matches(reply -> reply.statusCode() == 400);
        assertThat(plc.send("GET", "/api/diagram?inside=timer", "").body()).contains("not the use of a function");
    }

    private JsonNode post(String path, String body) throws IOException {
        var reply = plc.send("POST", path, body);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return new ObjectMapper().readTree(reply.body());
    }

    private Launched.Outcome test(String scenario) throws IOException {
        return Launched.pilogic("test", Files.writeString(folder.resolve("bench.test.yaml"), scenario));
    }
}
