package pilogic.lsc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.text.Programs;

/** What is not known is proposed, and never runs before the user has confirmed it. */
class UnconfirmedTest {
    private static final Pattern CLASS = Pattern.compile("(?s)r\0.(DE\\.siemens[\\w.]*\\.)(\\w+Block)");

    private final Sketch sketch = new Sketch();

    /** Each class is renamed in the first file that has it: once to a similar name, and once to a meaningless one. */
    @Test
    void aRenamedClassComesBackAsItWas() throws IOException {
        Set<String> seen = new HashSet<>();
        for (Path path : programs()) {
            String file = Files.readString(path, ISO_8859_1);
            JsonNode original = withoutDoubts(read(file));
            for (MatchResult found : CLASS.matcher(file).results().toList()) {
                String name = found.group(2);
                PartKind kind = PartKind.ofClass(name).orElse(null);
                if (kind == null || seen.contains(name)) {
                    continue;
                }
                Imported similar = read(renamed(file, found.group(1) + name, found.group(1) + "New" + name));
                if (withoutDoubts(similar).equals(original)
                        && !similar.program().contains("unconfirmed")) {
                    continue; // Only an ancestor of another class, or a deleted block.
                }
                seen.add(name);
                Imported meaningless = read(renamed(file, found.group(1) + name, found.group(1) + "ZzzBlock"));
                confirmed(similar);
                confirmed(meaningless);
                if (kind.isBlock() && kind != PartKind.UDF) {
                    assertThat(withoutDoubts(similar)).as(name).isEqualTo(original);
                    // Nothing but its name tells a gate with an edge from one without.
                    if (!kind.type.endsWith("-edge")) {
                        assertThat(withoutDoubts(meaningless)).as(name).isEqualTo(original);
                    }
                }
            }
        }
        assertThat(seen).hasSizeGreaterThanOrEqualTo(48);
    }

    @Test
    void parametersComeFromTheCaptionWhereTheFieldsAreUnknown() throws IOException {
        int compared = 0;
        for (Path path : programs()) {
            String file = Files.readString(path, ISO_8859_1);
            String changed = file;
            for (String field :
                    List.of("fTimer", "fHTimer", "fLTimer", "fOn", "fOff", "fLim", "fOnTrigger", "fTrigger")) {
                changed = renamed(changed, field, "g" + field);
            }
            JsonNode original = withoutDoubts(read(file)).path("blocks");
            JsonNode guessed = withoutDoubts(read(changed)).path("blocks");
            for (var block : original.properties()) {
                if (block.getValue().path("type").asText().matches(".*delay|stairway.*|pulse-g.*|counter|.*-trigger")) {
                    assertThat(guessed.get(block.getKey())).as(path.toString()).isEqualTo(block.getValue());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(100);
    }

    /** No real file has shown these classes, so their names and captions here are made up. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ShiftRegister    | In Trg Dir | Rem = on;Q = S2.5        | type: shift-register, in: I1, trg: I1, dir: I1, retain: true, bit: 5, register: 2
            SoftKey          | En         | Rem = off;Schalter+      | type: softkey, en: I1, mode: switch
            Random           | En         | 02:00s-;01:30m           | type: random-generator, en: I1, protected: true, th: 2s, tl: 1m30s
            Trigger          | Fre        | On=9+;Off=5;01:00s       | type: frequency-trigger, fre: I1, on: 9, off: 5, gate: 1s
            AnalogDeltaTrigger | Ax       | Gain=2.0+;On=40;Delta=-5 | type: analog-differential, ax: AI1, gain: 2, on: 40, delta: -5
            AnalogRamp       | En Sel St  | L1=100+;L2=700;MaxL=900;Rate=10 | type: ramp, en: I1, sel: I1, st: I1, l1: 100, l2: 700, max: 900, rate: 10
            IntegerToFloat   | Ax         | VM=8                     | type: int-to-float, ax: AI1
            FloatToInteger   |            | VM=8                     | type: float-to-int
            """)
    void aClassWithoutASampleIsProposed(String name, String pins, String caption, String expected) throws IOException {
        Thing digital = sketch.add("Input", 1);
        Thing analog = sketch.add("AnalogInput", 1);
        List<Thing> wires = new ArrayList<>();
        for (String pin : pins == null ? new String[0] : pins.split(" ", -1)) {
            Thing wire = new Thing("OutBlockConnector", "fOwner", pin.equals("Ax") ? analog : digital);
            wires.add(new Thing((pin.equals("Ax") ? "Analog" : "Binary") + "InBlockConnector")
                    .with("fConnectorName", pin, "fPreviousConnector", wire));
        }
        Thing block = Sketch.set(sketch.add(name, 7).with("fInConnectors", wires));
        Thing text = new Thing("ParameterTextFigure", "fWholeText", caption.replace(';', '\n'));
        sketch.drawing.with("fFigures", List.of(new Thing("BlockFigure", "fBlock", block, "fFigures", List.of(text))));
        sketch.add("Output", 1, digital);

        Imported imported = SoftComfort.read("file", sketch.drawing.file(), null);

        assertThat(confirmed(imported)).contains("Q1: I1");
        JsonNode written = Corpus.tree(imported).at("/blocks/B7");
        for (String pair : expected.split(", ", -1)) {
            String[] sides = pair.split(": ", 2);
            assertThat(written.path(sides[0]).asText()).as(written.toString()).matches(sides[1] + "(\\.0+)?");
        }
    }

    @Test
    void aGuessedConnectorIsReadThroughABlockThatCarriesTheDoubt() {
        sketch.add("Output", 1, sketch.add("ShiftRegisterBit", 3).with("fBlockNumberPrefix", "S"));

        assertThat(confirmed(sketch.drawing.file())).contains("Q1: S1_3_guess", "in: [S1.3]");
    }

    @Test
    void aMissingOrUnknownParameterIsOnlyProposed() {
        Sketch.set(sketch.add("OnDelay", 3, (Object) null));
        Sketch.set(sketch.add("OnDelay", 4, (Object) null), "fTimer", Sketch.timer("Fortnights", 1));
        sketch.add("Output", 1, Sketch.block("OnDelay", 5));

        assertThat(confirmed(sketch.drawing.file()))
                .contains(
                        "B3: unconfirmed: it has no parameter T",
                        "B4: unconfirmed: it has the unknown time base Fortnights",
                        "Q1 is wired to a block that is not in the program");
    }

    @Test
    void aFunctionFileIsTreatedAlike() {
        assertThat(confirmed(RefusalTest.FUNCTION.replace("\"3\"", "\"69\"").getBytes(UTF_8)))
                .contains("U1.B7: unconfirmed: the opcode 69 is not known");
        assertThat(confirmed(
                        RefusalTest.FUNCTION.replaceFirst("16777216", "253").getBytes(UTF_8)))
                .contains("in: B7_guess", "U1.B7 is wired to opcode 253");
    }

    private static String confirmed(byte[] file) {
        return confirmed(SoftComfort.read("file", file, null));
    }

    /** Insists that it is refused as it is, and taken once it is confirmed. */
    private static String confirmed(Imported imported) {
        assertThatThrownBy(() -> Programs.read(imported)).hasMessageContaining("is unconfirmed");
        String text = imported.program().replace("unconfirmed: true", "unconfirmed: false");
        Programs.read("confirmed", text);
        return text;
    }

    private static List<Path> programs() throws IOException {
        List<Path> files = new ArrayList<>(Corpus.readable());
        files.removeIf(file -> !file.toString().matches(".*\\.(lsc|lld)"));
        List.of("fridge.lsc", "max-min.lsc", "negated-coil.lld").forEach(name -> files.add(Corpus.further(name)));
        return files;
    }

    private static Imported read(String file) {
        return SoftComfort.read("file", file.getBytes(ISO_8859_1), null);
    }

    /** A name is stored after its length. */
    private static String renamed(String file, String old, String name) {
        return file.replace("\0" + (char) old.length() + old, "\0" + (char) name.length() + name);
    }

    private static JsonNode withoutDoubts(Imported imported) throws IOException {
        JsonNode program = Corpus.tree(imported);
        ((ObjectNode) program).remove("layout");
        program.findParents("type").forEach(block -> ((ObjectNode) block).remove(List.of("unconfirmed", "comment")));
        return program;
    }
}
