package pilogic.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Words;
import pilogic.diagram.Circuit;
import pilogic.diagram.Drawing;
import pilogic.diagram.Figure;
import pilogic.diagram.Inside;
import pilogic.diagram.Ladder;
import pilogic.diagram.Loose;
import pilogic.edit.Draft;
import pilogic.edit.FormHints;

/** What the editor is told of a draft: its problems, and the drawing and the forms of the part that is open. */
final class DraftView {
    private static final List<String> TEXTS = List.of("name", "description", "cycle", "zone");
    private static final List<String> TABLES = List.of("memory", "expose", "retain", "on-stop", "parameters");

    private final Draft draft;
    private final Inside inside;
    private final Optional<Circuit> circuit;

    /** @param path of the open function; if the draft has none such, the program is shown */
    DraftView(Draft draft, String path) {
        this.draft = draft;
        inside = Inside.find(draft.document(), path)
                .orElseGet(() -> Inside.all(draft.document()).get(0));
        circuit = inside.path().isEmpty()
                ? draft.circuit()
                : Optional.of(inside.circuit()).filter(Circuit::fitsPage);
    }

    Map<String, @Nullable Object> describe(Stream<Problem> problems) {
        return Json.object(
                "inside", inside.path(),
                "programName", Loose.text(draft.document(), "name"),
                "isValid", draft.program().isPresent(),
                "problems", problems.distinct().map(this::describe).toList(),
                "settings", settings(),
                "svg", circuit.map(each -> Drawing.forPage(each, "Draft")),
                "ladder", circuit.map(each -> Drawing.ladderForPage(each, "Draft")),
                "prefersLadder", circuit.filter(Ladder::isPreferred).isPresent(),
                "figures",
                        circuit.stream()
                                .flatMap(each -> each.figures().stream())
                                .map(this::describe)
                                .toList(),
                "functions",
                        inside.functions().entrySet().stream()
                                .map(function -> Json.object(
                                        "name", function.getValue().key().text(),
                                        "path", function.getKey(),
                                        "parameters",
                                                plain(Loose.get(
                                                        function.getValue().value(), "parameters"))))
                                .toList());
    }

    /** A problem belongs to the innermost function in whose text it lies. */
    private Object describe(Problem problem) {
        String path = "";
        Draft part = draft;
        Position at = problem.position();
        while (at != null) {
            Optional<Node.Entry> function = entryAround(part.document(), at)
                    .filter(section -> Words.normalize(section.key().text()).equals("functions"))
                    .flatMap(section -> entryAround(section.value(), at));
            if (function.isEmpty()) {
                break;
            }
            path += (path.isEmpty() ? "" : "/") + function.get().key().text();
            part = new Draft(Optional.empty(), function.get().value(), circuit, List.of());
        }
        Map<String, @Nullable Object> object = Json.describe(problem);
        object.putAll(Json.object(
                "isError",
                problem.isError(),
                "formHint",
                Optional.ofNullable(problem.hint()).map(FormHints::of),
                "inside",
                path,
                "section",
                at == null
                        ? null
                        : entryAround(part.document(), at)
                                .map(each -> Words.normalize(each.key().text())),
                "figure",
                path.equals(inside.path()) ? part.figureOf(problem) : null));
        return object;
    }

    private static Optional<Node.Entry> entryAround(Node mapping, Position at) {
        return Loose.entries(mapping).stream()
                .takeWhile(entry -> {
                    Position key = entry.key().position();
                    return key.line() < at.line() || (key.line() == at.line() && key.column() <= at.column());
                })
                .reduce((earlier, later) -> later);
    }

    private Object describe(Figure figure) {
        return Json.object(
                "id", figure.id(),
                "sort", figure.sort(),
                "type", figure.type(),
                "function", figure.sort() == Figure.Sort.USE ? inside.pathOf(figure.type()) : null,
                "heading", figure.heading(),
                "name", Draft.typedName(figure),
                "spelled", spelled(figure),
                "inlets", figure.inlets(),
                "outlets", figure.outlets(),
                "fields", figure.fields() instanceof Node.Mapping ? plain(figure.fields()) : Map.of());
    }

    /** Days, times of day and dates have many spellings, and their forms know only that of the routes. */
    private static Object spelled(Figure figure) {
        Map<String, Object> spelled = new LinkedHashMap<>();
        for (BlockType.Parameter parameter :
                BlockTypes.find(figure.type()).map(BlockType::parameters).orElse(List.of())) {
            Node value = Loose.get(figure.fields(), parameter.name());
            if (parameter.kind().form() == Kind.Form.DATE) {
                spelled.put(parameter.name(), spelled(Kind.DATE, value));
            } else if (parameter.kind().form() == Kind.Form.CAMS) {
                spelled.put(
                        parameter.name(),
                        value.items().stream()
                                .map(cam -> Json.object(
                                        "days", spelled(Kind.DAYS, Loose.get(cam, "days")),
                                        "on", spelled(Kind.TIME_OF_DAY, Loose.get(cam, "on")),
                                        "off", spelled(Kind.TIME_OF_DAY, Loose.get(cam, "off"))))
                                .toList());
            }
        }
        return spelled;
    }

    /** Empty for what cannot be read, which is among the problems. */
    private static String spelled(Kind kind, Node value) {
        try {
            return kind.format(kind.parse(Loose.brief(value)));
        } catch (BadInputException reported) {
            return "";
        }
    }

    /** A table is a list of pairs, since its keys are names, in the author's spelling and order. */
    private Object settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        TEXTS.forEach(key -> settings.put(key, Loose.text(inside.body(), key)));
        List.of("rules", "assume")
                .forEach(key -> settings.put(key, ProofJobs.written(Loose.get(draft.document(), key))));
        for (String key : TABLES) {
            Node table = Loose.get(inside.body(), key);
            settings.put(
                    key,
                    table instanceof Node.Mapping
                            ? table.entries().stream()
                                    .map(entry -> List.of(entry.key().text(), plain(entry.value())))
                                    .toList()
                            : table.items().stream()
                                    .map(item -> List.of(Loose.text(item), ""))
                                    .toList());
        }
        return settings;
    }

    /** Keys get their one spelling, except that of a message's field without quotes, which is a signal. */
    private static Object plain(Node node) {
        if (node instanceof Node.Mapping) {
            Map<String, Object> object = new LinkedHashMap<>();
            node.entries()
                    .forEach(entry -> object.put(
                            entry.value().isBlank()
                                    ? entry.key().text()
                                    : Words.normalize(entry.key().text()),
                            plain(entry.value())));
            return object;
        }
        return node instanceof Node.Sequence
                ? node.items().stream().map(DraftView::plain).toList()
                : node.text();
    }
}
