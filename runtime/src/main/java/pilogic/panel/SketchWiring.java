package pilogic.panel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;

/** What wiring a socket does to a sketch: blocks are inserted, and those that lose their last reader go. */
final class SketchWiring {
    /** A block that one of these names is still wanted. */
    private static final List<String> READERS = List.of("outputs", "memory", "expose", "home", "rules");

    private SketchWiring() {}

    /** The socket keeps its negation. An empty source opens it. */
    static Sketch connect(Sketch sketch, Socket socket, String source) {
        String before = sketch.wire(socket);
        boolean staysNegated = Sketch.isNegated(before) && !source.isEmpty();
        Sketch wired = sketch.wired(socket, (staysNegated ? "not " : "") + source);
        return sketch.owner(before).map(cut -> prune(wired, cut)).orElse(wired);
    }

    static Sketch negate(Sketch sketch, Socket socket) {
        String wire = sketch.wire(socket);
        return sketch.wired(socket, Sketch.isNegated(wire) ? Sketch.plain(wire) : "not " + wire);
    }

    /** What was wired there moves to the new block's first pin that can take it. */
    static Sketch insert(Sketch sketch, Socket socket, String id, BlockType type) {
        Sketch next = sketch.with(Tree.text(type.name()), Sketch.BLOCKS, id, "type");
        String moved = Sketch.plain(sketch.wire(socket));
        Socket.Sort sort = socket.sort() == Socket.Sort.ANY ? sortOf(sketch, moved) : socket.sort();
        for (Socket pin : next.sockets(id)) {
            boolean takesIt = Sketch.isWired(moved) && pin.sort().fits(sort);
            next = next.wired(pin, takesIt ? moved : Sketch.UNSET);
            moved = takesIt ? "" : moved;
        }
        return connect(next, socket, id);
    }

    private static Socket.Sort sortOf(Sketch sketch, String source) {
        return sketch.owner(source)
                .flatMap(sketch::type)
                .map(Socket.Sort::of)
                .or(() -> sketch.connector(source).map(connector -> Socket.Sort.of(connector.isAnalog())))
                .orElse(Socket.Sort.ANY);
    }

    /** Whether every wire of a block has its place on one of the other type. */
    static boolean canReplace(BlockType type, BlockType other) {
        return Socket.Sort.of(type) == Socket.Sort.of(other) && shape(type).equals(shape(other));
    }

    private static List<Integer> shape(BlockType type) {
        return type.pins().stream()
                .map(pin -> pin.isAnalog() ? -pin.capacity() : pin.capacity())
                .toList();
    }

    /** The wires keep their order, and the parameters that both types have keep their values. */
    static Sketch replace(Sketch sketch, String id, BlockType other) {
        BlockType type = sketch.type(id).orElseThrow();
        Node before = sketch.block(id);
        Node after = Tree.with(before, Tree.text(other.name()), "type");
        for (BlockType.Parameter old : type.parameters()) {
            if (other.parameter(old.name())
                    .filter(same -> same.kind().equals(old.kind()))
                    .isEmpty()) {
                after = Tree.with(after, Tree.NOTHING, old.name());
            }
        }
        for (BlockType.Pin pin : type.pins()) {
            after = other.pin(pin.name()).isEmpty() ? Tree.with(after, Tree.NOTHING, pin.name()) : after;
        }
        for (int i = 0; i < type.pins().size(); i++) {
            Node wires = Tree.get(before, type.pins().get(i).name());
            after = Tree.with(after, wires, other.pins().get(i).name());
        }
        boolean takesUnit = other.family() == BlockType.Family.ANALOG;
        return sketch.with(takesUnit ? after : Tree.with(after, Tree.NOTHING, "unit"), Sketch.BLOCKS, id);
    }

    /** Removes a block and those that feed it, as far as nothing else reads them. */
    static Sketch prune(Sketch sketch, String cut) {
        Set<String> doomed = reach(List.of(cut), id -> feeders(sketch, id));
        doomed.removeIf(id -> !id.equals(cut)
                && sketch.type(id).filter(BlockTypes::actsByItself).isPresent());
        Stream<String> read = READERS.stream().flatMap(key -> named(sketch, Tree.get(sketch.document(), key)));
        List<String> wanted = Stream.concat(read, sketch.ids().stream().filter(id -> !doomed.contains(id)))
                .toList();
        doomed.removeAll(reach(wanted, id -> named(sketch, withoutProse(sketch.block(id)))));
        Sketch pruned = sketch;
        for (String id : doomed) {
            pruned = pruned.with(Tree.NOTHING, Sketch.BLOCKS, id).with(Tree.NOTHING, "layout", "blocks", id);
        }
        return pruned;
    }

    /** The block and all that it feeds, none of which may feed it in turn. */
    static Set<String> downstream(Sketch sketch, String block) {
        Map<String, List<String>> readers = new HashMap<>();
        for (String id : sketch.ids()) {
            feeders(sketch, id)
                    .forEach(feeder -> readers.computeIfAbsent(feeder, key -> new ArrayList<>())
                            .add(id));
        }
        return reach(List.of(block), id -> readers.getOrDefault(id, List.of()).stream());
    }

    /** The blocks from which no wire leads on, such as messages. */
    static List<String> loose(Sketch sketch) {
        Set<String> wired = Stream.concat(
                        sketch.ids().stream().flatMap(id -> feeders(sketch, id)),
                        Tree.entries(Tree.get(sketch.document(), "outputs")).stream()
                                .flatMap(output -> sketch.owner(Tree.word(output.value())).stream()))
                .collect(Collectors.toSet());
        return sketch.ids().stream().filter(id -> !wired.contains(id)).toList();
    }

    private static Stream<String> feeders(Sketch sketch, String id) {
        return sketch.sockets(id).stream().flatMap(socket -> sketch.owner(sketch.wire(socket)).stream());
    }

    private static Node withoutProse(Node block) {
        return Tree.list(block.entries().stream()
                .filter(entry -> !Set.of("type", "label", "comment")
                        .contains(Words.normalize(entry.key().text())))
                .map(Node.Entry::value)
                .toList());
    }

    /** Errs towards too many, which at worst keeps a block that nothing needs. */
    private static Stream<String> named(Sketch sketch, Node node) {
        return Tree.words(node).flatMap(word -> sketch.owner(word).stream());
    }

    private static Set<String> reach(List<String> first, Function<String, Stream<String>> next) {
        Set<String> seen = new LinkedHashSet<>(first);
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            next.apply(waiting.pop()).filter(seen::add).forEach(waiting::add);
        }
        return seen;
    }
}
