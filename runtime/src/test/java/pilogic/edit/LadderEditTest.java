package pilogic.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;
import pilogic.diagram.Drawing;

class LadderEditTest {
    private static final String PUMP = """
            names: {I1: start}
            functions:
              warm: {inputs: [level], blocks: {B1: {type: analog-trigger, ax: level, on: 5, off: 3}}, outputs: {q: B1}}
            blocks:
              hold: {type: or, in: [start, Q1]}   # seals in
              run: {type: and, in: [hold, not I2, not limit], label: Runs}
              limit: {type: on-delay, trg: Q1, t: 1h}
              U1: {type: warm}
            outputs: {Q1: run, Q2: I3}
            layout: {rungs: [Q1, limit, Q2, U1]}
            """;

    @Test
    void aChangedGateKeepsItsIdAndWhatIsSaidOfIt() {
        assertThat(ladder(PUMP, "step: contact, at: Q1/0/1, source: not I4"))
                .isEqualTo(PUMP.replace("not I2,", "not I2, not I4,"));
        assertThat(ladder(PUMP, "step: branch, at: Q1/0/0.1.0, source: I4"))
                .isEqualTo(PUMP.replace("start, Q1]", "start, Q1, I4]"));
    }

    @Test
    void takingTheLastContactAwayLeavesTheCoilOff() {
        String open = ladder(PUMP, "step: remove, at: Q2/0/0");
        assertThat(open).contains("outputs: {Q1: run}");
        assertThat(svgOf(open)).contains("data-id=\"Q2\"");
    }

    @Test
    void theContactsOfADeletedBoxStayAsErrorsAndNoNewBoxTakesThemOver() {
        String without = ladder(PUMP.replace("limit", "B1"), "step: remove, at: B1");
        assertThat(Draft.of(without).program()).isEmpty();
        assertThat(ladder(without, "step: box, type: latch")).contains("not B1]", "B2: {type: latch}");
    }

    @Test
    void aCoilThatIsDeletedAmongTheBlocksDoesNotComeBack() {
        assertThat(edit(PUMP, "action: remove, ids: [Q2]")).doesNotContain("Q2");
    }

    @Test
    void aRenamedCoilKeepsItsRung() {
        assertThat(edit(PUMP, "action: rename, id: Q2, to: Q7")).contains("rungs: [Q1, limit, Q7, U1]");
    }

    @Test
    void coilsShareContactsAndAnEditThereReachesBoth() {
        String forked = ladder(PUMP, "step: coil, at: Q1/0/1, source: Q3");
        assertThat(forked).contains("rungs: [[Q1, Q3], limit");
        String negated = svgOf(ladder(forked, "step: negate, at: Q1/0/1"));
        assertThat(negated).containsOnlyOnce("data-source=\"I2\"").doesNotContain("data-source=\"not I2\"");
    }

    @Test
    void aNegatedCoilIsDrawnAsOne() {
        String negated = ladder(PUMP, "step: negate, at: Q2");
        assertThat(negated).contains("Q2: not Q2_and");
        assertThat(svgOf(negated)).contains("data-source=\"I3\"");
        assertThat(ladder(negated, "step: negate, at: Q2")).isEqualTo(PUMP);
    }

    @Test
    void anOpenInputOfAFunctionTakesANumber() {
        assertThat(ladder(PUMP, "step: contact, at: U1/0/, source: AI1")).contains("U1: {type: warm, level: AI1}");
    }

    @Test
    void aFunctionIsEditedInRungsToo() {
        String text = ladder(PUMP, "inside: warm, step: contact, at: .q, source: start");
        text = ladder(text, "inside: warm, step: coil, at: .q/0/0, source: M1");
        assertThat(text).contains("q: q_and", "q_and: {type: and, in: [B1, I1]}", "M1: B1", "rungs: [Q1, limit");
        assertThat(Draft.of(text).program()).isPresent();
        assertThat(ladder(text, "inside: warm, step: remove, at: .q")).doesNotContain("q_and");
    }

    @Test
    void aGuessedGateStaysInSight() {
        assertThat(svgOf(PUMP.replace("Q1]}", "Q1], unconfirmed: true}"))).contains("data-id=\"hold\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            step: contact, at: Q1, source: AI1               | AI1 is analog
            step: contact, at: Q1, source: hold              | hold is a gate
            step: contact, at: Q1/0/9, source: I3            | the ladder has no 'Q1/0/9'
            step: rung, source: Q1                           | Q1 has a coil already, in rung 1
            step: rung, source: start                        | 'start' cannot be a coil
            inside: warm, step: rung, source: Q5             | a function cannot drive Q5
            step: box, type: or                              | drawn with contacts
            step: branch, at: Q1/0/1, to: Q2/0/0, source: I3 | only go around contacts that are in series
            """)
    void whatCannotBeDrawnIsRefused(String keys, String message) {
        assertThatThrownBy(() -> ladder(PUMP, keys)).hasMessageContaining(message);
    }

    private static String ladder(String program, String keys) {
        return edit(program, "action: ladder, " + keys);
    }

    private static String edit(String program, String keys) {
        return Edit.apply(program, Yaml.document(new Source("edit", "{" + keys + "}"), new Problems()))
                .text();
    }

    private static String svgOf(String program) {
        return Drawing.ladderForFile(Draft.of(program).circuit().orElseThrow(), "p");
    }
}
