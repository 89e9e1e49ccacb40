package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.cli.Launched.pilogic;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.interfaces.ECKey;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.boards.Board;
import pilogic.boards.fixtures.FakeChip;
import pilogic.control.Options;
import pilogic.control.Plc;
import pilogic.control.Running;
import pilogic.engine.Journal;
import pilogic.store.Folder;
import pilogic.store.Store;
import pilogic.text.Programs;
import pilogic.web.Password;

class RunTest {
    private static final String PROGRAM = """
            name: first
            blocks:
              open: {type: on-delay, trg: I1, t: 1h}
              secret: {type: on-delay, trg: I1, t: 1h, protected: true}
            outputs: {Q1: open, Q2: secret}
            """;

    @TempDir
    Path folder;

    @Test
    void operatorsOperateAndOnlyTheAdminSeesTheProgram() throws Exception {
        Path config = write(
                "c.yaml",
                "program: p.yaml\nadmin-password: %s\noperator-password: %s"
                        .formatted(Password.hash("größtes Geheimnis"), Password.hash("operator")));
        write("p.yaml", PROGRAM);
        try (Launched run = Launched.run("--config", config)) {
            assertThat(run.send("GET", "/health", "").statusCode()).isEqualTo(200);
            assertThat(Stream.of("/api/home", "/api/state", "/metrics")
                            .map(path -> run.send("GET", path, "").statusCode()))
                    .containsOnly(401);
            assertThat(run.send("GET", "/", "").statusCode())
                    .as("the sign-in form")
                    .isEqualTo(200);
            run.as("operator");
            assertThat(run.put("/api/blocks/open/t", "\"1s\"")).isEqualTo(200);
            assertThat(run.put("/api/blocks/secret/t", "\"1s\"")).isEqualTo(403);
            assertThat(run.put("/api/forces/Q1", "1")).isEqualTo(403);
            assertThat(run.state("/blocks/secret").has("t")).isFalse();
            assertThat(Stream.of("/api/program", "/api/backup", "/api/history/1", "/api/signals/secret.t")
                            .map(path -> run.send("GET", path, "").statusCode()))
                    .containsOnly(403);
            assertThat(run.tell("pull", "--password-file", write("pw", "größtes Geheimnis\r\n"))
                            .out())
                    .isEqualTo(PROGRAM);
            assertThat(run.tell("pull").err()).contains("needs a password");
            assertThat(IntStream.range(0, 9)
                            .map(guess -> run.as("guess" + guess).put("/api/mode", "\"STOP\"")))
                    .startsWith(401)
                    .contains(429)
                    .doesNotContain(200);
        }
    }

    @Test
    void tlsServesAClientThatTrustsTheCertificate() throws Exception {
        KeyStore keys = newKeys("own");
        Path certificate = pem("CERTIFICATE", keys.getCertificate("a").getEncoded());
        Path key = pem("PRIVATE KEY", keys.getKey("a", "secret".toCharArray()).getEncoded());
        try (Launched run = Launched.run("--tls-cert", certificate, "--tls-key", key)) {
            assertThat(run.tell("status", "--trust", certificate).out()).contains("RUN");
            assertThat(run.tell("status").status()).isEqualTo(2);
            Path stranger =
                    pem("CERTIFICATE", newKeys("stranger").getCertificate("a").getEncoded());
            assertThat(run.tell("status", "--trust", stranger).status()).isEqualTo(2);
            Path both = write("both.pem", Files.readString(stranger) + "\n" + Files.readString(certificate));
            assertThat(run.tell("status", "--trust", both).out()).contains("RUN");
        }

        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(((ECKey) keys.getCertificate("a").getPublicKey()).getParams());
        Path other = pem("PRIVATE KEY", generator.generateKeyPair().getPrivate().getEncoded());
        assertThat(pilogic("run", "--tls-cert", certificate, "--tls-key", other).err())
                .contains("belongs to another certificate");
    }

    @Test
    void aDroppedProgramIsTakenOnceAndAPushedOneOutlivesARestart() throws Exception {
        Path config = write("c.yaml", "state: state\nboot: .\nprogram: p.yaml");
        write("p.yaml", "name: configured");
        write("pilogic.yaml", "name: dropped");
        try (Launched run = Launched.run("--config", config)) {
            assertThat(run.state("/program").asText()).isEqualTo("dropped");
            assertThat(pilogic("run", "--config", config).err()).contains("another controller");
            run.put("/api/program", "name: pushed");
            run.put("/api/mode", "\"STOP\"");
        }
        try (Launched run = Launched.run("--config", config)) {
            assertThat(run.state("/program").asText()).isEqualTo("pushed");
            assertThat(run.state("/mode").asText()).isEqualTo("STOP");
            run.process.destroy();
            assertThat(run.process.waitFor()).isZero();
        }
        write("pilogic.yaml", "blocks: broken");
        try (Launched run = Launched.run("--config", config)) {
            assertThat(run.state("/program").asText()).isEqualTo("pushed");
            assertThat(run.state("/alarms/0").asText()).contains("was not taken");
        }
    }

    @Test
    void watchSwapsAGoodFileInAndReportsABadOne() throws Exception {
        try (Launched run = Launched.run(write("p.yaml", PROGRAM), "--watch")) {
            write("p.yaml", PROGRAM + "nonsense: 1");
            Running.await("the alarm", () -> run.state("/alarms").toString().contains("nonsense"));
            write("p.yaml", PROGRAM.replace("first", "second"));
            Running.await("the swap", () -> run.state("/program").asText().equals("second"));
            assertThat(run.state("/alarms")).isEmpty();
        }
    }

    @Test
    void aWatchedFileRunsFromTheFirstScanWhateverWasPushed() throws Exception {
        Path config = write("c.yaml", "state: state\nprogram: p.yaml\nwatch: true");
        write("p.yaml", "name: watched");
        try (Launched run = Launched.run("--config", config)) {
            assertThat(run.put("/api/program", "name: pushed")).isEqualTo(200);
        }
        try (Launched run = Launched.run("--config", config)) {
            assertThat(run.log()).contains("Running \"watched\"");
        }
    }

    @Test
    void runningOutOfMemoryMakesOutputsSafeAndCountsAsAFault() throws Exception {
        for (int fault = 1; fault <= 4; fault++) {
            try (Launched run = new Launched(Glutton.class, folder)) {
                assertThat(run.process.waitFor()).as(run.log()).isEqualTo(1);
                assertThat(run.log()).contains("OutOfMemoryError", fault <= 3 ? "Q1 was [0, 1, 0]" : "Q1 was [0]");
            }
        }
    }

    @Test
    void badSettingsAreRefusedBeforeAnythingRuns() throws IOException {
        assertThat(pilogic("run", "--http", "0.0.0.0:0").err()).contains("needs a password");
        assertThat(pilogic("run", "--admin-password", "plain text").err()).contains("pilogic password");
        assertThat(pilogic("run", "--config", write("c.yaml", "cycel: 1ms\npriority: 100"))
                        .err())
                .contains("c.yaml:1", "did you mean 'cycle'", "c.yaml:2");
        assertThat(pilogic("run", "--state", write("file", "")).err()).contains("is a file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--http", "--modbus", "--s7"})
    void aPortThatIsTakenIsRefusedBeforeTheFirstScan(String door) throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Launched run = new Launched(Main.class, "run", door, taken.getLocalPort())) {
            assertThat(run.process.waitFor()).isEqualTo(2);
            assertThat(run.log()).contains("cannot listen").doesNotContain("Running");
        }
    }

    @Test
    void aStartThatKeepsFailingAfterTheFirstScanEndsInStop() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        for (int start = 0; start < 3; start++) {
            try (Launched run = new Launched(Main.class, "run", "--state", folder, "--http", port, "--s7", port)) {
                assertThat(run.process.waitFor()).as(run.log()).isEqualTo(2);
            }
        }
        try (Launched run = Launched.run("--state", folder)) {
            assertThat(run.state("/mode").asText()).isEqualTo("STOP");
        }
    }

    /** A controller beside which another thread eats all memory. */
    static final class Glutton {
        private static final List<long[]> EATEN = new ArrayList<>();

        public static void main(String[] args) throws InterruptedException {
            FakeChip chip = new FakeChip();
            Board board = chip.board("pins: {Q1: {chip: fake, pin: 1}}");
            Store store = new Store(Folder.claim(Path.of(args[0])), board);
            Plc plc = new Plc(Programs.read("p", "outputs: {Q1: hi}"), board, store, Journal.NONE, Options.DEFAULT);
            Ending.install(plc, () -> {
                System.out.println("Q1 was " + chip.history("Q1"));
                plc.close();
            });
            plc.start(true);
            plc.save();
            while (true) {
                EATEN.add(new long[1000]);
            }
        }
    }

    private KeyStore newKeys(String name) throws Exception {
        Path store = folder.resolve(name + ".p12");
        String keytool = System.getProperty("java.home") + "/bin/keytool -genkeypair -keyalg EC -alias a -dname CN="
                + name + " -ext san=ip:127.0.0.1 -storepass secret -keystore " + store;
        assertThat(new ProcessBuilder(keytool.split(" ")).start().waitFor()).isZero();
        return KeyStore.getInstance(store.toFile(), "secret".toCharArray());
    }

    private Path pem(String kind, byte[] der) throws IOException {
        String body = Base64.getMimeEncoder().encodeToString(der);
        return write(
                kind + body.hashCode(), "-----BEGIN " + kind + "-----\n" + body + "\n-----END " + kind + "-----\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
