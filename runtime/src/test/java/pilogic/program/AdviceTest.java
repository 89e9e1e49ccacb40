package pilogic.program;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.yaml.Problem;
import pilogic.text.Programs;

class AdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: not, in: I1                                 |                    | B1 drives nothing
            type: latch                                       | Q1: B1             | B1 has no pin wired
            type: pwm, ax: AI1, t: 1s                         | Q1: B1             | B1 is never enabled
            type: on-delay, trg: I1, t: 5ms                   | Q1: B1             | shorter than the cycle of 10ms
            type: amplifier, ax: AI1                          | VW0: B1, V1.0: I1  | VW0 and V1.0 overlap
            type: weekly-timer, cams: {days: mon-fri, on: 22:00, off: 06:00} | Q1: B1 | {days: -----S-, off: 06:00}
            type: stairway-switch, trg: I1, t: 1m, warn: 15s  | Q1: B1             | never warns
            type: analog-trigger, ax: AI1, gain: 0.1, on: 100, off: 90 | Q1: B1    | never switches on
            type: yearly-timer, on: 2027-11-01, off: 2027-03-01 | Q1: B1           | never switches on
            type: yearly-timer, on: 12-25, off: 12-25         | Q1: B1             | never switches on
            """)
    void aLikelyMistakeIsWarnedOf(String keys, String outputs, String warning) {
        assertThat(read(keys, outputs).warnings())
                .map(Problem::summary)
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: not, in: I1                                                | X1: B1
            type: message, en: I1                                            |
            type: counter, cnt: I1, on: 1, off: 1                            | AM1: B1.cnt
            type: analog-trigger, ax: AM1, gain: 0.1, on: 100, off: 90       | Q1: B1
            type: yearly-timer, on: 12-25, off: 12-25, pulse: true           | Q1: B1
            type: weekly-timer, cams: {days: daily, on: 22:00, off: 06:00}   | Q1: B1
            type: weekly-timer, cams: [{days: fri, on: 22:00, off: 06:00}, {days: sat, off: 06:00}] | Q1: B1
            """)
    void whatIsMeantIsNot(String keys, String outputs) {
        assertThat(read(keys, outputs).warnings()).isEmpty();
    }

    @Test
    void aValueThatIsOnlyShownDrivesSomething() {
        String text = "blocks: {B1: {type: counter, cnt: I1, on: 1, off: 1}}\nexpose: {B1.cnt: {read-only: true}}";
        assertThat(Programs.read("f", text).warnings()).isEmpty();
    }

    private static Program read(String keys, String outputs) {
        return Programs.read("f", "blocks: {B1: {%s}}\noutputs: {%s}".formatted(keys, outputs == null ? "" : outputs));
    }
}
