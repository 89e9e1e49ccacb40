package pilogic.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.proof.ProofResult.RuleVerdict.BROKEN;
import static pilogic.proof.ProofResult.RuleVerdict.PROVED;
import static pilogic.proof.ProofResult.RuleVerdict.UNKNOWN;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.text.Programs;
import pilogic.text.RuleSet;

class ProverTest {
    private static final String PULSE =
            "blocks: {B1: {type: wiping-relay, trg: I1, t: 9h}}\noutputs: {Q1: B1}\ncycle: 1s\n";
    private static final String DELAY = "blocks: {B1: {type: on-delay, trg: I1, t: 3s}}\noutputs: {Q1: B1}\n";
    private static final String RACE = """
            blocks:
              short: {type: wiping-relay, trg: I1, t: %s}
              long: {type: on-delay, trg: I1, t: 5s}
            outputs: {Q1: short, Q2: long}
            expose: {short.t: {min: 1s, max: %s}}
            rules: [{apart: [Q1, Q2], by: %s}]
            """;

    @ParameterizedTest
    @CsvSource({"3s, PROVED", "5s, PROVED", "5010ms, BROKEN"})
    void timersAreExactToTheScan(String time, ProofResult.RuleVerdict verdict) {
        assertThat(Proofs.prove(RACE.formatted(time, "6s", "0ms")).verdict()).isEqualTo(verdict);
    }

    @Test
    void nineHoursAreExactToo() {
        assertThat(Proofs.prove(PULSE + "rules: [{never: {Q1: 1}, for: 9h1s}]").verdict())
                .isEqualTo(PROVED);
        assertThat(Proofs.prove(PULSE + "rules: [{never: {Q1: 1}, for: 9h}]").verdict())
                .isEqualTo(BROKEN);
    }

    @Test
    void aBrokenRuleIsToldWithItsTimes() {
        assertThat(Proofs.prove(DELAY + "names: {I1: button, Q1: lamp}\nrules: [{never: {lamp: 1}}]")
                        .story())
                .containsExactly("At 0s, button is set to 1.", "At 3s, lamp comes on.", "At 3s, lamp = 1.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"I1", "NI1", "C1", "F2", "M5", "V4.2", "I1.fault", "key", "high", "not clock.trusted"})
    void whateverComesFromOutsideCanBeOn(String source) {
        String blocks =
                "blocks: {key: {type: softkey, en: hi}, high: {type: analog-trigger, ax: NAI1, on: 19000, off: 19000}}\n";

        assertThat(Proofs.prove(blocks + "outputs: {Q1: " + source + "}\nrules: [{never: {Q1: 1}}]")
                        .verdict())
                .isEqualTo(BROKEN);
    }

    @Test
    void aPlainInterlockIsProvedBehindHundredsOfTimers() {
        String chain = IntStream.range(0, 300)
                .mapToObj(i -> "B%d: {type: on-off-delay, trg: B%d, th: %ds, tl: 7s}".formatted(i + 1, i, i + 1))
                .collect(Collectors.joining(
                        ", ", "blocks: {B0: {type: not, in: I1}, last: {type: on-delay, trg: not B300, t: 1s}, ", "}"));

        assertThat(Proofs.prove(chain + "\noutputs: {Q1: B300, Q2: last}\nrules: [{never: {Q1: 1, Q2: 1}}]")
                        .verdict())
                .isEqualTo(PROVED);
    }

    @Test
    void aRunIsFoundThatKeepsATimerGoing() {
        assertThat(Proofs.prove(
                                "blocks: {B1: {type: edge-wiping-relay, trg: I1, th: 1m}}\noutputs: {Q1: B1}\nrules: [{never: {Q1: 1}, for: 30m}]")
                        .verdict())
                .isEqualTo(BROKEN);
    }

    @Test
    void nobodyWritesToM8() {
        assertThat(Proofs.prove("outputs: {Q1: M8}\nrules: [{never: {Q1: 1}, for: 20ms}]")
                        .verdict())
                .isEqualTo(PROVED);
    }

    @Test
    void aPowerCutPartsWhatIsRetainedFromWhatIsNot() {
        ProofResult result = Proofs.prove("""
                blocks: {B1: {type: latch, s: I1, retain: true}, B2: {type: latch, s: I1}}
                outputs: {Q1: B1, Q2: B2}
                rules: [{never: {Q1: 1, Q2: 0}}]
                """);

        assertThat(result.scenario().orElseThrow()).contains("power-cut");
        assertThat(result.notes()).containsExactly("Only a power cut or STOP leads to this.");
    }

    @ParameterizedTest
    @CsvSource({"12:00, PROVED", "12:00:01, BROKEN"})
    void everyTimeOfTheWeekIsCovered(String off, ProofResult.RuleVerdict verdict) {
        assertThat(Proofs.prove("""
                blocks:
                  B1: {type: weekly-timer, cams: [{days: thu, on: 08:00, off: %s}]}
                  B2: {type: weekly-timer, cams: [{days: daily, on: 12:00, off: 13:00}]}
                outputs: {Q1: B1, Q2: B2}
                rules: [{never: {Q1: 1, Q2: 1}}]
                """.formatted(off)).verdict()).isEqualTo(verdict);
    }

    @Test
    void aDateIsFoundThatFallsOnTheRightWeekday() {
        ProofResult result = Proofs.prove("""
                blocks:
                  B1: {type: weekly-timer, cams: [{days: mon, on: 08:00, off: 09:00}]}
                  B2: {type: yearly-timer, on: 12-24, off: 12-25}
                outputs: {Q1: B1, Q2: B2}
                rules: [{never: {Q1: 1, Q2: 1}}]
                """);

        assertThat(result.story().get(0)).containsPattern("Monday \\d+-12-24 08:");
    }

    @Test
    void theEndOfSummerTimeLengthensANight() {
        String night = """
                cycle: 1s
                blocks: {B1: {type: weekly-timer, cams: [{days: daily, on: 01:00, off: 04:00}]}}
                outputs: {Q1: B1}
                rules: [{never: {Q1: 1}, for: 3h30m}]
                """;

        assertThat(Proofs.prove(night).verdict()).isEqualTo(PROVED);
        assertThat(Proofs.prove(night + "zone: Europe/Berlin").story().get(0)).contains("2027-10-31");
    }

    @Test
    void assumptionsRuleOutInputs() {
        String program = "outputs: {Q1: I1, Q2: I2}\nrules: [{never: {Q1: 1, Q2: 1}}]\n";

        ProofResult assuming = Proofs.prove(program + "assume: [{never: {I1: 1, I2: 1}}]");

        assertThat(Proofs.prove(program).verdict()).isEqualTo(BROKEN);
        assertThat(assuming.verdict()).isEqualTo(PROVED);
        assertThat(assuming.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rules: [{when: {Q1: 1, I1: 0}, then: {Q2: 1}}] | its 'when' cannot happen:",
                "rules: [{when: {Q1: 0, I1: 1}, then: {Q2: 1}, within: 4s}] | cannot happen for longer than 4s",
                "rules: [{never: {Q1: 1}}]\\nassume: [{never: {I1: 1}}, {never: {I1: 0}}] | contradict",
                "rules: [{never: {Q1: 1}}]\\nassume: [{never: {I2: 1}, for: 1s}, {never: {I2: 0}}] | contradict"
            })
    void anEmptyProofIsWarnedOf(String rules, String warning) {
        assertThat(Proofs.prove(DELAY + rules.replace("\\n", "\n")).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource({"4s, PROVED", "6s, BROKEN"})
    void exposedParametersRangeOnRequest(String max, ProofResult.RuleVerdict verdict) {
        assertThat(prove(RACE.formatted("3s", max, "0ms"), 0, true, Proofs.AMPLE)
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void lateScansCanBreakARule() {
        String program = DELAY + "rules: [{when: {I1: 1}, then: {Q1: 1}, within: %s}]";

        assertThat(prove(program.formatted("3s"), 0, false, Proofs.AMPLE).verdict())
                .isEqualTo(PROVED);
        assertThat(Proofs.checked(prove(program.formatted("3s"), 7, false, Proofs.AMPLE))
                        .verdict())
                .isEqualTo(BROKEN);
        assertThat(prove(program.formatted("3020ms"), 7, false, Proofs.AMPLE).verdict())
                .isEqualTo(PROVED);
    }

    @Test
    void aRoughBlockGivesARealRunOrIsNamed() {
        String filter =
                "blocks: {smooth: {type: filter, ax: AI1, samples: 64}}\noutputs: {AQ1: smooth}\nrules: [{never: {AQ1: [%s]}}]";

        ProofResult beyond = prove(filter.formatted("2000, 3000"), 0, false, Duration.ofSeconds(2));

        assertThat(Proofs.prove(filter.formatted("900, 1000")).verdict()).isEqualTo(BROKEN);
        assertThat(beyond.verdict()).isEqualTo(UNKNOWN);
        assertThat(beyond.notes()).singleElement().asString().contains("smooth (filter)");
    }

    @Test
    void programsThatAreWrittenOtherwiseCanSwitchAlike() {
        Program latch = Programs.read(
                "a",
                "blocks: {B1: {type: latch, s: I1, r: I2}, B2: {type: off-delay, trg: B1, t: 1h}}\noutputs: {Q1: B2}");
        String gates = """
                blocks: {held: {type: or, in: [M1, I1]}, runs: {type: and, in: [held, not I2]}, after: {type: off-delay, trg: runs, t: %s}}
                outputs: {M1: runs, Q1: after}
                """;

        ProofResult other =
                Proofs.checked(Proofs.prover(latch).compareWith(Programs.read("b", gates.formatted("59m"))));

        assertThat(Proofs.prover(latch)
                        .compareWith(Programs.read("b", gates.formatted("60m")))
                        .verdict())
                .isEqualTo(PROVED);
        assertThat(other.story()).last().asString().contains("59m", "Q1 is 1 here but 0 in the other program");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ax: AI2, samples: 8", "ax: AI1, samples: 16"})
    void roughBlocksAreAlikeOnlyIfTheyAreFedAlike(String keys) {
        String filter = "blocks: {%s: {type: filter, %s}}\noutputs: {AQ1: %1$s}";
        Prover prover = Proofs.prover(Programs.read("a", filter.formatted("B1", "ax: AI1, samples: 8")));

        assertThat(prover.compareWith(Programs.read("b", filter.formatted("B2", "ax: AI1, samples: 8")))
                        .verdict())
                .isEqualTo(PROVED);
        assertThat(prover.compareWith(Programs.read("b", filter.formatted("B2", keys)))
                        .verdict())
                .isEqualTo(BROKEN);
    }

    @Test
    void withoutRulesTheOutputsAreSurveyed() {
        Program program = Programs.read("survey", """
                blocks: {never: {type: and, in: [I1, not I1]}, kept: {type: latch, s: I2}}
                outputs: {Q1: never, Q2: not never, Q3: kept, Q4: I1, Q5: not I1}
                """);

        assertThat(new OutputSurvey(program, Proofs.prover(program), Language.ENGLISH).facts(task -> {}))
                .map(fact -> fact.kind() + fact.outputs())
                .containsExactly("never-on[Q1]", "never-off[Q2]", "stays-on[Q3]", "exclusive[Q4, Q5]");
    }

    private static ProofResult prove(String text, long late, boolean rangesExposed, Duration time) {
        Program program = Programs.read("program", text);
        return new Prover(program, new Premises(List.of(), late, rangesExposed, Set.of()), time, Language.ENGLISH)
                .prove(RuleSet.of(program).rules().get(0));
    }
}
