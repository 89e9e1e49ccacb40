package pilogic.panel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.program.FunctionUse;
import pilogic.program.Ids;
import pilogic.program.Program;

/**
 * A program while the keys change it. The document is the file's own, so whatever the keys know nothing of stays. Until
 * it is saved, a pin may say {@link #UNSET}, and a gate's list has blanks so that each wire stays where it was put.
 *
 * @param base the program that it began as
 * @param idsByKey the ids as the file spells them, in its order, by {@link Ids#key}
 */
record Sketch(Program base, Node document, Map<String, String> idsByKey) {
    static final String UNSET = "?";
    static final String BLOCKS = "blocks";
    private static final int GATE_PINS = 4;
    private static final Pattern NEGATION = Pattern.compile("(?i)^not\\s+");

    Sketch(Program base, Node document) {
        this(base, document, new LinkedHashMap<>());
        Tree.keys(Tree.get(document, BLOCKS)).forEach(id -> idsByKey.put(Ids.key(id), id));
    }

    static Sketch of(Program program) {
        return new Sketch(program, program.document());
    }

    Sketch with(Node value, String... path) {
        return new Sketch(base, Tree.with(document, value, path));
    }

    boolean isChanged() {
        return !Tree.saySame(document, base.document());
    }

    /** As the file spells them. */
    List<String> ids() {
        return List.copyOf(idsByKey.values());
    }

    Node block(String id) {
        return Tree.get(document, BLOCKS, id);
    }

    /** Empty for the use of a function. */
    Optional<BlockType> type(String id) {
        return BlockTypes.find(Tree.word(block(id), "type"));
    }

    Optional<FunctionUse> use(String id) {
        return base.uses().stream()
                .filter(use -> Ids.key(use.id()).equals(Ids.key(id)))
                .findFirst();
    }

    /** Nothing in the program names it, nor did when the edit began, so the new block inherits nothing. */
    String freeId() {
        Set<String> taken =
                Stream.concat(Tree.words(document), Tree.words(base.document())).collect(Collectors.toSet());
        int number = 1;
        while (taken.contains("b" + number)) {
            number++;
        }
        return "B" + number;
    }

    List<Socket> sockets(String id) {
        Optional<BlockType> type = type(id);
        if (type.isEmpty()) {
            Node inputs = Tree.get(document, "functions", Tree.word(block(id), "type"), "inputs");
            return (inputs instanceof Node.Mapping ? Tree.keys(inputs).stream() : Tree.texts(inputs))
                    .filter(name -> !name.isEmpty())
                    .map(name -> new Socket(id, name, -1, Socket.Sort.ANY))
                    .toList();
        }
        return type.get().pins().stream().flatMap(pin -> sockets(id, pin)).toList();
    }

    /** A gate has the module's four pins, and one more whenever all are in use. */
    private Stream<Socket> sockets(String id, BlockType.Pin pin) {
        Socket.Sort sort = Socket.Sort.of(pin.isAnalog());
        if (pin.capacity() == 1) {
            return Stream.of(new Socket(id, pin.name(), -1, sort));
        }
        List<Node> items = Tree.get(block(id), pin.name()).items();
        int spare = items.stream().allMatch(item -> isWired(Tree.word(item))) ? 1 : 0;
        return IntStream.range(0, Math.min(pin.capacity(), Math.max(GATE_PINS, items.size() + spare)))
                .mapToObj(index -> new Socket(id, pin.name(), index, sort));
    }

    /** What is written there, with its negation. */
    String wire(Socket socket) {
        return Tree.word(Tree.item(Tree.get(document, pathOf(socket)), Math.max(0, socket.index())));
    }

    Sketch wired(Socket socket, String wire) {
        String[] path = pathOf(socket);
        Node source = Tree.text(wire);
        return with(
                socket.index() < 0 ? source : Tree.withItem(Tree.get(document, path), socket.index(), source), path);
    }

    private String[] pathOf(Socket socket) {
        return socket.isOutput()
                ? new String[] {"outputs", keyIn("outputs", Connector.parse(socket.pin()))}
                : new String[] {BLOCKS, socket.block(), socket.pin()};
    }

    /** How a section spells a connector, which may be by its name. */
    String keyIn(String section, Connector connector) {
        return Tree.keys(Tree.get(document, section)).stream()
                .filter(key -> connector(key).filter(connector::equals).isPresent())
                .findFirst()
                .orElse(base.nameOf(connector));
    }

    Optional<Connector> connector(String word) {
        String key = Ids.key(word);
        try {
            return base.names().keySet().stream()
                    .filter(named -> Ids.key(base.nameOf(named)).equals(key))
                    .findFirst()
                    .or(() -> Connector.find(word));
        } catch (BadInputException outOfRange) {
            return Optional.empty();
        }
    }

    /** The block that a wire comes from. */
    Optional<String> owner(String wire) {
        return Optional.ofNullable(idsByKey.get(Ids.key(plain(wire)).split("\\.", -1)[0]));
    }

    static boolean isWired(String wire) {
        return !wire.isEmpty() && !wire.equals(UNSET);
    }

    static boolean isNegated(String wire) {
        return NEGATION.matcher(wire).find();
    }

    static String plain(String wire) {
        return NEGATION.matcher(wire).replaceFirst("");
    }

    /** As a file says it: an open pin is left out. */
    Sketch finished() {
        Sketch finished = this;
        for (String id : ids()) {
            for (BlockType.Pin pin : type(id).map(BlockType::pins).orElse(List.of())) {
                List<Node> all = Tree.get(block(id), pin.name()).items();
                List<Node> wired =
                        all.stream().filter(item -> isWired(Tree.word(item))).toList();
                if (wired.size() < all.size()) {
                    finished = finished.with(Tree.list(wired), BLOCKS, id, pin.name());
                }
            }
        }
        return finished;
    }
}
