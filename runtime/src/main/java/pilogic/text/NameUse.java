package pilogic.text;

import pilogic.boards.yaml.Node;
import pilogic.hal.Internal;

/**
 * A place where a program names a block or a connector.
 *
 * @param from where the name begins in the node's text
 * @param to where it ends, before a member such as {@code .ta}
 * @param end where that member ends
 * @param meaning the id or the connector in its one spelling; for a name of nothing, that name
 */
@Internal
public record NameUse(Node.Scalar node, int from, int to, int end, String meaning, Role role) {
    /** Why it is named. */
    public enum Role {
        /** As the key under which it is declared, described or driven. */
        KEY,
        /** For its value. */
        READ,
        /** For its place in a drawing. */
        LAYOUT
    }

    /** The name as it is written. */
    public String word() {
        return node.text().substring(from, to);
    }

    public String withMember() {
        return node.text().substring(from, end);
    }
}
