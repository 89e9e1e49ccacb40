package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.program.Ids;

/** The lists from which a socket is wired: Co, GF, SF and BN. Each offers only what fits there. */
final class Sources {
    private static final List<String> READABLE =
            List.of("I", "AI", "C", "F", "S", "M", "AM", "Q", "AQ", "NI", "NAI", "NQ", "NAQ", "V", "VW");
    private static final List<String> DRIVABLE = List.of("Q", "AQ", "M", "AM", "X", "NQ", "NAQ", "V", "VW");
    private static final int BN = 3;

    private final Sketch sketch;
    private final Socket socket;
    private final CircuitPage circuit;
    private final String heading;

    private Sources(UnsavedEdit unsavedEdit, Socket socket, CircuitPage circuit) {
        this.socket = socket;
        this.circuit = circuit;
        sketch = unsavedEdit.sketch();
        heading = (socket.block() + " " + socket.label()).strip() + " ← ";
    }

    static Page lists(UnsavedEdit unsavedEdit, Socket socket, CircuitPage circuit) {
        return new Sources(unsavedEdit, socket, circuit).lists(-1);
    }

    private Page lists(int first) {
        List<Chooser.Option> lists = new ArrayList<>(List.of(
                new Chooser.Option("Co", now -> now.say("Co Connectors"), now -> connectors()),
                new Chooser.Option("GF", now -> now.say("GF Gates"), now -> types("GF", true, lists(1))),
                new Chooser.Option("SF", now -> now.say("SF Functions"), now -> types("SF", false, lists(2))),
                new Chooser.Option("BN", now -> now.say("BN Blocks"), now -> blocks())));
        String wire = sketch.wire(socket);
        if (Sketch.isWired(wire) && socket.sort() != Socket.Sort.ANALOG) {
            lists.add(new Chooser.Option(
                    "not",
                    now -> now.say("Negate"),
                    now -> circuit.after(SketchWiring.negate(sketch, socket), () -> circuit)));
        }
        int usual = sketch.owner(wire).isPresent() ? BN : 0;
        return Chooser.of(heading + shown(sketch, socket), lists, first < 0 ? usual : first, circuit);
    }

    private Page connectors() {
        List<Connector> fitting = all(READABLE)
                .filter(connector -> socket.sort().fits(Socket.Sort.of(connector.isAnalog())))
                .toList();
        List<Chooser.Option> options = new ArrayList<>();
        for (Connector connector : fitting) {
            options.add(source(
                    groupOf(connector), named(sketch, connector), sketch.base().nameOf(connector)));
        }
        options.add(source("x", "x", ""));
        if (socket.sort() != Socket.Sort.ANALOG) {
            options.addAll(List.of(source("x", "hi", "hi"), source("x", "lo", "lo")));
        }
        int first = sketch.connector(Sketch.plain(sketch.wire(socket)))
                .map(fitting::indexOf)
                .orElse(0);
        return Chooser.of(heading + "Co", options, first, lists(0));
    }

    private Page types(String list, boolean areGates, Page back) {
        List<Chooser.Option> options = BlockTypes.all().stream()
                .filter(type -> (type.family() == BlockType.Family.GATES) == areGates)
                .filter(type -> socket.sort().fits(Socket.Sort.of(type)))
                .map(type -> option(type, () -> {
                    String id = sketch.freeId();
                    return circuit.after(SketchWiring.insert(sketch, socket, id, type), () -> circuit.enter(id));
                }))
                .toList();
        return Chooser.of(heading + list, options, 0, back);
    }

    private Page blocks() {
        Set<String> loop = socket.isOutput() ? Set.of() : SketchWiring.downstream(sketch, socket.block());
        List<Chooser.Option> options = new ArrayList<>();
        int first = 0;
        for (String id : sketch.ids()) {
            for (String outlet : loop.contains(id) ? List.<String>of() : outlets(id)) {
                first = Ids.key(outlet).equals(Ids.key(Sketch.plain(sketch.wire(socket)))) ? options.size() : first;
                options.add(new Chooser.Option(
                        Integer.toString(options.size() / 10),
                        now -> outlet + " " + typeOf(sketch, id, now),
                        now -> connect(outlet)));
            }
        }
        return Chooser.of(heading + "BN", options, first, lists(BN));
    }

    private List<String> outlets(String id) {
        Optional<BlockType> type = sketch.type(id);
        if (type.isPresent()) {
            return socket.sort().fits(Socket.Sort.of(type.get())) ? List.of(id) : List.of();
        }
        return sketch.use(id).stream()
                .flatMap(use -> use.outputs().entrySet().stream())
                .filter(output -> socket.sort()
                        .fits(Socket.Sort.of(!output.getValue().origin().kind().isBit())))
                .map(output -> id + "." + output.getKey())
                .toList();
    }

    private Chooser.Option source(String group, String label, String source) {
        return Chooser.Option.of(group, label, now -> connect(source));
    }

    /** The cursor moves on while a block is being entered, and stays where a wire is only changed. */
    private Page connect(String source) {
        boolean wasUnset = sketch.wire(socket).equals(Sketch.UNSET);
        return circuit.after(
                SketchWiring.connect(sketch, socket, source), () -> wasUnset ? circuit.advance() : circuit);
    }

    /** What can be done to a block as a whole. */
    static Page changes(UnsavedEdit unsavedEdit, String id, CircuitPage circuit) {
        Sketch sketch = unsavedEdit.sketch();
        List<Chooser.Option> options = new ArrayList<>();
        int first = 0;
        for (BlockType other : BlockTypes.all()) {
            if (sketch.type(id)
                    .filter(type -> SketchWiring.canReplace(type, other))
                    .isPresent()) {
                first = sketch.type(id).orElseThrow().equals(other) ? options.size() : first;
                options.add(option(other, () -> circuit.after(SketchWiring.replace(sketch, id, other), () -> circuit)));
            }
        }
        if (SketchWiring.loose(sketch).contains(id)) {
            options.add(new Chooser.Option("", now -> now.say("Delete"), now -> {
                Sketch pruned = SketchWiring.prune(sketch, id);
                return pruned.ids().contains(id)
                        ? new NoticePage(later -> later.say("{0} is still in use", id), circuit)
                        : circuit.after(pruned, () -> circuit);
            }));
        }
        return Chooser.of(id + " =", options, first, circuit);
    }

    /** Where the editing of a circuit can begin. The blocks come last, so that they are one step above Q1. */
    static List<String> roots(Sketch sketch) {
        return Stream.concat(all(DRIVABLE).map(Connector::toString), SketchWiring.loose(sketch).stream())
                .toList();
    }

    static Page outputs(Sketch sketch, String root, CircuitPage circuit) {
        List<Connector> outputs = all(DRIVABLE).toList();
        List<Chooser.Option> options = outputs.stream()
                .map(output -> new Chooser.Option(
                        groupOf(output),
                        now -> named(sketch, output) + " ← " + shown(sketch, Socket.of(output)),
                        now -> circuit.show(output.toString())))
                .toList();
        return Chooser.of("Co", options, outputs.indexOf(Connector.parse(root)), circuit);
    }

    static String shown(Sketch sketch, Socket socket) {
        return sketch.wire(socket).isEmpty() ? "x" : sketch.wire(socket);
    }

    static String named(Sketch sketch, Connector connector) {
        String name = sketch.base().nameOf(connector);
        return name.equals(connector.toString()) ? name : connector + " " + name;
    }

    static String typeOf(Sketch sketch, String id, Moment now) {
        return sketch.type(id).map(type -> title(type, now)).orElseGet(() -> Tree.word(sketch.block(id), "type"));
    }

    private static String title(BlockType type, Moment now) {
        return type.family() == BlockType.Family.GATES ? type.name().toUpperCase(Locale.ROOT) : now.say(type.title());
    }

    private static Chooser.Option option(BlockType type, Supplier<Page> take) {
        return new Chooser.Option(type.family().name(), now -> title(type, now), now -> take.get());
    }

    private static Stream<Connector> all(List<String> kinds) {
        return kinds.stream().flatMap(kind -> Connector.Kind.valueOf(kind).all().stream());
    }

    /** Variable memory is too long to be one group. */
    private static String groupOf(Connector connector) {
        int size = connector.kind() == Connector.Kind.V ? 800 : 100;
        return connector.kind() + " " + connector.offset() / size;
    }
}
