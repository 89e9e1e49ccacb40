package pilogic.lsc;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import pilogic.program.Ids;

/** Makes ids that differ from each other out of free text, which may be repeated and in any script. */
final class Identifiers {
    private static final int MAX_LENGTH = 40;
    /** What reads as a connector, a block's number, a number or a word of the program's own. */
    private static final Pattern RESERVED =
            Pattern.compile("(?iu)(I|AI|Q|AQ|C|F|NI|NAI|NQ|NAQ|M|AM|S|X|V[BWD]|B|U)\\d+|\\d.*|v[1-4]|"
                    + "hi|lo|x|not|clock|time|date|null|type|label|comment|retain|protected");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    Identifiers(Collection<String> inUse) {
        inUse.forEach(id -> taken.add(Ids.key(id)));
    }

    /** A connector's name, with the connector added if it cannot stand alone. Empty if the text says nothing new. */
    String name(String text, String connector) {
        String word = word(text);
        if (word.isEmpty() || word.equalsIgnoreCase(connector)) {
            return "";
        }
        boolean isFree = !RESERVED.matcher(word).matches() && !taken.contains(Ids.key(word));
        return unique(isFree ? word : word + "_" + word(connector));
    }

    /** In lower case, and with a prefix if it cannot stand alone. */
    String from(String text, String prefix) {
        String word = word(text.toLowerCase(Locale.ROOT));
        if (word.isEmpty()) {
            return unique(prefix);
        }
        return unique(RESERVED.matcher(word).matches() ? prefix + "_" + word : word);
    }

    private String unique(String word) {
        String id = word;
        while (!taken.add(Ids.key(id))) {
            id = word + "_" + (repeats.merge(word, 1, Integer::sum) + 1);
        }
        return id;
    }

    private static String word(String text) {
        String start = text.strip().substring(0, Math.min(text.strip().length(), MAX_LENGTH));
        return Normalizer.normalize(start, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "_")
                .replaceAll("^_|_$", "");
    }
}
