package pilogic.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import pilogic.program.PlainWords;

/** One change that the diagram editor asks for, made in the program's text. docs/editor.md lists them. */
public final class Edit {
    private enum Action {
        ADD,
        MOVE,
        WIRE,
        SET,
        RENAME,
        RETYPE,
        REMOVE,
        ARRANGE,
        PASTE,
        EXTRACT,
        INCLUDE,
        PARAMETER,
        FUNCTION,
        LADDER
    }

    /** The new text, the figures that were added or renamed, and the path of the function that is now open. */
    public record Result(String text, List<String> figures, String inside) {
        public Result(String text, String figure) {
            this(text, figure.isEmpty() ? List.of() : List.of(figure), "");
        }

        /** The first of them, or empty. */
        public String figure() {
            return figures.isEmpty() ? "" : figures.get(0);
        }
    }

    private final Node request;
    private Sheet sheet;
    private String inside;
    private List<String> made = List.of();

    private Edit(Node document, Node request) {
        this.request = request;
        inside = word("inside");
        sheet = new Sheet(document, inside);
    }

    public static Result apply(String text, Node request) {
        Source source = new Source("draft", text);
        Node before = read(source);
        PlainWords words = new PlainWords(before);
        Edit edit = new Edit(words.document(), request);
        edit.run();
        Node after = words.asWritten(edit.sheet.document());
        return new Result(TextPatch.apply(source.text(), before, after), edit.made, edit.inside);
    }

    private static Node read(Source source) {
        Problems problems = new Problems();
        Node document = Yaml.document(source, problems);
        problems.throwIfErrors();
        return document;
    }

    private void run() {
        switch (Scalars.choice(word("action"), Action.class)) {
            case ADD -> add(word("type"));
            case MOVE -> move();
            case WIRE -> wire(sheet.figure(word("id")), word("pin"), word("source"));
            case SET -> set(word("key"), Loose.get(request, "value"));
            case RENAME -> made = List.of(new FigureNames(sheet).rename(sheet.figure(word("id")), word("to")));
            case RETYPE -> Retyping.retype(sheet, sheet.figure(word("id")), word("type"));
            case REMOVE -> remove(figures(sheet));
            case ARRANGE -> sheet.put(Loose.NOTHING, "layout", "blocks");
            case PASTE -> paste(other());
            case EXTRACT -> extract();
            case INCLUDE -> include(other());
            case PARAMETER -> parameter();
            case FUNCTION -> renameFunction(word("to"));
            case LADDER -> made = LadderEdit.apply(sheet, request, taken());
        }
    }

    private void add(String type) {
        Point at = at();
        Optional<Connector.Kind> kind = Arrays.stream(Connector.Kind.values())
                .filter(each -> each.name().equals(type))
                .findFirst();
        String id;
        if (type.equals("note")) {
            Node note = Nodes.mapping(
                    List.of(Nodes.entry("at", Sheet.written(at)), Nodes.entry("text", Nodes.text("Note"))));
            sheet.change(notes -> Nodes.plus(notes, note), "layout", "notes");
            id = "#" + sheet.get("layout", "notes").items().size();
        } else if (kind.isPresent()) {
            id = taken().claim(kind.get());
        } else if (sheet.isFunction() && type.equals("in")) {
            id = new FigureNames(sheet)
                    .argument("in" + (sheet.get("inputs").items().size() + 1));
            sheet.change(inputs -> Nodes.plus(inputs, Nodes.text(id)), "inputs");
        } else if (sheet.isFunction() && type.equals("out")) {
            id = "."
                    + taken().claim("out" + (Loose.entries(sheet.get("outputs")).size() + 1));
            FunctionChanges.spellOutOnlyOutput(sheet);
            sheet.put(Nodes.text(sheet.circuit.spelling().knows("x") ? "lo" : "x"), "outputs", id.substring(1));
        } else {
            id = taken().claim("B1");
            sheet.put(Starters.block(type), "blocks", id);
        }
        sheet.place(Map.of(id, at));
        made = List.of(id);
    }

    /** What the draft still mentions, and the ids whose state a new block would inherit from the running program. */
    private Mentions taken() {
        Mentions taken = Mentions.inDocument(sheet.body());
        Loose.get(request, "avoid").items().forEach(id -> taken.add(id.text()));
        return taken;
    }

    private void move() {
        Map<String, Point> places = new HashMap<>();
        Loose.get(request, "places")
                .entries()
                .forEach(entry -> places.put(sheet.figure(entry.key().text()).id(), point(entry.value())));
        sheet.place(places);
    }

    private void wire(Figure target, String pin, String source) {
        String plain = Spelling.withoutNegation(source);
        String written = (Spelling.isNegated(source) ? "not " : "")
                + sheet.circuit.figure(plain).map(Sheet::nameOf).orElse(plain);
        sheet.place(Map.of());
        PinChanges.connect(sheet, target, pin, (int) Scalars.integer(word("index"), 0, 99), written);
    }

    /** Without an id, the key is the program's or the function's own. An empty value removes it. */
    private void set(String key, Node value) {
        if (word("id").isEmpty()) {
            sheet.put(value, key);
            return;
        }
        Figure figure = sheet.figure(word("id"));
        if (figure.sort() == Figure.Sort.NOTE) {
            sheet.changeNote(figure.id(), key, value);
        } else if (figure.sort().isConnector()) {
            new FigureNames(sheet).describe(figure, key, value);
        } else {
            sheet.put(value, "blocks", figure.id(), key);
        }
    }

    private void remove(List<Figure> doomed) {
        for (Figure figure : doomed) {
            if (Sheet.isPort(figure) && figure.sort() == Figure.Sort.INPUT) {
                FunctionChanges.renameArgument(sheet, figure.id(), "");
            } else if (Sheet.isPort(figure)) {
                FunctionChanges.renameOutput(sheet, figure.heading(), "");
            }
        }
        Removal.remove(sheet, doomed);
    }

    private void paste(Sheet from) {
        made = new Pasting(from, sheet, taken()).paste(figures(from), at());
    }

    private void extract() {
        String use = taken().claim("U1");
        new Extraction(sheet, figures(sheet)).extract(FunctionChanges.freeName(sheet, word("name")), use);
        made = List.of(use);
    }

    /** Adds a use of another program's last function, which in an imported .lma is the file's own. */
    private void include(Sheet from) {
        String type = from.functions().stream()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new BadInputException("this file has no function"))
                .key()
                .text();
        String use = taken().claim("U1");
        sheet.put(
                Nodes.mapping(List.of(Nodes.entry("type", Nodes.text(FunctionChanges.bring(from, type, sheet))))),
                "blocks",
                use);
        sheet.place(Map.of(use, at()));
        made = List.of(use);
    }

    /** With an id and a key, that block takes its value from the parameter. */
    private void parameter() {
        requireFunction();
        String name = new FigureNames(sheet).parameter(word("name"), word("to"), Loose.get(request, "value"));
        if (!word("id").isEmpty()) {
            set(word("key"), Nodes.mapping(List.of(Nodes.entry("from", Nodes.text(name)))));
        }
    }

    private void renameFunction(String text) {
        requireFunction();
        String around = inside.substring(0, inside.lastIndexOf('/') + 1);
        if (!text.equals(inside.substring(around.length()))) {
            String name = text.isEmpty() ? "" : FunctionChanges.freeName(sheet, text);
            sheet = FunctionChanges.rename(sheet, name);
            inside = name.isEmpty() ? "" : around + name;
        }
    }

    private void requireFunction() {
        if (!sheet.isFunction()) {
            throw new BadInputException("this edit needs the name of a function as 'inside'");
        }
    }

    /** The program that something is taken from. */
    private Sheet other() {
        Node from = Loose.get(request, "from");
        Node document = read(new Source("copy", Loose.get(from, "text").text()));
        return new Sheet(PlainWords.of(document), Loose.text(from, "inside"));
    }

    private List<Figure> figures(Sheet of) {
        return Loose.get(request, "ids").items().stream()
                .map(id -> of.figure(id.text()))
                .distinct()
                .toList();
    }

    private String word(String key) {
        return Loose.text(request, key);
    }

    private Point at() {
        return point(Loose.get(request, "at"));
    }

    private static Point point(Node pair) {
        return Point.read(pair).orElseThrow(() -> new BadInputException("a place is two numbers, as in [40, 80]"));
    }
}
