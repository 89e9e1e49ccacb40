package pilogic.program;

import java.util.regex.Pattern;
import pilogic.hal.Internal;

/** Keeps users' text from being taken as markup. */
@Internal
public final class XmlText {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}&&[^\\n\\t]]");

    private XmlText() {}

    public static String escape(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
