package pilogic.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.text.Programs;

class BudgetTest {
    /** From §3.8 of the 0BA5 manual. */
    @Test
    void theManualsExampleAddsUp() {
        Budget budget = Budget.of(Programs.read("f", """
                blocks:
                  B1: {type: or}
                  B2: {type: and}
                  B3: {type: weekly-timer, cams: []}
                  B4: {type: on-delay, t: 1s, retain: true}
                  B5: {type: stairway-switch, t: 1s}
                  B6: {type: and}
                """));
        assertThat(budget).isEqualTo(new Budget(6, 76, 3, Optional.of("0BA5"), Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            130 | type: not                                 | 0BA5 |
            131 | type: not                                 | 0BA6 | a 0BA5 has only 130 blocks
            84  | type: counter, on: 1, off: 1              | 0BA6 | a 0BA5 has only 2000 bytes
            7   | type: hours-counter, mi: 1h               | 0BA6 | a 0BA5 has only 60 retentive bytes
            11  | type: message                             | 0BA6 | a 0BA5 has only 10 messages
            1   | type: pwm, t: 1s                          | 0BA6 | a 0BA5 has no pwm block
            1   | type: not, in: NI1                        | 0BA7 | a 0BA6 has no NI1
            2   | type: data-log, values: [I1]              | 0BA8 | a 0BA7 has only 1 data log
            1   | type: shift-register, register: 2         | 0BA7 | a 0BA6 has only shift register 1
            1   | type: not, in: Q17                        | 0BA8 | a 0BA7 has no Q17
            401 | type: not                                 |      | a 0BA8 has only 400 blocks
            """)
    void namesTheFirstGenerationThatFits(int copies, String keys, String generation, String obstacle) {
        Budget budget = Budget.of(Programs.read(
                "f",
                IntStream.range(0, copies)
                        .mapToObj(number -> "B" + number + ": {" + keys + "}")
                        .collect(Collectors.joining(", ", "blocks: {", "}"))));
        assertThat(budget.generation()).isEqualTo(Optional.ofNullable(generation));
        assertThat(budget.obstacle()).isEqualTo(Optional.ofNullable(obstacle));
    }

    @Test
    void aSecondShiftRegisterTakesA0BA7() {
        Budget budget = Budget.of(
                Programs.read("f", "blocks: {a: {type: shift-register}, b: {type: shift-register, register: 2}}"));
        assertThat(budget.generation()).contains("0BA7");
        assertThat(budget.obstacle()).contains("a 0BA6 has only 1 shift register");
    }
}
