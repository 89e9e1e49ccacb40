package pilogic.text;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.hal.Internal;
import pilogic.program.Origin;
import pilogic.program.Wire;

/**
 * As much of a program as can be read, whatever errors it has: what its names mean, and where they stand. It asks the
 * {@link Scope} that the reader asks, so a drawing or an edit cannot take a name for something else than the engine does.
 */
@Internal
public final class Resolver {
    private final Scope scope;
    private final Node body;
    private final IdentityHashMap<Node, List<NameUse>> byNode = new IdentityHashMap<>();
    private @Nullable List<NameUse> references;

    private Resolver(Scope scope, Node body) {
        this.scope = scope;
        this.body = body;
    }

    /** For a program's document, or that of a function which stands alone. */
    public static Resolver of(Node document) {
        Problems ignored = new Problems();
        Map<String, Connector> named = tried(() -> new NamesReader(section(document, "names"), ignored).connectors)
                .orElse(Map.of());
        Library library = tried(() -> new Library(section(document, "functions"), null, ignored))
                .orElseGet(() -> new Library(List.of(), null, ignored));
        Scope scope = new Scope(new Reading(ignored, named, Reading.MAX_WEIGHT), library);
        ReferenceFinder.get(document, "inputs").stream()
                .flatMap(inputs -> inputs.items().stream())
                .filter(Node.Scalar.class::isInstance)
                .forEach(input -> scope.add(input.text().strip(), new Target.Plain(Origin.OPEN)));
        return declaring(scope, document);
    }

    /** For the definition of a function, with nothing wired to it. */
    public Resolver definition(String function, Node definition) {
        return trialOf(function, scope).map(use -> declaring(use, definition)).orElseGet(() -> of(definition));
    }

    /** For the function of which a block here is a use. */
    public Resolver inside(String id) {
        if (target(id).orElse(null) instanceof Target.Use use) {
            return new Resolver(use.inner(), use.inner().call().function().body);
        }
        throw new BadInputException("'" + scope.qualified(id) + "' is not the use of a function");
    }

    /** Turns button into I1, and b002.TA into B2.ta. A word that names nothing stays as it is. */
    public String spell(String text) {
        String word = text.strip();
        String head = Scope.headOf(word);
        if (!scope.knows(head) && Scope.connectorOf(head).isEmpty()) {
            return word;
        }
        // Within a function's use, ids keep their letter case.
        int last = Math.max(head.length(), word.lastIndexOf('.'));
        return scope.spell(head)
                + word.substring(head.length(), last)
                + word.substring(last).toLowerCase(Locale.ROOT);
    }

    /** Whether the word is a block's id or a connector's name. */
    public boolean knows(String word) {
        return scope.knows(word);
    }

    public boolean canRead(String source) {
        return wire(source).isPresent() || target(source).orElse(null) instanceof Target.Broken;
    }

    /** What a wire from there carries in the running program, as in {@code not U1.B2.q}; empty if nothing. */
    public String signalOf(String source) {
        return source.isEmpty() ? "" : wire(source).map(Wire::toString).orElse("");
    }

    public boolean isAnalog(String source) {
        return wire(source).filter(wire -> !wire.origin().kind().isBit()).isPresent();
    }

    /** Whether the word names a connector, a block or a function's input here, or a member of one. */
    public boolean isSignal(String word) {
        String head = Scope.headOf(word);
        return knows(head)
                ? !(target(head).orElse(null) instanceof Target.Argument)
                : connector(head).isPresent();
    }

    /** Every name here, and those within functions that mean a connector of the program. */
    public List<NameUse> references() {
        if (references == null) {
            references = referencesOf(body);
        }
        return references;
    }

    /** As {@link #references}, for a changed copy of the document, or for some of its sections. */
    public List<NameUse> referencesOf(Node copy) {
        return Stream.concat(ReferenceFinder.in(copy, scope).stream(), inFunctions(copy, scope))
                .toList();
    }

    /** Those of the {@link #references} that stand in this very node. */
    public List<NameUse> referencesIn(Node node) {
        if (byNode.isEmpty()) {
            references()
                    .forEach(each -> byNode.computeIfAbsent(each.node(), key -> new ArrayList<>())
                            .add(each));
        }
        return byNode.getOrDefault(node, List.of());
    }

    /** As {@link Connector#find}, but one that is out of range is just another word. */
    public static Optional<Connector> connector(String text) {
        return Scope.connectorOf(text);
    }

    private static Stream<NameUse> inFunctions(Node body, Scope outer) {
        return section(body, "functions").stream()
                .flatMap(entry -> trialOf(entry.key().text(), outer).stream().flatMap(use -> {
                    section(entry.value(), "blocks")
                            .forEach(block -> use.add(block.key().text(), new Target.Broken()));
                    Stream<NameUse> own = ReferenceFinder.in(entry.value(), use).stream()
                            .filter(reference -> !use.declares(reference.word()) && isShared(reference.meaning()));
                    return Stream.concat(own, inFunctions(entry.value(), use));
                }));
    }

    /** Each use of a function has its own flags. */
    private static boolean isShared(String meaning) {
        return connector(meaning).filter(each -> !Definition.isFlag(each)).isPresent();
    }

    private static Optional<Scope> trialOf(String function, Scope outer) {
        return outer.library.find(function).map(found -> Scope.trialOf(found, outer));
    }

    /** Learns as many of the blocks as the reader would, and the bare ids of the rest. */
    private static Resolver declaring(Scope scope, Node body) {
        List<Node.Entry> blocks = section(body, "blocks");
        try {
            scope.declare(blocks);
        } catch (BadInputException givenUp) {
            blocks.stream()
                    .map(block -> block.key().text())
                    .filter(id -> !scope.declares(id))
                    .forEach(id -> scope.add(id, new Target.Broken()));
        }
        return new Resolver(scope, body);
    }

    private Optional<Target> target(String text) {
        return tried(() -> scope.find(text, body.position()));
    }

    private Optional<Wire> wire(String source) {
        return tried(() -> SourceFinder.follow(scope, new Node.Scalar(body.position(), source)));
    }

    /** Reporting errors is the reader's job. */
    private static <T> Optional<T> tried(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    private static List<Node.Entry> section(Node document, String key) {
        return ReferenceFinder.get(document, key).map(ReferenceFinder::entries).orElse(List.of());
    }
}
