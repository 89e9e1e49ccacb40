package pilogic.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;
import pilogic.engine.Journal;
import pilogic.store.MemoryDisk;

/** The wire check, and changes of wiring. The controller's time passes only when a test says so. */
class CommissioningTest {
    private static final Connector Q1 = Connector.parse("Q1");
    private static final Connector Q2 = Connector.parse("Q2");
    private static final String RELAYS =
            "extends: waveshare-relay\ninterlocks: [{outputs: [Q2, Q3], dead-time: 500ms}]";

    private final ManualClocks clocks = new ManualClocks();
    private final Running running = new Running(
            "outputs: {Q1: lo, Q3: hi, AM1: NAI1}",
            board(RELAYS).rehearsed(),
            new MemoryDisk(),
            Journal.NONE,
            Options.DEFAULT,
            clocks);
    private final Plc plc = running.controller();
    private final Commissioning commissioning = plc.commissioning();

    @AfterEach
    void close() {
        running.close();
    }

    @Test
    void nothingIsPulsedOrRewiredInRun() {
        assertThatThrownBy(() -> pulse(Q1, 1000)).hasMessageContaining("in RUN");
        assertThatThrownBy(() -> commissioning.rewire(Board.sim(), false)).hasMessageContaining("only in STOP");
        assertThat(running.get("Q1")).isZero();
    }

    @Test
    void aPulseLastsTenSecondsAtMostHoweverOftenItIsRenewed() {
        plc.setMode(Mode.STOP);
        pulse(Q1, 60_000);
        for (int i = 0; i < 19; i++) {
            clocks.pass(500);
            assertThat(commissioning.renew(Q1)).isTrue();
            assertThat(running.get("Q1")).isOne();
        }
        clocks.pass(550);
        assertThat(commissioning.renew(Q1)).isFalse();
        assertThat(running.get("Q1")).isZero();
    }

    @Test
    void aPulseEndsWhenItsPageIsLostAndCannotBeBroughtBack() {
        plc.setMode(Mode.STOP);
        pulse(Q1, 10_000);
        clocks.pass(900);
        assertThat(running.get("Q1")).isOne();
        clocks.pass(150);
        assertThat(running.get("Q1")).isZero();
        assertThat(commissioning.renew(Q1)).isFalse();
    }

    @Test
    void oneOutputIsPulsedAtATimeAndAStartEndsIt() {
        plc.setMode(Mode.STOP);
        pulse(Q1, 10_000);
        assertThatThrownBy(() -> pulse(Q2, 1000)).hasMessageContaining("another pulse");
        // Unlike a STOP, a start waits for the next scan.
        CompletableFuture<Void> start = CompletableFuture.runAsync(() -> plc.setMode(Mode.RUN));
        Running.await("the start", () -> {
            clocks.pass(1);
            return start.isDone();
        });
        start.join();
        plc.setMode(Mode.STOP);
        clocks.pass(50);
        assertThat(running.get("Q1")).isZero();
    }

    @Test
    void anInterlocksDeadTimeHoldsAgainstAPulse() {
        clocks.pass(1000);
        assertThat(running.get("Q3")).isOne();
        plc.setMode(Mode.STOP);
        pulse(Q2, 1000);
        clocks.pass(400);
        assertThat(running.get("Q2")).isZero();
        assertThat(plc.snapshot().blocked()).containsExactly(Q2);
        clocks.pass(300);
        assertThat(running.get("Q2")).isOne();
    }

    @Test
    void aWiringThatCannotBeClaimedLeavesTheOldOneInUse(@TempDir Path folder) throws IOException {
        plc.setMode(Mode.STOP);
        Path level = Files.writeString(folder.resolve("level"), "-35");
        Board probe = board("chips: {probe: {type: file, path: '%s'}}\npins: {NAI1: {chip: probe}}".formatted(level));
        commissioning.rewire(probe, false);
        awaitLevel(-35);
        assertThat(plc.status().alarms()).containsExactly("the program uses Q1, Q3, which this board lacks");

        // A Pi would need an overlay for this bus.
        Board impossible = board("chips: {adc: {type: mcp3008, spi: 6, cs: 0}}\npins: {NAI1: {chip: adc, channel: 0}}");
        assertThatThrownBy(() -> commissioning.rewire(impossible, false)).isInstanceOf(BadInputException.class);
        assertThat(plc.board()).isEqualTo(probe);
        awaitLevel(-35);
    }

    private void awaitLevel(long level) {
        Running.await("the level", () -> {
            clocks.pass(10);
            return running.get("NAI1") == level;
        });
    }

    private void pulse(Connector output, long millis) {
        commissioning.pulse(output, Optional.empty(), millis);
    }

    private static Board board(String text) {
        return Board.read(new Source("shed", text), ChipTypes.standard());
    }
}
