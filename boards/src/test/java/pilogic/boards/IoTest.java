package pilogic.boards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.boards.Io.Demand;
import pilogic.boards.fixtures.FakeChip;
import pilogic.boards.yaml.Times;

class IoTest {
    private final FakeChip chip = new FakeChip();

    private Bench bench(String pins) {
        return new Bench(chip.board("extends: sim\npins:\n" + pins.indent(2))).scan();
    }

    @Test
    void simDrivesWhatIsAskedAndLeavesInputsAlone() {
        Bench sim = new Bench(Board.sim()).ask("I1", 1).ask("Q20", 1).ask("NAQ16", -5);
        sim.scan();
        assertThat(List.of(sim.value("I1"), sim.driven("Q20"), sim.driven("NAQ16")))
                .containsExactly(1, 1, -5);
        assertThat(sim.io.isReady()).isTrue();
        sim.io.driveSafe();
        assertThat(sim.scan().driven("Q20")).isZero();
    }

    @Test
    void anOutputIsSafeUntilAskedAndAgainAtExit() {
        try (Bench bench = bench("Q1: {chip: fake, pin: 1, active: low}")) {
            assertThat(chip.history("Q1")).containsExactly(1);
            bench.ask("Q1", 1).scan();
        }
        assertThat(chip.history("Q1")).containsExactly(1, 0, 1);
        assertThat(chip.isClosed()).isTrue();
    }

    @Test
    void analogValuesAreLimitedToTheirConnector() {
        Bench bench = bench("""
                AI1: {chip: fake, pin: 1}
                NAI1: {chip: fake, pin: 2}
                AQ1: {chip: fake, pin: 3}
                NAQ1: {chip: fake, pin: 4}""");
        chip.set("AI1", 1200);
        chip.set("NAI1", -32768);
        bench.ask("AQ1", -3).ask("NAQ1", -1).scan();
        assertThat(List.of(bench.value("AI1"), bench.value("NAI1"), chip.level("AQ1"), chip.level("NAQ1")))
                .containsExactly(1000, -32768, 0, -1);
    }

    @Test
    void theLatchHoldsUntilReleased() {
        Bench bench = bench("Q1: {chip: fake, pin: 1}\nAQ1: {chip: fake, pin: 2, safe: 300}");
        bench.ask("Q1", 1).ask("AQ1", 900).scan();
        bench.io.driveSafe();
        assertThat(List.of(chip.level("Q1"), chip.level("AQ1"))).containsExactly(0, 300);
        assertThat(bench.scan().driven("AQ1")).isEqualTo(300);
        bench.io.release();
        bench.scan();
        assertThat(chip.history("Q1")).containsExactly(0, 1, 0, 1);
    }

    @Test
    void aFailedInputFollowsItsOnFaultAfterItsTimeout() {
        Bench bench = bench("""
                I1: {chip: fake, pin: 1, on-fault: hold}
                AI1: {chip: fake, pin: 2, on-fault: 700, timeout: 100ms}
                I2: {chip: fake, pin: 3}
                I3: {chip: fake, pin: 4, on-fault: stop, timeout: 5s}""");
        chip.set("I1", 1);
        bench.ask("Q1", 1).scan();
        chip.fail();
        assertThat(bench.after(99).value("AI1")).isZero();
        assertThat(bench.after(2).value("AI1")).isEqualTo(700);
        assertThat(bench.fault("I1")).isFalse();
        assertThat(bench.driven("Q1")).isOne();

        assertThat(bench.after(900).io.demand()).isEqualTo(Demand.SAFE);
        assertThat(List.of(bench.value("I1"), bench.driven("Q1"))).containsExactly(1, 0);
        assertThat(bench.io.faults()).containsExactly("I1, I2, AI1 on fake: the fake chip is down");
        assertThat(bench.after(4000).io.demand()).isEqualTo(Demand.STOP);

        chip.recover();
        assertThat(bench.scan().driven("Q1")).isOne();
        assertThat(bench.io.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"safe", "0"})
    void anInputThatKeepsFailingCountsAsFailedForLongerEachTime(String onFault) {
        Bench bench = bench("I1: {chip: fake, pin: 1, on-fault: " + onFault + "}");
        for (long hold : new long[] {0, 4000, 8000, 16_000}) {
            chip.fail();
            assertThat(bench.after(1001).fault("I1")).isTrue();
            chip.recover();
            if (hold > 0) {
                assertThat(bench.after(hold - 1).fault("I1")).isTrue();
                assertThat(bench.io.faults())
                        .singleElement()
                        .asString()
                        .contains("keeps failing", "worked for " + hold / 1000 + "s");
            }
            assertThat(bench.after(1).fault("I1")).isFalse();
        }

        bench.after(Times.HOUR);
        chip.fail();
        bench.after(1001);
        chip.recover();
        assertThat(bench.scan().fault("I1"))
                .as("an hour of good health clears its record")
                .isFalse();
    }

    @Test
    void aFlappingInputNeverMakesOutputsChatterAndAStartEndsTheWait() {
        Bench bench = bench("I1: {chip: fake, pin: 1}").ask("Q1", 1);
        int timesOn = 0;
        for (int round = 0; round < 100; round++) {
            chip.fail();
            bench.after(1500);
            chip.recover();
            timesOn += bench.after(1500).driven("Q1");
        }
        assertThat(timesOn).isOne();
        bench.io.forgive();
        assertThat(bench.scan().driven("Q1")).isOne();
    }

    @Test
    void anInputThatNoProgramReadsIsFlaggedButStopsNothing() {
        Bench bench = bench("I1: {chip: fake, pin: 1}");
        bench.io.use(List.of(Connector.parse("I2")));
        chip.fail();
        assertThat(bench.after(2000).fault("I1")).isTrue();
        assertThat(bench.io.demand()).isEqualTo(Demand.NONE);
    }

    @Test
    void theFirstScanWaitsForAReadingOrATimeout() {
        chip.block();
        Bench bench = bench("I1: {chip: fake, pin: 1}");
        assertThat(bench.after(1900).io.faults()).isEmpty();
        assertThat(bench.after(1000).io.isReady()).isFalse();
        assertThat(bench.io.faults()).containsExactly("the program does not run until I1 has a reading or times out");
        assertThat(bench.after(200).io.isReady()).isTrue();
        assertThat(bench.io.demand()).isEqualTo(Demand.SAFE);
    }

    @Test
    void aRemotePulseBetweenTwoScansIsSeen() {
        Bench bench = bench("NI1: {chip: fake, pin: 1}");
        for (int pulses : new int[] {1, 2, 50}) {
            for (int i = 0; i < pulses; i++) {
                chip.set("NI1", 1);
                chip.set("NI1", 0);
            }
            assertThat(List.of(
                            bench.scan().value("NI1"),
                            bench.scan().value("NI1"),
                            bench.scan().value("NI1")))
                    .containsExactly(1, 0, 0);
        }
    }

    @Test
    void aOneScanPulseReachesASlowDeviceButNotOneThatWasAwayForLong() {
        Bench bench = bench("Q1: {chip: fake, pin: 1}");
        chip.block();
        bench.ask("Q1", 1).after(10).ask("Q1", 0).after(10);
        chip.recover();
        assertThat(chip.history("Q1")).containsExactly(0, 1, 0);

        chip.block();
        bench.ask("Q1", 1).after(10).ask("Q1", 0).after(10).after(10_000);
        assertThat(bench.fault("Q1")).isTrue();
        chip.recover();
        assertThat(chip.history("Q1")).containsExactly(0, 1, 0);
        assertThat(bench.scan().fault("Q1")).isFalse();
    }

    @Test
    void theLatchDropsAnUndeliveredPulse() {
        Bench bench = bench("Q1: {chip: fake, pin: 1}");
        chip.block();
        bench.ask("Q1", 1).scan();
        bench.io.driveSafe();
        assertThat(bench.io.awaitSafe(1)).isFalse();
        bench.io.release();
        chip.recover();
        assertThat(chip.history("Q1")).containsExactly(0);
    }

    @Test
    void aLevelCountsOnceItHasLastedForTheDebounceTime() {
        Bench bench = bench("I1: {chip: fake, pin: 1, debounce: 20ms}");
        for (int level : new int[] {1, 1, 0, 1, 1}) {
            chip.set("I1", level);
            assertThat(bench.after(10).value("I1")).isZero();
        }
        assertThat(bench.after(10).value("I1")).isOne();
    }
}
