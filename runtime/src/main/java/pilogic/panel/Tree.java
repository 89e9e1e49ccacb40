package pilogic.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.program.Ids;
import pilogic.text.FlowText;

/** Reads and changes a document by paths of keys. Whatever is absent or empty is {@link #NOTHING}. */
final class Tree {
    private static final Position NOWHERE = new Position(new Source("", ""), 1, 1);
    static final Node NOTHING = text("");

    private Tree() {}

    static Node.Scalar text(String text) {
        return new Node.Scalar(NOWHERE, text);
    }

    static Node list(List<? extends Node> items) {
        return new Node.Sequence(NOWHERE, List.copyOf(items));
    }

    static List<Node.Entry> entries(Node node) {
        return node instanceof Node.Mapping ? node.entries() : List.of();
    }

    static List<String> keys(Node node) {
        return entries(node).stream().map(entry -> entry.key().text()).toList();
    }

    static Node get(Node node, String... path) {
        Node found = node;
        for (String key : path) {
            int at = indexOf(found, key);
            found = at < 0 ? NOTHING : found.entries().get(at).value();
        }
        return found;
    }

    static String word(Node node, String... path) {
        return get(node, path) instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    }

    /** A copy with a value at the path. What is left empty goes. */
    static Node with(Node node, Node value, String... path) {
        if (path.length == 0) {
            return value;
        }
        List<Node.Entry> entries = new ArrayList<>(entries(node));
        int at = indexOf(node, path[0]);
        Node.Entry before = at < 0 ? new Node.Entry(text(path[0]), NOTHING) : entries.remove(at);
        Node inner = with(before.value(), value, Arrays.copyOfRange(path, 1, path.length));
        if (!inner.items().isEmpty()) {
            entries.add(at < 0 ? entries.size() : at, new Node.Entry(before.key(), inner));
        }
        return entries.isEmpty() ? NOTHING : new Node.Mapping(NOWHERE, entries);
    }

    /** A copy of a list with one item replaced, and blanks before it where the list is too short. */
    static Node withItem(Node list, int index, Node item) {
        List<Node> items = new ArrayList<>(list.items());
        while (items.size() <= index) {
            items.add(NOTHING);
        }
        items.set(index, item);
        return list(items);
    }

    static Node item(Node list, int index) {
        return index < list.items().size() ? list.items().get(index) : NOTHING;
    }

    /** Every key and value in it. */
    static Stream<String> texts(Node node) {
        if (node instanceof Node.Mapping) {
            return node.entries().stream()
                    .flatMap(entry -> Stream.concat(Stream.of(entry.key().text()), texts(entry.value())));
        }
        return node instanceof Node.Sequence ? node.items().stream().flatMap(Tree::texts) : Stream.of(node.text());
    }

    /** Every word in it that could be an id, as {@link Ids#key} spells it. */
    static Stream<String> words(Node node) {
        return texts(node)
                .flatMap(text -> Stream.of(text.split("[^\\p{L}\\p{M}\\p{N}_]+")))
                .map(Ids::key);
    }

    static boolean saySame(Node one, Node other) {
        return FlowText.onOneLine(one).equals(FlowText.onOneLine(other));
    }

    private static int indexOf(Node node, String key) {
        List<Node.Entry> entries = entries(node);
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).key().text().equals(key)) {
                return i;
            }
        }
        return keys(node).stream().map(Words::normalize).toList().indexOf(Words.normalize(key));
    }
}
