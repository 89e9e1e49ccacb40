package pilogic.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;
import pilogic.text.NameUse.Role;

/**
 * Finds the names in a program or a function, and none in free text. It goes by the document's shape alone, and so on
 * past any error, where the readers of formulas and messages stop.
 */
final class ReferenceFinder {
    private static final String WORD = "([\\p{L}\\p{M}\\p{N}_][\\p{L}\\p{M}\\p{N}_.]*)";
    private static final Pattern SOURCE = Pattern.compile("(?i)^\\s*(?:not\\s+)?" + WORD);
    private static final Pattern OPERAND = Pattern.compile(
            "(?:^|[-+*/(\\[\u00d7\u00f7\u2212])\\s*(?!(?:[\\d.]+|[vV][1-4])(?![\\p{L}\\p{M}\\p{N}_.]))" + WORD);
    private static final Pattern FIELD =
            Pattern.compile("(?i)\\{\\{|\\{\\s*(?!(?:en[-_])?(?:time|date)\\s*})(?:(?:not|bar)\\s+)?" + WORD);

    private final Scope scope;
    private final List<NameUse> found = new ArrayList<>();

    private ReferenceFinder(Scope scope) {
        this.scope = scope;
    }

    static List<NameUse> in(Node body, Scope scope) {
        ReferenceFinder finder = new ReferenceFinder(scope);
        fields(body, finder::section);
        return finder.found;
    }

    private void section(String key, Node node) {
        switch (key) {
            case "blocks" -> {
                keys(node, Role.KEY);
                entries(node).forEach(block -> block(block.value()));
            }
            case "outputs", "flags" -> entries(node).forEach(this::driver);
            case "memory" -> {
                keys(node, Role.KEY);
                fields(node, (address, mapped) -> signal(mapped));
            }
            case "names", "on-stop" -> keys(node, Role.KEY);
            case "inputs" -> sources(node, Role.KEY);
            case "retain", "expose" -> {
                keys(node, Role.READ);
                sources(node, Role.READ);
            }
            case "home" -> {
                fields(node, (title, cards) -> cards.items().forEach(this::card));
                if (!(node instanceof Node.Mapping)) {
                    node.items().forEach(this::card);
                }
            }
            case "rules", "assume" -> node.items().forEach(rule -> fields(rule, this::condition));
            case "layout" -> fields(node, this::layout);
            default -> {}
        }
    }

    /** A function's own output is no name in its scope. */
    private void driver(Node.Entry entry) {
        if (scope.isTop() || entry.key().text().strip().matches("(?i)A?M\\d+")) {
            match(entry.key(), SOURCE, Role.KEY);
        }
        sources(entry.value(), Role.READ);
    }

    private void condition(String key, Node part) {
        if (key.equals("apart")) {
            sources(part, Role.READ);
        } else {
            keys(part, Role.READ);
        }
    }

    private void layout(String key, Node part) {
        if (key.equals("blocks")) {
            keys(part, Role.LAYOUT);
        } else if (key.equals("rungs")) {
            part.items().forEach(rung -> sources(rung, Role.LAYOUT));
        }
    }

    private void block(Node block) {
        String type = get(block, "type")
                .filter(Node.Scalar.class::isInstance)
                .map(Node::text)
                .orElse("");
        fields(block, (key, value) -> {
            switch (scope.formOf(type, key)) {
                case SIGNALS, BLOCK -> sources(value, Role.READ);
                case FORMULA -> match(value, OPERAND, Role.READ);
                case LINES -> value.items().forEach(this::line);
                default -> get(value, "from").ifPresent(from -> sources(from, Role.READ));
            }
        });
    }

    /** Without quotes, a line that is just {B3.cnt} is a mapping. */
    private void line(Node line) {
        Optional<Node> text = get(line, "text");
        match(text.orElse(line), FIELD, Role.READ);
        if (text.isEmpty()) {
            entries(line).forEach(entry -> inBraces(entry.key()));
        }
    }

    private void inBraces(Node.Scalar field) {
        Matcher match = FIELD.matcher("{" + field.text() + "}");
        if (match.lookingAt() && match.group(1) != null) {
            add(field, match.start(1) - 1, match.group(1), Role.READ);
        }
    }

    /** A card of Home, or a group of them. */
    private void card(Node item) {
        signal(item);
        get(item, "cards").ifPresent(cards -> cards.items().forEach(this::card));
    }

    private void signal(Node node) {
        sources(get(node, "signal").or(() -> get(node, "from")).orElse(node), Role.READ);
    }

    private void sources(Node node, Role role) {
        node.items().forEach(item -> match(item, SOURCE, role));
    }

    private void keys(Node mapping, Role role) {
        entries(mapping).forEach(entry -> match(entry.key(), SOURCE, role));
    }

    private void match(Node node, Pattern pattern, Role role) {
        if (node instanceof Node.Scalar scalar) {
            pattern.matcher(scalar.text())
                    .results()
                    .filter(match -> match.group(1) != null)
                    .forEach((MatchResult match) -> add(scalar, match.start(1), match.group(1), role));
        }
    }

    private void add(Node.Scalar node, int from, String word, Role role) {
        String head = Scope.headOf(word);
        found.add(new NameUse(node, from, from + head.length(), from + word.length(), scope.spell(head), role));
    }

    static Optional<Node> get(Node mapping, String key) {
        return entries(mapping).stream()
                .filter(entry -> Words.normalize(entry.key().text()).equals(key))
                .map(Node.Entry::value)
                .findFirst();
    }

    static List<Node.Entry> entries(Node node) {
        return node instanceof Node.Mapping ? node.entries() : List.of();
    }

    private static void fields(Node mapping, BiConsumer<String, Node> visit) {
        entries(mapping)
                .forEach(entry -> visit.accept(Words.normalize(entry.key().text()), entry.value()));
    }
}
