package pilogic.plant;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problem;

/**
 * A plant reads Q and drives I, which no program can. So I and Q change places, and AI and AQ, before its text is read
 * as a program, and again in whatever is said about it.
 */
final class TerminalSwap {
    private static final Pattern TERMINAL = Pattern.compile("(?i)\\b(A?)([IQ])(\\d{1,2})\\b");

    private TerminalSwap() {}

    static String of(String text) {
        return TERMINAL.matcher(text).replaceAll(found -> "$1" + "QqIi".charAt("IiQq".indexOf(found.group(2))) + "$3");
    }

    static Connector of(Connector connector) {
        return Connector.parse(of(connector.toString()));
    }

    static Node of(Node node) {
        if (node instanceof Node.Mapping) {
            return new Node.Mapping(
                    node.position(),
                    node.entries().stream()
                            .map(entry -> new Node.Entry((Node.Scalar) of(entry.key()), of(entry.value())))
                            .toList());
        } else if (node instanceof Node.Sequence) {
            return new Node.Sequence(
                    node.position(), node.items().stream().map(TerminalSwap::of).toList());
        }
        return new Node.Scalar(node.position(), of(node.text()));
    }

    /** Runs a step on the mirrored program, and words its refusal in the plant's own terms. */
    static <T> T reading(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException refusal) {
            throw new BadInputException(refusal.problems().stream()
                    .map(each -> new Problem(
                            each.isError(),
                            each.position(),
                            of(each.message()),
                            each.hint() == null ? null : of(each.hint())))
                    .toList());
        }
    }
}
