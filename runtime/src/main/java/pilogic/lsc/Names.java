package pilogic.lsc;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;

/** The user's names for connectors. Where the text had to change to become an id, it stays as the label. */
final class Names {
    private static final int MAX_LABEL = 40;

    /** The editor itself names the start-up and display flags, in the user's language. */
    private static final Set<String> NAMED_BY_EDITOR = Set.of("M8", "M25", "M26", "M27", "M28", "M29", "M30", "M31");

    private final Map<String, Object> section = new LinkedHashMap<>();
    private final Map<String, String> ids = new HashMap<>();

    Names(Diagram diagram) {
        Map<String, SchematicPart> drawn = diagram.main.parts.stream()
                .filter(part -> part.kind.isConnector())
                .collect(Collectors.toMap(part -> part.id, part -> part, (first, second) -> first));
        Identifiers identifiers =
                new Identifiers(diagram.main.parts.stream().map(part -> part.id).toList());
        Set<Connector> connectors = Stream.concat(drawn.keySet().stream(), diagram.names.keySet().stream())
                .filter(id -> drawn.containsKey(id) || !NAMED_BY_EDITOR.contains(id))
                .flatMap(id -> connector(id, diagram.warnings).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        for (Connector connector : connectors) {
            String id = connector.toString();
            SchematicPart part = drawn.get(id);
            String label = YamlText.tidy(diagram.names.getOrDefault(id, part == null ? "" : part.name));
            String name = NAMED_BY_EDITOR.contains(id) ? "" : identifiers.name(label, id);
            String comment = part == null ? "" : YamlText.tidy(part.comment);
            if (label.isEmpty() || label.equalsIgnoreCase(id)) {
                label = labelOf(comment);
                comment = label.equals(oneLine(comment)) ? "" : comment;
            }
            Map<String, Object> keys =
                    YamlText.map("name", name, "label", label.equals(name) ? "" : label, "comment", comment);
            if (!name.isEmpty()) {
                ids.put(id, name);
            }
            if (!keys.isEmpty()) {
                section.put(id, keys.equals(Map.of("name", name)) ? name : keys);
            }
        }
    }

    /** A comment on one line, and short enough for a button. */
    private static String labelOf(String comment) {
        String line = oneLine(comment);
        return line.codePointCount(0, line.length()) <= MAX_LABEL
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MAX_LABEL - 1)).strip() + "…";
    }

    /** Authors break a word with a hyphen to fit it beside a narrow symbol. */
    private static String oneLine(String comment) {
        return comment.replaceAll("(?<=\\p{L})-\n(?=\\p{Ll})", "")
                .replaceAll("(?<=\\p{L})-\n", "-")
                .replaceAll("\\s+", " ");
    }

    private static Optional<Connector> connector(String id, Warnings warnings) {
        try {
            return Optional.of(Connector.parse(id));
        } catch (BadInputException unknown) {
            warnings.add("the name of " + id + " is left out, since pilogic has no such connector");
            return Optional.empty();
        }
    }

    /** How wires refer to a connector. */
    String of(SchematicPart connector) {
        return connector.circuit.use == null ? ids.getOrDefault(connector.id, connector.id) : connector.id;
    }

    Map<String, Object> section() {
        return section;
    }
}
