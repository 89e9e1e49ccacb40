package pilogic.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;
import pilogic.diagram.Circuit;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;
import pilogic.diagram.Spelling;
import pilogic.program.Ids;

/** Replaces a block's id, a connector or its name wherever the program refers to it, and nowhere in free text. */
final class Renaming {
    private static final String WORD = "([\\p{L}\\p{M}\\p{N}_][\\p{L}\\p{M}\\p{N}_.]*)";
    private static final Pattern SOURCE = Pattern.compile("(?i)^\\s*(?:not\\s+)?" + WORD);
    private static final Pattern OPERAND = Pattern.compile("(?:^|[-+*/(])\\s*(?![\\d.]+\\b)" + WORD);
    private static final Pattern FIELD = Pattern.compile("(?i)\\{\\{|\\{\\s*(?:(?:not|bar)\\s+)?" + WORD);

    private final Circuit circuit;
    private final String from;
    private final String to;

    Renaming(Circuit circuit, String from, String to) {
        this.circuit = circuit;
        this.from = keyOf(from);
        this.to = to;
    }

    Node applyTo(Node document) {
        return values(document, (section, node) -> switch (section) {
            case "blocks" -> keys(blocks(node));
            case "outputs" -> keys(values(node, (key, wire) -> sources(wire)));
            case "memory" -> keys(values(node, (key, mapped) -> reference(sources(mapped))));
            case "names", "on-stop" -> keys(node);
            case "retain", "expose" -> keys(sources(node));
            case "home" ->
                node instanceof Node.Mapping
                        ? values(node, (title, cards) -> each(cards, this::card))
                        : each(node, this::card);
            case "layout" -> values(node, (key, part) -> key.equals("blocks") ? keys(part) : part);
            default -> node;
        });
    }

    private Node blocks(Node section) {
        return entries(
                section,
                block -> new Node.Entry(block.key(), values(block.value(), (key, value) -> field(block, key, value))));
    }

    private Node field(Node.Entry block, String key, Node value) {
        boolean isPin = circuit.figure(block.key().text()).stream()
                .flatMap(figure -> figure.inlets().stream())
                .anyMatch(inlet -> inlet.carries() != Figure.Carries.REFERENCE
                        && Words.normalize(inlet.pin()).equals(key));
        Optional<Kind.Form> form = BlockTypes.find(Loose.text(block.value(), "type"))
                .flatMap(type -> type.parameter(key))
                .map(BlockType.Parameter::kind)
                .map(Kind::form);
        return switch (isPin ? Kind.Form.SIGNALS : form.orElse(Kind.Form.NUMBER)) {
            case SIGNALS, BLOCK -> sources(value);
            case FORMULA -> replaced(value, OPERAND);
            case LINES -> each(value, this::line);
            default -> reference(value);
        };
    }

    /** Without quotes, a line that is just {B3.cnt} is a mapping. */
    private Node line(Node line) {
        return Loose.get(line, "text").isBlank()
                ? keys(replaced(line, FIELD))
                : values(line, (key, value) -> replaced(value, FIELD));
    }

    /** A card of Home, or a group of them. */
    private Node card(Node item) {
        return item instanceof Node.Mapping
                ? values(reference(item), (key, value) -> key.equals("cards") ? each(value, this::card) : value)
                : sources(item);
    }

    private Node reference(Node node) {
        return values(node, (key, value) -> Set.of("from", "signal").contains(key) ? sources(value) : value);
    }

    private Node sources(Node node) {
        return each(node, item -> replaced(item, SOURCE));
    }

    private Node keys(Node mapping) {
        return entries(mapping, entry -> new Node.Entry((Node.Scalar) replaced(entry.key(), SOURCE), entry.value()));
    }

    private Node replaced(Node node, Pattern pattern) {
        if (!(node instanceof Node.Scalar)) {
            return node;
        }
        return new Node.Scalar(node.position(), pattern.matcher(node.text()).replaceAll(match -> {
            String word = match.group(1);
            return Matcher.quoteReplacement(
                    word == null
                            ? match.group()
                            : match.group().substring(0, match.start(1) - match.start()) + renamed(word));
        }));
    }

    /** A word such as B2.ta is renamed by its head, and one such as V1.2 as a whole. */
    private String renamed(String word) {
        if (keyOf(word).equals(from)) {
            return to;
        }
        int dot = word.indexOf('.');
        boolean isMember = dot > 0 && Spelling.connector(word).isEmpty();
        return isMember && keyOf(word.substring(0, dot)).equals(from) ? to + word.substring(dot) : word;
    }

    private static String keyOf(String word) {
        return Ids.key(Spelling.connector(word).map(Object::toString).orElse(word));
    }

    private static Node each(Node node, UnaryOperator<Node> change) {
        List<Node> items = node.items().stream().map(change).toList();
        return node instanceof Node.Sequence ? new Node.Sequence(node.position(), items) : change.apply(node);
    }

    private static Node values(Node mapping, BiFunction<String, Node, Node> change) {
        return entries(
                mapping,
                entry -> new Node.Entry(
                        entry.key(), change.apply(Words.normalize(entry.key().text()), entry.value())));
    }

    private static Node entries(Node mapping, UnaryOperator<Node.Entry> change) {
        return mapping instanceof Node.Mapping
                ? new Node.Mapping(
                        mapping.position(),
                        mapping.entries().stream().map(change).toList())
                : mapping;
    }
}
