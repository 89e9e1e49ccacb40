package pilogic.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Words;
import pilogic.program.Ids;

/** A user-defined function as written. Each use reads its blocks anew, in a {@link Scope} of its own. */
final class Definition {
    private static final int MAX_PORTS = 100;
    private static final Set<String> KEYS_OF_A_USE = Set.of("type", "retain", "protected", "label", "comment");

    /** An input, output, parameter or flag: its name as shown, and what the function says of it. */
    record Port(String name, Node node) {}

    final String name;
    final Position position;
    final Library library;
    final List<Node.Entry> blocks;

    /** What each use reads anew. */
    final Node body;

    final Map<String, Port> inputs = new LinkedHashMap<>();
    final Map<String, Port> parameters = new LinkedHashMap<>();
    final Map<String, Port> outputs = new LinkedHashMap<>();
    final Map<Connector, Node> flags = new TreeMap<>();
    final Set<Connector> retained = new HashSet<>();

    private final Problems problems;
    private final Map<String, Kind> kinds = new HashMap<>();

    Definition(String name, Node node, Library outer, Problems problems) {
        this.name = name;
        this.position = node.position();
        body = node instanceof Node.Mapping
                ? new Node.Mapping(
                        position,
                        node.entries().stream()
                                .filter(entry -> !Set.of("layout", "functions")
                                        .contains(Words.normalize(entry.key().text())))
                                .toList())
                : node;
        this.problems = problems;
        Fields fields = new Fields(node, "function " + name, problems);
        fields.format(1);
        List.of("name", "description", "comment", "layout").forEach(fields::node);
        library = new Library(fields.entries("functions"), outer, problems);
        blocks = fields.entries("blocks");
        fields.items("inputs").forEach(input -> declareArgument(inputs, input, input));
        fields.entries("parameters").forEach(entry -> declareArgument(parameters, entry.key(), entry.value()));
        fields.entries("outputs").forEach(this::declareOutput);
        fields.entries("flags").forEach(entry -> problems.check(entry.key().position(), () -> declareFlag(entry)));
        fields.items("retain").forEach(flag -> problems.check(flag.position(), () -> retained.add(parseFlag(flag))));
        fields.finish();
    }

    static boolean isFlag(Connector connector) {
        return connector.kind() == Connector.Kind.M || connector.kind() == Connector.Kind.AM;
    }

    /** A parameter is of the widest kind that its blocks take it as; failing that, its default tells. */
    Kind kindOf(Port parameter) {
        Kind known = kinds.get(parameter.name);
        if (known == null) {
            // Stands in while a function that wrongly uses itself is looked at.
            kinds.put(parameter.name, Kind.WIDE);
            known = blocks.stream()
                    .flatMap(block -> kindsTaken(block.value(), parameter.name))
                    .max(Comparator.comparingLong(kind -> (kind.max() - kind.min()) / kind.scale()))
                    .orElseGet(() -> kindOfDefault(parameter.node));
            kinds.put(parameter.name, known);
        }
        return known;
    }

    private Stream<Kind> kindsTaken(Node block, String parameter) {
        List<Node.Entry> entries = block instanceof Node.Mapping ? block.entries() : List.of();
        String type = textOf(entries, "type");
        return entries.stream()
                .filter(entry -> entry.value() instanceof Node.Mapping reference
                        && Ids.key(textOf(reference.entries(), "from")).equals(Ids.key(parameter))
                        && textOf(reference.entries(), "unit").isEmpty())
                .flatMap(entry -> kindIn(type, entry.key().text()).stream());
    }

    private Optional<Kind> kindIn(String type, String key) {
        return library.builtIn(type)
                .flatMap(builtIn -> builtIn.parameter(Words.normalize(key)))
                .filter(parameter -> !parameter.isFixed())
                .map(BlockType.Parameter::kind)
                .or(() -> library.find(type)
                        .flatMap(inner -> Optional.ofNullable(inner.parameters.get(Ids.key(key)))
                                .map(inner::kindOf)));
    }

    private static String textOf(List<Node.Entry> entries, String key) {
        return entries.stream()
                .filter(entry ->
                        Words.normalize(entry.key().text()).equals(key) && entry.value() instanceof Node.Scalar)
                .map(entry -> entry.value().text())
                .findFirst()
                .orElse("");
    }

    private static Kind kindOfDefault(Node node) {
        String text = node instanceof Node.Scalar ? node.text().strip() : "";
        if (text.matches("(?i)[\\d.,].*[smhdnc]")) {
            return Kind.TIME;
        }
        return text.matches(".*[.,].*") ? Kind.decimal(3, -999_999_999, 999_999_999) : Kind.WIDE;
    }

    private void declareArgument(Map<String, Port> ports, Node key, Node value) {
        problems.check(key.position(), () -> {
            String word = Ids.key(key.text());
            if (KEYS_OF_A_USE.contains(word) || inputs.containsKey(word) || parameters.containsKey(word)) {
                throw new BadInputException(
                        "'" + key.text() + "' is taken as a key of this function's uses", "choose another name");
            }
            declare(ports, key, value);
        });
    }

    private void declareOutput(Node.Entry entry) {
        problems.check(entry.key().position(), () -> {
            if (entry.key().text().strip().matches("(?i)A?M\\d+")) {
                declareFlag(entry);
            } else {
                declare(outputs, entry.key(), entry.value());
            }
        });
    }

    private void declare(Map<String, Port> ports, Node key, Node value) {
        if (ports.size() >= MAX_PORTS) {
            throw new BadInputException(
                    "a function can have up to " + MAX_PORTS + " each of inputs, outputs and parameters");
        }
        String word = key.text().strip();
        // Inside a function, I1 or Q1 is a natural name for a port; it hides the connector there.
        String shown = word.matches("(?i)A?[IQ]\\d{1,2}") ? word.toUpperCase(Locale.ROOT) : Ids.declare(word);
        if (ports.putIfAbsent(Ids.key(shown), new Port(shown, value)) != null) {
            throw new BadInputException("'" + word + "' is repeated");
        }
    }

    private void declareFlag(Node.Entry entry) {
        if (flags.putIfAbsent(parseFlag(entry.key()), entry.value()) != null) {
            throw new BadInputException("'" + entry.key().text() + "' is repeated");
        }
    }

    private static Connector parseFlag(Node node) {
        Connector flag = Connector.parse(node.text());
        if (!isFlag(flag)) {
            throw new BadInputException("a function has only M and AM flags of its own, and " + flag + " is none");
        }
        return flag;
    }
}
