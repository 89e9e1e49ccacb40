package pilogic.program;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;

/** How the words that users choose for blocks and connectors are spelled and compared. */
public final class Ids {
    /** Stands for an unused pin, unless the program has a block or a name of that spelling. */
    public static final String UNUSED = "x";

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]{1,100}");
    private static final Pattern NUMBERED = Pattern.compile("(?<![^.])[bB]0*(\\d+)(?![^.])");
    private static final Set<String> RESERVED = Set.of("hi", "lo", "not");

    private Ids() {}

    /** The spelling that is shown: as typed, except that b001 is B1. Refuses what cannot be an id or a name. */
    public static String declare(String text) {
        String word = Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
        if (!WORD.matcher(word).matches()) {
            throw new BadInputException(
                    "'" + text + "' cannot be an id or a name",
                    "use up to 100 letters, digits and _; free text belongs in 'label'");
        }
        if (RESERVED.contains(key(word)) || isConnector(word)) {
            throw new BadInputException(
                    "'" + word + "' is a connector or a reserved word, so it cannot be an id or a name",
                    "choose another word, such as " + word + "_");
        }
        return NUMBERED.matcher(word).replaceAll("B$1");
    }

    /** What two spellings of one id, or of one dotted path, have in common. */
    public static String key(String text) {
        String word = Normalizer.normalize(text.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return word.contains("b0") ? NUMBERED.matcher(word).replaceAll("b$1") : word;
    }

    /** What a dotted name belongs to: U1.B2 for U1.B2.ta. Empty for a name without a dot. */
    @Internal
    public static String ownerOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** The last part of a dotted name: ta for U1.B2.ta. */
    @Internal
    public static String memberOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static boolean isConnector(String word) {
        try {
            return Connector.find(word).isPresent();
        } catch (BadInputException beyondRange) {
            // V1 or F5 only look like connectors, and are natural names for a valve or a fan.
            return false;
        }
    }
}
