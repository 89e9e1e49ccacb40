package pilogic.lsc;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import pilogic.boards.yaml.BadInputException;
import pilogic.text.Programs;

/** The containers, and what is refused in each. */
class RefusalTest {
    static final String FUNCTION = """
            <LOGO><UDFBlock identifier="Tür"><Blocks>
              <Block opcode="3" blockNumber="7"><InConnector opcode="16777216" blockNumber="1" index="0"/></Block>
              <InGroup><Block opcode="16777216" blockNumber="1"/></InGroup>
            </Blocks></UDFBlock></LOGO>
            """;

    private final Sketch sketch = new Sketch();

    @Test
    void encryptedAndProtectedFilesAreSaidToBeSo() {
        byte[] encrypted = sketch.drawing.file();
        encrypted[5] = 0x71;
        assertRefused(encrypted, "encrypted, or in a newer format: LOGO!Soft Comfort V8.2");
        assertRefused(encrypted, "docs/printout.md");

        byte[] project = {-1, -2, -3, -4, 0, 0, 0, 8, 0, 0, 0, 3};
        assertThatThrownBy(() -> Programs.read("plant.snp", project))
                .hasMessageContainingAll("plant.snp", "an encrypted project", "docs/printout.md");

        sketch.add("UDF", 2).with("password", "secret");
        assertRefused(sketch.drawing.file(), "the function in U2 is password-protected");

        sketch.wiring.with("fPassword", "secret");
        assertRefused(sketch.drawing.file(), "this program is password-protected");
    }

    @Test
    void otherFilesAreSaidToBeOthers() throws IOException {
        assertRefused(new byte[0], "the file is empty");
        assertRefused("blocks: {}".getBytes(UTF_8), "not a LOGO!Soft Comfort file");
        assertRefused("<html/>".getBytes(UTF_8), "not a LOGO!Soft Comfort function");
        assertRefused(zip("a.txt", new byte[1]), "not a LOGO!Soft Comfort project");
    }

    @Test
    void aFileCutShortAnywhereIsDamaged() {
        sketch.add("Output", 1, sketch.add("Input", 1));
        byte[] whole = sketch.drawing.file();
        for (int length = 4; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "damaged");
        }
    }

    @Test
    void aFunctionIsReadInAnyEncoding() {
        String program = Corpus.importChecked(FUNCTION.getBytes(UTF_8)).program();

        assertThat(program).contains("name: Tür", "B7: {type: not, in: in1}");
        assertThat(Corpus.importChecked(FUNCTION.getBytes(UTF_16)).program()).isEqualTo(program);
        assertThat(Corpus.importChecked(("\ufeff\r\n" + FUNCTION).getBytes(UTF_8))
                        .program())
                .isEqualTo(program);
    }

    @Test
    void xmlEntitiesAndDeepNestingAreRefused() {
        assertRefused(("<!DOCTYPE LOGO [<!ENTITY a \"b\">]>" + FUNCTION).getBytes(UTF_8), "document type");
        assertRefused(("<LOGO>" + "<a>".repeat(100_000)).getBytes(UTF_8), "nested 64 deep");
    }

    @Test
    void deepNestingIsRefusedWithoutOverflowingTheStack() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(sketch.drawing.file(), 0, 22);
        byte[] objects = new byte[JavaStream.MAX_DEPTH + 1];
        Arrays.fill(objects, JavaStream.TC_OBJECT);
        bytes.write(objects);

        assertRefused(bytes.toByteArray(), "nested too deeply");
    }

    @Test
    void aSmallFileCannotCauseMuchWork() {
        List<Object> pins = Collections.nCopies(20_000, null);
        for (int number = 1; number <= 1000; number++) {
            sketch.add("Input", 1).with("fInConnectors", pins);
        }

        assertRefused(sketch.drawing.file(), "far more data than any LOGO! program");
    }

    @Test
    void anArchiveThatUnpacksToTooMuchIsRefused() throws IOException {
        assertRefused(zip("a.xml", new byte[33 * 1024 * 1024]), "32 MB unpacked");
    }

    @Test
    void aProjectWithSeveralProgramsNeedsAChoice() throws IOException {
        byte[] empty = sketch.drawing.file();
        sketch.add("Output", 3, sketch.add("Input", 2));
        String devices = """
                <Project><Devices>
                  <Device id="1" name="Cellar" diagram="a.lsc"/><Device id="2" name="Panel"/>
                  <Device id="3" name="Roof" diagram="b.lsc"/>
                </Devices></Project>""";
        byte[] project = zip("p.xml", devices.getBytes(UTF_8), "1/a.lsc", empty, "3/b.lsc", sketch.drawing.file());

        assertRefused(project, "several devices: Cellar, Roof");
        assertThat(SoftComfort.read("p.mnp", project, "roof").program()).contains("name: Roof", "Q3: I2");
        assertThat(SoftComfort.read("p.mnp", project, "Cellar").warnings())
                .containsExactly("the program is empty: it has no blocks");
    }

    private static void assertRefused(byte[] file, String reason) {
        assertThatThrownBy(() -> SoftComfort.read("file", file, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("file: ")
                .hasMessageContaining(reason);
    }

    static byte[] zip(Object... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
                zip.write((byte[]) namesAndContents[i + 1]);
            }
        }
        return bytes.toByteArray();
    }
}
