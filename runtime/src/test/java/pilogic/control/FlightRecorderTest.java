package pilogic.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.Board;
import pilogic.boards.fixtures.FakeChip;
import pilogic.engine.Journal;
import pilogic.recorder.Explanation;
import pilogic.recorder.History;
import pilogic.recorder.Recording;
import pilogic.recorder.Replay;
import pilogic.recorder.Shelf;
import pilogic.recorder.Why;
import pilogic.store.Disk;
import pilogic.store.MemoryDisk;
import pilogic.text.Programs;

class FlightRecorderTest {
    private static final String PROGRAM = """
            cycle: 1ms
            blocks:
              B1: {type: pulse-generator, en: hi, th: 3ms, tl: 4ms}
              B2: {type: counter, cnt: B1, on: 9, off: 9, retain: true}
              B3: {type: random-generator, en: B1, th: 3ms, tl: 3ms}
            memory: {VW2: B2.on}
            retain: [VW10]
            outputs: {Q1: I1, Q2: I2, Q3: B2, Q4: B3, AQ1: B2.cnt, AQ2: VW10}
            """;

    @TempDir
    private Path state;

    @Test
    void aRealControllersRecordReplaysExactlyThroughForcesStopsAndSwaps() throws IOException {
        FlightRecorder flight = new FlightRecorder(Optional.of(state));
        Disk disk = new MemoryDisk();
        try (Running earlier = new Running(PROGRAM, Board.sim(), disk, Journal.NONE, Options.DEFAULT)) {
            earlier.set("VW10", 77);
            earlier.set("B2.on", 12);
        }
        try (Running running = new Running(PROGRAM, Board.sim(), disk, flight.recorder(), Options.DEFAULT)) {
            Plc plc = running.controller();
            flight.watch(plc);
            List<Runnable> steps = List.of(
                    () -> running.set("I1", 1),
                    () -> plc.force("Q4", "1"),
                    () -> plc.force("VW2", "30"),
                    () -> plc.setMode(Mode.STOP),
                    () -> plc.setMode(Mode.RUN),
                    () -> plc.load(Programs.read("next", PROGRAM.replace("4ms", "2ms"))),
                    () -> plc.release("VW2"),
                    () -> plc.setClock(1_800_000_000_000L),
                    () -> plc.restore(plc.backup()));
            for (Runnable step : steps) {
                step.run();
                running.awaitScans(20);
            }
            assertThat(state.resolve("recordings")).doesNotExist();
        }
        flight.close();
        Shelf.Entry kept = flight.saved().shelf().entries().get(0);
        assertThat(kept.name()).startsWith("exit-20270115");
        Replay.Result replay =
                Replay.of(Recording.read(state.resolve("recordings").resolve(kept.name())));
        assertThat(replay.differences()).isEmpty();
        assertThat(replay.programs()).isEqualTo(3);
        assertThat(replay.scans()).isGreaterThanOrEqualTo(180);
    }

    @Test
    void aTrendShowsWhatTheTerminalsWereGiven() throws IOException {
        FakeChip chip = new FakeChip();
        Board board = chip.board("""
                extends: sim
                pins: {Q1: {chip: fake, pin: 1}, Q2: {chip: fake, pin: 2}}
                interlocks: [{outputs: [Q1, Q2]}]
                """);
        FlightRecorder flight = new FlightRecorder(Optional.of(state));
        try (Running running = new Running(PROGRAM, board, new MemoryDisk(), flight.recorder(), Options.DEFAULT)) {
            running.controller().force("Q1", "1");
            running.await("Q1", 1);
            running.set("I2", 1);
            running.controller().force("Q4", "0");
            running.awaitScans(50);
            long forcedBy = flight.recorder().latestTime();
            running.awaitScans(50);
            Recording recording = flight.recorder().recording();
            History history = new History(recording, List.of("Q1", "Q2", "Q4"));
            List<History.Trace> traces = history.chart(0, Long.MAX_VALUE, 1).traces();
            assertThat(traces.get(0).values())
                    .containsExactlyElementsOf(
                            chip.history("Q1").stream().map(Long::valueOf).toList());
            assertThat(traces.get(1).values()).containsExactly(0L);
            assertThat(history.chart(forcedBy, Long.MAX_VALUE, 1)
                            .traces()
                            .get(2)
                            .values())
                    .containsExactly(0L);
            assertThat(Why.explain(recording, "Q2", Map.of(), Duration.ZERO).summary())
                    .startsWith("Q2 is off at its terminal");
        }
    }

    @ParameterizedTest
    @CsvSource({"Q1, 0", "M1, 0", "I1, 1"})
    void aReleasedForceIsTheCause(String forced, String value) throws IOException {
        String program = "{cycle: 1ms, outputs: {M1: not I1, Q1: M1}}";
        try (FlightRecorder flight = new FlightRecorder(Optional.empty());
                Running running =
                        new Running(program, Board.sim(), new MemoryDisk(), flight.recorder(), Options.DEFAULT)) {
            running.await("Q1", 1);
            running.controller().force(forced, value);
            running.await("Q1", 0);
            running.awaitScans(5);
            running.controller().release(forced);
            running.await("Q1", 1);
            running.awaitScans(5);
            for (String asked : List.of("Q1", forced)) {
                Explanation why = Why.explain(flight.recorder().recording(), asked, Map.of(), Duration.ofMinutes(1));
                assertThat(why.events().get(0))
                        .extracting(Explanation.Event::signal, Explanation.Event::note)
                        .containsExactly(forced, "its force was released");
                assertThat(why.summary())
                        .contains(why.events().get(why.events().size() - 1).at());
            }
        }
    }

    @Test
    void aFaultWritesTheRecord() throws IOException {
        try (FlightRecorder flight = new FlightRecorder(Optional.of(state));
                Running running =
                        new Running(PROGRAM, Board.sim(), new MemoryDisk(), flight.recorder(), Options.DEFAULT)) {
            running.awaitScans(5);
            running.controller().noteFatal(new IllegalStateException("for the test"));
            flight.watch(running.controller());
            Running.await("a recording", () -> {
                String[] names = state.resolve("recordings").toFile().list();
                return names != null && Arrays.stream(names).anyMatch(name -> name.startsWith("fault-"));
            });
        }
    }

    @Test
    void withoutAStateFolderNoFileOutlivesTheController() throws IOException {
        Path log;
        try (FlightRecorder flight = new FlightRecorder(Optional.empty());
                Running running = new Running(
                        "blocks: {B1: {type: data-log, en: hi, values: [I1]}}",
                        Board.sim(),
                        new MemoryDisk(),
                        flight.recorder(),
                        Options.DEFAULT)) {
            running.await("B1.rows", 1);
            log = flight.recorder().dataLogs().shelf().find("B1.csv").orElseThrow();
            assertThat(Files.readAllLines(log)).hasSize(2);
        }
        assertThat(log.getParent().getParent()).doesNotExist();
    }
}
