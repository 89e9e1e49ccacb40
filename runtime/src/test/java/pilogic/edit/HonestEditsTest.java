package pilogic.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.edit.EditTest.edit;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.Problem;
import pilogic.text.Programs;

/** An edit does what the diagram shows, and nothing besides. */
class HonestEditsTest {
    @Test
    void aWireAndANegationStayAtTheirPin() {
        String lower = edit(
                "blocks: {B1: {type: and}}\noutputs: {Q1: B1}\n",
                "{action: wire, id: B1, pin: in, index: 2, source: I3}",
                "{action: wire, id: B1, pin: in, index: 1, source: not}");
        assertThat(lower).contains("in: [x, not x, I3]");
        assertThat(Draft.of(lower).program()).isPresent();
        assertThat(edit(lower, "{action: wire, id: B1, pin: in, index: 0, source: I1}"))
                .contains("in: [I1, not x, I3]");
    }

    @Test
    void anOpenOutputCanBeNegatedBeforeItIsWired() {
        Draft draft = Draft.of(edit(
                "name: N\n", "{action: add, type: Q, at: [0, 0]}", "{action: wire, id: Q1, index: 0, source: not}"));
        assertThat(draft.problems()).isEmpty();
        assertThat(draft.circuit().orElseThrow().figure("Q1").orElseThrow().inlets())
                .allMatch(pin -> pin.isNegated() && pin.source().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: on-delay, trg: I1, t: {from: B1.ta}}",
                "{type: math, en: hi, formula: 2 * b001.ta in s}",
                "{type: message, en: hi, lines: ['{B1.ta}']}",
                "{type: data-log, en: hi, values: [B1.ta]}"
            })
    void aNewBlockNeverInheritsAReference(String reader) {
        String changed = edit(
                "blocks:\n  B1: {type: on-delay, trg: I1, t: 1s}\n  B2: " + reader + "\n",
                "{action: remove, ids: [B1]}",
                "{action: add, type: off-delay, at: [0, 0], avoid: [B3]}");
        assertThat(changed).contains("B4: {type: off-delay");
        assertThat(Draft.of(changed).program()).isEmpty();
    }

    @Test
    void aDeletedOutputTakesAllThatWasSaidOfIt() {
        String changed = edit(
                "names: {AQ1: valve}\noutputs: {valve: AI1}\nretain: [valve]\non-stop: {AQ1: 5}\nexpose: [valve]\n",
                "{action: remove, ids: [AQ1]}",
                "{action: add, type: AQ, at: [0, 0]}");
        assertThat(changed).doesNotContain("valve", "retain", "on-stop", "expose");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pump 2 (left)", "Küche: Süd", "I1", "not", "x", "42", "#?!", "start!"})
    void anyTextIsAName(String name) {
        String program = "names: {I1: start}\nblocks: {B1: {type: not, in: start}}\noutputs: {Q1: B1}\n";
        for (String edit :
                List.of("{action: rename, id: B1, to: '%s'}", "{action: set, id: Q1, key: name, value: '%s'}")) {
            Draft draft = Draft.of(edit(program, edit.formatted(name)));
            assertThat(draft.problems()).isEmpty();
            assertThat(draft.circuit().orElseThrow().figures())
                    .extracting(Draft::typedName)
                    .contains(name);
        }
    }

    @Test
    void anotherTypeKeepsWhatFitsAndIsNoLongerAGuess() {
        String guessed = "blocks:\n  B1: {type: off-delay, trg: I1, r: not I2, t: 5s, unconfirmed: true, label: L}\n";
        assertThat(edit(guessed, "{action: retype, id: B1, type: on-delay}"))
                .contains("B1: {type: on-delay, trg: I1, t: 5s, label: L}");
        assertThat(edit(guessed, "{action: retype, id: B1, type: latch}"))
                .contains("type: latch", "s: I1", "r: not I2")
                .doesNotContain("5s");
        assertThat(edit(guessed, "{action: retype, id: B1, type: and}")).contains("in: [I1, not I2]");
    }

    @Test
    void anyTypeCanBecomeAnyOther() {
        for (BlockType from : BlockTypes.all()) {
            String program = edit("name: N\n", "{action: add, type: " + from + ", at: [0, 0]}");
            for (BlockType to : BlockTypes.all()) {
                assertThat(edit(program, "{action: retype, id: B1, type: " + to + "}"))
                        .contains("{type: " + to);
            }
        }
    }

    @Test
    void aPrintoutKeepsItsOwnWords() {
        String program = "blocks:\n  B1: {type: Einschaltverzögerung, Trg: I1, T: 5s}\n";
        assertThat(edit(program, "{action: set, id: B1, key: t, value: 2s}")).isEqualTo(program.replace("5s", "2s"));
    }

    @Test
    void aComparisonTellsOfCommentsAndNotes() {
        String mine = "blocks: {B1: {type: not, in: I1, label: 'a # b'}}\n";
        String theirs = "# checked\n" + mine.replace("I1,", "I1, comment: why,")
                + "layout: {blocks: {B1: [0, 0]}, notes: [{at: [0, 0], text: Mind}]}\n";
        assertThat(Remarks.between(Programs.read("p", theirs), Programs.read("p", mine)))
                .containsExactly("- B1.comment: why", "- note: Mind", "- # checked", "~ the places of figures");
    }

    @Test
    void hintsForTheDiagramNameNoKeys() {
        List<Problem> problems = List.of("""
                        blocks:
                          B1: {type: math, formula: AI1, en: x}
                          B2: {type: stairway-switch, trg: I1, t: 5s, warn: 1s}
                          B3: {type: weekly-timer, cams: [{days: mon, on: 22:00, off: 06:00}]}
                          B4: {type: pwm, ax: AI1, t: 1s}
                        memory: {VW0: B2.t}
                        """, """
                        blocks:
                          B1: {type: on-delay, trg: "!I1", t: B2}
                          B2: {type: on-delay, t: {from: AI1}, unconfirmed: true}
                          B3: {type: weekly-timer, cams: [{days: "", on: 22:00}]}
                          B4: {type: analog-trigger, ax: AI1, on: 5 bar, off: 1}
                        outputs: {Q1: B1}
                        retain: [B1]
                        memory: {V0.0: hi}
                        expose: {Q1: {min: 0}, M1: {label: a}}
                        """).stream()
                .flatMap(program -> Draft.of(program).problems().stream())
                .toList();
        assertThat(problems.stream().map(Problem::hint).filter(Objects::nonNull).map(FormHints::of))
                .hasSizeGreaterThan(14)
                .noneMatch(hint -> hint.matches(".*(write|\\{|'[a-z-]+: |'outputs'|'unconfirmed').*"));
    }
}
