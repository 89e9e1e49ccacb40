package pilogic.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.boards.yaml.Yaml;
import pilogic.diagram.Circuit;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;
import pilogic.hal.Internal;
import pilogic.program.PlainWords;
import pilogic.program.Program;
import pilogic.text.Programs;

/**
 * A program's text in whatever state an editor has it.
 *
 * @param program empty while there are errors
 * @param circuit empty if the text is not YAML, or too large to be drawn
 */
public record Draft(Optional<Program> program, Node document, Optional<Circuit> circuit, List<Problem> problems) {
    private static final String NAME = "draft";

    public static Draft of(String text) {
        try {
            Program program = Programs.read(NAME, text);
            return new Draft(
                    Optional.of(program),
                    program.document(),
                    Optional.of(Circuit.of(program, "")).filter(Circuit::fitsPage),
                    program.warnings());
        } catch (BadInputException bad) {
            Problems ignored = new Problems();
            Optional<Node> document = ignored.attempt(null, () -> Yaml.document(new Source(NAME, text), ignored))
                    .filter(Node.Mapping.class::isInstance)
                    .map(PlainWords::of);
            return new Draft(
                    Optional.empty(),
                    document.orElse(Loose.NOTHING),
                    document.map(Circuit::of).filter(Circuit::fitsPage),
                    bad.problems());
        }
    }

    /** What the user typed as a figure's name: its label if the id was derived from that. */
    @Internal
    public static String typedName(Figure figure) {
        return FigureNames.isNamedByLabel(figure) ? Loose.text(figure.fields(), "label") : figure.heading();
    }

    /** The figure in whose part of the text a problem lies. */
    public Optional<String> figureOf(Problem problem) {
        Position at = problem.position();
        if (at == null) {
            return Optional.empty();
        }
        return entryAround(document, at)
                .filter(section -> Set.of("blocks", "outputs", "names")
                        .contains(Words.normalize(section.key().text())))
                .flatMap(section -> entryAround(section.value(), at))
                .flatMap(entry ->
                        circuit.flatMap(found -> found.figure(entry.key().text())))
                .map(Figure::id);
    }

    private static Optional<Node.Entry> entryAround(Node mapping, Position at) {
        return Loose.entries(mapping).stream()
                .takeWhile(entry -> {
                    Position key = entry.key().position();
                    return key.line() < at.line() || (key.line() == at.line() && key.column() <= at.column());
                })
                .reduce((earlier, later) -> later);
    }
}
