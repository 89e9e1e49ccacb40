package pilogic.edit;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;
import pilogic.diagram.Loose;
import pilogic.diagram.Spelling;
import pilogic.program.Ids;

/** The words that a piece of a program uses, outside free text. A new figure must not take over any of them. */
final class Mentions {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]+(?:\\.[\\p{L}\\p{M}\\p{N}_]+)*");
    private static final Pattern FIELD = Pattern.compile("\\{([^{}?:]*)");
    private static final Set<String> NO_NAMES = Set.of("type", "label", "comment", "unit");
    private static final Set<String> SECTIONS_WITHOUT = Set.of("name", "description", "comment", "functions", "layout");
    private static final Pattern HAS_A_JOB = Pattern.compile("M(8|2[5-9]|3[01])");

    private final Set<String> keys = new LinkedHashSet<>();

    static Mentions inDocument(Node body) {
        Mentions mentions = new Mentions();
        for (Node.Entry section : Loose.entries(body)) {
            if (!SECTIONS_WITHOUT.contains(Words.normalize(section.key().text()))) {
                mentions.collect(section.value(), true);
            }
        }
        Loose.entries(Loose.get(Loose.get(body, "layout"), "blocks"))
                .forEach(entry -> mentions.add(entry.key().text()));
        return mentions;
    }

    /** What a block's fields, or a wire, name. */
    static Mentions in(Node fields) {
        Mentions mentions = new Mentions();
        mentions.collect(fields, false);
        return mentions;
    }

    /** M8 and M25 to M31 have jobs of their own, so nobody gets them by chance. */
    static boolean hasAJob(String connector) {
        return HAS_A_JOB.matcher(connector).matches();
    }

    /** Any text as an id: "Pump 2 (left)" gives Pump_2_left. */
    static String idFrom(String text) {
        String word = Normalizer.normalize(text, Normalizer.Form.NFC).strip();
        if (!word.matches("[\\p{L}\\p{M}\\p{N}_]+")) {
            word = word.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "_").replaceAll("^_|_$", "");
        }
        word = word.substring(0, word.offsetByCodePoints(0, Math.min(90, word.codePointCount(0, word.length()))));
        boolean isReserved = word.matches("(?i)|hi|lo|not|x|\\d+")
                || Spelling.connector(word).isPresent();
        return Ids.declare(isReserved ? word + "_" : word);
    }

    Set<String> keys() {
        return keys;
    }

    boolean has(String word) {
        return keys.contains(keyOf(word));
    }

    void add(String word) {
        keys.add(keyOf(word));
    }

    /** Takes the word if it is free, and else the first that is like it: B4 for B1, pump_2 for pump. */
    String claim(String wanted) {
        String stem = wanted.matches("[BU]\\d+") ? wanted.substring(0, 1) : wanted.replaceFirst("_\\d+$", "") + "_";
        String word = wanted;
        for (int number = stem.endsWith("_") ? 2 : 1; has(word); number++) {
            word = stem + number;
        }
        add(word);
        return word;
    }

    String claim(Connector.Kind kind) {
        String free = kind.all().stream()
                .map(Connector::toString)
                .filter(id -> !has(id) && !hasAJob(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("every " + kind + " is in the diagram already"));
        add(free);
        return free;
    }

    private void collect(Node node, boolean areKeysNames) {
        if (node instanceof Node.Scalar) {
            WORD.matcher(node.text()).results().forEach(word -> add(word.group()));
        } else if (node instanceof Node.Sequence) {
            node.items().forEach(item -> collect(item, false));
        } else {
            node.entries().forEach(entry -> collect(entry, areKeysNames));
        }
    }

    private void collect(Node.Entry entry, boolean isKeyAName) {
        String key = Words.normalize(entry.key().text());
        if (isKeyAName) {
            collect(entry.key(), false);
            collect(entry.value(), false);
        } else if (key.equals("lines")) {
            for (Node line : entry.value().items()) {
                Node text = Loose.get(line, "text").isBlank() ? line : Loose.get(line, "text");
                Loose.entries(text).forEach(field -> collect(field.key(), false));
                FIELD.matcher(Loose.text(text)).results().forEach(field -> collect(Nodes.text(field.group(1)), false));
            }
        } else if (!NO_NAMES.contains(key)) {
            collect(entry.value(), false);
        }
    }

    /** B2.ta mentions B2, and V1.2 itself. */
    private static String keyOf(String word) {
        String head = word.replaceFirst("\\..*", "");
        return Ids.key(Spelling.connector(word)
                .or(() -> Spelling.connector(head))
                .map(Connector::toString)
                .orElse(head));
    }
}
