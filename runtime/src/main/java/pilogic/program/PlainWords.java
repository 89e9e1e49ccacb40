package pilogic.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pilogic.blocks.BlockType;
import pilogic.blocks.Kind;
import pilogic.blocks.PrintedNames;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;
import pilogic.hal.Internal;

/**
 * A program's document with each printed name of a type, key or choice replaced by the plain one, so that whatever
 * reads or edits it need know only those. What is not understood stays as it is, for the reader to report.
 */
@Internal
public final class PlainWords {
    private final Map<Node.Scalar, Node.Scalar> written = new HashMap<>();
    private final Node document;

    public PlainWords(Node document) {
        this.document = level(document, name -> false);
    }

    public static Node of(Node document) {
        return new PlainWords(document).document();
    }

    public Node document() {
        return document;
    }

    /** Puts the author's words back into a changed copy of {@link #document()}. */
    public Node asWritten(Node node) {
        if (written.isEmpty()) {
            return node;
        } else if (node instanceof Node.Scalar word) {
            return written.getOrDefault(word, word);
        } else if (node instanceof Node.Sequence) {
            return items(node, this::asWritten);
        }
        return entries(
                node,
                entry -> new Node.Entry(written.getOrDefault(entry.key(), entry.key()), asWritten(entry.value())));
    }

    /** The program or a function. The functions that it can use come before printed names. */
    private Node level(Node body, Predicate<String> isOuterFunction) {
        Set<String> own = entriesOf(valueOf(body, "functions")).stream()
                .map(entry -> functionKey(entry.key().text()))
                .collect(Collectors.toSet());
        Predicate<String> isFunction = isOuterFunction.or(own::contains);
        return entries(
                body,
                section -> new Node.Entry(
                        section.key(),
                        switch (Words.normalize(section.key().text())) {
                            case "functions" -> values(section.value(), function -> level(function, isFunction));
                            case "blocks" -> values(section.value(), block -> block(block, isFunction));
                            default -> section.value();
                        }));
    }

    private Node block(Node block, Predicate<String> isFunction) {
        if (!(valueOf(block, "type") instanceof Node.Scalar name)
                || name.isBlank()
                || isFunction.test(functionKey(name.text()))) {
            return block;
        }
        return PrintedNames.type(name.text())
                .map(type -> entries(block, entry -> field(type, entry)))
                .orElse(block);
    }

    private Node.Entry field(BlockType type, Node.Entry entry) {
        Optional<String> key = PrintedNames.key(type, entry.key().text());
        BlockType.Parameter parameter = key.flatMap(type::parameter).orElse(null);
        Kind.Form form = parameter == null ? Kind.Form.BIT : parameter.kind().form();
        Node value = entry.value();
        if (value instanceof Node.Scalar name && key.equals(Optional.of("type"))) {
            value = replaced(name, Optional.of(type.name()));
        } else if (value instanceof Node.Scalar choice && parameter != null && form == Kind.Form.CHOICE) {
            value = replaced(choice, PrintedNames.choice(type, parameter, choice.text()));
        } else if (form == Kind.Form.CAMS) {
            value = items(
                    value,
                    cam -> entries(
                            cam,
                            part -> new Node.Entry(
                                    replaced(
                                            part.key(),
                                            PrintedNames.keyOfCam(part.key().text())),
                                    part.value())));
        }
        return new Node.Entry(replaced(entry.key(), key), value);
    }

    private Node.Scalar replaced(Node.Scalar word, Optional<String> plain) {
        if (plain.isEmpty() || plain.get().equals(Words.normalize(word.text()))) {
            return word;
        }
        Node.Scalar replacement = new Node.Scalar(word.position(), plain.get());
        written.put(replacement, word);
        return replacement;
    }

    private static String functionKey(String name) {
        return Words.normalize(Ids.key(name));
    }

    private static List<Node.Entry> entriesOf(Node node) {
        return node instanceof Node.Mapping ? node.entries() : List.of();
    }

    private static Node valueOf(Node node, String key) {
        return entriesOf(node).stream()
                .filter(entry -> Words.normalize(entry.key().text()).equals(key))
                .map(Node.Entry::value)
                .findFirst()
                .orElseGet(() -> new Node.Scalar(node.position(), ""));
    }

    private static Node items(Node node, UnaryOperator<Node> change) {
        return node instanceof Node.Sequence
                ? new Node.Sequence(
                        node.position(), node.items().stream().map(change).toList())
                : change.apply(node);
    }

    private static Node values(Node node, UnaryOperator<Node> change) {
        return entries(node, entry -> new Node.Entry(entry.key(), change.apply(entry.value())));
    }

    private static Node entries(Node node, UnaryOperator<Node.Entry> change) {
        return node instanceof Node.Mapping
                ? new Node.Mapping(
                        node.position(), node.entries().stream().map(change).toList())
                : node;
    }
}
