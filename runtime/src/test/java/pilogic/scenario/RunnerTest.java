package pilogic.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Times;

/** A scenario that cannot fail proves nothing, so here each kind of check does. */
class RunnerTest {
    private static final String PROGRAM = """
            program:
              names: {Q1: light}
              blocks:
                B1: {type: on-delay, trg: hi, t: 1s}
                B2: {type: and-edge, in: B1}
                B3: {type: message, en: hi, lines: [Ready]}
              outputs: {light: B1, Q2: B2}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            steps: [{at: 990ms, expect: {light: 1}}]              | at 990ms, light: expected 1, actual 0
            steps: [{at: 985ms, expect: {B1.ta: 985ms}}]          | at 990ms, B1.ta: expected 985ms, actual 990ms
            steps: [{at: 0, expect: {AM1: [1, 5]}}]               | at 0s, AM1: expected 1..5, actual 0
            steps: [{at: 0, expect: {Q2: 0}, for: 1010ms}]        | at 1s, Q2: expected 0, actual 1
            steps: [{at: 0, expect: {Q2: 0}, for: 1h}, {at: 2s}]  | at 1s, Q2: expected 0, actual 1
            steps: [{at: 0, expect: {display: Busy}}]             | at 0s, display: expected 'Busy', actual 'Ready'
            steps: [{at: 1m}]¶never: [{Q1: 1, Q2: 1}]             | at 1s, expected never, but actual Q1 = 1 and Q2 = 1
            steps: [{at: 1s}]¶never: [{Q2: 1}]                    | at 1s, expected never, but actual Q2 = 1
            steps: [{at: 2s, power-cut: 1m}, {at: 3s, expect: {Q1: 1}}] | at 1m2s, Q1: expected 1, actual 0
            steps: [{at: 900ms, expect: {Q1: 1}, within: 99ms}]   | at 990ms, Q1: expected 1, actual 0, after waiting 99ms
            steps: [{expect: {Q2: 1}, within: 2s, for: 20ms}]     | at 1.01s, Q2: expected 1, actual 0
            steps: [{wait: {Q3: 1}, within: 1m}, {after: 1s, expect: {Q3: 1}}] | at 1m, Q3: expected 1, actual 0, after waiting 1m
            steps: [{wait: {Q1: 1}}, {at: 500ms}]                 | at 1s, the wait before this step has ended after its time
            steps: [{at: 2027-04-20T06:00, expect: {Q1: 0}}]      | at 106d6h (Tue 2027-04-20T06:00:00), Q1: expected 0, actual 1
            steps: [{at: 6:00, repeat: daily, times: 3, expect: {Q2.starts: 2}}] | at 6h (Mon 2027-01-04T06:00:00), Q2.starts: expected 2, actual 1
            steps: [{at: 1h}]¶never: [{Q1.on-time: [10m, 11m]}]   | at 10m1s, expected never, but actual Q1.on-time = 10m
            steps: [{at: 1h}]¶never: [{B1.ta: 500ms}]             | at 500ms, expected never, but actual B1.ta = 500ms
            steps: [{expect: {Q1: 0}, for: 1.2s}]¶tolerance: 100ms | at 1s, Q1: expected 0, actual 1
            steps: [{at: 1m}]¶plant: tank                         | at 12.48s, harm to the plant: The tank has run empty
            steps: [{at: 1s, power-cut: 1h}]¶plant: tank          | at 12.48s, harm to the plant: The tank has run empty
            steps: [{at: 1s, expect: {Q2: 1}}]¶board: runtime/src/test/resources/boards/shutter.yaml | at 1s, Q2: expected 1, actual 0, since an interlock holds it off
            """)
    void aFailureShowsTimeSignalExpectedAndActual(String keys, String failure) {
        assertThat(Runner.run(read(keys)).failures()).map(Problem::message).containsExactly(failure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            steps: []                                 | at least one step
            steps: [{at: 0, expct: {Q1: 1}}]          | did you mean 'expect'
            steps: [{at: 0, expect: {ligth: 1}}]      | did you mean 'light'
            steps: [{at: 0, expect: {Q1: 2}}]         | expected on or off
            steps: [{at: 0, expect: {B1.ta: 5}}]      | has no unit
            steps: [{at: 0, set: {Q1: 1}}]            | driven by the program
            steps: [{at: 0, set: {B1.ta: 1s}}]        | worked out by its block
            steps: [{at: 0, set: {I1: 1, i1: 0}}]     | is repeated
            steps: [{at: 2s}, {at: 1s}]               | earlier than the one before
            steps: [{at: 2s}, {set: {I1: 1}}]         | needs 'at' or 'after'
            steps: [{at: 2s, after: 1s}]              | not both
            steps: [{at: 0, fault: M1}]               | no terminal
            steps: [{at: 0, clock: 2027-02-30}]       | there is no date
            steps: [{at: 0}]¶never: [{}]              | names no signal
            steps: [{wait: {}}]                       | names no signal
            steps: [{at: 2026-01-01T06:00}]           | earlier than the first scan
            steps: [{at: 25:00}]                      | no time of day
            steps: [{at: 6:00, repeat: daily}]        | nothing says how long
            steps: [{at: 1s, repeat: 3}]              | would fall into one scan
            steps: [{after: 1s, repeat: often}]       | no way to repeat
            steps: [{repeat: 10ms, times: 100000}]    | too long
            steps: [{at: 0, within: 1s}]              | needs an 'expect'
            steps: [{expect: {AM1.starts: 1}}]        | is not a bit
            steps: [{expect: {plant.level: 1}}]       | has no plant
            steps: [{set: {I3: 1}}]¶plant: tank       | driven by the plant
            steps: [{at: 0}]¶plant: tnak              | did you mean 'tank'
            steps: [{expect: {Q9: 0}}]¶board: automation-hat | has no Q9
            """)
    void aMistakeIsRefusedBeforeAnythingRuns(String keys, String cause) {
        assertThatThrownBy(() -> read(keys)).hasMessageMatching("f:[89]:.*").hasMessageContaining(cause);
    }

    @Test
    void aLongRunReportsItsProgress() {
        List<Long> reached = new ArrayList<>();
        Runner.run(read("steps: [{at: 1h}]"), null, reached::add);
        assertThat(reached).hasSizeGreaterThan(10).isSorted().contains(Times.HOUR);
    }

    private static Scenario read(String keys) {
        return ScenarioFile.read(new Source("f", PROGRAM + keys.replace('¶', '\n')), Path.of(""))
                .get(0);
    }
}
