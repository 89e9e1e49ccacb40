package pilogic.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Circuit;
import pilogic.diagram.Element;
import pilogic.diagram.Element.Contact;
import pilogic.diagram.Element.Parallel;
import pilogic.diagram.Figure;
import pilogic.diagram.Ladder;
import pilogic.diagram.Loose;
import pilogic.diagram.Rung;
import pilogic.diagram.Rung.Line;

/**
 * Writes a rung's lines as gates: an AND for a series, an OR for branches. A gate that still stands for the same
 * contacts is left as it is, and one that has changed keeps its id, label and comment.
 */
final class GateWriter {
    private static final int MAX_PINS = 8;

    private final Sheet sheet;
    private final Circuit circuit;
    private final Ladder ladder;
    private final Mentions taken;
    /** The gate that stands for each path. */
    private final Map<List<Element>, String> written = new HashMap<>();
    /** The gates that the changed lines need no more, unless they are used again. */
    private final List<Figure> spare = new ArrayList<>();

    GateWriter(Sheet sheet, Ladder ladder, Mentions taken) {
        this.sheet = sheet;
        this.ladder = ladder;
        circuit = sheet.circuit;
        this.taken = taken;
    }

    /** Wires a new coil, or a pin of a new box, to the rung's own gates as far as they reach. */
    void drive(Rung rung, String end, String pin, List<Element> path) {
        rung.lines().stream()
                .flatMap(line -> ladder.gatesOf(line).stream())
                .forEach(gate -> written.putIfAbsent(ladder.pathOf(gate), gate.id()));
        Node wire = Nodes.text(wire(path, end));
        if (pin.isEmpty()) {
            sheet.put(wire, sheet.isFunction() ? "flags" : "outputs", nameOf(end));
        } else {
            sheet.put(wire, "blocks", end, pin);
        }
    }

    void remove(Rung rung, Figure end) {
        List<Line> left = rung.lines().stream()
                .filter(line -> !line.end().id().equals(end.id()))
                .toList();
        sortOut(rung, left, List.of());
        spare.forEach(this::delete);
        delete(end);
    }

    void write(Rung before, Rung after) {
        Map<Boolean, List<Line>> differ = after.lines().stream()
                .collect(Collectors.partitioningBy(line -> !before.lines().contains(line)));
        List<Line> changed = differ.getOrDefault(true, List.of());
        sortOut(before, differ.getOrDefault(false, List.of()), changed);
        changed.forEach(this::write);
        spare.forEach(this::delete);
    }

    /** Tells the rung's gates that stay as they are from those that are spare. */
    private void sortOut(Rung rung, List<Line> same, List<Line> changed) {
        Set<Figure> gates = new LinkedHashSet<>();
        rung.lines().forEach(line -> gates.addAll(ladder.gatesOf(line)));
        Map<List<Element>, Figure> byPath = new HashMap<>();
        gates.forEach(gate -> byPath.putIfAbsent(ladder.pathOf(gate), gate));
        Set<Figure> kept = new HashSet<>();
        same.forEach(line -> kept.addAll(ladder.gatesOf(line)));
        for (Line line : changed) {
            List<List<Element>> wanted = isGate(line.end()) ? partsOf(line.path()) : List.of(line.path());
            wanted.forEach(path -> keep(path, byPath, kept));
        }
        gates.stream().filter(gate -> !kept.contains(gate)).forEach(spare::add);
    }

    private void keep(List<Element> path, Map<List<Element>, Figure> byPath, Set<Figure> kept) {
        Figure gate = byPath.get(path);
        if (gate == null || isContact(path)) {
            partsOf(path).stream().filter(part -> !part.equals(path)).forEach(part -> keep(part, byPath, kept));
            return;
        }
        written.put(path, gate.id());
        kept.add(gate);
        kept.addAll(ladder.gatesBehind(gate.inlets()));
    }

    private void write(Line line) {
        Figure end = line.end();
        if (isGate(end)) {
            List<Element> path = line.isOpen() ? List.of(new Contact("lo", false)) : line.path();
            gate(end.id(), typeOf(path), pins(path, end.id()));
            return;
        }
        String wire = "";
        if (!line.isOpen()) {
            // A negated coil needs a gate before it, or it would come back as a negated contact.
            String plain = line.isNegated() && isContact(line.path())
                    ? newGate(line.path(), end.id())
                    : wire(line.path(), end.id());
            wire = (line.isNegated() ? "not " : "") + plain;
        }
        Figure.Inlet inlet = end.inlets().get(line.inlet());
        PinChanges.connect(sheet, end, inlet.pin(), inlet.index(), wire);
    }

    private String wire(List<Element> path, String end) {
        if (path.isEmpty()) {
            return "hi";
        } else if (isContact(path) && path.get(0) instanceof Contact contact) {
            return (contact.isNegated() ? "not " : "") + nameOf(contact.source());
        }
        String id = written.get(path);
        if (id == null) {
            id = newGate(path, end);
            written.put(path, id);
        }
        return id;
    }

    private String newGate(List<Element> path, String end) {
        String type = typeOf(path);
        Set<Element> contacts = contactsOf(path);
        ToLongFunction<Figure> likeness = gate -> contactsOf(ladder.pathOf(gate)).stream()
                .filter(contacts::contains)
                .count();
        Optional<Figure> old = spare.stream()
                .filter(gate -> typeOf(ladder.pathOf(gate)).equals(type) && likeness.applyAsLong(gate) > 0)
                .max(Comparator.comparingLong(likeness));
        old.ifPresent(spare::remove);
        String id = old.map(Figure::id).orElseGet(() -> newId(end, type));
        gate(id, type, pins(path, end));
        return id;
    }

    private List<String> pins(List<Element> path, String end) {
        List<String> pins = new ArrayList<>(
                partsOf(path).stream().map(part -> wire(part, end)).toList());
        while (pins.size() > MAX_PINS) {
            List<String> first = pins.subList(0, MAX_PINS);
            String id = newId(end, typeOf(path));
            gate(id, typeOf(path), first);
            first.clear();
            pins.add(0, id);
        }
        return pins;
    }

    private void gate(String id, String type, List<String> pins) {
        sheet.put(Nodes.text(type), "blocks", id, "type");
        sheet.put(Nodes.list(pins.stream().map(Nodes::text).toList()), "blocks", id, "in");
    }

    private void delete(Figure figure) {
        if (Sheet.isPort(figure)) {
            FunctionChanges.renameOutput(sheet, figure.heading(), "");
            sheet.put(Loose.NOTHING, "outputs", figure.heading());
        } else {
            sheet.put(Loose.NOTHING, figure.sort().isConnector() ? sheet.sectionOf(figure) : "blocks", figure.id());
        }
        sheet.put(Loose.NOTHING, "layout", "blocks", sheet.placeKey(figure.id()));
    }

    /** Gates are named after what they lead to, as those of an imported ladder are. */
    private String newId(String end, String type) {
        String stem = end.replaceFirst("^\\.", "").replace('.', '_').replaceFirst("(?<=.{80}).+", "") + "_" + type;
        String id = stem;
        for (int number = 2; taken.has(id); number++) {
            id = stem + number;
        }
        taken.add(id);
        return id;
    }

    private String nameOf(String source) {
        return circuit.figure(source).map(Sheet::nameOf).orElse(source);
    }

    /** Whether a coil stands for a gate that has a rung of its own. */
    static boolean isGate(Figure end) {
        return end.sort() == Figure.Sort.GATE && Ladder.isCoil(end);
    }

    private static boolean isContact(List<Element> path) {
        return path.size() == 1 && path.get(0) instanceof Contact;
    }

    private static String typeOf(List<Element> path) {
        return path.size() == 1 && path.get(0) instanceof Parallel ? "or" : "and";
    }

    /** What the pins of a path's gate stand for. */
    private static List<List<Element>> partsOf(List<Element> path) {
        return path.size() == 1 && path.get(0) instanceof Parallel group
                ? group.branches()
                : path.stream().map(List::of).toList();
    }

    private static Set<Element> contactsOf(List<Element> path) {
        return isContact(path)
                ? Set.of(path.get(0))
                : partsOf(path).stream()
                        .flatMap(part -> contactsOf(part).stream())
                        .collect(Collectors.toSet());
    }
}
