package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.control.Running;
import pilogic.modbus.SlowDevice;

/** What a controller does and says when its files, its disk or its devices let it down. */
@Tag("soak")
class LossTest {
    private static final String PUMP = """
            name: pump
            blocks:
              B1: {type: counter, cnt: I1, on: 1, off: 1, retain: true}
              wait: {type: on-delay, trg: I2, t: 1h}
            outputs: {Q1: B1, Q2: wait}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLostStateMeansStopAndAnAlarmUntilItIsAcknowledged(boolean isDeleted) throws Exception {
        usePump();
        spoil(".state", isDeleted);
        for (int start = 0; start < 2; start++) {
            try (Launched run = start()) {
                assertThat(run.state("/mode").asText()).isEqualTo("STOP");
                assertThat(run.state("/alarms").toString()).contains("state is lost");
                assertThat(start == 0 ? 0 : run.tell("acknowledge").status()).isZero();
            }
        }
        try (Launched run = start()) {
            assertThat(run.state("/mode").asText()).isEqualTo("STOP");
            assertThat(run.state("/alarms")).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLostProgramComesFromTheHistoryOrElseItsStateWaitsForIt(boolean isDeleted) throws Exception {
        usePump();
        spoil(".program", isDeleted);
        try (Launched run = start()) {
            assertThat(run.tell("get", "B1.cnt", "wait.t", "Q1").out()).isEqualTo("7\n2h\n1\n");
            assertThat(run.state("/alarms").toString()).contains("from the history");
            run.tell("start");
        }
        spoil(".program", isDeleted);
        spoil(".history", isDeleted);
        for (int start = 0; start < 2; start++) {
            try (Launched run = start()) {
                assertThat(run.state("/mode").asText()).isEqualTo("STOP");
                assertThat(run.state("/alarms").toString()).contains("program is lost");
                run.process.destroy();
                run.process.waitFor();
            }
        }
        try (Launched run = start()) {
            assertThat(run.tell("push", write("pump.yaml", PUMP)).out())
                    .contains("Brought back the retained B1.cnt = 7");
            run.tell("start");
            assertThat(run.tell("get", "B1.cnt", "wait.t").out()).isEqualTo("7\n2h\n");
        }
    }

    @Test
    void aPushSaysWhatItKeepsAndDropsAndARollbackBringsThatBack() throws Exception {
        usePump();
        String other = PUMP.replace("name: pump", "name: other");
        try (Launched run = start()) {
            assertThat(run.send("POST", "/api/program/diff?fresh=true", other).body())
                    .contains("\"kept\":[]", "B1.cnt", "wait.t");
            assertThat(run.tell("push", write("p.yaml", other.replace("1h", "3h")))
                            .out())
                    .contains("Kept the retained B1.cnt = 7", "Dropped the override wait.t = 2h");
            assertThat(run.tell("push", "--fresh", write("p.yaml", other)).out())
                    .contains("Dropped the retained B1.cnt = 7");
            assertThat(run.tell("get", "B1.cnt", "Q1").out()).isEqualTo("0\n0\n");
        }
        try (Launched run = start()) {
            assertThat(run.tell("get", "B1.cnt").out()).isEqualTo("0\n");
            assertThat(run.tell("rollback", 1).out()).contains("Brought back the override wait.t = 2h");
            assertThat(run.tell("get", "B1.cnt", "wait.t", "Q1").out()).isEqualTo("7\n2h\n1\n");

            run.tell("set", "B1.cnt", 9);
            run.tell("push", write("p.yaml", "name: wrong"));
            run.tell("rollback");
            assertThat(run.tell("get", "B1.cnt").out())
                    .as("its latest count, not the first")
                    .isEqualTo("9\n");
        }
    }

    @Test
    void aChangeThatCouldNotBeSavedIsNoPlainSuccess() throws Exception {
        usePump();
        try (Launched run = start()) {
            // A folder in the place of each staged file fails writes even for root.
            for (Path file : files("")) {
                Files.createDirectories(file.resolveSibling(file.getFileName() + ".new"));
            }
            for (Launched.Outcome told : List.of(run.tell("stop"), run.tell("push", write("p.yaml", "name: next")))) {
                assertThat(told.err()).contains("took effect, but was not saved");
                assertThat(told.status()).isOne();
            }
            assertThat(run.state("/mode").asText()).isEqualTo("STOP");
        }
    }

    @Test
    void aFolderThatCannotBeLockedByWritingStillKeepsASecondControllerOut() throws Exception {
        Files.createDirectories(folder.resolve("state/lock"));
        try (Launched run = start()) {
            Running.await("the alarm", () -> run.state("/alarms").toString().contains("cannot save"));
            try (Launched second = new Launched(Main.class, "run", "--http", 0, "--state", folder.resolve("state"))) {
                assertThat(second.process.waitFor()).isEqualTo(2);
                assertThat(second.log()).contains("another controller");
            }
        }
    }

    @Test
    void aForceInStopAndASwitchOnAForcedInputSayWhatWillHappen() throws Exception {
        try (Launched run = Launched.run(write("p.yaml", PUMP))) {
            assertThat(run.tell("force", "I1", 1).err()).isEmpty();
            assertThat(run.tell("set", "I1", 0).err()).contains("I1 is forced to 1");
            run.tell("stop");
            assertThat(run.tell("force", "Q3", 1).err()).contains("takes effect at the next start");
            assertThat(run.tell("set", "M1", 1).err()).contains("the next start clears it");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\ufeff", "\0\0\0\0"})
    void anEmptyConfigurationIsRefused(String text) throws IOException {
        Launched.Outcome outcome = Launched.pilogic("run", "--config", write("c.yaml", text));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("is empty");
    }

    @Test
    void aSimulatedRunNeverHidesTheRealBoardFromSafe() throws Exception {
        try (SlowDevice real = new SlowDevice(1);
                SlowDevice bench = new SlowDevice(1)) {
            for (SlowDevice device : List.of(real, bench)) {
                Path board = write("b.yaml", device.board(1, 1) + (device == bench ? "extends: sim" : ""));
                try (Launched run = start("--board", board, write("p.yaml", "outputs: {Q1: hi}"))) {
                    Running.await("the coil", () -> device.coilsOn() == 1 && run.process.isAlive());
                }
            }
            start("--config", write("c.yaml", "# all defaults\n")).close();
            assertThat(Launched.pilogic("safe", "--state", folder.resolve("state"))
                            .status())
                    .isZero();
            assertThat(real.coilsOn() + bench.coilsOn()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sigtermKeepsWritingWhileTheDeviceAnswersAndNamesWhatItMissed(boolean fallsSilent) throws Exception {
        try (SlowDevice device = new SlowDevice(fallsSilent ? 1 : 150);
                Launched run = start(
                        "--board", write("b.yaml", device.board(16, 2)), write("p.yaml", SlowDevice.following(16)))) {
            Running.await("the coils", () -> device.coilsOn() == 16);
            device.isMute = fallsSilent;
            run.process.destroy();
            assertThat(run.process.waitFor()).as(run.log()).isEqualTo(fallsSilent ? 1 : 0);
            assertThat(device.coilsOn()).isEqualTo(fallsSilent ? 16 : 0);
            assertThat(run.log().contains("NOT made safe: Q1, Q2")).isEqualTo(fallsSilent);
        }
    }

    private void usePump() throws Exception {
        try (Launched run = start(write("pump.yaml", PUMP))) {
            run.tell("set", "B1.cnt=7", "wait.t=2h");
            run.tell("start");
        }
    }

    private Launched start(Object... more) throws IOException {
        return Launched.run(Stream.concat(Stream.of("--state", folder.resolve("state")), Stream.of(more))
                .toArray());
    }

    private void spoil(String part, boolean deletes) throws IOException {
        for (Path file : files(part)) {
            if (deletes) {
                Files.delete(file);
            } else {
                Files.writeString(file, "garbage");
            }
        }
    }

    private List<Path> files(String part) throws IOException {
        try (Stream<Path> all = Files.list(folder.resolve("state"))) {
            return all.filter(file -> file.getFileName().toString().contains(part))
                    .toList();
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
