package pilogic.lsc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.lsc.ParameterValue.Constant;
import pilogic.lsc.ParameterValue.Reference;

/**
 * Finds the functions of a program. In the file each use has a whole copy of its own, possibly of another version.
 * Copies with the same blocks and wires become one function, and the values in which they differ its parameters.
 */
final class FunctionFinder {
    private static final int FIRST_SCAN_FLAG = 8;

    record Function(String id, Schematic body, Map<String, Constant> parameters) {}

    private final Warnings warnings;
    private final Map<SchematicPart, Function> functions = new LinkedHashMap<>();
    private final Map<SchematicPart, Integer> indexes = new HashMap<>();
    private final Identifiers ids = new Identifiers(
            BlockTypes.all().stream().map(type -> type.name().replace('-', '_')).toList());

    FunctionFinder(Schematic main, Warnings warnings) {
        this.warnings = warnings;
        List<SchematicPart> uses =
                main.allParts().filter(part -> part.kind == PartKind.UDF).toList();
        for (SchematicPart use : uses) {
            List<SchematicPart> parts = use.inside().parts;
            numberFlags(use.inside());
            use.inside().parts(PartKind.FUNCTION_OUTPUT).forEach(this::delayReadBack);
            IntStream.range(0, parts.size()).forEach(index -> indexes.put(parts.get(index), index));
        }
        // Inner functions first: what they turn out to be is part of the shape of those around them.
        uses.stream()
                .collect(Collectors.groupingBy(FunctionFinder::height, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(level -> level.stream()
                        .collect(Collectors.groupingBy(this::shape, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .forEach(this::define));
    }

    Function of(SchematicPart use) {
        return Optional.ofNullable(functions.get(use)).orElseThrow();
    }

    Collection<Function> all() {
        return functions.values().stream().distinct().toList();
    }

    private static int height(SchematicPart use) {
        return use.inside().parts(PartKind.UDF).stream()
                .mapToInt(inner -> height(inner) + 1)
                .max()
                .orElse(0);
    }

    /** Like any output, a function's own is read a scan late, which is what a flag does. */
    private void delayReadBack(SchematicPart output) {
        Schematic body = output.circuit;
        List<SchematicPart> readers = body.parts.stream()
                .filter(part -> part.pins.stream().anyMatch(pin -> pin.sources().contains(output)))
                .toList();
        if (readers.isEmpty()) {
            return;
        }
        boolean isAnalog = output.pins.get(0).sources().stream().anyMatch(source -> source.kind.givesAnalog());
        PartKind kind = isAnalog ? PartKind.ANALOG_FLAG : PartKind.FLAG;
        SchematicPart flag = body.add(kind, freeNumber(body, kind));
        flag.pins.add(output.pins.get(0));
        for (SchematicPart reader : readers) {
            reader.pins.replaceAll(
                    pin -> pin.sources().contains(output) ? new PartInput(List.of(flag), pin.negated()) : pin);
        }
        warnings.add(flag, "added, so that the function reads its own output as it was in the scan before");
    }

    /** The flags are the use's own, so any number will do for one that has none of the 64. */
    private void numberFlags(Schematic body) {
        for (SchematicPart flag : body.parts) {
            if (flag.kind.isFlag() && (flag.number < 1 || flag.number > Connector.Kind.M.count())) {
                flag.id = flag.kind.type + freeNumber(body, flag.kind);
                warnings.add(flag, "has another number in the file");
            }
        }
    }

    private static long freeNumber(Schematic body, PartKind kind) {
        Set<String> used = body.parts(kind).stream().map(flag -> flag.id).collect(Collectors.toSet());
        return IntStream.rangeClosed(1, Connector.Kind.M.count())
                .filter(number -> number != FIRST_SCAN_FLAG && !used.contains(kind.type + number))
                .findFirst()
                .orElseThrow(() -> new BadInputException("function " + body.name + " needs more flags than there are"));
    }

    /** Equal for two uses if one function can stand for both. */
    private List<Object> shape(SchematicPart use) {
        Schematic body = use.inside();
        List<Object> shape = new ArrayList<>(List.of(body.name));
        for (SchematicPart part : body.parts) {
            shape.add(part.kind == PartKind.UDF ? of(part).id() : part.kind);
            shape.add(
                    part.kind.isConnector() && !part.kind.isFlag() && part.kind != PartKind.OPEN_CONNECTOR
                            ? part.id
                            : "");
            shape.add(part.kind == PartKind.MATH ? part.itemsRead : "");
            shape.add(part.doubts.isEmpty());
            for (PartInput pin : part.pins) {
                shape.add(pin.negated());
                shape.add(pin.sources().stream()
                        .map(source -> place(source, body))
                        .toList());
            }
            part.settings.forEach((key, setting) -> shape.add(List.of(key, shape(setting, body))));
        }
        return shape;
    }

    private Object shape(ParameterValue setting, Schematic body) {
        if (setting instanceof Reference reference && body.holds(reference.block())) {
            return List.of(place(reference.block(), body), reference.item(), reference.unit(), reference.step());
        } else if (setting instanceof ParameterValue.Watched watched) {
            return place(watched.block(), body);
        }
        return setting instanceof Reference || setting instanceof Constant ? "a value" : setting;
    }

    private String place(SchematicPart part, Schematic body) {
        SchematicPart use = part.circuit.use;
        return (part.circuit.equals(body) || use == null ? "" : place(use, body) + ".") + indexes.get(part);
    }

    private void define(List<SchematicPart> uses) {
        Schematic body = uses.get(0).inside();
        String name = BlockTypes.find(body.name).isPresent() ? "function " + body.name : body.name;
        Function function = new Function(ids.from(name, "function"), body, new LinkedHashMap<>());
        Identifiers keys = namePins(body);
        for (int index = 0; index < body.parts.size(); index++) {
            SchematicPart part = body.parts.get(index);
            for (String key : List.copyOf(part.settings.keySet())) {
                offer(function, uses, index, key, keys);
            }
            for (SchematicPart use : uses) {
                use.inside().parts.get(index).id = part.id;
            }
        }
        for (SchematicPart use : uses) {
            functions.put(use, function);
            if (!use.inside().equals(body)) {
                warnings.add(
                        use, "the blocks inside are numbered as in " + function.id() + ", which several uses share");
            }
        }
    }

    /** Returns the ids that parameters must not take. An input and an output may have the same name. */
    private static Identifiers namePins(Schematic body) {
        List<String> blocks = body.parts.stream()
                .filter(part -> part.kind.isBlock())
                .map(part -> part.id)
                .toList();
        for (PartKind side : List.of(PartKind.FUNCTION_INPUT, PartKind.FUNCTION_OUTPUT)) {
            Identifiers names = new Identifiers(blocks);
            List<SchematicPart> pins = body.parts(side);
            for (int i = 0; i < pins.size(); i++) {
                pins.get(i).id = names.from(pins.get(i).name, side.type + (i + 1));
            }
        }
        return new Identifiers(body.parts.stream().map(part -> part.id).toList());
    }

    /** Makes a setting a parameter if the author offers it, the uses differ in it, or it comes from outside. */
    private void offer(Function function, List<SchematicPart> uses, int index, String key, Identifiers keys) {
        Schematic body = function.body();
        SchematicPart part = body.parts.get(index);
        List<ParameterValue> values = uses.stream()
                .map(use -> use.inside().parts.get(index).settings.get(key))
                .toList();
        ParameterValue first = values.get(0);
        boolean isOuter = first instanceof Reference reference && !body.holds(reference.block());
        boolean isOffered = part.exposed.containsKey(key) || values.stream().anyMatch(value -> !value.equals(first));
        if (!isOuter && !(first instanceof Constant && isOffered)) {
            return;
        }
        boolean isTime = first instanceof Constant constant ? constant.isTime() : ((Reference) first).step() > 0;
        String owner = part.name.isBlank() ? part.id : part.name;
        String name = keys.from(part.exposed.getOrDefault(key, owner + "_" + key), "p");
        function.parameters().put(name, first instanceof Constant constant ? constant : new Constant(0, isTime));
        for (int i = 0; i < uses.size(); i++) {
            uses.get(i).inside().parts.get(index).settings.put(key, new ParameterValue.Parameter(name));
            uses.get(i).settings.put(name, values.get(i));
        }
    }
}
