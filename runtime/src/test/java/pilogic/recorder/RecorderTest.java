package pilogic.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.program.Program;
import pilogic.text.Programs;

class RecorderTest {
    private static final String DELAY = "{blocks: {B1: {type: on-delay, trg: I1, t: %s}}, outputs: {Q1: B1}}";
    private static final Path BENCH = Path.of("tools/bench/mixed-130.yaml");

    private static final String MAPPED = """
            blocks:
              B1: {type: random-generator, en: I1, th: 1s, tl: 1s}
              B2: {type: counter, cnt: B1, on: 5, off: 5, retain: true}
              B3: {type: weekly-timer, pulse: true, cams: [{days: daily, on: 09:31}]}
              B4: {type: filter, ax: VW10, samples: 8}
            memory: {VW2: B1.th, VD4: B2.cnt, V0.1: NI1}
            retain: [Q2, VW849]
            outputs: {Q1: B1, Q2: B2, Q3: B3, Q4: NI1, AQ1: B4, VW849: AI1}
            """;

    @TempDir
    private Path folder;

    static Stream<Program> programs() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("examples"))) {
            List<Program> programs = Stream.concat(
                            examples.filter(file -> file.toString().matches(".*/[^.]*\\.yaml"))
                                    .sorted(),
                            Stream.of(BENCH))
                    .map(Programs::load)
                    .toList();
            return Stream.concat(programs.stream(), Stream.of(Programs.read("mapped.yaml", MAPPED)));
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void everyScanCanBeRunAgainFromItsCheckpointAndFromTheStart(Program program) throws IOException {
        Flight flight = new Flight(program, recorder(1 << 20));
        List<Long> live = new ArrayList<>(List.of(digest(flight.engine)));
        Random random = new Random(7);
        List<Signal> settable = settable(flight.engine.layout());
        for (int scan = 0; scan < 13_000; scan++) {
            disturb(flight, settable, random);
            flight.scan(random.nextInt(500) == 0 ? 5000 : 9 + random.nextInt(3));
            live.add(scan % 5 == 4 ? digest(flight.engine) : 0);
        }
        flight.recorder.dataLogs().close();
        Recording recording = Flight.read(flight.file());
        List<Long> replayed = new ArrayList<>();
        TapePlayer player = new TapePlayer(recording.lastPeriod());
        for (Segment segment : recording.segments()) {
            for (TapeReader reader = player.cue(segment); reader.next(player); ) {
                player.scan(reader);
                replayed.add(replayed.size() % 5 == 0 ? digest(player.engine) : 0);
            }
        }
        assertThat(recording.segments()).hasSizeGreaterThan(1);
        assertThat(Arrays.mismatch(live.toArray(), replayed.toArray())).isEqualTo(-1);
        assertThat(Replay.of(recording).differences()).isEmpty();
        assertThat(Replay.with(recording, program).differences()).isEmpty();
    }

    @Test
    void anHourOfALargeProgramWithJitterAndTwoNoisyInputsIsKept() {
        Flight flight = new Flight(Programs.load(BENCH), new Recorder(new DataLogs(() -> folder)));
        Random random = new Random(1);
        for (int scan = 0; scan < 360_000; scan++) {
            flight.set(Connector.parse("AI1").index(), 500 + random.nextInt(3));
            flight.set(Connector.parse("AI2").index(), 200 + random.nextInt(3));
            if (scan % 100 == 0) {
                flight.set(random.nextInt(24), random.nextInt(2));
            }
            flight.scan(9 + random.nextInt(3));
        }
        flight.recorder.dataLogs().close();
        assertThat(flight.recorder.oldestTime()).isZero();
    }

    /** A segment of 6000 scans takes 33 kB here, so at least two whole ones fit beside the one being written. */
    @Test
    void theOldestScansMakeRoomWhileOthersAreCopied() throws Exception {
        Flight flight = new Flight(Programs.read("test.yaml", DELAY.formatted("30ms")), recorder(1 << 17));
        AtomicBoolean isDone = new AtomicBoolean();
        CompletableFuture<Void> scanning = CompletableFuture.runAsync(() -> {
            Random random = new Random(1);
            for (int scan = 0; scan < 200_000 || !isDone.get(); scan++) {
                flight.set(0, random.nextInt(5) == 0 ? 0 : 1);
                flight.scan(10);
            }
        });
        try {
            for (int copies = 0; copies < 40; ) {
                Recording copy = flight.recorder.recording();
                if (!copy.isEmpty()) {
                    assertThat(Replay.of(copy).differences()).isEmpty();
                    copies++;
                }
            }
        } finally {
            isDone.set(true);
        }
        scanning.get();
        assertThat(flight.recorder.oldestTime()).isPositive();
        assertThat(Replay.of(flight.recorder.recording()).scans()).isBetween(12_000L, 24_000L);
    }

    @Test
    void theScanThreadAllocatesNothing() {
        Flight flight = new Flight(
                Programs.read("test.yaml", "blocks: {B1: {type: data-log, en: I1, values: [I2]}}"), recorder(1 << 16));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int scan = 0; scan < 13_000; scan++) {
                flight.set(0, scan / 50 % 2);
                flight.scan(10);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        flight.recorder.dataLogs().close();
        assertThat(least).isZero();
    }

    @Test
    void aChangedProgramShowsWhereItWouldHaveDiffered() {
        Flight flight = new Flight(DELAY.formatted("2s")).set("I1", "1").run("5s");
        Program changed = Programs.read("new.yaml", DELAY.formatted("3s").replace("Q1: B1", "Q1: B1, Q2: B1"));
        assertThat(Replay.with(flight.recorder.recording(), changed).differences())
                .containsExactly(
                        new Replay.Difference("Q1", "2027-01-04 09:30:02.010", 1000, "on", "off"),
                        new Replay.Difference("Q2", "2027-01-04 09:30:03.010", 1990, "off", "on"));
    }

    @Test
    void anOperatorsValueFromBeforeTheRecordStaysInAChangedProgram() {
        Flight flight = new Flight(DELAY.formatted("2s"))
                .set("B1.t", "1s")
                .run("70s")
                .set("I1", "1")
                .run("5s");
        Recording tail = flight.recorder.recordingFrom(65_000);
        assertThat(Replay.with(tail, Programs.read("new.yaml", DELAY.formatted("2000ms")))
                        .count())
                .isZero();
        assertThat(Replay.with(tail, Programs.read("new.yaml", DELAY.formatted("3s")))
                        .count())
                .isOne();
    }

    @Test
    void anOutputThatTheEngineDoesNotReproduceIsReported() {
        Flight flight = new Flight(DELAY.formatted("0s"));
        flight.engine.set(0, 1);
        assertThat(Replay.of(flight.run("1s").recorder.recording()).differences())
                .containsExactly(new Replay.Difference("Q1", "2027-01-04 09:30:00.010", 990, "on", "off"));
    }

    @Test
    void historyRunsAcrossAChangeOfProgramAndAStop() throws IOException {
        Flight flight = new Flight("outputs: {Q1: I1}").set("I1", "1").run("1s");
        flight.load(DELAY.formatted("20ms")).run("1s").stop().run("1s");
        assertThat(flight.csv("q1", "B1.ta")).isEqualTo("""
                time,Q1,B1.ta [ms]
                09:30:00.000Z,0,
                09:30:00.010Z,1,
                09:30:01.010Z,0,0
                09:30:01.020Z,0,10
                09:30:01.030Z,1,20
                09:30:02.010Z,0,20
                """);
        assertThat(Replay.of(Flight.read(flight.file())))
                .extracting(Replay.Result::programs, Replay.Result::count)
                .containsExactly(2, 0L);
    }

    @Test
    void aChartKeepsASpikeOfOneScan() throws IOException {
        Flight flight = new Flight("outputs: {Q1: I1, AQ1: AI1}");
        for (int scan = 1; scan < 10_000; scan++) {
            flight.set("I1", scan == 7777 ? "1" : "0")
                    .set("AI1", scan == 3333 ? "900" : "" + scan % 7)
                    .scan(10);
        }
        History.Chart chart =
                new History(flight.recorder.recording(), List.of("Q1", "AQ1")).chart(0, Long.MAX_VALUE, 10_000);
        assertThat(chart.traces().get(0).times()).containsExactly(0L, 77_770L, 77_780L);
        assertThat(chart.traces().get(1).values()).contains(900L).hasSizeLessThanOrEqualTo(31);
        assertThat(chart.to()).isEqualTo(99_990);
    }

    @Test
    void aRecordingOfFormat1StillReplays() throws IOException {
        Recording stored = Recording.read(Path.of("runtime/src/test/resources/stored-recording-1.plrec"));
        assertThat(Replay.of(stored))
                .extracting(Replay.Result::scans, Replay.Result::count)
                .containsExactly(7001L, 0L);
        assertThat(Replay.with(stored, Programs.read("none.yaml", "outputs: {Q1: lo}"))
                        .count())
                .isPositive();
    }

    @Test
    void aDamagedFileIsRefused() throws IOException {
        byte[] file = new Flight(DELAY.formatted("1s")).set("I1", "1").run("2s").file();
        for (int place = 12; place < file.length; place += 37) {
            byte[] flipped = file.clone();
            flipped[place] ^= 0x10;
            byte[] cut = Arrays.copyOf(file, place);
            assertThatThrownBy(() -> Flight.read(flipped)).isInstanceOf(BadInputException.class);
            assertThatThrownBy(() -> Flight.read(cut)).isInstanceOf(BadInputException.class);
        }
        assertThatThrownBy(() -> Flight.read(new byte[0])).hasMessageContaining("not a pilogic recording");
        byte[] unpacked = new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes();
        assertThat(Replay.of(Flight.read(unpacked)).scans()).isEqualTo(201);
        unpacked["pilogic recording\n".length() + 3] = 99;
        assertThatThrownBy(() -> Flight.read(unpacked)).hasMessageContaining("has format 99");
    }

    @Test
    void theArchiveKeepsTheLatestThreeOfEachKind() throws IOException {
        SavedRecordings archive = new SavedRecordings(() -> folder.resolve("recordings"));
        Flight flight = new Flight(DELAY.formatted("1s"));
        String fault = archive.keep(flight.recorder.recording(), SavedRecordings.Reason.FAULT, flight.wall);
        for (int i = 0; i < 5; i++) {
            archive.keep(flight.run("1s").recorder.recording(), SavedRecordings.Reason.EXIT, flight.wall);
        }
        assertThat(archive.shelf().entries())
                .extracting(Shelf.Entry::name)
                .hasSize(4)
                .contains(fault, "exit-20270104-093005.plrec");
        assertThat(archive.shelf().find("../recordings/" + fault)).isEmpty();
    }

    private Recorder recorder(int capacity) {
        return new Recorder(new DataLogs(() -> folder), capacity);
    }

    private static List<Signal> settable(Layout layout) {
        Stream<Signal> connectors = Stream.concat(
                layout.program().mentions().keySet().stream().sorted().map(layout::signal),
                Stream.of("VW2", "VW6", "V0.1").map(layout::reading));
        Stream<Signal> members = layout.parts().stream().flatMap(Part::signals);
        Set<Signal.Role> roles = Set.of(Signal.Role.INPUT, Signal.Role.FREE, Signal.Role.SETTABLE);
        return Stream.concat(connectors, members)
                .filter(signal -> roles.contains(signal.role())
                        || (signal.role() == Signal.Role.PARAMETER
                                && signal.member().equals("t")))
                .toList();
    }

    private static void disturb(Flight flight, List<Signal> settable, Random random) {
        Signal signal = settable.get(random.nextInt(settable.size()));
        int dice = random.nextInt(4000);
        if (dice < 200) {
            flight.set(
                    signal.slot(),
                    signal.kind().isBit() ? random.nextInt(2) : signal.kind().nearest(random.nextInt(1000)));
        } else if (dice < 600) {
            flight.set("AI1", "" + (500 + random.nextInt(4)));
        } else if (dice == 600) {
            flight.wall += random.nextInt(-3_600_000, 36_000_000);
        } else if (dice == 601) {
            flight.stop();
        } else if (dice < 630 && flight.isStopped) {
            flight.start();
        }
    }

    private static long digest(Engine engine) {
        long digest = 0;
        for (Signal signal : engine.layout().signals()) {
            digest = 31 * digest + engine.get(signal);
        }
        return 31 * digest + engine.get(Connector.parse("VW849"));
    }
}
