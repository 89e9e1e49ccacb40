package pilogic.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.boards.Connector;
import pilogic.program.Program;

class WhyTest {
    private static final String STAIRS = """
            names: {I1: button, Q1: light}
            blocks:
              press: {type: or, in: [I1, I2]}
              B2: {type: off-delay, trg: press, r: I3, t: 90s}
            outputs: {light: B2}
            """;

    @Test
    void aRunningTimerHoldsTheOutput() {
        Flight flight = new Flight(STAIRS)
                .run("1s")
                .set("I1", "1")
                .run("1s")
                .set("I1", "0")
                .run("30s");
        assertThat(why(flight, "light").text().replace("2027-01-04 ", "")).isEqualTo("""
                light (Q1) is on since 09:30:01.010, for 30s.

                What happened:
                  09:30:01.010  button (I1) went on
                  09:30:01.010  press went on
                  09:30:01.010  B2 went on: t = 1m30s
                  09:30:01.010  light (Q1) went on

                What holds it now:
                  light (Q1) is on since 09:30:01.010
                    B2 is on since 09:30:01.010: off-delay, running, with 1m0.01s left (t = 1m30s)
                      trg <- press is off since 09:30:02.010: or
                        in <- button (I1) is off since 09:30:02.010: an input
                        in <- I2 is off since before 09:30:00.000: an input
                """);
    }

    @Test
    void aTimerThatRanOutLeadsBackToWhatStartedItAcrossCheckpoints() {
        Flight flight =
                new Flight(STAIRS).set("I2", "1").run("1s").set("I2", "0").run("5m");
        assertThat(events(flight, "Q1"))
                .containsExactly(
                        "09:30:01.010 I2 went off",
                        "09:30:01.010 press went off",
                        "09:31:31.010 B2 went off: its time ran out, 1m30s after press changed (t = 1m30s)",
                        "09:31:31.010 Q1 went off");
    }

    @Test
    void aResetIsTheCauseAndTheOnlyHolder() {
        Flight flight =
                new Flight(STAIRS).set("I1", "1").run("1s").set("I3", "1").run("1s");
        assertThat(events(flight, "Q1")).first().isEqualTo("09:30:01.010 I3 went on");
        assertThat(why(flight, "Q1").holders())
                .extracting(Explanation.Holder::signal)
                .containsExactly("Q1", "B2", "I3");
    }

    @Test
    void aSelfHoldingLoopThroughAFlagEnds() {
        Flight flight = new Flight("""
                blocks:
                  B1: {type: or, in: [I1, M1]}
                  B2: {type: and, in: [B1, not I2]}
                outputs: {M1: B2, Q1: M1}
                """);
        flight.set("I1", "1").run("1s").set("I1", "0").run("1s");
        assertThat(events(flight, "Q1"))
                .startsWith("09:30:00.010 I1 went on")
                .endsWith("09:30:00.010 M1 went on", "09:30:00.020 Q1 went on");
        assertThat(why(flight, "Q1").holders())
                .extracting(holder -> holder.signal() + " " + holder.note())
                .containsExactly("Q1 ", "M1 ", "B2 and", "B1 or", "M1 as above", "I2 an input");
    }

    @Test
    void aThresholdNamesTheValueOrTheOperatorsChange() {
        Flight flight =
                new Flight("{blocks: {B1: {type: analog-trigger, ax: AI1, on: 600, off: 550}}, outputs: {Q1: B1}}");
        flight.set("AI1", "590")
                .run("1s")
                .set("AI1", "612")
                .run("1s")
                .set("AI1", "580")
                .run("1s");
        assertThat(events(flight, "Q1"))
                .startsWith(
                        "09:30:01.010 AI1 went from 590 to 612",
                        "09:30:01.010 B1 went on: ax = 612, on = 600, off = 550");
        assertThat(events(flight.set("B1.off", "590").run("1s"), "Q1"))
                .startsWith("09:30:03.010 B1.off went from 550 to 590: set from outside the program");
    }

    @Test
    void aRetentiveDelayLeadsToTheRiseThatStartedIt() {
        Flight flight = new Flight("{blocks: {B1: {type: retentive-on-delay, trg: I1, t: 5s}}, outputs: {Q1: B1}}");
        flight.set("I1", "1")
                .run("1s")
                .set("I1", "0")
                .run("1s")
                .set("I1", "1")
                .run("1s")
                .set("I1", "0")
                .run("5s");
        assertThat(events(flight, "Q1")).first().isEqualTo("09:30:00.010 I1 went on");
    }

    @Test
    void theClockStopAndStartAreCauses() {
        Flight flight = new Flight(
                "{blocks: {B1: {type: weekly-timer, cams: [{days: daily, on: 09:31, off: 10:00}]}}, outputs: {Q1: B1}}");
        assertThat(events(flight.run("2m"), "Q1").get(0)).startsWith("09:31:00.000 B1 went on: by the clock");
        assertThat(events(flight.stop().run("1s"), "Q1"))
                .containsExactly("09:32:00.010 Q1 went off: the controller stopped");
        assertThat(events(flight.start().run("1s"), "Q1"))
                .containsExactly("09:32:01.010 Q1 went on: the program started");
    }

    @Test
    void aLatchRemembersASoftkeyThroughAFunction() {
        Flight flight = new Flight("""
                functions:
                  keep: {inputs: [a], blocks: {B1: {type: latch, s: a}}, outputs: {out: B1}}
                blocks:
                  key: {type: softkey, en: hi}
                  U1: {type: keep, a: key}
                outputs: {Q1: U1.out}
                """);
        flight.run("1s").set("key.switch", "1").run("1s");
        assertThat(events(flight, "U1.out"))
                .startsWith("09:30:01.010 key.switch went on: set from outside the program")
                .hasSize(4);
        assertThat(why(flight, "Q1").text()).contains("latch, it remembers its state until it is reset");
    }

    @Test
    void anOverrideComesFirstAndImpatienceIsHonest() {
        Flight flight = new Flight(STAIRS).set("I1", "1").run("3m");
        Explanation why = Why.explain(
                flight.recorder.recording(), "Q1", Map.of(Connector.parse("Q1"), "forced off"), Duration.ZERO);
        assertThat(why.summary())
                .isEqualTo("light (Q1) is forced off. In the program it is on since before 2027-01-04 09:33:00.000.");
    }

    @ParameterizedTest
    @MethodSource("pilogic.recorder.RecorderTest#programs")
    void everyOutputOfEveryExampleCanBeExplained(Program program, @TempDir Path folder) {
        Flight flight = new Flight(program, new Recorder(new DataLogs(() -> folder)));
        Random random = new Random(5);
        for (int scan = 0; scan < 300; scan++) {
            flight.set(random.nextInt(8), random.nextInt(2));
            flight.scan(2000);
        }
        flight.recorder.dataLogs().close();
        for (Connector output : program.outputs().keySet()) {
            Explanation why = why(flight, output.toString());
            assertThat(why.holders().get(0).signal()).isEqualTo(output.toString());
            assertThat(why.events()).extracting(Explanation.Event::at).isSorted();
            assertThat(why.text()).doesNotContain("overridden");
        }
    }

    @Test
    void aLatchNamesWhatSetItAndAnOlderTimerIsNotTold() {
        Flight flight = new Flight("""
            names: {AI1: {name: tank, unit: "%", decimals: 1}}
            blocks:
              run: {type: off-delay, trg: I1, t: 5s}
              low: {type: analog-trigger, ax: AI1, on: 600, off: 550}
              fault: {type: latch, s: low, r: I2}
              go: {type: and, in: [run, not fault]}
            outputs: {Q1: go}
            """);
        flight.set("I1", "1")
                .run("1s")
                .set("I1", "0")
                .run("2m")
                .set("AI1", "612")
                .run("1s")
                .set("AI1", "0")
                .run("1s");
        assertThat(why(flight, "Q1").text())
                .contains(
                        "it was set when low went on, after tank (AI1) went from 0.0 % to 61.2 % at 2027-01-04 09:32:01.010")
                .doesNotContain("its time ran out");
    }

    private static Explanation why(Flight flight, String name) {
        return Why.explain(flight.recorder.recording(), name, Map.of(), Duration.ofMinutes(1));
    }

    private static List<String> events(Flight flight, String name) {
        return why(flight, name).events().stream()
                .map(event -> event.at().substring(11) + " " + event.signal() + " " + event.change()
                        + (event.note().isEmpty() ? "" : ": " + event.note()))
                .toList();
    }
}
