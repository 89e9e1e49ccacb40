package pilogic.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;
import pilogic.diagram.Point;
import pilogic.diagram.Spelling;
import pilogic.program.Ids;
import pilogic.program.PlainWords;

/** One change that the diagram editor asks for, made in the program's text. docs/workbench.md lists them. */
public final class Edit {
    private enum Action {
        ADD,
        MOVE,
        WIRE,
        SET,
        RENAME,
        REMOVE,
        ARRANGE
    }

    /** The new text, and the figure that was added or renamed; else that is empty. */
    public record Result(String text, String figure) {}

    private final Sheet sheet;
    private final Node request;
    private String made = "";

    private Edit(Sheet sheet, Node request) {
        this.sheet = sheet;
        this.request = request;
    }

    public static Result apply(String text, Node request) {
        Source source = new Source("draft", text);
        Problems problems = new Problems();
        Node before = Yaml.document(source, problems);
        problems.throwIfErrors();
        PlainWords words = new PlainWords(before);
        Edit edit = new Edit(new Sheet(words.document()), request);
        edit.run();
        return new Result(TextPatch.apply(source.text(), before, words.asWritten(edit.sheet.document())), edit.made);
    }

    private void run() {
        switch (Scalars.choice(word("action"), Action.class)) {
            case ADD -> add(word("type"), point(Loose.get(request, "at")));
            case MOVE -> move();
            case WIRE -> wire(sheet.figure(word("id")), word("pin"), word("source"));
            case SET -> set(word("key"), Loose.get(request, "value"));
            case RENAME -> rename(sheet.figure(word("id")), word("to"));
            case REMOVE -> remove();
            case ARRANGE -> sheet.put(Loose.NOTHING, "layout", "blocks");
        }
    }

    private void add(String type, Point at) {
        Optional<Connector.Kind> kind = Arrays.stream(Connector.Kind.values())
                .filter(each -> each.name().equals(type))
                .findFirst();
        if (type.equals("note")) {
            sheet.place(Map.of());
            sheet.changeNotes(notes -> {
                notes.add(Nodes.mapping(
                        List.of(Nodes.entry("at", Sheet.written(at)), Nodes.entry("text", Nodes.text("Note")))));
                made = "#" + notes.size();
                return notes;
            });
            return;
        } else if (kind.isPresent()) {
            made = freeConnector(kind.get());
        } else {
            made = freeId();
            sheet.put(Starters.block(type), "blocks", made);
        }
        sheet.place(Map.of(made, at));
    }

    /** M8 and M25 to M31 have jobs of their own, so nobody gets them by chance. */
    private String freeConnector(Connector.Kind kind) {
        return kind.all().stream()
                .map(Connector::toString)
                .filter(id -> sheet.circuit.figure(id).isEmpty() && !id.matches("M(8|2[5-9]|3[01])"))
                .findFirst()
                .orElseThrow(() -> new BadInputException("every " + kind + " is in the diagram already"));
    }

    private String freeId() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "B" + number)
                .filter(id -> !sheet.circuit.spelling().knows(id))
                .findFirst()
                .orElseThrow();
    }

    private void move() {
        Map<String, Point> places = new HashMap<>();
        Loose.get(request, "places")
                .entries()
                .forEach(entry -> places.put(sheet.figure(entry.key().text()).id(), point(entry.value())));
        sheet.place(places);
    }

    /** An empty source opens the pin. */
    private void wire(Figure target, String pin, String source) {
        String plain = Spelling.withoutNegation(source);
        String written = (Spelling.isNegated(source) ? "not " : "")
                + sheet.circuit.figure(plain).map(Edit::nameOf).orElse(plain);
        sheet.place(Map.of());
        connect(target, pin, (int) Scalars.integer(word("index"), 0, 99), plain.isEmpty() ? "" : written);
    }

    private void connect(Figure target, String pin, int index, String source) {
        if (target.inlets().stream().noneMatch(inlet -> inlet.pin().equals(pin))) {
            throw new BadInputException(target.id() + " has no pin '" + pin + "'");
        } else if (target.sort().isConnector()) {
            sheet.put(Nodes.text(source), "outputs", nameOf(target));
            return;
        }
        boolean takesList = BlockTypes.find(target.type())
                .flatMap(type -> type.pin(pin))
                .filter(described -> described.capacity() > 1)
                .isPresent();
        sheet.change(
                before -> takesList ? withItem(before, index, source) : Nodes.text(source), "blocks", target.id(), pin);
    }

    private static Node withItem(Node list, int index, String source) {
        List<Node> items = new ArrayList<>(list.items());
        if (index < items.size()) {
            items.remove(index);
        }
        if (!source.isEmpty()) {
            items.add(Math.min(index, items.size()), Nodes.text(source));
        }
        return Nodes.list(items);
    }

    /** Without an id, the key is the program's own. An empty value removes it. */
    private void set(String key, Node value) {
        if (word("id").isEmpty()) {
            sheet.put(value, key);
            return;
        }
        Figure figure = sheet.figure(word("id"));
        if (figure.sort() == Figure.Sort.NOTE) {
            sheet.changeNote(figure.id(), key, value);
        } else if (figure.sort().isConnector()) {
            describe(figure, key, value);
        } else {
            sheet.put(value, "blocks", figure.id(), key);
        }
    }

    private void describe(Figure connector, String key, Node value) {
        if (key.equals("name")) {
            String name = value.isBlank() ? connector.id() : unused(Ids.declare(value.text()), connector);
            if (!connector.heading().isEmpty()) {
                sheet.rename(connector.heading(), name);
            }
            if (connector.fields() instanceof Node.Scalar) {
                sheet.put(value, "names", connector.id());
                return;
            }
        } else if (connector.fields() instanceof Node.Scalar name && !name.isBlank()) {
            sheet.put(Nodes.mapping(List.of(Nodes.entry("name", name))), "names", connector.id());
        }
        sheet.put(value, "names", connector.id(), key);
    }

    private void rename(Figure figure, String to) {
        made = unused(figure.sort().isConnector() ? Connector.parse(to).toString() : Ids.declare(to), figure);
        if (figure.sort().isConnector() && !Connector.parse(made).kind().name().equals(figure.type())) {
            throw new BadInputException(figure.id() + " can only become another " + figure.type());
        }
        sheet.rename(figure.id(), made);
    }

    private String unused(String word, Figure self) {
        Spelling spelling = sheet.circuit.spelling();
        boolean isTaken = spelling.knows(word) || sheet.circuit.figure(word).isPresent();
        if (isTaken && !spelling.of(word).equals(self.id())) {
            throw new BadInputException("'" + word + "' is in use already");
        }
        return word;
    }

    /** Wires go too. A formula or a reference that names the figure stays, and shows as an error. */
    private void remove() {
        List<Figure> doomed = Loose.get(request, "ids").items().stream()
                .map(id -> sheet.figure(id.text()))
                .toList();
        Set<String> ids = doomed.stream().map(Figure::id).collect(Collectors.toSet());
        sheet.place(Map.of());
        sheet.circuit.figures().forEach(figure -> cutWires(figure, ids));
        for (Figure figure : doomed) {
            sheet.put(Loose.NOTHING, figure.sort().isConnector() ? "outputs" : "blocks", figure.id());
            sheet.put(Loose.NOTHING, "layout", "blocks", figure.id());
        }
        sheet.changeNotes(notes -> IntStream.range(0, notes.size())
                .filter(index -> !ids.contains("#" + (index + 1)))
                .mapToObj(notes::get)
                .toList());
    }

    /** From the last pin up, since a gate's list closes its gaps. */
    private void cutWires(Figure reader, Set<String> sources) {
        for (int i = reader.inlets().size() - 1; i >= 0; i--) {
            Figure.Inlet inlet = reader.inlets().get(i);
            boolean isCut = sheet.circuit
                    .owner(inlet.source())
                    .filter(owner -> sources.contains(owner.id()))
                    .isPresent();
            if (isCut && inlet.carries() != Figure.Carries.REFERENCE) {
                connect(reader, inlet.pin(), inlet.index(), "");
            }
        }
    }

    private static String nameOf(Figure figure) {
        return figure.heading().isEmpty() ? figure.id() : figure.heading();
    }

    private String word(String key) {
        return Loose.text(request, key);
    }

    private static Point point(Node pair) {
        return Point.read(pair).orElseThrow(() -> new BadInputException("a place is two numbers, as in [40, 80]"));
    }
}
