package pilogic.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;
import pilogic.diagram.Circuit;
import pilogic.diagram.Figure;
import pilogic.diagram.Inside;
import pilogic.diagram.Loose;
import pilogic.diagram.Placement;
import pilogic.diagram.Point;

/** A program's document while one edit changes it. Figures are those of the document as it was. */
final class Sheet {
    private static final List<String> SECTIONS = List.of(
            "format",
            "name",
            "description",
            "cycle",
            "zone",
            "names",
            "inputs",
            "parameters",
            "functions",
            "blocks",
            "flags",
            "outputs");

    final Inside inside;
    final Circuit circuit;
    private Node root;

    /** The program's keys, or those of the function that is open. */
    private Node document;

    /** @param path of the function whose inside is edited, or empty */
    Sheet(Node root, String path) {
        this.root = root;
        inside = Inside.find(root, path)
                .orElseThrow(() -> new BadInputException("the program has no function '" + path + "'"));
        document = inside.body();
        circuit = inside.circuit();
        if (!circuit.fitsPage()) {
            throw new BadInputException("a program of over " + Circuit.MAX_ON_PAGE + " figures is edited as text");
        }
    }

    /** An input or output of a function. */
    static boolean isPort(Figure figure) {
        return figure.sort().isConnector() && figure.type().matches("in|out");
    }

    static String nameOf(Figure figure) {
        return figure.heading().isEmpty() ? figure.id() : figure.heading();
    }

    static Optional<BlockType> typeOf(Figure figure) {
        return figure.sort() == Figure.Sort.USE ? Optional.empty() : BlockTypes.find(figure.type());
    }

    /** The whole program. */
    Node document() {
        return isFunction() ? withBody(root, List.of(inside.path().split("/", -1))) : document;
    }

    Node body() {
        return document;
    }

    boolean isFunction() {
        return !inside.path().isEmpty();
    }

    /** Takes over changes that were made outside the open function. */
    void rebase(Node changed) {
        root = changed;
    }

    /** The functions that can be used here, with those that this edit has defined. */
    Collection<Node.Entry> functions() {
        return Inside.find(document(), inside.path()).orElseThrow().functions().values();
    }

    /** Adds a function to the program itself, where all can use it. */
    String define(String name, Node definition) {
        if (isFunction()) {
            root = Nodes.with(root, "functions", Nodes.with(Loose.get(root, "functions"), name, definition));
        } else {
            put(definition, "functions", name);
        }
        return name;
    }

    /** Where a connector's wire stands. */
    String sectionOf(Figure connector) {
        return isFunction() && get("outputs", connector.id()).isBlank() ? "flags" : "outputs";
    }

    /** Whether a source such as B2.ta belongs to one of these figures. */
    boolean isOneOf(String source, Set<String> ids) {
        return circuit.owner(source).filter(owner -> ids.contains(owner.id())).isPresent();
    }

    /** A function's output is placed under its name, unless something else has that. */
    String placeKey(String id) {
        return id.startsWith(".") && circuit.figure(id.substring(1)).isEmpty() ? id.substring(1) : id;
    }

    Node get(String... path) {
        Node node = document;
        for (String wanted : path) {
            Predicate<String> isKey = isKey(wanted);
            node = Loose.entries(node).stream()
                    .filter(entry -> isKey.test(entry.key().text()))
                    .map(Node.Entry::value)
                    .findFirst()
                    .orElse(Loose.NOTHING);
        }
        return node;
    }

    /** Thins out a section's items, or its keys. */
    void keepOnly(Predicate<Node> stays, String section) {
        change(
                node -> node instanceof Node.Mapping
                        ? Nodes.mapping(node.entries().stream()
                                .filter(entry -> stays.test(entry.key()))
                                .toList())
                        : node.items().stream().allMatch(stays)
                                ? node
                                : Nodes.list(node.items().stream().filter(stays).toList()),
                section);
    }

    /** An empty new key removes the entry. */
    void renameKey(String from, String to, String... path) {
        Predicate<String> isKey = isKey(from);
        change(
                mapping -> Nodes.mapping(Loose.entries(mapping).stream()
                        .filter(entry ->
                                !to.isEmpty() || !isKey.test(entry.key().text()))
                        .map(entry -> isKey.test(entry.key().text())
                                ? new Node.Entry(new Node.Scalar(entry.key().position(), to), entry.value())
                                : entry)
                        .toList()),
                path);
    }

    /** A block's fields, or without a block a wire, with one word replaced where it names something. */
    Node reworded(Node node, String block, String from, String to) {
        String section = block.isEmpty() ? "outputs" : "blocks";
        Node alone = Nodes.mapping(List.of(Nodes.entry(section, Nodes.mapping(List.of(Nodes.entry(block, node))))));
        Node renamed = new Renaming(circuit, from, to).applyTo(alone);
        return Loose.get(renamed, section).entries().get(0).value();
    }

    private Node withBody(Node owner, List<String> names) {
        if (names.isEmpty()) {
            // A function with nothing left in it is still one.
            return Nodes.isEmpty(document) ? Nodes.with(document, "format", Nodes.text("1")) : document;
        }
        Node functions = Nodes.change(
                Loose.get(owner, "functions"),
                names.get(0)::equals,
                names.get(0),
                inner -> withBody(inner, names.subList(1, names.size())));
        return Nodes.with(owner, "functions", functions);
    }

    Figure figure(String id) {
        return circuit.figure(id).orElseThrow(() -> new BadInputException("the diagram has no '" + id + "'"));
    }

    /** Changes what stands at a path of keys, in whichever way they are spelled. What is left empty goes. */
    void change(UnaryOperator<Node> change, String... path) {
        int sections = document.entries().size();
        document = changed(document, List.of(path), change);
        if (document.entries().size() > sections) {
            moveNewSectionUp();
        }
    }

    void put(Node value, String... path) {
        change(before -> value, path);
    }

    void rename(String from, String to) {
        Node outputs = get("outputs");
        document = new Renaming(circuit, from, to).applyTo(document);
        if (!isFunction()) {
            return;
        }
        // The names of a function's outputs are no references, and only a function has inputs and flags.
        boolean isFlag = from.matches("(?i)A?M\\d+");
        Map.of("outputs", outputs, "flags", get("flags")).forEach((section, wires) -> {
            List<Node.Entry> entries = Loose.entries(wires).stream()
                    .map(entry -> new Node.Entry(entry.key(), reworded(entry.value(), "", from, to)))
                    .toList();
            put(Nodes.mapping(entries), section);
            if (isFlag) {
                renameKey(from, to, section);
            }
        });
        change(
                list -> Nodes.list(list.items().stream()
                        .map(item -> reworded(item, "", from, to))
                        .toList()),
                "inputs");
    }

    void changeNotes(UnaryOperator<List<Node>> change) {
        change(notes -> Nodes.list(change.apply(new ArrayList<>(notes.items()))), "layout", "notes");
    }

    void changeNote(String id, String key, Node value) {
        int index = Integer.parseInt(id.substring(1)) - 1;
        changeNotes(notes -> {
            notes.set(index, changed(notes.get(index), List.of(key), before -> value));
            return notes;
        });
    }

    /** Writes down where every figure stands, so that an edit moves only these. */
    void place(Map<String, Point> moved) {
        Map<String, Point> places = new LinkedHashMap<>(new Placement(circuit).places());
        places.putAll(moved);
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        Loose.entries(Loose.get(Loose.get(document, "layout"), "blocks"))
                .forEach(entry -> entries.put(circuit.spelling().of(entry.key().text()), entry));
        places.forEach((id, point) -> {
            if (id.startsWith("#")) {
                changeNote(id, "at", written(point));
            } else {
                entries.merge(
                        placeKey(id),
                        Nodes.entry(placeKey(id), written(point)),
                        (old, now) -> new Node.Entry(old.key(), now.value()));
            }
        });
        put(Nodes.mapping(List.copyOf(entries.values())), "layout", "blocks");
    }

    static Node written(Point point) {
        return Nodes.list(point.written().stream().map(Nodes::text).toList());
    }

    private Node changed(Node node, List<String> path, UnaryOperator<Node> change) {
        if (path.isEmpty()) {
            return change.apply(node);
        }
        String wanted = path.get(0);
        return Nodes.change(node, isKey(wanted), wanted, value -> changed(value, path.subList(1, path.size()), change));
    }

    private Predicate<String> isKey(String wanted) {
        String meant = circuit.spelling().of(wanted);
        return key -> Words.normalize(key).equals(Words.normalize(wanted))
                || circuit.spelling().of(key).equals(meant);
    }

    /** Puts the last section where people look for it: before the first that usually comes later. */
    private void moveNewSectionUp() {
        List<Node.Entry> entries = new ArrayList<>(document.entries());
        Node.Entry added = entries.remove(entries.size() - 1);
        int at = 0;
        while (at < entries.size() && rank(entries.get(at)) <= rank(added)) {
            at++;
        }
        entries.add(at, added);
        document = Nodes.mapping(entries);
    }

    private static int rank(Node.Entry section) {
        int index = SECTIONS.indexOf(Words.normalize(section.key().text()));
        return index < 0 ? SECTIONS.size() : index;
    }
}
