package pilogic.boards;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Words;

/** Writes a resolved board as one file, with its name stated and its paths absolute. */
final class BoardText {
    private final IdentityHashMap<Node, Path> paths;

    BoardText(IdentityHashMap<Node, Path> paths) {
        this.paths = paths;
    }

    String write(String name, Node board) {
        StringBuilder text = new StringBuilder("format: " + BoardReader.FORMAT + "\nname: " + quote(name) + "\n");
        for (Node.Entry section : board.entries()) {
            String key = Words.normalize(section.key().text());
            if (key.equals("chips") || key.equals("pins")) {
                text.append(key).append(":\n");
                section.value().entries().forEach(entry -> text.append("  " + flow(entry) + "\n"));
            } else if (!key.equals("format") && !key.equals("name")) {
                text.append(flow(section)).append('\n');
            }
        }
        return text.toString();
    }

    private String flow(Node.Entry entry) {
        return quote(entry.key().text()) + ": " + flow(entry.value());
    }

    private String flow(Node node) {
        if (node instanceof Node.Mapping) {
            return node.entries().stream().map(this::flow).collect(Collectors.joining(", ", "{", "}"));
        } else if (node instanceof Node.Sequence) {
            return node.items().stream().map(this::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        Path path = paths.get(node);
        return quote(path == null ? node.text() : path.toString());
    }

    private static String quote(String text) {
        return text.matches("\\w[\\w.-]*") && !text.equalsIgnoreCase("null") ? text : Scalars.quoted(text);
    }
}
