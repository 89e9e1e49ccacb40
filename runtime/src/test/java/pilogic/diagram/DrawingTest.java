package pilogic.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import pilogic.diagram.Placement.Placed;
import pilogic.program.Program;
import pilogic.text.Programs;

class DrawingTest {
    static List<String> examples() throws IOException {
        return Files.readAllLines(Path.of("examples/index.txt"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyWireIsDrawnFromItsSourceAndNoFigureCoversAnother(String example) {
        Program program = Programs.load(Path.of("examples", example + ".yaml"));
        Circuit circuit = Circuit.of(program, "");
        Placement placement = new Placement(circuit);
        List<Placed> placed = List.copyOf(placement.all());
        for (int i = 0; i < placed.size(); i++) {
            for (Placed other : placed.subList(0, i)) {
                assertThat(placed.get(i).boxes())
                        .noneMatch(box -> other.boxes().stream().anyMatch(box::overlaps));
            }
        }
        List<Router.Route> routes = Router.route(circuit, placement);
        assertThat(routes).hasSize((int) circuit.figures().stream()
                .flatMap(figure -> figure.inlets().stream())
                .filter(inlet -> !inlet.source().isEmpty())
                .count());
        routes.stream().filter(route -> !route.corners().isEmpty()).forEach(route -> {
            Circuit.End source = route.source().orElseThrow();
            assertThat(route.corners())
                    .startsWith(placement.of(source.figure()).outlet(source.index()))
                    .endsWith(route.end());
        });
    }

    @Test
    void figuresStandWhereTheLayoutPutsThem() {
        Program program = Programs.read("p", "outputs: {Q1: I1}\nlayout: {blocks: {i1: [10, 20], Q1: [200, 100]}}");
        assertThat(new Placement(Circuit.of(program, "")).places())
                .containsEntry("I1", new Point(20, 40))
                .containsEntry("Q1", new Point(400, 200));
    }

    @Test
    void aTallDrawingIsCutIntoStrips() {
        Placement placement = new Placement(Circuit.of(Programs.load(Path.of("tools/bench/mixed-130.yaml")), ""));
        Box all = placement.all().stream().map(Placed::extent).reduce(Box::with).orElseThrow();
        assertThat((double) all.width() / all.height()).isBetween(0.8, 2.5);
    }

    @Test
    void markupInNamesStaysText() throws Exception {
        Program program = Programs.read("p", """
                name: '"><script/>'
                names: {I1: {label: "<b>&</b>\\u0001"}}
                outputs: {Q1: I1}
                layout: {notes: [{at: [0, 0], text: "]]><script/>"}]}
                """);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Drawing.forFile(Circuit.of(program, ""), program.name()))));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&</b>", "]]><script/>");
    }
}
