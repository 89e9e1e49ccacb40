package pilogic.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;
import pilogic.text.FlowText;

/** Makes a document's text say something else, and touches only what differs: comments, order and style stay. */
final class TextPatch {
    private static final Pattern COMMA = Pattern.compile("(?:\\s++|#[^\\n]*+)*+, *");
    private static final Pattern IN_LINES =
            Pattern.compile("(/functions/[^/]+)*(/layout)?/(?!inputs$|retain$)[^/]+|(/functions/[^/]+)+");
    private static final String INDENT = "  ";
    private static final int NEW = -1;

    private record Splice(int from, int to, String text) {}

    /** An entry of a mapping, or with no key an item of a list. */
    private record Child(Node.@Nullable Scalar key, Node value) {
        static List<Child> of(Node node) {
            return node instanceof Node.Mapping
                    ? node.entries().stream()
                            .map(entry -> new Child(entry.key(), entry.value()))
                            .toList()
                    : node.items().stream().map(item -> new Child(null, item)).toList();
        }

        String name() {
            return key == null ? "" : key.text();
        }
    }

    private final String text;
    private final Spans spans;
    private final List<Splice> splices = new ArrayList<>();

    private TextPatch(String text) {
        this.text = text;
        spans = new Spans(text);
    }

    /**
     * @param before the document as it was read from the text
     * @param after a key that has kept its position counts as renamed
     */
    static String apply(String text, Node before, Node after) {
        TextPatch patch = new TextPatch(text.endsWith("\n") ? text : text + "\n");
        patch.collection(before, after, "", false);
        String patched = patch.result();
        if (!says(patched, after)) {
            throw new BadInputException(
                    "this change cannot be patched into the way the file is written", "make it in the text view");
        }
        return patched;
    }

    /** A slip here could rewire a program, so the result is read back. */
    private static boolean says(String patched, Node wanted) {
        try {
            Problems problems = new Problems();
            Node read = Yaml.document(new Source("draft", patched), problems);
            return !problems.hasErrors() && Nodes.saySame(read, wanted);
        } catch (BadInputException broken) {
            return false;
        }
    }

    private String result() {
        splices.sort(Comparator.comparingInt(Splice::from).thenComparingInt(Splice::to));
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Splice splice : splices) {
            out.append(text, done, Math.max(done, splice.from)).append(splice.text);
            done = Math.max(done, splice.to);
        }
        return out.append(text, done, text.length()).toString();
    }

    private void collection(Node before, Node after, String path, boolean isInBrackets) {
        List<Child> old = Child.of(before);
        List<Child> wanted = Child.of(after);
        int[] origins = before instanceof Node.Mapping ? matchKeys(old, wanted) : matchItems(old, wanted);
        boolean isFlow = isInBrackets || spans.isBracketed(before);
        boolean[] isKept = new boolean[old.size()];
        int previous = NEW;
        for (int i = 0; i < origins.length; i++) {
            if (origins[i] != NEW) {
                previous = origins[i];
                isKept[previous] = true;
                child(old.get(previous), wanted.get(i), path, isFlow);
            } else if (isFlow) {
                boolean isLast = i == origins.length - 1;
                String added = inFlow(wanted.get(i));
                insert(
                        previous == NEW ? start(old.get(0), true) : end(old.get(previous)),
                        previous == NEW ? added + (isLast ? "" : ", ") : ", " + added);
            } else {
                int first = start(old.get(0), false);
                insert(
                        previous == NEW ? spans.lineStart(first) : spans.nextLine(end(old.get(previous))),
                        inBlock(wanted.get(i), path, " ".repeat(first - spans.lineStart(first))) + "\n");
            }
        }
        IntStream.range(0, old.size()).filter(i -> !isKept[i]).forEach(i -> remove(old, i, isFlow));
        if (isFlow && previous != NEW && previous < old.size() - 1) {
            dropComma(end(old.get(previous)), start(old.get(previous + 1), true));
        }
    }

    private void child(Child old, Child wanted, String parent, boolean isFlow) {
        if (old.key != null && wanted.key != null && !old.name().equals(wanted.name())) {
            splices.add(new Splice(spans.start(old.key), spans.end(old.key), FlowText.onOneLine(wanted.key)));
        }
        String path = parent + "/" + wanted.name();
        boolean isScalar = old.value instanceof Node.Scalar;
        boolean isInline = isScalar || spans.isBracketed(old.value);
        if (Nodes.saySame(old.value, wanted.value)) {
            return;
        } else if (!isScalar
                && old.value.getClass().equals(wanted.value.getClass())
                && !Nodes.isEmpty(old.value)
                && !Nodes.isEmpty(wanted.value)) {
            collection(old.value, wanted.value, path, isFlow);
        } else if (old.key == null || (isInline && !Nodes.isEmpty(old.value))) {
            String gap = text.charAt(spans.start(old.value) - 1) == '-' ? " " : "";
            splices.add(new Splice(spans.start(old.value), end(old), gap + FlowText.onOneLine(wanted.value)));
        } else {
            int key = spans.start(old.key);
            String value = isFlow
                    ? " " + FlowText.onOneLine(wanted.value)
                    : afterKey(wanted.value, path, " ".repeat(key - spans.lineStart(key)));
            splices.add(new Splice(spans.end(old.key), end(old), ":" + value));
        }
    }

    /** In block style a comment on the child's last line goes with it, and those above it stay. */
    private void remove(List<Child> children, int index, boolean isFlow) {
        int start = start(children.get(index), isFlow);
        int end = end(children.get(index));
        if (isFlow) {
            Matcher comma = COMMA.matcher(text).region(end, text.length());
            splices.add(new Splice(start, comma.lookingAt() ? comma.end() : end, ""));
        } else if (text.substring(spans.lineStart(start), start).isBlank()) {
            splices.add(new Splice(spans.lineStart(start), spans.nextLine(end), ""));
        } else {
            // The line begins with the dash of a list around this mapping.
            splices.add(new Splice(start, end, ""));
        }
    }

    private void dropComma(int from, int to) {
        if (text.substring(from, to).strip().equals(",")) {
            splices.add(new Splice(from, to, ""));
        }
    }

    private void insert(int at, String added) {
        splices.add(new Splice(at, at, added));
    }

    private int start(Child child, boolean isFlow) {
        if (child.key != null) {
            return spans.start(child.key);
        }
        return isFlow ? spans.start(child.value) : text.lastIndexOf('-', spans.start(child.value) - 1);
    }

    private int end(Child child) {
        return spans.end(child.value);
    }

    /** For each wanted child, the index of the old one that it continues. */
    private static int[] matchKeys(List<Child> old, List<Child> wanted) {
        Map<String, Integer> byName = new HashMap<>();
        Map<Position, Integer> byPosition = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            byName.put(old.get(i).name(), i);
            byPosition.put(positionOf(old.get(i)), i);
        }
        return wanted.stream()
                .mapToInt(child -> byPosition.getOrDefault(positionOf(child), byName.getOrDefault(child.name(), NEW)))
                .toArray();
    }

    private static Position positionOf(Child child) {
        return (child.key == null ? child.value : child.key).position();
    }

    /** Items that end both lists alike belong together, and the others are paired from the front. */
    private static int[] matchItems(List<Child> old, List<Child> wanted) {
        int shorter = Math.min(old.size(), wanted.size());
        int tail = 0;
        while (tail < shorter
                && Nodes.saySame(old.get(old.size() - 1 - tail).value, wanted.get(wanted.size() - 1 - tail).value)) {
            tail++;
        }
        int paired = shorter - tail;
        int firstOfTail = wanted.size() - tail;
        return IntStream.range(0, wanted.size())
                .map(i -> i < paired ? i : i < firstOfTail ? NEW : i + old.size() - wanted.size())
                .toArray();
    }

    private static String inFlow(Child child) {
        return (child.key == null ? "" : FlowText.onOneLine(child.key) + ": ") + FlowText.onOneLine(child.value);
    }

    private static String inBlock(Child child, String parent, String indent) {
        String lead = child.key == null ? "-" : FlowText.onOneLine(child.key) + ":";
        return indent + lead + afterKey(child.value, parent + "/" + child.name(), indent);
    }

    /** A new section has a line for each entry. Everything within it stands on that line. */
    private static String afterKey(Node value, String path, String indent) {
        if (value instanceof Node.Scalar
                || Nodes.isEmpty(value)
                || !IN_LINES.matcher(path).matches()) {
            return " " + FlowText.onOneLine(value);
        }
        return Child.of(value).stream()
                .map(child -> "\n" + inBlock(child, path, indent + INDENT))
                .collect(Collectors.joining());
    }
}
