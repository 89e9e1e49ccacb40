package pilogic.boards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pilogic.boards.fixtures.FakeChip;

class InterlockTest {
    private static final String RULE = "extends: sim\ninterlocks: [{outputs: [Q1, Q2], dead-time: 500ms}]\n";

    /** Only Q1 is on the chip, so that it can fail alone. */
    private final FakeChip chip = new FakeChip();

    private final Bench bench = new Bench(chip.board(RULE + "pins: {Q1: {chip: fake, pin: 1}}"));

    private List<Integer> outputs() {
        return List.of(bench.driven("Q1"), bench.driven("Q2"));
    }

    @Test
    void theDeadTimeAlsoRunsAtStartSinceThePartnerMayJustHaveBeenOn() {
        assertThat(bench.ask("Q2", 1).after(499).driven("Q2")).isZero();
        assertThat(bench.io.isBlocked(Connector.parse("Q2").index())).isTrue();
        assertThat(bench.after(1).driven("Q2")).isOne();
    }

    @Test
    void ifBothAreAskedForNeitherStartsButOneThatRunsGoesOn() {
        bench.ask("Q1", 1).ask("Q2", 1).after(1000);
        assertThat(outputs()).containsExactly(0, 0);
        bench.ask("Q2", 0).scan().ask("Q2", 1).after(1000);
        assertThat(outputs()).containsExactly(1, 0);
    }

    @Test
    void theSameOutputMayComeBackAtOnce() {
        bench.ask("Q1", 1).after(500).ask("Q1", 0).after(10).ask("Q1", 1).after(10);
        assertThat(chip.history("Q1")).containsExactly(0, 1, 0, 1);
    }

    @Test
    void theDeadTimeCountsFromTheConfirmedOffWrite() {
        bench.ask("Q1", 1).after(500);
        chip.block();
        assertThat(bench.ask("Q1", 0).ask("Q2", 1).scan().after(900).driven("Q2"))
                .isZero();
        chip.recover();
        assertThat(bench.after(499).driven("Q2")).isZero();
        assertThat(bench.after(1).driven("Q2")).isOne();
    }

    @Test
    void aFailedOutputKeepsItsPartnerFromStarting() {
        bench.after(500);
        chip.fail();
        assertThat(bench.ask("Q2", 1).after(10).driven("Q2")).isZero();
    }

    @Test
    void aFailedOutputStopsItsRunningPartnerAfterItsTimeout() {
        bench.ask("Q2", 1).after(500);
        chip.fail();
        assertThat(bench.after(900).driven("Q2")).isOne();
        assertThat(bench.after(200).driven("Q2")).isZero();
    }

    @Test
    void aPartnerThatKeepsFailingDoesNotMakeARunningOutputChatter() {
        bench.ask("Q2", 1).after(500);
        int restarts = 0;
        for (int round = 0; round < 50; round++) {
            chip.fail();
            bench.after(1500);
            chip.recover();
            restarts += bench.after(10).after(1500).driven("Q2");
        }
        assertThat(restarts).isOne();
        assertThat(bench.after(5000).driven("Q2")).isOne();
    }

    @Test
    void whateverIsAskedAndWhateverFailsTheTerminalsKeepTheirDeadTime() {
        Random random = new Random(1);
        long[] lastOn = {0, 0};
        int[] scansOn = {0, 0};
        long now = 0;
        for (int scan = 0; scan < 50_000; scan++) {
            switch (random.nextInt(40)) {
                case 0, 1, 2 -> bench.ask("Q1", random.nextInt(2));
                case 3, 4, 5 -> bench.ask("Q2", random.nextInt(2));
                case 6 -> chip.block();
                case 7 -> chip.fail();
                case 8 -> bench.io.driveSafe();
                case 9, 10, 11, 12 -> chip.recover();
                case 13, 14, 15, 16 -> bench.io.release();
                default -> {}
            }
            for (int half = 0; half < 2; half++) {
                int[] levels = {chip.level("Q1"), bench.driven("Q2")};
                for (int i = 0; i < 2; i++) {
                    if (levels[i] == 1) {
                        assertThat(now - lastOn[1 - i]).as("scan %d", scan).isGreaterThanOrEqualTo(500);
                        lastOn[i] = now;
                        scansOn[i]++;
                    }
                }
                int step = half == 0 ? random.nextInt(100) : 0;
                now += step;
                bench.after(step);
            }
        }
        assertThat(Math.min(scansOn[0], scansOn[1])).isGreaterThan(1000);
    }
}
