package pilogic.text;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;

/** Writes nodes back as YAML in flow style, which may stand anywhere in a file. */
public final class FlowText {
    private static final Pattern PLAIN = Pattern.compile("(?!null$|Null$|NULL$)-?\\w[\\w.+-]*(?: \\w[\\w.]*)?");

    /** Deeper than this, each entry is one line: a block. */
    private static final int BROKEN_LEVELS = 2;

    private FlowText() {}

    /** Lines after the first begin with the indent. */
    static String of(Node node, String indent) {
        return write(node, indent, 0);
    }

    public static String onOneLine(Node node) {
        return write(node, "", BROKEN_LEVELS);
    }

    private static String write(Node node, String indent, int level) {
        if (node instanceof Node.Scalar) {
            return quoted(node.text());
        }
        if (node instanceof Node.Sequence) {
            return node.items().stream()
                    .map(item -> write(item, indent, BROKEN_LEVELS))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        String inner = indent + "  ";
        String lineBreak = level < BROKEN_LEVELS ? "\n" + inner : "";
        return node.entries().stream()
                .map(entry -> quoted(entry.key().text()) + ": " + write(entry.value(), inner, level + 1))
                .collect(Collectors.joining(lineBreak.isEmpty() ? ", " : "," + lineBreak, "{" + lineBreak, "}"));
    }

    private static String quoted(String text) {
        return PLAIN.matcher(text).matches() ? text : Scalars.quoted(text);
    }
}
