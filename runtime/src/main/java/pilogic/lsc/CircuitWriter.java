package pilogic.lsc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import pilogic.lsc.Schematic.Point;
import pilogic.lsc.YamlText.Section;

/** Writes the sections that a program and a function have in common: blocks, what drives what, and the layout. */
final class CircuitWriter {
    private static final Comparator<SchematicPart> BY_NUMBER = Comparator.comparing(
                    (SchematicPart part) -> part.kind == PartKind.UDF)
            .thenComparingLong(part -> part.number);

    private final Schematic circuit;
    private final FunctionFinder functions;
    private final Names names;
    private final Warnings warnings;

    CircuitWriter(Schematic circuit, FunctionFinder functions, Names names, Warnings warnings) {
        this.circuit = circuit;
        this.functions = functions;
        this.names = names;
        this.warnings = warnings;
    }

    Section blocks() {
        Map<String, Object> blocks = new LinkedHashMap<>();
        circuit.parts.stream()
                .filter(part -> part.kind.isBlock())
                .sorted(BY_NUMBER)
                .forEach(part -> putOnce(blocks, part.id, block(part), part));
        return new Section(blocks);
    }

    /** A connector with no wire is left undriven, so that it keeps what the network writes, as on a LOGO!. */
    Section drivers(Predicate<PartKind> wanted) {
        Map<String, Object> drivers = new LinkedHashMap<>();
        circuit.parts.stream()
                .filter(part -> wanted.test(part.kind) && !part.pins.isEmpty())
                .sorted(Comparator.comparing((SchematicPart part) -> part.kind)
                        .thenComparingLong(part -> part.kind.isConnector() ? part.number : 0))
                .forEach(part -> signal(part, 0)
                        .or(() -> circuit.use == null || part.kind.givesAnalog() ? Optional.empty() : Optional.of("lo"))
                        .ifPresent(signal -> putOnce(drivers, names.of(part), signal, part)));
        return new Section(drivers);
    }

    Section layout() {
        Map<String, Object> places = new LinkedHashMap<>();
        List<Object> notes = new ArrayList<>();
        for (SchematicPart part : circuit.parts) {
            Point at = part.position;
            boolean isDropped = part.kind == PartKind.OPEN_CONNECTOR && circuit.use != null;
            if (isDropped) {
                warnings.add(part, "taken to be an open connector, and left out, since a function needs none");
            }
            boolean hasId = !part.kind.isConstant() && !isDropped;
            if (at != null && hasId) {
                places.putIfAbsent(part.id, List.of(at.x(), at.y()));
            }
            // Only blocks and a program's connectors can carry a comment of their own.
            if (at != null && !part.kind.isBlock() && (!hasId || circuit.use != null)) {
                addNote(notes, at, part.comment);
            }
        }
        circuit.notes.forEach(note -> addNote(notes, note.at(), note.text()));
        return new Section(
                YamlText.map("blocks", new Section(places), "rungs", Rungs.written(circuit), "notes", notes));
    }

    private static void addNote(List<Object> notes, Point at, String text) {
        if (!text.isBlank()) {
            notes.add(YamlText.map("at", List.of(at.x(), at.y()), "text", YamlText.tidy(text)));
        }
    }

    private static void putOnce(Map<String, Object> section, String key, Object value, SchematicPart part) {
        if (section.put(key, value) != null) {
            throw Damage.in(part, "is there twice");
        }
    }

    private Map<String, Object> block(SchematicPart part) {
        Map<String, Object> keys = new LinkedHashMap<>();
        boolean isUse = part.kind == PartKind.UDF;
        keys.put("type", isUse ? functions.of(part).id() : part.kind.type);
        if (part.kind.isGate()) {
            keys.put("in", gatePins(part));
        } else {
            List<String> pins = pinNames(part);
            for (int index = 0; index < pins.size(); index++) {
                String pin = pins.get(index);
                signal(part, index).ifPresent(signal -> keys.put(pin, signal));
            }
        }
        if (isUse) {
            warnOfOpenInputs(part);
        }
        keys.putAll(new SettingWriter(part, warnings)
                .write(isUse ? functions.of(part).parameters() : Map.of()));
        String comment = YamlText.tidy(part.comment);
        if (!part.doubts.isEmpty()) {
            String doubts = String.join("; ", part.doubts);
            keys.put("unconfirmed", true);
            part.doubts.forEach(doubt -> warnings.add(part, "unconfirmed: " + doubt));
            comment = (comment + "\nGuessed on import: " + doubts).strip();
        }
        keys.putAll(YamlText.map("label", YamlText.tidy(part.name), "comment", comment));
        return keys;
    }

    /** An AND's own open pin reads 1, and whether that reaches through a function's pin is not known. */
    private void warnOfOpenInputs(SchematicPart use) {
        List<SchematicPart> inputs = use.inside().parts(PartKind.FUNCTION_INPUT);
        use.inside().parts.stream()
                .filter(part -> part.kind.openPin())
                .flatMap(part -> part.pins.stream())
                .flatMap(pin -> pin.sources().stream())
                .filter(source -> inputs.contains(source)
                        && use.pins.get(inputs.indexOf(source)).equals(PartInput.OPEN))
                .forEach(input -> warnings.add(use, "its input " + input.id + " has no wire, and is taken to read 0"));
    }

    private static List<String> pinNames(SchematicPart part) {
        return part.kind != PartKind.UDF
                ? part.kind.pins
                : part.inside().parts(PartKind.FUNCTION_INPUT).stream()
                        .map(pin -> pin.id)
                        .toList();
    }

    private Object gatePins(SchematicPart gate) {
        List<String> pins = new ArrayList<>();
        for (int index = 0; index < gate.pins.size(); index++) {
            signal(gate, index).ifPresent(pins::add);
        }
        while (pins.size() < (gate.kind == PartKind.XOR ? 2 : 1)) {
            pins.add(level(gate.kind.openPin()));
        }
        return gate.kind == PartKind.NOT ? pins.get(0) : pins;
    }

    /** Empty for a pin that can be left out. */
    private Optional<String> signal(SchematicPart part, int index) {
        PartInput pin = part.pins.get(index);
        if (pin.isOpen() && pin.negated()) {
            boolean level = !part.kind.openPin();
            warnings.add(part, "a negated pin without a wire is taken to read " + (level ? 1 : 0));
            return Optional.of(level(level));
        } else if (pin.isOpen()) {
            return Optional.empty();
        }
        SchematicPart source = pin.sources().get(0);
        if (source.kind.isConstant()) {
            return Optional.of(level(pin.negated() == (source.kind == PartKind.LOW)));
        }
        boolean isAnalog = index < part.kind.pins.size() && part.kind.takesAnalog(part.kind.pins.get(index));
        if (isAnalog
                && source.kind == PartKind.FUNCTION_OUTPUT
                && source.pins.get(0).isOpen()) {
            return Optional.empty();
        }
        return Optional.of((pin.negated() ? "not " : "") + sourceName(source, part));
    }

    private String sourceName(SchematicPart source, SchematicPart reader) {
        SchematicPart use = source.circuit.use;
        if (source.kind == PartKind.FUNCTION_OUTPUT && use != null && use.circuit.equals(circuit)) {
            return circuit.pathTo(source);
        } else if (!source.circuit.equals(circuit) || source.kind == PartKind.UDF) {
            throw Damage.in(reader, "is wired to " + source.title() + " past the pins of a function");
        }
        return names.of(source);
    }

    private static String level(boolean isHigh) {
        return isHigh ? "hi" : "lo";
    }
}
