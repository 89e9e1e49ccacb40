package pilogic.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.boards.Board;
import pilogic.boards.yaml.Times;
import pilogic.engine.Journal;
import pilogic.store.MemoryDisk;
import pilogic.store.State;
import pilogic.store.Store;
import pilogic.text.Programs;

class KeepingTest {
    private static final String PROGRAM = """
            cycle: 2ms
            blocks:
              count: {type: counter, cnt: I1, on: 5, off: 5, retain: true}
              forgets: {type: counter, cnt: I1, on: 5, off: 5}
              delay: {type: on-delay, trg: I2, t: 1h, retain: true}
              warm: {type: analog-trigger, ax: AI1, on: 600, off: 400}
            retain: [M1, Q5, VW0]
            """;

    private final AtomicInteger writes = new AtomicInteger();
    private final AtomicBoolean isFull = new AtomicBoolean();
    private final MemoryDisk disk = new MemoryDisk() {
        @Override
        public void write(String name, byte[] bytes) throws IOException {
            if (isFull.get()) {
                throw new IOException("No space left on device");
            }
            writes.incrementAndGet();
            super.write(name, bytes);
        }
    };

    @Test
    void modeParametersAndRetainedValuesComeBackButForcesDoNot() {
        try (Running running = start(PROGRAM)) {
            running.set("I1", 1);
            running.set("VW0", -3);
            running.set("delay.t", "2h");
            running.controller().force("M1", "1");
            running.controller().force("Q5", "1");
            running.controller().setMode(Mode.STOP);
        }
        try (Running running = start(PROGRAM)) {
            assertThat(running.controller().snapshot().mode()).isEqualTo(Mode.STOP);
            running.controller().setMode(Mode.RUN);
            assertThat(Stream.of("count.cnt", "forgets.cnt", "VW0", "delay.t", "M1", "Q5")
                            .map(running::get))
                    .containsExactly(1L, 0L, -3L, 2 * Times.HOUR, 0L, 0L);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1})
    void aForceThatIsReleasedInStopIsNotRetained(long real) {
        try (Running running = start(PROGRAM)) {
            running.set("Q5", real);
            running.controller().force("Q5", Long.toString(1 - real));
            running.controller().setMode(Mode.STOP);
            running.controller().release("Q5");
            running.controller().setMode(Mode.RUN);
            assertThat(running.get("Q5")).isEqualTo(real);
        }
    }

    @Test
    void aForceOnMemoryLeavesNoTraceInWhatLivesThere() {
        String program = PROGRAM + "memory: {VW2: count.on, V4.0: M1}";
        try (Running running = start(program)) {
            running.set("count.on", 6);
            running.set("Q5", 1);
            running.controller().force("VW2", "7");
            running.controller().force("V4.0", "1");
            assertThat(Stream.of("count.on", "M1").map(running::get)).containsExactly(7L, 1L);
        }
        try (Running running = start(program)) {
            assertThat(Stream.of("count.on", "M1", "Q5").map(running::get)).containsExactly(6L, 0L, 1L);
        }
    }

    @Test
    void anOperatorsValueHoldsUntilTheFilesValueChanges() {
        try (Running running = start(PROGRAM)) {
            running.controller().set(Map.of("delay.t", "2h", "count.on", "9", "warm.on", "450"), false);
        }
        try (Running running = start(PROGRAM.replace("t: 1h", "t: 3h").replace("off: 400", "off: 500"))) {
            assertThat(running.controller().status().overrides())
                    .containsExactly(new Status.Changed("count.on", "9", "5"));
            assertThat(running.get("warm.on")).as("450 would now lie below off").isEqualTo(600);
        }
        try (Running running = start(PROGRAM)) {
            assertThat(running.get("delay.t")).isEqualTo(Times.HOUR);
        }
    }

    @Test
    void anOrderThatWasReversedOnPurposeOutlivesARestartUntilTheFileChangesEitherSide() {
        try (Running running = start(PROGRAM)) {
            running.controller().reverse("warm.on", "300");
        }
        try (Running running = start(PROGRAM)) {
            assertThat(running.controller().status().overrides())
                    .containsExactly(new Status.Changed("warm.on", "300", "600"));
        }
        try (Running running = start(PROGRAM.replace("off: 400", "off: 500"))) {
            assertThat(running.get("warm.on")).isEqualTo(600);
        }
    }

    @Test
    void aFullDiskNeverPairsAFreshProgramWithTheOldState() {
        for (int writesLeft = 0; writesLeft < 12; writesLeft++) {
            AtomicInteger budget = new AtomicInteger(Integer.MAX_VALUE);
            MemoryDisk filling = new MemoryDisk() {
                @Override
                public void write(String name, byte[] bytes) throws IOException {
                    if (budget.getAndDecrement() <= 0) {
                        throw new IOException("No space left on device");
                    }
                    super.write(name, bytes);
                }
            };
            try (Running running = new Running(PROGRAM, Board.sim(), filling, Journal.NONE, Options.DEFAULT)) {
                running.set("M1", 1);
                running.controller().save();
                budget.set(writesLeft);
                running.controller().load(Programs.read("p", PROGRAM + "name: other"), new Loading(false, true, false));
            }
            Store store = new Store(filling, Board.sim());
            State state = store.readState();
            boolean isNew = store.readProgram().orElseThrow().contains("other");
            boolean hasOldValue = state.kept().values().containsKey("m1\t-");
            assertThat(isNew ? !hasOldValue : hasOldValue || !state.halt().isEmpty())
                    .as("%d writes: %s", writesLeft, state)
                    .isTrue();
        }
    }

    @Test
    void aCountIsSavedUnaskedAndARunningTimeIsNot() {
        try (Running running = start(PROGRAM)) {
            running.set("I2", 1);
            running.controller().save();
            int before = writes.get();
            for (int look = 0; look < 5; look++) {
                running.awaitScans(2);
                running.controller().save();
            }
            assertThat(writes).hasValue(before);
            running.set("I1", 1);
            Running.await(
                    "the count on disk",
                    () -> new Store(disk, Board.sim())
                            .readState()
                            .kept()
                            .values()
                            .containsKey("count.cnt\tcounter"));
        }
    }

    @Test
    void aRestartWritesNothing() {
        start(PROGRAM).close();
        int before = writes.get();
        start(PROGRAM).close();
        assertThat(writes).hasValue(before);
    }

    @Test
    void aFullDiskRaisesAnAlarmWhileControlGoesOn() {
        isFull.set(true);
        try (Running running = start(PROGRAM)) {
            running.set("I1", 1);
            running.controller().save();
            assertThat(running.get("count.cnt")).isEqualTo(1);
            assertThat(running.controller().status().alarms()).anyMatch(alarm -> alarm.contains("No space left"));
            isFull.set(false);
            running.controller().save();
            assertThat(running.controller().status().alarms()).isEmpty();
            assertThat(new Store(disk, Board.sim()).readProgram()).contains(PROGRAM);
        }
    }

    @Test
    void aBackupCarriesEverythingToAnotherController() {
        byte[] backup;
        try (Running running = start(PROGRAM)) {
            running.set("I1", 1);
            running.set("I1", 0);
            running.set("delay.t", "2h");
            backup = running.controller().backup();
        }
        try (Running other = new Running("name: other")) {
            other.controller().restore(backup);
            assertThat(Stream.of("count.cnt", "forgets.cnt", "delay.t").map(other::get))
                    .containsExactly(1L, 0L, 2 * Times.HOUR);
        }
    }

    private Running start(String program) {
        return new Running(program, Board.sim(), disk, Journal.NONE, Options.DEFAULT);
    }
}
