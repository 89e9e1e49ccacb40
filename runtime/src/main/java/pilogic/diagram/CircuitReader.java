package pilogic.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Figure.Caption;
import pilogic.diagram.Figure.Carries;
import pilogic.diagram.Figure.Inlet;
import pilogic.diagram.Figure.Outlet;
import pilogic.diagram.Figure.Sort;
import pilogic.program.Ids;
import pilogic.program.Wire;

/** Makes a figure of each block, of each connector that is wired or placed, and of each note. */
final class CircuitReader {
    private static final int MIN_GATE_PINS = 2;
    private static final int MAX_PINS = 100;

    private final DrawnScope level;
    private final Spelling spelling;
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Map<Connector, Node> names = new HashMap<>();

    CircuitReader(DrawnScope level) {
        this.level = level;
        spelling = new Spelling(level.resolver());
    }

    Circuit read() {
        Loose.get(level.body(), "inputs").items().forEach(input -> addFunctionInput(Loose.text(input)));
        level.section("names")
                .forEach(entry -> Spelling.connector(entry.key().text())
                        .ifPresent(connector -> names.put(connector, entry.value())));
        level.section("blocks")
                .forEach(entry -> addBlock(spelling.of(entry.key().text()), entry.value()));
        level.section("flags").forEach(this::addDriven);
        level.section("outputs").forEach(this::addDriven);
        List.copyOf(figures.values()).stream()
                .flatMap(figure -> figure.inlets().stream())
                .forEach(inlet -> mention(inlet.source()));
        Node layout = Loose.get(level.body(), "layout");
        Loose.entries(Loose.get(layout, "blocks"))
                .forEach(entry -> mention(spelling.of(entry.key().text())));
        Loose.get(layout, "rungs").items().stream()
                .flatMap(rung -> rung.items().stream())
                .forEach(end -> mention(spelling.of(Loose.text(end))));
        List<Node> notes = Loose.get(layout, "notes").items();
        for (int i = 0; i < notes.size(); i++) {
            List<Caption> lines = Captions.ofNote(Loose.text(notes.get(i), "text"));
            add(new Figure("#" + (i + 1), Sort.NOTE, "note", "", "", List.of(), List.of(), lines, notes.get(i)));
        }
        return new Circuit(figures, spelling, level);
    }

    private void addBlock(String id, Node fields) {
        String type = Loose.text(fields, "type");
        add(BlockTypes.find(type)
                .filter(any -> level.function(type).isEmpty())
                .map(builtIn -> block(id, builtIn, fields))
                .orElseGet(() -> use(id, type, level.function(type).orElse(Loose.NOTHING), fields)));
    }

    private Figure block(String id, BlockType type, Node fields) {
        List<Inlet> inlets = new ArrayList<>();
        for (BlockType.Pin pin : type.pins()) {
            List<Node> wires = Loose.get(fields, pin.name()).items();
            int count = Math.max(Math.min(wires.size(), MAX_PINS), Math.min(pin.capacity(), MIN_GATE_PINS));
            for (int i = 0; i < count; i++) {
                Node wire = i < wires.size() ? wires.get(i) : Loose.NOTHING;
                inlets.add(inlet(pin.name(), i, pin.isAnalog() ? Carries.ANALOG : Carries.BIT, wire));
            }
        }
        type.parameters().forEach(each -> inlets.addAll(references(each.name(), Loose.get(fields, each.name()))));
        String signal = level.prefix() + id + "." + type.output().name();
        return new Figure(
                id,
                type.family() == BlockType.Family.GATES ? Sort.GATE : Sort.BLOCK,
                type.name(),
                id,
                signal,
                inlets,
                List.of(new Outlet(id, "", signal, !type.output().kind().isBit())),
                Captions.ofBlock(level.prefix() + id, type, fields),
                fields);
    }

    /** A block of an unknown type is drawn as the use of a function that has no pins. */
    private Figure use(String id, String type, Node definition, Node fields) {
        List<Inlet> inlets = new ArrayList<>();
        for (Node input : Loose.get(definition, "inputs").items()) {
            inlets.add(inlet(Loose.text(input), 0, Carries.ANY, Loose.get(fields, Loose.text(input))));
        }
        List<Node.Entry> parameters = Loose.entries(Loose.get(definition, "parameters"));
        for (Node.Entry parameter : parameters) {
            inlets.addAll(references(
                    parameter.key().text(), Loose.get(fields, parameter.key().text())));
        }
        List<Outlet> outlets = Loose.entries(Loose.get(definition, "outputs")).stream()
                .map(entry -> entry.key().text().strip())
                .filter(name -> !isFlag(name))
                .map(name -> outlet(id + "." + name, name, level.output(id, name)))
                .toList();
        List<Caption> captions = Captions.ofUse(level.prefix() + id, type, parameters, fields);
        return new Figure(id, Sort.USE, type, id, "", inlets, outlets, captions, fields);
    }

    private void addFunctionInput(String name) {
        Outlet outlet = outlet(name, "", level.isTop() ? Optional.empty() : level.input(name));
        add(new Figure(
                name, Sort.INPUT, "in", name, outlet.signal(), List.of(), List.of(outlet), List.of(), Loose.NOTHING));
    }

    private void addDriven(Node.Entry entry) {
        String name = entry.key().text().strip();
        if (level.isTop() || isFlag(name)) {
            Spelling.connector(spelling.of(name)).ifPresent(connector -> add(connector(connector, entry.value())));
            return;
        }
        // An output may share its name with an input or a block.
        String signal = level.ownOutput(name).map(Wire::toString).orElse("");
        List<Inlet> inlets = List.of(inlet("", 0, Carries.ANY, entry.value()));
        add(new Figure("." + name, Sort.OUTPUT, "out", name, signal, inlets, List.of(), List.of(), Loose.NOTHING));
    }

    private void mention(String source) {
        if (!figures.containsKey(source)) {
            Spelling.connector(source).ifPresent(connector -> add(connector(connector, Loose.NOTHING)));
        }
    }

    private Figure connector(Connector connector, Node driver) {
        Connector.Kind kind = connector.kind();
        String id = connector.toString();
        String signal = (isFlag(id) ? level.prefix() : "") + id;
        Node fields = names.getOrDefault(connector, Loose.NOTHING);
        boolean isOpen = kind == Connector.Kind.X;
        Carries carries = connector.isAnalog() ? Carries.ANALOG : Carries.BIT;
        Sort driven = kind.isTerminal() ? Sort.OUTPUT : Sort.FLAG;
        return new Figure(
                id,
                kind.isDrivable() ? driven : Sort.INPUT,
                kind.name(),
                nameIn(fields),
                signal,
                kind.isDrivable() ? List.of(inlet("", 0, isOpen ? Carries.ANY : carries, driver)) : List.of(),
                isOpen ? List.of() : List.of(new Outlet(id, "", signal, connector.isAnalog())),
                Captions.ofConnector(signal, connector.isAnalog(), fields),
                fields);
    }

    private Inlet inlet(String pin, int index, Carries carries, Node wire) {
        String text = Loose.text(wire);
        String source = Spelling.withoutNegation(text);
        boolean isUnused = Ids.key(source).equals(Ids.UNUSED) && !spelling.knows(source);
        return new Inlet(pin, index, carries, isUnused ? "" : spelling.of(source), Spelling.isNegated(text));
    }

    /** The blocks and connectors that a parameter takes values from. */
    private List<Inlet> references(String parameter, Node value) {
        boolean isWords = value instanceof Node.Scalar;
        return level.resolver().referencesIn(isWords ? value : Loose.get(value, "from")).stream()
                .map(reference -> spelling.of(reference.withMember()))
                .filter(level.resolver()::isSignal)
                .distinct()
                .limit(MAX_PINS)
                .map(source -> new Inlet(isWords ? "" : parameter, 0, Carries.REFERENCE, source, false))
                .toList();
    }

    private void add(Figure figure) {
        figures.putIfAbsent(figure.id(), figure);
    }

    private static Outlet outlet(String source, String label, Optional<Wire> wire) {
        boolean isAnalog = wire.filter(each -> !each.origin().kind().isBit()).isPresent();
        return new Outlet(source, label, wire.map(Wire::toString).orElse(""), isAnalog);
    }

    private static boolean isFlag(String name) {
        return name.matches("(?i)A?M\\d+");
    }

    private static String nameIn(Node fields) {
        return fields instanceof Node.Mapping ? Loose.text(fields, "name") : Loose.text(fields);
    }
}
