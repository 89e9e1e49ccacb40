package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.control.Running;
import pilogic.text.Programs;
import pilogic.web.Password;

class ClientsCannotHarmTest {
    @TempDir
    Path folder;

    @Test
    void theWorkerStartsOnDemandMayDieAndEndsWithTheController() throws Exception {
        ProcessHandle second;
        try (Launched run = Launched.run()) {
            assertThat(run.put("/api/program", "outputs: {Q1: hi}")).isEqualTo(200);
            assertThat(run.process.children()).isEmpty();
            String sandbox = "/api/sandboxes/"
                    + new ObjectMapper()
                            .readTree(run.send("POST", "/api/sandboxes", "name: a")
                                    .body())
                            .get("id")
                            .asText();
            ProcessHandle first = run.process.children().findFirst().orElseThrow();
            first.destroyForcibly();
            Running.await("its end", () -> !first.isAlive());

            assertThat(run.send("POST", sandbox, "{}").body()).contains("this sandbox has ended");
            assertThat(run.get("/api/diagram").get("svg").asText()).contains("<svg");
            assertThat(run.state("/alarms")).isEmpty();
            second = run.process.children().findFirst().orElseThrow();
        }
        // With no parent left to wait for it, it may stay in the list of processes, but without a command.
        Running.await("the orphan's end", () -> second.info().command().isEmpty());
    }

    @Test
    void draftsThatOutweighTheControllersHeapLeaveItRunning() throws Exception {
        String draft = "blocks: {B1: {type: not, in: I1}}\n" + ("#" + "x".repeat(98) + "\n").repeat(79_000);
        try (Launched run = Launched.run()) {
            assertThat(IntStream.range(0, 14)
                            .map(each ->
                                    run.send("POST", "/api/sandboxes", draft).statusCode()))
                    .containsOnly(200);
            assertThat(run.state("/scan/faults").asInt()).isZero();
        }
    }

    @Test
    void aProgramIsBudgetedByItsExpandedSize() {
        String uses = IntStream.range(0, 95)
                .mapToObj(i -> "u" + i + ": {type: %1$s}")
                .collect(Collectors.joining(", ", "{", "}"));
        String draft = "functions:\n  f: {blocks: {m: {type: math, en: hi, formula: " + "AI1+".repeat(490)
                + "1}}, outputs: {q: m}}\n  g: {blocks: " + uses.formatted("f") + ", outputs: {q: u0}}\nblocks: "
                + uses.formatted("g");
        assertThatThrownBy(() -> Programs.read("draft", draft))
                .hasMessageContainingAll("too large", "characters of formulas");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "GET /api/state HTTP/1.1\r\n",
                "PUT /api/mode HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n"
            })
    void idleConnectionsLockNobodyOut(String sent) throws Exception {
        List<Socket> idle = new ArrayList<>();
        try (Launched run = Launched.run()) {
            while (idle.size() < 700) {
                idle.add(run.raw(sent));
            }
            assertThat(run.send("GET", "/health", "").statusCode()).isEqualTo(200);
            assertThat(run.tell("stop").status()).isZero();
        } finally {
            for (Socket socket : idle) {
                socket.close();
            }
        }
    }

    @Test
    void aRefusedSandboxStepChangesNothing() throws Exception {
        try (Launched run = Launched.run()) {
            String sandbox = "/api/sandboxes/"
                    + new ObjectMapper()
                            .readTree(run.send("POST", "/api/sandboxes", "outputs: {Q1: I1}")
                                    .body())
                            .get("id")
                            .asText();
            for (String rest :
                    List.of("\"I2\": \"much\"}", "\"I2\": 1}, \"key\": \"none\"", "\"I2\": 1}, \"clock\": 5")) {
                assertThat(run.send("POST", sandbox, "{\"power-cut\": \"1h\", \"set\": {\"I1\": 1, " + rest + "}")
                                .statusCode())
                        .isEqualTo(400);
            }
            assertThat(run.send("POST", sandbox, "{\"scans\": 1}").body()).contains("\"I1\":0", "\"elapsed\":0");
        }
    }

    @Test
    void anOperatorGetsAtAProtectedParameterByNoOtherName() throws Exception {
        Path program = Files.writeString(folder.resolve("p.yaml"), """
                blocks:
                  wait: {type: on-delay, trg: I1, t: 4321s, protected: true}
                  hours: {type: hours-counter, en: I1, mi: 4321s, protected: true}
                  band: {type: analog-differential, ax: AI1, on: 4321, delta: 0, protected: true}
                outputs: {AM1: VW4, Q1: V3.0}
                memory: {VW2: {signal: wait.t, unit: s}, VW8: {signal: hours.mn, unit: s}}
                """);
        try (Launched run = Launched.run(
                program,
                "--admin-password",
                Password.hash("the admin"),
                "--operator-password",
                Password.hash("operator"))) {
            run.as("operator");
            for (String name : List.of("wait.remaining", "hours.mn", "band.off", "VW2", "VW1", "V3.0", "VW8")) {
                assertThat(run.send("GET", "/api/signals/" + name, "").statusCode())
                        .as(name)
                        .isEqualTo(403);
                assertThat(run.send("GET", "/api/trend?signals=" + name, "").statusCode())
                        .as(name)
                        .isEqualTo(403);
            }
            assertThat(Stream.of("VW2", "VW3", "V2.0", "VW4").map(name -> run.put("/api/signals/" + name, "1")))
                    .containsExactly(403, 403, 403, 200);
            assertThat(run.state("/signals").toString() + run.state("/blocks")).doesNotContain("4321", "V3.0");
            assertThat(run.send("GET", "/metrics", "").body()).doesNotContain("V3.0");

            assertThat(run.as("the admin").put("/api/signals/VW2", "9")).isEqualTo(200);
            assertThat(run.state("/blocks/wait/remaining").asInt()).isEqualTo(9000);
        }
    }
}
