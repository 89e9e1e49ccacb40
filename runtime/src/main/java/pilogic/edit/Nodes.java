package pilogic.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Words;
import pilogic.diagram.Loose;

/** Makes nodes, and changed copies of them. */
final class Nodes {
    private static final Position NOWHERE = Loose.NOTHING.position();

    private Nodes() {}

    static Node.Scalar text(String text) {
        return new Node.Scalar(NOWHERE, text);
    }

    static Node list(List<? extends Node> items) {
        return new Node.Sequence(NOWHERE, List.copyOf(items));
    }

    static Node mapping(List<Node.Entry> entries) {
        return new Node.Mapping(NOWHERE, entries);
    }

    static Node.Entry entry(String key, Node value) {
        return new Node.Entry(text(key), value);
    }

    /** A mapping with one value changed. The entry is added under the key if there is none, and goes if left empty. */
    static Node change(Node mapping, Predicate<String> isKey, String key, UnaryOperator<Node> change) {
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        int at = 0;
        while (at < entries.size() && !isKey.test(entries.get(at).key().text())) {
            at++;
        }
        Node.Entry before = at < entries.size() ? entries.remove(at) : entry(key, Loose.NOTHING);
        Node value = change.apply(before.value());
        if (!isEmpty(value)) {
            entries.add(at, new Node.Entry(before.key(), value));
        }
        return mapping(entries);
    }

    static boolean isEmpty(Node node) {
        return node instanceof Node.Mapping
                ? node.entries().isEmpty()
                : node.items().isEmpty();
    }

    /** What a node says, wherever and however it is written. */
    static Object content(Node node) {
        if (isEmpty(node)) {
            return "";
        } else if (node instanceof Node.Mapping) {
            // A repeated key says what no text can, so that such a patch is refused.
            return node.entries().stream()
                    .collect(Collectors.toMap(
                            entry -> entry.key().text(), entry -> content(entry.value()), (one, other) -> List.of()));
        }
        return node instanceof Node.Sequence
                ? node.items().stream().map(Nodes::content).toList()
                : node.text();
    }

    static boolean saySame(Node one, Node other) {
        return content(one).equals(content(other));
    }

    /** A mapping with one value replaced, added or, if it is empty, removed. */
    static Node with(Node mapping, String key, Node value) {
        return change(mapping, each -> Words.normalize(each).equals(Words.normalize(key)), key, before -> value);
    }

    static Node plus(Node list, Node item) {
        return list(Stream.concat(list.items().stream(), Stream.of(item)).toList());
    }
}
