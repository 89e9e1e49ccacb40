package pilogic.edit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Circuit;
import pilogic.program.Ids;
import pilogic.text.NameUse;
import pilogic.text.Resolver;

/** Replaces a block's id, a connector or its name wherever the program refers to it, and nowhere in free text. */
final class Renaming {
    private final Resolver resolver;
    private final String from;
    private final String to;
    /** For each node, from left to right. */
    private final IdentityHashMap<Node, List<NameUse>> spans = new IdentityHashMap<>();

    Renaming(Circuit circuit, String from, String to) {
        resolver = circuit.resolver();
        this.from = keyOf(from);
        this.to = to;
    }

    /** It goes by the word and not by its meaning: a connector keeps its name when it becomes another. */
    Node applyTo(Node document) {
        resolver.referencesOf(document).stream()
                .filter(reference -> keyOf(reference.word()).equals(from) || isMember(reference))
                .forEach(reference -> spans.computeIfAbsent(reference.node(), node -> new ArrayList<>())
                        .add(reference));
        return renamed(document);
    }

    private Node renamed(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return renamed(scalar);
        } else if (node instanceof Node.Sequence) {
            return new Node.Sequence(
                    node.position(), node.items().stream().map(this::renamed).toList());
        }
        return new Node.Mapping(
                node.position(),
                node.entries().stream()
                        .map(entry -> new Node.Entry(renamed(entry.key()), renamed(entry.value())))
                        .toList());
    }

    private Node.Scalar renamed(Node.Scalar scalar) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (NameUse span : spans.getOrDefault(scalar, List.of())) {
            // An alias brings a node up again.
            if (span.from() >= done) {
                text.append(scalar.text(), done, span.from()).append(to);
                done = isMember(span) ? span.end() : span.to();
            }
        }
        return done == 0
                ? scalar
                : new Node.Scalar(scalar.position(), text + scalar.text().substring(done));
    }

    /** An output of a function is renamed together with its use, as in U1.fan. */
    private boolean isMember(NameUse reference) {
        return keyOf(reference.withMember()).equals(from);
    }

    private static String keyOf(String word) {
        return Ids.key(Resolver.connector(word).map(Object::toString).orElse(word));
    }
}
