package pilogic.diagram;

import java.util.Optional;
import java.util.regex.Pattern;
import pilogic.boards.Connector;
import pilogic.text.Resolver;

/** Brings the many ways of naming a block or a connector to one, as the {@link Resolver} does. */
public final class Spelling {
    private static final Pattern NEGATION = Pattern.compile("^\\s*not\\s+", Pattern.CASE_INSENSITIVE);

    private final Resolver resolver;

    Spelling(Resolver resolver) {
        this.resolver = resolver;
    }

    public static boolean isNegated(String wire) {
        return NEGATION.matcher(wire).find();
    }

    public static String withoutNegation(String wire) {
        return NEGATION.matcher(wire).replaceFirst("").strip();
    }

    /** As {@link Connector#find}, but one that is out of range is just another word. */
    public static Optional<Connector> connector(String text) {
        return Resolver.connector(text);
    }

    /** Turns button into I1, and b002.TA into B2.ta. A word that names nothing stays as it is. */
    public String of(String text) {
        return resolver.spell(text);
    }

    /** Whether the word is a block's id or a connector's name. */
    public boolean knows(String word) {
        return resolver.knows(word);
    }
}
