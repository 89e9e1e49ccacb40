package pilogic.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Words;
import pilogic.program.Scale;

/** Reads what a scenario says of signals and their values. */
final class ConditionReader {
    /** Empty if the program could not be read; whatever does not depend on it is still checked. */
    private final Optional<Vocabulary> vocabulary;

    private final Problems problems;

    ConditionReader(Optional<Vocabulary> vocabulary, Problems problems) {
        this.vocabulary = vocabulary;
        this.problems = problems;
    }

    static boolean parseMode(String text) {
        return Scalars.choice(text, List.of("run", "stop")) == 0;
    }

    Condition never(Node node) {
        List<Node.Entry> entries =
                problems.attempt(node.position(), node::entries).orElse(List.of());
        if (entries.isEmpty() && (node instanceof Node.Mapping || node.isBlank())) {
            problems.error(node.position(), "this combination names no signal", "write it as {Q1: 1, Q2: 1}");
        }
        return new Condition.NotAll(node.position(), ranges(entries));
    }

    List<Condition> expectations(List<Node.Entry> entries) {
        List<Condition> expected = new ArrayList<>();
        for (Node.Entry entry : entries) {
            String key = Words.normalize(entry.key().text());
            Node value = entry.value();
            if (key.equals("display")) {
                problems.check(value.position(), () -> expected.addAll(texts(value)));
            } else if (key.equals("mode")
                    && vocabulary.filter(names -> names.reads(key)).isEmpty()) {
                problems.check(
                        value.position(),
                        () -> expected.add(new Condition.InMode(entry.key().position(), parseMode(value.text()))));
            } else {
                expected.addAll(ranges(List.of(entry)));
            }
        }
        return List.copyOf(expected);
    }

    /** A value to set, as a count or in its unit. */
    long valueFor(CheckedValue checked, Node node, Vocabulary names) {
        Scale scale = names.scale(checked);
        return parse(
                node,
                text -> Scale.hasUnit(text) || (text.contains(".") && scale.decimals() > 0)
                        ? written(node, scale, checked.kind())
                        : checked.signal().parse(text));
    }

    /** Reads items that name signals, leaving out those that are refused. */
    <T, R> List<R> each(List<T> items, Function<T, Position> position, BiFunction<Vocabulary, T, R> reader) {
        return vocabulary.stream()
                .flatMap(names -> items.stream()
                        .flatMap(item ->
                                problems.<R>attempt(position.apply(item), () -> reader.apply(names, item)).stream()))
                .toList();
    }

    private static List<Condition.Shows> texts(Node node) {
        if (node.items().isEmpty()) {
            throw new BadInputException("'display' needs a text to look for");
        }
        return node.items().stream()
                .map(text -> new Condition.Shows(text.position(), text.text()))
                .toList();
    }

    private List<Condition.Within> ranges(List<Node.Entry> entries) {
        return each(entries, entry -> entry.key().position(), this::range);
    }

    private Condition.Within range(Vocabulary names, Node.Entry entry) {
        CheckedValue checked = names.reading(entry.key().text());
        Node value = entry.value();
        List<Node> ends = value instanceof Node.Sequence ? value.items() : List.of(value, value);
        if (ends.size() != 2) {
            throw new BadInputException(value.position(), "a range has two ends", "write it as [10, 20]");
        }
        // The end of a range may well lie beyond what the signal can be.
        Kind kind = checked.kind().isNumber()
                ? Kind.decimal(checked.kind().decimals(), -Long.MAX_VALUE, Long.MAX_VALUE)
                : checked.kind();
        long one = parse(ends.get(0), text -> written(ends.get(0), names.scale(checked), kind));
        long other = parse(ends.get(1), text -> written(ends.get(1), names.scale(checked), kind));
        return new Condition.Within(
                entry.key().position(), entry.key().text(), checked, Math.min(one, other), Math.max(one, other));
    }

    private long written(Node node, Scale scale, Kind kind) {
        return scale.parseWritten(node.text(), kind, (doubt, hint) -> problems.warn(node.position(), doubt, hint));
    }

    private long parse(Node node, Function<String, Long> parser) {
        return problems.attempt(node.position(), () -> parser.apply(node.text()))
                .orElse(0L);
    }
}
