package pilogic.boards;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import pilogic.boards.chips.Key;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Node.Entry;
import pilogic.boards.yaml.Node.Mapping;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.boards.yaml.Yaml;

/** Lays a board file over those that it extends, each later one over the earlier. Only {@code extends: sim} is left in the result. */
final class Inheritance {
    private static final int MAX_DEPTH = 8;

    private static final int MAX_FILES = 64;

    /** More than a board has terminals, and few enough to compare each with each. */
    private static final int MAX_ENTRIES = 1000;

    private static final Set<String> NOT_INHERITED = Set.of("name", "description");
    private static final Set<String> LOCATING_KEYS = Set.of("type", "gpio", "chip");

    private final Problems problems;
    private int files;

    private Inheritance(Problems problems) {
        this.problems = problems;
    }

    static Node resolve(Source source, Problems problems) {
        return new Inheritance(problems).resolve(source, 0);
    }

    /** Whether the value is the word that removes what the extended file has. */
    static boolean isNone(Node node) {
        return node instanceof Node.Scalar && Words.normalize(node.text()).equals("none");
    }

    private Node resolve(Source source, int depth) {
        Node own = Yaml.document(source, problems);
        Fields fields = new Fields(own, "a board", problems);
        List<Entry> added = limited(own).stream()
                .filter(entry -> !word(entry).equals("extends"))
                .map(entry -> word(entry).equals("pins")
                        ? new Entry(entry.key(), Ranges.expand(entry.value(), problems))
                        : entry)
                .toList();
        fields.format(BoardReader.FORMAT);
        if (fields.has("extends") && fields.items("extends").isEmpty()) {
            problems.error(
                    fields.node("extends").orElseThrow().position(),
                    "'extends' names nothing",
                    "name a profile, a file or sim");
        }
        List<Entry> merged = List.of();
        for (Node base : fields.items("extends")) {
            List<Entry> inherited = inherit(base, depth);
            warnOfOverlap(base, merged, inherited, added);
            merged = overlay(merged, inherited, Inheritance::mergeBases);
        }
        return new Mapping(own.position(), overlay(merged, added, Inheritance::mergeSection));
    }

    private List<Entry> inherit(Node base, int depth) {
        if (Words.normalize(base.text()).equals(Board.SIM)) {
            return List.of(new Entry(new Node.Scalar(base.position(), "extends"), base));
        } else if (depth >= MAX_DEPTH) {
            throw new BadInputException(
                    base.position(),
                    "'extends' goes more than " + MAX_DEPTH + " files deep",
                    "does a file extend itself?");
        } else if (++files > MAX_FILES) {
            throw new BadInputException(base.position(), "'extends' takes in more than " + MAX_FILES + " files", null);
        }
        Source parent = problems.attempt(base.position(), () -> Profiles.locate(base.text(), Key.pathBeside(base)))
                .orElseThrow(() -> new BadInputException(problems.errors()));
        return resolve(parent, depth + 1).entries().stream()
                .filter(entry -> !NOT_INHERITED.contains(word(entry)))
                .toList();
    }

    /** Two relay boards both begin at Q1, and the first one's relays would silently be left alone. */
    private void warnOfOverlap(Node base, List<Entry> earlier, List<Entry> later, List<Entry> own) {
        for (String section : List.of("chips", "pins")) {
            List<String> taken = keysOf(earlier, section);
            List<String> settled = keysOf(own, section);
            List<String> both = keysOf(later, section).stream()
                    .filter(key -> taken.contains(key) && !settled.contains(key))
                    .toList();
            if (!both.isEmpty()) {
                String names = String.join(", ", both);
                problems.warn(
                        base.position(),
                        base.text() + " replaces " + (section.equals("pins") ? names.toUpperCase(Locale.ROOT) : names)
                                + " of a board before it",
                        "list under '" + section + "' what you want there");
            }
        }
    }

    private static List<String> keysOf(List<Entry> board, String section) {
        return board.stream()
                .filter(entry -> word(entry).equals(section))
                .flatMap(entry -> limited(entry.value()).stream())
                .map(Inheritance::word)
                .toList();
    }

    private static Entry mergeBases(Entry earlier, Entry later) {
        return word(later).equals("unverified")
                ? new Entry(
                        later.key(),
                        new Node.Scalar(
                                later.value().position(),
                                earlier.value().text() + "; " + later.value().text()))
                : mergeSection(earlier, later);
    }

    private static Entry mergeSection(Entry base, Entry own) {
        return switch (word(own)) {
            case "chips", "pins" -> merge(base, own, Inheritance::mergeItem);
            case "led", "display" -> mergeItem(base, own);
            case "interlocks" -> {
                // An interlock protects machinery, so one is never lost by extending.
                List<Node> both = new ArrayList<>(Interlocks.groups(base.value()));
                both.addAll(Interlocks.groups(own.value()));
                yield new Entry(own.key(), new Node.Sequence(own.value().position(), both));
            }
            default -> own;
        };
    }

    /** An entry that says where it is stands alone; any other changes single keys of the one that it is laid over. */
    private static Entry mergeItem(Entry base, Entry own) {
        boolean amends = base.value() instanceof Mapping
                && own.value() instanceof Mapping keys
                && keys.entries().stream().noneMatch(entry -> LOCATING_KEYS.contains(word(entry)));
        return amends ? merge(base, own, (old, changed) -> changed) : own;
    }

    private static Entry merge(Entry base, Entry own, BinaryOperator<Entry> combine) {
        List<Entry> entries = overlay(limited(base.value()), limited(own.value()), combine);
        return new Entry(own.key(), new Mapping(own.value().position(), entries));
    }

    /** A key that one file repeats stays repeated, for the reader to report. */
    private static List<Entry> overlay(List<Entry> base, List<Entry> own, BinaryOperator<Entry> combine) {
        List<Entry> kept = new ArrayList<>(base);
        List<Entry> laid = new ArrayList<>();
        for (Entry entry : own) {
            String key = word(entry);
            Optional<Entry> old =
                    kept.stream().filter(each -> word(each).equals(key)).findFirst();
            old.ifPresent(kept::remove);
            laid.add(old.map(each -> combine.apply(each, entry)).orElse(entry));
        }
        kept.addAll(laid);
        return kept;
    }

    static List<Entry> limited(Node node) {
        if (node.entries().size() > MAX_ENTRIES) {
            throw new BadInputException(node.position(), "too many entries: the limit is " + MAX_ENTRIES, null);
        }
        return node.entries();
    }

    private static String word(Entry entry) {
        return Words.normalize(entry.key().text());
    }
}
