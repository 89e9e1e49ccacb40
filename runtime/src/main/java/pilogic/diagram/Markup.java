package pilogic.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import pilogic.program.XmlText;

/** Writes XML in which every text and attribute is escaped. */
final class Markup {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Attributes are names and values in turn; one whose value is empty is left out. */
    Markup open(String tag, Object... attributes) {
        start(tag, attributes).append('>');
        open.push(tag);
        return this;
    }

    Markup empty(String tag, Object... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    Markup close() {
        out.append("</").append(open.pop()).append(open.size() <= 1 ? ">\n" : ">");
        return this;
    }

    /** Adds what another has written. */
    Markup include(Markup other) {
        out.append(other.out);
        return this;
    }

    Markup text(String text) {
        out.append(XmlText.escape(text));
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private StringBuilder start(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1].toString();
            if (!value.isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"");
                text(value);
                out.append('"');
            }
        }
        return out;
    }
}
