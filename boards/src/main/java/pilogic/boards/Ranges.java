package pilogic.boards;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Words;

/** Writes out an entry of {@code pins} such as {@code Q1..Q8: {chip: relays, pin: 0}}. */
final class Ranges {
    private static final Pattern TERMINALS =
            Pattern.compile("([a-zA-Z]+)(\\d{1,4})\\s*(?:\\.\\.|-)\\s*([a-zA-Z]*)(\\d{1,4})");
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,5})\\s*\\.\\.\\s*(\\d{1,5})");

    /** The keys that say where a terminal is. All others are the same for the whole range. */
    private static final Set<String> PLACES = Set.of(
            "gpio", "pin", "channel", "coil", "discrete", "holding", "input", "address", "topic", "field", "group");

    private Ranges() {}

    static Node expand(Node pins, Problems problems) {
        if (!(pins instanceof Node.Mapping)) {
            return pins;
        }
        List<Node.Entry> entries = new ArrayList<>();
        for (Node.Entry entry : Inheritance.limited(pins)) {
            problems.attempt(entry.key().position(), () -> expand(entry)).ifPresent(entries::addAll);
        }
        return new Node.Mapping(pins.position(), entries);
    }

    private static List<Node.Entry> expand(Node.Entry entry) {
        Matcher range = TERMINALS.matcher(entry.key().text().strip());
        if (!range.matches()) {
            return List.of(entry);
        }
        Connector first = Connector.parse(range.group(1) + range.group(2));
        Connector last = Connector.parse((range.group(3).isEmpty() ? range.group(1) : range.group(3)) + range.group(4));
        if (first.kind() != last.kind()
                || first.compareTo(last) > 0
                || !first.kind().isTerminal()) {
            throw new BadInputException(
                    "'" + entry.key().text() + "' is not a range of terminals", "write it as Q1..Q8");
        }
        int count = last.offset() - first.offset() + 1;
        return IntStream.range(0, count)
                .mapToObj(i -> new Node.Entry(
                        new Node.Scalar(
                                entry.key().position(), new Connector(first.kind(), first.offset() + i).toString()),
                        nth(entry.value(), i, count)))
                .toList();
    }

    private static Node nth(Node keys, int index, int count) {
        if (!(keys instanceof Node.Mapping)) {
            return keys;
        }
        boolean takesTwoRegisters = keys.entries().stream()
                .anyMatch(key -> Words.normalize(key.key().text()).equals("as")
                        && key.value() instanceof Node.Scalar type
                        && type.text().endsWith("32"));
        return new Node.Mapping(
                keys.position(),
                keys.entries().stream()
                        .map(key -> PLACES.contains(Words.normalize(key.key().text()))
                                ? new Node.Entry(key.key(), place(key, index, count, takesTwoRegisters ? 2 : 1))
                                : key)
                        .toList());
    }

    /** From a list, from a range that may run downwards, or counted up from one number. */
    private static Node place(Node.Entry key, int index, int count, int step) {
        Node value = key.value();
        if (value instanceof Node.Sequence) {
            requireCount(key, value.items().size(), count);
            return value.items().get(index);
        }
        Matcher range = NUMBERS.matcher(value.text().strip());
        if (range.matches()) {
            int from = Integer.parseInt(range.group(1));
            int to = Integer.parseInt(range.group(2));
            requireCount(key, Math.abs(to - from) / step + 1, count);
            return new Node.Scalar(value.position(), Integer.toString(from + index * step * Integer.signum(to - from)));
        } else if (value.text().matches("\\d{1,5}|0[xX]\\p{XDigit}{1,4}")) {
            return new Node.Scalar(
                    value.position(),
                    Long.toString(Scalars.decimal(value.text()).longValue() + (long) index * step));
        } else if (count > 1
                && !Set.of("topic", "field").contains(Words.normalize(key.key().text()))) {
            throw new BadInputException(
                    value.position(),
                    "'" + value.text() + "' cannot be counted up",
                    "list one for each terminal, in [ ]");
        }
        return value;
    }

    private static void requireCount(Node.Entry key, int given, int count) {
        if (given != count) {
            throw new BadInputException(
                    key.value().position(),
                    "'" + key.key().text() + "' names " + given + " places for " + count + " terminals",
                    null);
        }
    }
}
