package pilogic.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.boards.yaml.Times;
import pilogic.text.Programs;

/** The history and the trail, in virtual time on a real disk. */
class RecordingWriterTest {
    private static final String PROGRAM = """
            names: {Q1: pump, AI1: {name: water, unit: °C, decimals: 1}}
            blocks: {B1: {type: or, in: [I1]}}
            outputs: {Q1: B1}
            """;
    private static final long MONDAY = Instant.parse("2027-01-04T09:30:00Z").toEpochMilli();

    @TempDir
    private Path state;

    /** One life of a controller. It scans once a second, so that days pass quickly. */
    private final class Life implements AutoCloseable {
        final Recorder recorder = new Recorder(new DataLogs(() -> state));
        final SavedRecordings saved;
        final RecordingWriter recordingWriter;
        final Flight flight;

        Life(Path folder, long wall) {
            saved = new SavedRecordings(() -> folder.resolve("recordings"));
            recordingWriter = new RecordingWriter(recorder, saved, folder.resolve("history"));
            flight = new Flight(Programs.read("test.yaml", PROGRAM), recorder);
            flight.wall = wall;
            flight.scan(0);
            recordingWriter.recover();
        }

        Life set(String name, String value, String time) {
            flight.set(name, value);
            for (long left = Times.parse(time); left > 0; left -= 1000) {
                flight.scan(1000);
                recordingWriter.tick(recorder.latestTime());
            }
            return this;
        }

        Trend trend(String... names) throws IOException {
            return new Trend(
                    flight.engine.layout(),
                    ZoneOffset.UTC,
                    List.of(names),
                    recordingWriter.storedHistory(),
                    recordingWriter.storedHistory().timeline().orElseThrow());
        }

        List<String> csv(String... names) throws IOException {
            StringWriter out = new StringWriter();
            trend(names)
                    .csv(-Times.MAX, Long.MAX_VALUE, 1, recorder.recording(), true)
                    .writeTo(out);
            return out.toString().replaceAll("2027-01-(..)T", "$1 ").lines().toList();
        }

        @Override
        public void close() throws IOException {
            recordingWriter.close(true);
        }
    }

    @Test
    void aRestartLeavesAGapAndNoSeam() throws IOException {
        new Life(state, MONDAY).set("AI1", "215", "5s").set("I1", "1", "5s").close();
        try (Life next = new Life(state, MONDAY + Times.DAY).set("I1", "1", "2s")) {
            assertThat(next.csv("pump", "water"))
                    .containsExactly(
                            "\ufefftime,pump,water [°C]",
                            "04 09:30:00.000,0,0.0",
                            "04 09:30:01.000,0,21.5",
                            "04 09:30:06.000,1,21.5",
                            "04 09:30:10.001,,",
                            "05 09:30:00.000,0,0.0",
                            "05 09:30:01.000,1,0.0");
            assertThat(next.saved.shelf().entries()).isEmpty();
        }
    }

    @Test
    void daysFollowTheCalendar() throws IOException {
        try (Life life = new Life(state, MONDAY)
                .set("I1", "1", "1m")
                .set("I1", "0", "14h")
                .set("I1", "1", "1h")) {
            Summary.Days days = life.trend("Q1").summary().days(0, Long.MAX_VALUE);
            assertThat(days.dates()).containsExactly(LocalDate.of(2027, 1, 4), LocalDate.of(2027, 1, 5));
            assertThat(days.signals().get(0).switchings()).containsExactly(2L, 0L);
            assertThat(days.signals().get(0).runTime())
                    .containsExactly(30 * Times.MINUTE - 1000, 31 * Times.MINUTE + 1);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 4_000_000_000_000L})
    void aRunWithAWrongClockKeepsItsPlace(long wrong) throws IOException {
        new Life(state, MONDAY).set("AI1", "1", "5s").close();
        new Life(state, wrong).set("AI1", "2", "5s").close();
        try (Life next = new Life(state, MONDAY + Times.DAY).set("AI1", "3", "2s")) {
            assertThat(next.csv("AI1"))
                    .containsSubsequence("04 09:30:01.000,0.1", "05 09:29:55.999,0.2", "05 09:30:01.000,0.3");
        }
    }

    @Test
    void aSignalThatAProgramLackedHasAGap() throws IOException {
        try (Life life = new Life(state, MONDAY).set("AI1", "7", "5s")) {
            life.flight.load("outputs: {Q1: I1}");
            life.set("I1", "0", "5s").flight.load(PROGRAM);
            History.Chart chart = life.set("I1", "0", "5s")
                    .trend("AI1")
                    .draw(2000, 15_000, 1000, Long.MAX_VALUE, life.recorder::recordingFrom)
                    .chart();
            assertThat(chart.traces().get(0).values()).containsExactly(7L, null, 7L);
        }
    }

    @Test
    void nothingIsWrittenWhileNothingChanges() throws IOException {
        try (Life life = new Life(state, MONDAY).set("I1", "1", "1m")) {
            List<Long> before = sizes();
            life.set("I1", "1", "20s");
            assertThat(sizes()).isNotEqualTo(before);
            before = sizes();
            for (int second = 0; second < 3600; second++) {
                life.flight.scan(1000);
                life.recordingWriter.tick(life.recorder.latestTime());
            }
            assertThat(sizes()).isEqualTo(before);
        }
    }

    @Test
    void aCrashLeavesTheHistoryAndARecording(@TempDir Path copy) throws IOException {
        try (Life life = new Life(state, MONDAY)) {
            life.set("I1", "1", "2h").flight.load(PROGRAM + "cycle: 20ms");
            life.set("AI1", "5", "1s").set("I1", "0", "9s").set("AI1", "6", "9s");
            copy(state.resolve("history"), copy.resolve("history"));
        }
        Files.write(copy.resolve("history/trail"), new byte[300], StandardOpenOption.APPEND);
        try (Life next = new Life(copy, MONDAY + Times.DAY).set("I1", "0", "1s")) {
            assertThat(next.csv("Q1")).contains("04 11:30:02.000,0");
            Recording found = Recording.read(copy.resolve("recordings")
                    .resolve(next.saved.shelf().entries().get(0).name()));
            assertThat(Replay.of(found))
                    .extracting(Replay.Result::count, Replay.Result::programs)
                    .containsExactly(0L, 2);
            assertThat(Why.explain(found, "Q1", Map.of(), Duration.ofMinutes(1)).summary())
                    .contains("off since 2027-01-04 11:30:02.000");
        }
    }

    @Test
    void aTrailThatHasWrappedIsOneRecording(@TempDir Path copy) throws IOException {
        try (Life life = new Life(state, MONDAY)) {
            for (int scan = 0; scan < 700_000; scan++) {
                life.flight.set(Tape.FIRST_AI_SLOT, scan % 7 * 100);
                life.flight.scan(10);
                if (scan % 3000 == 0) {
                    life.recordingWriter.tick(life.recorder.latestTime());
                }
            }
            copy(state.resolve("history"), copy.resolve("history"));
        }
        try (Life next = new Life(copy, MONDAY)) {
            Replay.Result replay = Replay.of(Recording.read(copy.resolve("recordings")
                    .resolve(next.saved.shelf().entries().get(0).name())));
            assertThat(replay.programs()).isOne();
            assertThat(replay.scans()).isBetween(200_000L, 600_000L);
            assertThat(replay.to()).isEqualTo("2027-01-04 11:26:30.010");
        }
    }

    @Test
    void aDamagedFileIsSetAside() throws IOException {
        Files.writeString(
                Files.createDirectories(state.resolve("history")).resolve("history.db"), "rubbish".repeat(999));
        try (Life life = new Life(state, MONDAY).set("I1", "1", "20s")) {
            assertThat(life.recordingWriter.problem()).get().asString().contains("damaged", "history.db.damaged");
            assertThat(life.trend("Q1")
                            .summary()
                            .days(0, Long.MAX_VALUE)
                            .signals()
                            .get(0)
                            .switchings())
                    .containsExactly(1L);
        }
    }

    @Test
    void theStoredFormatStillOpens() throws Exception {
        copy(
                Path.of(Objects.requireNonNull(getClass().getResource("/stored-history-1"))
                        .toURI()),
                state.resolve("history"));
        try (Life next = new Life(state, MONDAY + Times.DAY).set("I1", "0", "1s")) {
            assertThat(next.csv("pump", "water")).contains("04 09:30:06.000,1,21.5");
            assertThat(Replay.of(Recording.read(state.resolve("recordings")
                                    .resolve(next.saved.shelf().entries().get(0).name())))
                            .scans())
                    .isPositive();
        }
    }

    private List<Long> sizes() {
        return Stream.of(
                        Objects.requireNonNull(state.resolve("history").toFile().listFiles()))
                .sorted()
                .map(File::length)
                .toList();
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (File file : Objects.requireNonNull(from.toFile().listFiles())) {
            Files.copy(file.toPath(), to.resolve(file.getName()));
        }
    }
}
