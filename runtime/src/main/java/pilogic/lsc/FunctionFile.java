package pilogic.lsc;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.lsc.Schematic.Note;
import pilogic.lsc.Schematic.Point;

/**
 * Reads a user-defined function (.lma). So that it can be run and tested, it is given one use, U1, whose pins are
 * wired to the inputs and outputs of the same numbers.
 */
final class FunctionFile {
    private static final int OPEN = 255;
    private static final int NESTED_PIN = 152;
    private static final int NESTED = 153;
    private static final int FIRST_NESTED_OUTPUT = 129;
    private static final String BLOCK_FIGURE = "1";
    private static final Pattern POSITION = Pattern.compile("(-?\\d{1,9}), ?(-?\\d{1,9})");

    /** How the file names a part. */
    private record Key(Schematic circuit, int opcode, int number) {}

    private final Diagram diagram = new Diagram();
    private final Map<Key, SchematicPart> parts = new HashMap<>();
    private final Map<SchematicPart, XmlElement> elements = new LinkedHashMap<>();
    private final Map<SchematicPart, XmlElement> uses = new LinkedHashMap<>();

    private FunctionFile() {}

    static Diagram read(XmlElement root) {
        if (!root.name().equals("LOGO")) {
            throw new BadInputException(
                    "this XML file is not a LOGO!Soft Comfort function: it begins with <" + root.name() + ">");
        }
        if (!root.child("UDFBlock").child("Blocks").exists()) {
            throw new BadInputException(
                    "this function has no readable blocks: it is encrypted, password-protected or damaged",
                    "pilogic does not open encrypted files; use a plain copy" + SoftComfort.OR_RETYPE);
        }
        return new FunctionFile().readRoot(root);
    }

    private Diagram readRoot(XmlElement root) {
        SchematicPart use = diagram.main.add(PartKind.UDF, 1);
        readUse(use, root.child("UDFBlock"));
        elements.forEach(this::wire);
        XmlParameters parameters = new XmlParameters(this::find, diagram.warnings);
        elements.forEach((part, element) -> parameters.read(part, element.child("Parameter")));
        uses.forEach(this::expose);
        root.child("Figures").children("Figure").forEach(figure -> readFigure(figure, use.inside()));
        diagram.main.name = use.inside().name;
        diagram.main.description = root.child("Properties").child("Comments").text();
        return diagram;
    }

    private void readUse(SchematicPart use, XmlElement function) {
        Schematic inside = use.inside();
        inside.name = function.text("identifier");
        inside.description = function.text("comments");
        uses.put(use, function);
        XmlElement blocks = function.child("Blocks");
        if (!blocks.exists()) {
            throw Damage.in(use, "has no readable blocks");
        }
        blocks.child("InGroup").children("Block").forEach(pin -> readPin(use, pin, PartKind.FUNCTION_INPUT));
        for (XmlElement block : blocks.children()) {
            if (block.name().equals("UDFBlock")) {
                SchematicPart nested = inside.add(PartKind.UDF, block.number("blockNumber"));
                register(new Key(inside, NESTED, block.number("blockNumber")), nested);
                readUse(nested, block);
            } else if (block.name().equals("Block")) {
                readBlock(inside, block);
            } else if (!block.name().matches("InGroup|OutGroup")) {
                throw Damage.in(use, "has the unknown element <" + block.name() + ">");
            }
        }
        blocks.child("OutGroup").children("Block").forEach(pin -> readPin(use, pin, PartKind.FUNCTION_OUTPUT));
    }

    private void readBlock(Schematic inside, XmlElement block) {
        SchematicPart part = kindOf(block).map(kind -> add(inside, kind, block)).orElseGet(() -> guess(inside, block));
        if (part.kind.isFlag()) {
            diagram.warnings.add(part, "taken to be a flag that each use of the function has to itself");
        }
    }

    private static Optional<PartKind> kindOf(XmlElement block) {
        return PartKind.ofOpcode(block.number("opcode")).filter(kind -> kind != PartKind.MESSAGE);
    }

    /** An unknown opcode tells nothing, so the guess goes by what the pins carry and what the parameters are called. */
    private SchematicPart guess(Schematic inside, XmlElement block) {
        List<Proposal.Input> pins = block.children("InConnector").stream()
                .sorted(Comparator.comparingInt(wire -> wire.number("index")))
                .map(wire -> new Proposal.Input("", kindOf(wire).map(PartKind::givesAnalog)))
                .toList();
        List<String> keys = block.child("Parameter").children().stream()
                .map(XmlElement::name)
                .filter(tag -> !tag.matches("Protection|Sensor"))
                .toList();
        Optional<PartKind> proposed = new Proposal(
                        List.of(),
                        "",
                        pins,
                        Set.of(false, true),
                        block.child("Parameter").exists(),
                        keys,
                        Set.of(),
                        Optional.empty())
                .kind(kind -> kind.isBlock()
                        && kind.pins.size() == pins.size()
                        && !BlockTypes.actsByItself(BlockTypes.find(kind.type).orElseThrow()));
        SchematicPart part = add(inside, proposed.orElse(PartKind.OR), block);
        part.doubts.add("the opcode " + block.number("opcode") + " is not known, and "
                + proposed.map(kind -> "is taken for " + kind.type)
                        .orElse("nothing is like it, so this only holds its place"));
        return part;
    }

    private void readPin(SchematicPart use, XmlElement element, PartKind side) {
        SchematicPart pin = add(use.inside(), side, element);
        if (use.circuit.use != null) {
            return;
        }
        PartKind kind = kindOf(element).orElseThrow(() -> Damage.in(pin, "is not a pin"));
        boolean isInput = kind == PartKind.INPUT || kind == PartKind.ANALOG_INPUT;
        if (side == PartKind.FUNCTION_INPUT ? !isInput : kind != PartKind.OUTPUT && kind != PartKind.ANALOG_OUTPUT) {
            throw Damage.in(pin, "is not a pin");
        }
        SchematicPart connector = diagram.main.add(kind, pin.number);
        diagram.names.put(connector.id, pin.name);
        (isInput ? use : connector).pins.add(PartInput.of(isInput ? connector : pin));
    }

    private SchematicPart add(Schematic inside, PartKind kind, XmlElement element) {
        SchematicPart part = inside.add(kind, element.number("blockNumber"));
        part.name = element.text("name");
        register(new Key(inside, element.number("opcode"), element.number("blockNumber")), part);
        elements.put(part, element);
        return part;
    }

    private void register(Key key, SchematicPart part) {
        if (parts.put(key, part) != null) {
            throw Damage.in(part, "is listed twice");
        }
        if (parts.size() > Diagram.MAX_PARTS) {
            throw new BadInputException("the function has too many blocks: the limit is " + Diagram.MAX_PARTS);
        }
    }

    /** Blocks are looked for in this function, then in those around it, whose values it may be given. */
    private Optional<SchematicPart> find(Schematic circuit, int opcode, int number) {
        SchematicPart use = circuit.use;
        return Optional.ofNullable(parts.get(new Key(circuit, opcode, number)))
                .or(() -> use == null ? Optional.empty() : find(use.circuit, opcode, number));
    }

    private void wire(SchematicPart part, XmlElement element) {
        List<XmlElement> wires = element.children("InConnector");
        SchematicPart use = part.circuit.use;
        if (part.kind == PartKind.FUNCTION_INPUT) {
            if (use != null && use.circuit.use != null) {
                use.pins.add(wires.isEmpty() ? PartInput.OPEN : pin(wires.get(0), use, false));
            }
            return;
        }
        List<Integer> indexes = wires.stream().map(wire -> wire.number("index")).toList();
        for (int index = 0; index < part.kind.pins.size(); index++) {
            if (part.doubts.isEmpty() && (!indexes.contains(index) || indexes.size() != part.kind.pins.size())) {
                throw Damage.in(part, "does not have the pins of a " + part.kind.type);
            }
            boolean isAnalog = part.kind.takesAnalog(part.kind.pins.get(index));
            part.pins.add(
                    indexes.contains(index) ? pin(wires.get(indexes.indexOf(index)), part, isAnalog) : PartInput.OPEN);
        }
    }

    private PartInput pin(XmlElement wire, SchematicPart part, boolean isAnalog) {
        int opcode = wire.number("opcode");
        if (opcode == OPEN) {
            return PartInput.OPEN.negatedIf(wire.flag("negate"));
        }
        Schematic circuit = opcode == NESTED_PIN ? functionOf(wire, part.circuit) : part.circuit;
        SchematicPart source = circuit == null ? null : parts.get(new Key(circuit, opcode, wire.number("blockNumber")));
        if (source == null) {
            String doubt = part.title() + " is wired to opcode " + opcode + ", which is not in the file";
            source = part.circuit.standIn(part.id, isAnalog, doubt + ", so this holds its place");
        }
        return PartInput.of(source).negatedIf(wire.flag("negate"));
    }

    /** A wire from a nested function's pin comes from a function used here, or from this function's own input. */
    private @Nullable Schematic functionOf(XmlElement wire, Schematic here) {
        SchematicPart nested = parts.get(new Key(here, NESTED, wire.number("parent")));
        if (nested != null && nested.kind == PartKind.UDF && wire.number("blockNumber") >= FIRST_NESTED_OUTPUT) {
            return nested.inside();
        }
        return here.use != null && here.use.number == wire.number("parent") ? here : null;
    }

    /** Live values need no exposing, since any can be read as U1.B3.ta. */
    private void expose(SchematicPart use, XmlElement function) {
        for (XmlElement exposed : function.child("Parameter").children()) {
            SchematicPart block =
                    parts.get(new Key(use.inside(), exposed.number("opcode"), exposed.number("blockNumber")));
            Optional<BlockMember> item = block == null ? Optional.empty() : block.kind.item(exposed.name());
            if (block != null && item.isPresent() && item.get().isParameter()) {
                block.exposed.put(item.get().key(), exposed.text("name"));
            } else {
                diagram.warnings.add(
                        block == null ? use : block,
                        "the name '%s' for its %s is left out".formatted(exposed.text("name"), exposed.name()));
            }
        }
    }

    private void readFigure(XmlElement figure, Schematic inside) {
        Matcher position = POSITION.matcher(figure.text("position"));
        if (!position.matches()) {
            return;
        }
        Point at = new Point(Long.parseLong(position.group(1)), Long.parseLong(position.group(2)));
        String text = figure.child("Content").text();
        SchematicPart part = figure.text("opcode").isEmpty() ? null : drawn(figure, inside);
        if (part != null && figure.text("type").equals(BLOCK_FIGURE)) {
            part.position = at;
        } else if (part != null && figure.flag("isBlockComment")) {
            part.comment = text;
        } else {
            inside.notes.add(new Note(at, text));
        }
    }

    private @Nullable SchematicPart drawn(XmlElement figure, Schematic inside) {
        return parts.get(new Key(inside, figure.number("opcode"), figure.number("blockNumber")));
    }
}
