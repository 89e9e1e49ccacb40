package pilogic.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.diagram.Element.Contact;
import pilogic.diagram.Element.Parallel;
import pilogic.lsc.Corpus;
import pilogic.program.Program;
import pilogic.text.Programs;

class RungsTest {
    @Test
    void aNegationMovesOnToTheContactsAndASharedGateHasItsOwnRung() {
        assertThat(rungsOf(Programs.read("p", """
                blocks:
                  both: {type: nand, in: [I1, not I2]}
                  one: {type: xor, in: [I3, I4]}
                  B1: {type: and, in: [both, one]}
                outputs: {Q1: B1, Q2: not one}
                """)))
                .containsExactly("one: (I3 /I4 | /I3 I4)", "Q1: (/I1 | I2) one", "Q2: /one");
    }

    @Test
    void anImportedLadderHasItsAuthorsRungsInTheirOrder() {
        Path folder = Corpus.folder().resolve("kamrul4188+siemens-plc-logo");
        assertThat(rungsOf(Programs.load(folder.resolve("Start_Dalta_Stater.lld"))))
                .containsExactly(
                        "Q1: (I1 | Q1) /I2 /I3, B1: (I1 | Q1) /I2 /I3",
                        "Q2: Q1 /B1 /Q3, B2: Q1 /B1 /Q3",
                        "Q3: B1 /Q2, B3: B1 /Q2",
                        "M1: B2 B3");
        assertThat(rungsOf(Programs.load(folder.resolve("washing_machine_v3.lld")))
                        .get(3))
                .contains("M2: M4 (B2 | M2) /Q2", "B5: M4 M3");
    }

    @ParameterizedTest
    @MethodSource("pilogic.diagram.DrawingTest#examples")
    void anExampleLosesNoBlockAsLadder(String example) {
        showsEveryBlock(Programs.load(Path.of("examples", example + ".yaml")));
    }

    @Test
    void noImportedProgramLosesABlockAsLadder() throws IOException {
        Path folder = Corpus.folder();
        List<String> files = Files.readAllLines(folder.resolve("INDEX.tsv")).stream()
                .filter(row -> row.endsWith("\treadable"))
                .map(row -> row.substring(0, row.indexOf('\t')))
                .toList();
        assertThat(files).isNotEmpty().allSatisfy(file -> showsEveryBlock(Programs.load(folder.resolve(file))));
    }

    @Test
    void aChainOfThousandsOfGatesIsCutIntoRungs() {
        String chain = IntStream.range(1, 3000)
                .mapToObj(n -> "  B%d: {type: %s, in: [B%d, I1]}\n".formatted(n, n % 2 == 0 ? "and" : "nor", n + 1))
                .collect(Collectors.joining("", "outputs: {Q1: B1}\nblocks:\n", "  B3000: {type: not, in: I2}\n"));
        Circuit circuit = Circuit.of(Programs.read("p", chain), "");
        assertThat(Drawing.ladderForFile(circuit, "p").split("data-reads=\"I1\"", -1))
                .hasSize(3000);
    }

    private static void showsEveryBlock(Program program) {
        Stream.concat(Stream.of(""), program.uses().stream().map(use -> use.id()))
                .forEach(use -> {
                    Circuit circuit = Circuit.of(program, use);
                    String svg = Drawing.ladderForFile(circuit, "p");
                    assertThat(svg).doesNotContain(" invalid\"");
                    assertThat(circuit.figures())
                            .filteredOn(figure -> !figure.sort().isConnector() || figure.isFeedback())
                            .allMatch(figure -> svg.contains("data-id=\"" + figure.id() + "\"")
                                    || svg.matches("(?s).*data-of=\"([^\"]* )?" + figure.id() + "[ \"].*"));
                });
    }

    private static List<String> rungsOf(Program program) {
        return new Ladder(Circuit.of(program, ""))
                .rungs().stream()
                        .map(rung -> rung.lines().stream()
                                .map(line -> line.end().id() + ": " + written(line.path()))
                                .collect(Collectors.joining(", ")))
                        .toList();
    }

    private static String written(List<Element> series) {
        return series.stream()
                .map(element -> element instanceof Contact contact
                        ? (contact.isNegated() ? "/" : "") + contact.source()
                        : ((Parallel) element)
                                .branches().stream()
                                        .map(RungsTest::written)
                                        .collect(Collectors.joining(" | ", "(", ")")))
                .collect(Collectors.joining(" "));
    }
}
