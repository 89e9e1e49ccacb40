package pilogic.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;

class EditTest {
    private static final String PUMP = """
            # The well's pump.
            name: Pump   # as on the label
            names: {I1: start, Q1: motor}
            blocks:
              # Either button starts it.
              any: {type: or, in: [start, I2]}  # I2 is outside
              B002:
                Type: Off_Delay
                trg: any
                T:    90s   # the pipe's length decides this
            outputs:
              motor: B2   # through the contactor
            """;

    static String edit(String text, String... edits) {
        String edited = text;
        for (String edit : edits) {
            edited = Edit.apply(edited, Yaml.document(new Source("edit", edit), new Problems()))
                    .text();
        }
        return edited;
    }

    private static String withoutLayout(String text) {
        return text.replaceFirst("(?s)layout:\n.*", "");
    }

    @Test
    void aParameterChangesInPlaceAndNothingElseDoes() {
        assertThat(edit(PUMP, "{action: set, id: B2, key: t, value: 2m}")).isEqualTo(PUMP.replace("90s", "2m"));
    }

    @Test
    void keysComeAndGoInTheStyleOfTheirBlock() {
        String added = edit(
                PUMP,
                "{action: set, id: B2, key: retain, value: true}",
                "{action: set, id: any, key: comment, value: 'a: b # c'}");
        assertThat(added)
                .isEqualTo(PUMP.replace("decides this\n", "decides this\n    retain: true\n")
                        .replace("I2]}", "I2], comment: \"a: b # c\"}"));
        assertThat(edit(added, "{action: set, id: B2, key: retain}", "{action: set, id: any, key: comment}"))
                .isEqualTo(PUMP);
    }

    @Test
    void wiresUseTheProgramsNames() {
        String wired = edit(
                PUMP,
                "{action: wire, id: B2, pin: r, index: 0, source: not I1}",
                "{action: wire, id: any, pin: in, index: 2, source: Q1}",
                "{action: wire, id: any, pin: in, index: 0, source: ''}",
                "{action: wire, id: Q1, pin: '', index: 0, source: not B2}");
        assertThat(withoutLayout(wired))
                .isEqualTo(PUMP.replace("decides this\n", "decides this\n    r: not start\n")
                        .replace("[start, I2]", "[x, I2, motor]")
                        .replace("motor: B2", "motor: not B2"));
    }

    @Test
    void aProgramGrowsFromNothingWithItsSectionsInOrder() {
        String built = edit(
                "name: New",
                "{action: add, type: I, at: [0, 0]}",
                "{action: add, type: Q, at: [200, 0]}",
                "{action: wire, id: Q1, index: 0, source: I1}",
                "{action: add, type: on-delay, at: [100, 0]}",
                "{action: wire, id: B1, pin: trg, index: 0, source: I1}",
                "{action: wire, id: Q1, index: 0, source: B1}",
                "{action: set, id: I1, key: name, value: go}",
                "{action: set, id: I1, key: label, value: Start}",
                "{action: move, places: {B1: [100, 50]}}");
        assertThat(built).isEqualTo("""
                name: New
                names:
                  I1: {name: go, label: Start}
                blocks:
                  B1: {type: on-delay, t: 1s, trg: I1}
                outputs:
                  Q1: B1
                layout:
                  blocks:
                    I1: [0, 0]
                    Q1: [200, 0]
                    B1: [100, 50]
                """);
    }

    @Test
    void aRemovedBlockTakesItsWiresAndLeavesTheCommentsAroundIt() {
        assertThat(withoutLayout(edit(PUMP, "{action: remove, ids: [any]}")))
                .isEqualTo(PUMP.replaceFirst("  any: .*\n", "").replace("    trg: any\n", ""));
    }

    @Test
    void renamingFollowsEveryReferenceAndNoFreeText() {
        String program = """
                names: {AI1: level}
                blocks:
                  s: {type: on-delay, trg: I1, t: {from: level, unit: s}, comment: s stays}
                  wait: {type: off-delay, trg: not s, t: {from: s.ta}}
                  sum: {type: math, en: s, formula: "(s.ta in s + level) * 2"}
                  say: {type: message, en: s, lines: ["s {s.ta} {{s}} {not s?a|s}", {s.ta}, {text: "{bar level}"}]}
                  log: {type: data-log, en: s, values: [s.ta, level]}
                outputs: {Q1: s}
                memory: {VW2: {signal: s.ta, unit: s}, V0.0: s}
                expose: {s.t: {min: 1s}}
                layout: {blocks: {s: [0, 0]}}
                """;
        assertThat(edit(program, "{action: rename, id: s, to: lag}", "{action: set, id: AI1, key: name, value: depth}"))
                .isEqualTo("""
                names: {AI1: depth}
                blocks:
                  lag: {type: on-delay, trg: I1, t: {from: depth, unit: s}, comment: s stays}
                  wait: {type: off-delay, trg: not lag, t: {from: lag.ta}}
                  sum: {type: math, en: lag, formula: "(lag.ta in s + depth) * 2"}
                  say: {type: message, en: lag, lines: ["s {lag.ta} {{s}} {not lag?a|s}", {lag.ta}, {text: "{bar depth}"}]}
                  log: {type: data-log, en: lag, values: [lag.ta, depth]}
                outputs: {Q1: lag}
                memory: {VW2: {signal: lag.ta, unit: s}, V0.0: lag}
                expose: {lag.t: {min: 1s}}
                layout: {blocks: {lag: [0, 0]}}
                """);
    }

    @Test
    void aConnectorMovesToAnotherTerminalOrLosesItsName() {
        assertThat(edit(PUMP, "{action: rename, id: I1, to: i7}")).isEqualTo(PUMP.replace("I1", "I7"));
        assertThat(edit(PUMP, "{action: set, id: Q1, key: name}"))
                .isEqualTo(PUMP.replace(", Q1: motor", "").replace("motor: B2", "Q1: B2"));
    }

    @Test
    void twoFiguresNeverMerge() {
        for (String edit : List.of(
                "{action: rename, id: any, to: b2}",
                "{action: rename, id: any, to: Start}",
                "{action: rename, id: I1, to: I2}",
                "{action: set, id: I2, key: name, value: motor}")) {
            assertThatThrownBy(() -> edit(PUMP, edit))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("in use already");
        }
    }

    @Test
    void listsKeepTheCommentsOfTheItemsThatStay() {
        String program = """
                blocks:
                  bell:
                    type: weekly-timer
                    cams:
                    - days: mon  # first
                      on: 08:00
                    - {days: tue, on: 09:00}  # second
                    - {days: wed, on: 10:00}  # third
                """;
        assertThat(edit(program, """
                {action: set, id: bell, key: cams, value: [{days: mon, on: 08:00}, {days: wed, on: 10:00}]}""")).isEqualTo(program.replaceFirst(".*second\n", ""));
    }

    @Test
    void textBeyondTheBasicPlaneTabsAndLongScalarsKeepTheirPlaces() {
        String program = "description: |\n  two\n  lines\n\nblocks: {B1: {label: \"🔔🔔\",\ttype: on-delay, t: 1s}}\n";
        assertThat(edit(
                        program,
                        "{action: set, id: B1, key: t, value: 2s}",
                        "{action: set, key: description, value: x}"))
                .isEqualTo(program.replace("1s", "2s").replace("|\n  two\n  lines", "x"));
    }

    @Test
    void notesAreAddedChangedAndRemoved() {
        String noted = edit(
                "name: N\n",
                "{action: add, type: note, at: [0, 0]}",
                "{action: add, type: note, at: [0, 100]}",
                "{action: set, id: '#2', key: text, value: Mind this}",
                "{action: remove, ids: ['#1']}");
        assertThat(noted).isEqualTo("name: N\nlayout:\n  notes:\n    - {at: [0, 100], text: Mind this}\n");
    }

    static List<BlockType> types() {
        return BlockTypes.all();
    }

    @ParameterizedTest
    @MethodSource("types")
    void aBlockFromThePaletteIsValid(BlockType type) {
        Draft draft = Draft.of(edit("name: New\n", "{action: add, type: " + type + ", at: [0, 0]}"));
        assertThat(draft.program()).as("%s", draft.problems()).isPresent();
    }

    @Test
    void aHugeProgramIsCheckedButNotDrawn() {
        String huge = IntStream.rangeClosed(1, 2001)
                .mapToObj(number -> "  B" + number + ": {type: not}\n")
                .collect(Collectors.joining("", "blocks:\n", ""));
        assertThat(Draft.of(huge).program()).isPresent();
        assertThat(Draft.of(huge).circuit()).isEmpty();
        assertThatThrownBy(() -> edit(huge, "{action: arrange}")).hasMessageContaining("is edited as text");
    }

    @Test
    void aProblemBelongsToItsFigure() {
        Draft draft = Draft.of(PUMP.replace("90s", "90").replace("motor: B2", "motor: AI1"));
        assertThat(draft.problems().stream().flatMap(problem -> draft.figureOf(problem).stream()))
                .containsExactly("B2", "Q1");
        assertThat(Draft.of("blocks: {").circuit()).isEmpty();
    }
}
