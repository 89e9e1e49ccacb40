package pilogic.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import pilogic.boards.Connector;
import pilogic.boards.fixtures.FakeChip;
import pilogic.boards.yaml.Times;
import pilogic.engine.Journal;
import pilogic.store.MemoryDisk;
import pilogic.text.Programs;

/** Commands that meet each other within one slow scan, in time that the test controls. */
class CommandsHoldTest {
    private static final String PROGRAM = """
            cycle: 900ms
            blocks: {B1: {type: on-delay, trg: I1, t: 5s}}
            outputs: {Q1: hi}
            memory: {VW2: {signal: B1.t, unit: s}}
            """;

    private final FakeChip chip = new FakeChip();
    private final ManualClocks clocks = new ManualClocks();
    private final Running running = new Running(
            PROGRAM,
            chip.board("extends: sim\npins: {Q1: {chip: fake, pin: 1}}"),
            new MemoryDisk(),
            Journal.NONE,
            Options.DEFAULT,
            clocks);
    private final Plc plc = running.controller();

    @AfterEach
    void stop() {
        running.close();
    }

    @Test
    void aStopDuringARestartingPushHolds() {
        Future<?> push =
                waiting(() -> plc.load(Programs.read("p", PROGRAM + "name: next"), new Loading(true, false, false)));
        plc.setMode(Mode.STOP);
        finish(push);
        assertThat(plc.snapshot().program().name()).isEqualTo("next");
        assertThat(plc.snapshot().mode()).isEqualTo(Mode.STOP);
        assertThat(chip.history("Q1")).containsExactly(0, 1, 0);
    }

    @Test
    void aRestartingPushStopsForOnePassWithoutLeavingRun() {
        finish(waiting(() -> plc.load(Programs.read("p", PROGRAM), new Loading(true, false, false))));
        assertThat(chip.history("Q1")).containsExactly(0, 1, 0, 1);
    }

    @Test
    void aStopPassesTheQueueAtOnceAndAnEarlierStartDoesNotUndoIt() {
        for (int toggle = 1; toggle <= 3; toggle++) {
            String value = Integer.toString(toggle % 2);
            waiting(() -> plc.set(Map.of("I1", value), true));
        }
        Future<?> start = waiting(() -> plc.setMode(Mode.RUN));
        plc.setMode(Mode.STOP);
        assertThat(clocks.nanos()).as("no time has passed").isZero();
        assertThat(chip.level("Q1")).isZero();
        assertThatThrownBy(() -> finish(start)).hasMessageContaining("a later STOP has overtaken");
        assertThat(plc.snapshot().mode()).isEqualTo(Mode.STOP);
    }

    @Test
    void aWriteToMappedMemoryJustBeforeAPushIsKept() {
        Future<?> write = waiting(() -> plc.write(Map.of(Connector.parse("VW2"), 7L)));
        finish(waiting(() -> plc.load(Programs.read("p", PROGRAM + "name: next"))));
        finish(write);
        assertThat(running.get("B1.t")).isEqualTo(7000);
    }

    @Test
    void aWriteJustAfterAPushReachesTheNewProgramsParameter() {
        String next = PROGRAM.replace("{B1:", "{B0: {type: on-delay, trg: I1, t: 1h}, B1:");
        waiting(() -> plc.load(Programs.read("p", next)));
        finish(waiting(() -> plc.set(Map.of("B1.t", "9s"), true)));
        assertThat(List.of(running.get("B0.t"), running.get("B1.t"))).containsExactly(Times.HOUR, 9000L);
    }

    @Test
    void aPauseOfTheWholeProcessIsOneStall() {
        clocks.pass(5000);
        clocks.jump(900);
        assertThat(plc.status().timing().faults()).isZero();
        clocks.jump(5000);
        assertThat(plc.status().timing().faults()).isOne();
        assertThat(plc.status().alarms()).singleElement().asString().contains("stalled");
        assertThat(chip.level("Q1")).isZero();
        clocks.pass(2000);
        assertThat(chip.history("Q1")).containsExactly(0, 1, 0, 1);
    }

    /** Returns once the command waits, for a scan or for its turn. */
    private static Future<?> waiting(Runnable command) {
        FutureTask<?> task = new FutureTask<>(command, null);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        Running.await("the command", () -> thread.getState() == Thread.State.TIMED_WAITING || task.isDone());
        return task;
    }

    private void finish(Future<?> command) {
        Running.await("the command's end", () -> {
            clocks.pass(50);
            return command.isDone();
        });
        try {
            command.get();
        } catch (ExecutionException | InterruptedException failure) {
            throw new AssertionError(failure.getMessage(), failure);
        }
    }
}
