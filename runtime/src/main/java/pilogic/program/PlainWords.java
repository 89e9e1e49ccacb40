package pilogic.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Set<String> SWITCHES = Set.of("retain", "protected");
    private static final Set<String> PLAIN_BITS = Set.of("true", "false", "on", "off", "yes", "no", "0", "1");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)\\s*([1-8])");

    private final Map<Node.Scalar, Node.Scalar> written = new HashMap<>();
    /** The numbered keys that each list was made of. */
    private final Map<Node.Entry, List<Node.Entry>> gathered = new HashMap<>();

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
        if (written.isEmpty() && gathered.isEmpty()) {
            return node;
        } else if (node instanceof Node.Scalar word) {
            return written.getOrDefault(word, word);
        } else if (node instanceof Node.Sequence) {
            return items(node, this::asWritten);
        }
        return new Node.Mapping(
                node.position(),
                node.entries().stream()
                        .map(entry -> new Node.Entry(
                                written.getOrDefault(entry.key(), entry.key()), asWritten(entry.value())))
                        .flatMap(entry -> gathered.getOrDefault(entry, List.of(entry)).stream())
                        .toList());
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
                .map(type -> entries(gather(type, block), entry -> field(type, entry)))
                .orElse(block);
    }

    /** A gate's In1 to In4 and a weekly timer's No1 to No3 become one list, where the first of them stood. */
    private Node gather(BlockType type, Node block) {
        boolean isGate = type.pin("in").filter(pin -> pin.capacity() > 1).isPresent();
        String list = isGate ? "in" : "cams";
        if (!isGate && type.parameter(list).isEmpty()) {
            return block;
        }
        SortedMap<String, Node> items = new TreeMap<>();
        List<Node.Entry> numbered = new ArrayList<>();
        for (Node.Entry entry : block.entries()) {
            Matcher key = NUMBERED.matcher(entry.key().text());
            if (key.matches()
                    && (key.group(1).isEmpty()
                            ? isGate
                            : PrintedNames.key(type, key.group(1)).equals(Optional.of(list)))
                    && items.putIfAbsent(key.group(2), entry.value()) == null) {
                numbered.add(entry);
            }
        }
        boolean hasList = block.entries().stream()
                .anyMatch(entry -> PrintedNames.key(type, entry.key().text()).equals(Optional.of(list)));
        if (numbered.isEmpty() || hasList) {
            return block;
        }
        Node.Entry first = numbered.get(0);
        Node.Entry whole = new Node.Entry(
                new Node.Scalar(first.key().position(), list),
                new Node.Sequence(first.value().position(), List.copyOf(items.values())));
        gathered.put(whole, numbered);
        return new Node.Mapping(
                block.position(),
                block.entries().stream()
                        .map(entry -> entry.equals(first) ? whole : entry)
                        .filter(entry -> !numbered.contains(entry))
                        .toList());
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
        } else if (value instanceof Node.Scalar word
                && (parameter != null || key.filter(SWITCHES::contains).isPresent())
                && form.compareTo(Kind.Form.CAMS) < 0) {
            value = replaced(word, single(word.text().strip(), form));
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

    /** A printout puts + after the first parameter of a block that is not protected. */
    private static Optional<String> single(String text, Kind.Form form) {
        String bare = text.length() > 1 && text.endsWith("+") ? text.substring(0, text.length() - 1) : text;
        if (form == Kind.Form.BIT && !PLAIN_BITS.contains(Words.normalize(bare))) {
            return PrintedNames.bit(bare);
        }
        return bare.equals(text) ? Optional.empty() : Optional.of(bare);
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
