package pilogic.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.blocks.PrintedNames;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;
import pilogic.program.Diff;
import pilogic.program.PlainWords;
import pilogic.program.Program;

/** A program retyped in the words of a printout. */
class PrintoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Up/Down counter, R: x, Cnt: I1, Dir: X, On: 10+, Off: 0, Rem: on | counter, cnt: I1, on: 10, off: 0, retain: true
            Selbsthalterelais, S: I1, R: I2, Remanenz: Aus                   | latch, s: I1, r: I2
            Retardo a la conexión, Trg: I1, T: 05:00s+                       | on-delay, trg: I1, t: 5s
            RETARDO A LA CONEXION, Trg: I1, Tiempo: 05:00m                   | on-delay, trg: I1, t: 5m
            Retard au déclenchement, Trg: I1, R: x, T: 01:30h                | off-delay, trg: I1, t: 90m
            Relè a ritenuta, S: I1                                           | latch, s: I1
            Relais de automanutenção, S: I1                                  | latch, s: I1
            Stromstossrelais, Trg: I1, Par: SR                               | pulse-relay, trg: I1, priority: s
            Einschaltverzoegerung, Trg: I1, Zeit: 1s                         | on-delay, trg: I1, t: 1s
            Treppenlichtschalter, Trg: I1, T: 5m, T!: 20s, T!L: 2s           | stairway-switch, trg: I1, t: 5m, warn: 20s, warn-for: 2s
            Analog threshold trigger, Ax: AI1, A: 2, B: 5, Ein: 9, Aus: 3    | analog-trigger, ax: AI1, gain: 2, offset: 5, on: 9, off: 3
            Softkey, En: I1, Par: Taster, Start: Ein                         | softkey, en: I1, mode: button, start: true
            UND, in: [I1, x, not I2, x]                                      | and, in: [I1, not I2]
            ODER, In3: I3, In1: I1, In2: x                                   | or, in: [I1, I3]
            XOR, 1: I1, 2: not I2                                            | xor, in: [I1, not I2]
            Wochenschaltuhr, Nocken: [{Tage: [Di, Do], Ein: 06:30h}]         | weekly-timer, cams: [{days: [tue, thu], on: 06:30}]
            Weekly timer, No1: {D: M------, On: 6:00}, No2: {D: -----SS, Off: 7:00} | weekly-timer, cams: [{days: mon, on: 6:00}, {days: sat-sun, off: 7:00}]
            """)
    void printedWordsMeanThePlainOnes(String printed, String plain) {
        assertThat(Diff.between(block(printed), block(plain))).isEmpty();
    }

    @Test
    void everyPrintedNameLeadsToItsOwnType() {
        int types = 0;
        for (BlockType type : BlockTypes.all()) {
            if (!PrintedNames.of(type).isEmpty()) {
                types++;
                assertThat(PrintedNames.byLanguage(type)).containsOnlyKeys("en", "de", "es", "fr", "it", "pt");
                assertThat(PrintedNames.of(type))
                        .allSatisfy(name ->
                                assertThat(PrintedNames.type(name)).as(name).contains(type));
            }
        }
        assertThat(types).isGreaterThanOrEqualTo(47);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mo-Fr                       | mon-fri
            Mo, Do                      | mon, thu
            MDMDF--                     | mon-fri
            sáb, dom                    | sat, sun
            Miércoles                   | wed
            lun. - ven.                 | mon-fri
            jeudi, dimanche             | thu, sun
            martedì, giovedì            | tue, thu
            segunda-feira - sexta-feira | mon-fri
            täglich                     | daily
            """)
    void weekdaysAreReadInSixLanguages(String printed, String plain) {
        assertThat(Kind.DAYS.parse(printed)).isEqualTo(Kind.DAYS.parse(plain));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Weekly timer, cams: {days: Do, on: 6:00}              | different days in different languages
            Weekly timer, cams: {days: [Montag, jeudi], on: 6:00} | mixes the days of several languages
            On-delay, T: 1s, Zeit: 2s                             | repeated
            On-delay, T: 05:00s-                                  | protected: true
            AND, in: [I1], In2: I2                                | unknown key 'In2'
            AND, In1: I1, 1: I2                                   | unknown key '1'
            """)
    void whatCouldBeMisreadIsRefused(String printed, String error) {
        assertThatThrownBy(() -> block(printed)).hasMessageContaining(error);
    }

    @Test
    void aMistypedPrintedNameIsSuggested() {
        assertThat(PrintedNames.suggest("Selbsthalterelay", List.of("latch"))).contains("'Selbsthalterelais'");
        assertThat(PrintedNames.suggest("lacth", List.of("latch"))).contains("'latch'");
    }

    @Test
    void aProgramsOwnIdsAndFunctionsWin() {
        String text = """
                functions:
                  %1$s: {inputs: [Trigger], blocks: {B1: {type: not, in: Trigger}}, outputs: {q: B1}}
                blocks:
                  x: {type: %1$s, Trigger: I1}
                  B2: {type: UND, in: [I2, x]}
                """;
        Program program = Programs.read("own", text.formatted("Contador"));

        assertThat(program.blocks()).extracting(block -> block.type().name()).containsExactlyInAnyOrder("not", "and");
        assertThat(program.blocks().stream()
                        .flatMap(block -> block.wires())
                        .map(wire -> wire.origin().block()))
                .contains("x.B1");
        assertThat(Diff.between(
                        Programs.read("a", "names: {I1: x}\noutputs: {Q1: x}"),
                        Programs.read("a", "names: {I1: x}\noutputs: {Q1: I1}")))
                .isEmpty();
    }

    @Test
    void theAuthorsWordsCanBePutBack() {
        Node written = Yaml.document(new Source("a", """
                blocks:
                  B1: {type: UND, In1: I1, In2: x}
                  B2: {type: Wochenschaltuhr, No1: {Tage: Mo, Ein: 6:00}, Rem: Aus}
                """), new Problems());
        PlainWords words = new PlainWords(written);

        assertThat(words.document()).isNotEqualTo(written);
        assertThat(words.asWritten(words.document())).isEqualTo(written);
    }

    @Test
    void theManualsExampleIsTheProgramItDescribes() throws IOException {
        String page = Files.readString(Path.of("docs/printout.md"));
        Program plain = Programs.read("plain", """
                name: Pump
                names: {I1: Start, I2: Stop, Q1: Pump}
                blocks:
                  B1: {type: latch, s: I1, r: not I2}
                  B2: {type: on-delay, trg: B1, t: 5s}
                  B3: {type: weekly-timer, cams: [{days: mon-fri, on: 06:30, off: 18:00}]}
                  B4: {type: and, in: [B2, B3]}
                outputs: {Q1: B4}
                """);

        assertThat(Diff.between(Programs.read("page", page.split("```(yaml)?", -1)[1]), plain))
                .isEmpty();
    }

    private static Program block(String keys) {
        return Programs.read("test", "blocks: {B1: {type: " + keys + "}}");
    }
}
