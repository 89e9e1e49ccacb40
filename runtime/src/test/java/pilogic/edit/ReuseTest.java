package pilogic.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pilogic.edit.EditTest.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.diagram.Figure;
import pilogic.engine.Engine;
import pilogic.program.Program;
import pilogic.text.FlowText;
import pilogic.text.Programs;

/** Copying, and functions that are made and changed on the diagram. */
class ReuseTest {
    private static final String FAN = """
            names: {I1: button, Q1: fan}
            blocks:
              B1: {type: off-delay, trg: button, r: I2, t: 5s}
              B2: {type: math, en: hi, formula: B1.ta in s}
            outputs: {fan: B1, AQ1: B2}
            """;
    private static final String WITH_FUNCTION = edit(FAN, "{action: extract, ids: [B1], name: Run on}");

    static Stream<String> examples() throws IOException {
        return Files.readAllLines(Path.of("examples/index.txt")).stream();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void makingAFunctionOfAnyBlocksKeepsWhatTheProgramDoes(String name) throws IOException {
        String program = Files.readString(Path.of("examples", name + ".yaml"));
        Random random = new Random(name.hashCode());
        for (int round = 0; round < 4; round++) {
            int share = round;
            List<String> ids = idsOf(program).stream()
                    .filter(id -> random.nextInt(4) >= share)
                    .toList();
            String changed;
            try {
                changed = edit(program, "{action: extract, name: part, ids: " + ids + "}");
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageMatching("(?s).*(could not reach|select the blocks).*");
                continue;
            }
            assertThat(trace(changed)).as(changed).isEqualTo(trace(program));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void allOfAProgramPastedIntoAnEmptyOneDrivesTheSame(String name) throws IOException {
        String program = Files.readString(Path.of("examples", name + ".yaml"));
        Program original = Programs.read("p", program);
        String empty = "cycle: " + original.cycle() + "ms\n";
        assertThat(trace(edit(empty, paste(program, idsOf(program))))).isEqualTo(trace(program));
    }

    @Test
    void aCopyHasItsOwnIdsTerminalsAndReferences() {
        assertThat(edit(FAN, paste(FAN, List.of("I1", "B1", "B2", "Q1"))))
                .contains("I3: button_2", "Q2: fan_2", "fan_2: B3")
                .contains("B3: {type: off-delay, trg: button_2, t: 5s}", "B3.ta in s");
    }

    @Test
    void aCopiedUseBringsItsFunctionOnceAndNeverTakesAnotherOfThatName() {
        String paste = paste(WITH_FUNCTION, List.of("U1"));
        assertThat(edit("name: Other\n", paste, paste))
                .containsOnlyOnce("off-delay")
                .contains("U2: {type: Run_on}");
        assertThat(edit(WITH_FUNCTION.replace("5s", "9s"), paste)).contains("Run_on_2:", "{type: Run_on_2}", "5s");
    }

    @Test
    void usesFollowTheirFunctionsPinsParametersAndName() {
        String changed = edit(
                WITH_FUNCTION,
                "{action: rename, inside: Run_on, id: button, to: go}",
                "{action: rename, inside: Run_on, id: .fan, to: motor}",
                "{action: add, inside: Run_on, type: out, at: [300, 300]}",
                "{action: parameter, inside: Run_on, to: lag, value: 5s, id: B1, key: t}",
                "{action: set, id: U1, key: lag, value: 5000ms}",
                "{action: parameter, inside: Run_on, name: lag, to: overrun}",
                "{action: function, inside: Run_on, to: vent}");
        assertThat(changed).contains("type: vent, go: button", "overrun: 5000ms", "fan: U1.motor", "{from: overrun}");
        assertThat(trace(changed)).isEqualTo(trace(FAN));
        assertThat(edit(changed, "{action: remove, inside: vent, ids: [go, .motor]}"))
                .doesNotContain("go: button", "U1.motor");
    }

    @Test
    void aFunctionIsDeletedOnlyOnceNothingUsesIt() {
        String delete = "{action: function, inside: Run_on, to: ''}";
        assertThatThrownBy(() -> edit(WITH_FUNCTION, delete)).hasMessageContaining("U1 still uses");
        assertThat(edit(WITH_FUNCTION, "{action: remove, ids: [U1]}", delete)).doesNotContain("Run_on");
    }

    private static String paste(String from, List<String> ids) {
        return "{action: paste, at: [0, 900], ids: %s, from: {text: %s}}"
                .formatted(ids, FlowText.onOneLine(Nodes.text(from)));
    }

    private static List<String> idsOf(String program) {
        return Draft.of(program).circuit().orElseThrow().figures().stream()
                .map(Figure::id)
                .map(id -> "'" + id + "'")
                .toList();
    }

    /** The outputs under random inputs. */
    private static String trace(String text) {
        Program program = Programs.read("p", text);
        Engine engine = Engine.of(program, ZoneOffset.UTC);
        Random random = new Random(1);
        StringBuilder trace = new StringBuilder();
        for (int scan = 0; scan < 600; scan++) {
            engine.set(engine.layout().reading("I" + (1 + random.nextInt(8))).slot(), random.nextInt(2));
            engine.set(engine.layout().reading("AI" + (1 + random.nextInt(4))).slot(), random.nextInt(1000));
            engine.scan(1000, 1000L * scan);
            for (Connector output : program.outputs().keySet()) {
                trace.append(engine.get(engine.layout().signal(output))).append(' ');
            }
        }
        return trace.toString();
    }
}
