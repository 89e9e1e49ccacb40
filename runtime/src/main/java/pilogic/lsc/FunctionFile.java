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
import pilogic.lsc.Circuit.Note;
import pilogic.lsc.Circuit.Point;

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
    private record Key(Circuit circuit, int opcode, int number) {}

    private final Diagram diagram = new Diagram();
    private final Map<Key, Part> parts = new HashMap<>();
    private final Map<Part, Xml> elements = new LinkedHashMap<>();
    private final Map<Part, Xml> uses = new LinkedHashMap<>();

    private FunctionFile() {}

    static Diagram read(Xml root) {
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

    private Diagram readRoot(Xml root) {
        Part use = diagram.main.add(Kind.UDF, 1);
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

    private void readUse(Part use, Xml function) {
        Circuit inside = use.inside();
        inside.name = function.text("identifier");
        inside.description = function.text("comments");
        uses.put(use, function);
        Xml blocks = function.child("Blocks");
        if (!blocks.exists()) {
            throw Damage.in(use, "has no readable blocks");
        }
        blocks.child("InGroup").children("Block").forEach(pin -> readPin(use, pin, Kind.FUNCTION_INPUT));
        for (Xml block : blocks.children()) {
            if (block.name().equals("UDFBlock")) {
                Part nested = inside.add(Kind.UDF, block.number("blockNumber"));
                register(new Key(inside, NESTED, block.number("blockNumber")), nested);
                readUse(nested, block);
            } else if (block.name().equals("Block")) {
                readBlock(inside, block);
            } else if (!block.name().matches("InGroup|OutGroup")) {
                throw Damage.in(use, "has the unknown element <" + block.name() + ">");
            }
        }
        blocks.child("OutGroup").children("Block").forEach(pin -> readPin(use, pin, Kind.FUNCTION_OUTPUT));
    }

    private void readBlock(Circuit inside, Xml block) {
        Part part = kindOf(block).map(kind -> add(inside, kind, block)).orElseGet(() -> guess(inside, block));
        if (part.kind.isFlag()) {
            diagram.warnings.add(part, "taken to be a flag that each use of the function has to itself");
        }
    }

    private static Optional<Kind> kindOf(Xml block) {
        return Kind.ofOpcode(block.number("opcode")).filter(kind -> kind != Kind.MESSAGE);
    }

    /** An unknown opcode tells nothing, so the guess goes by what the pins carry and what the parameters are called. */
    private Part guess(Circuit inside, Xml block) {
        List<Proposal.Input> pins = block.children("InConnector").stream()
                .sorted(Comparator.comparingInt(wire -> wire.number("index")))
                .map(wire -> new Proposal.Input("", kindOf(wire).map(Kind::givesAnalog)))
                .toList();
        List<String> keys = block.child("Parameter").children().stream()
                .map(Xml::name)
                .filter(tag -> !tag.matches("Protection|Sensor"))
                .toList();
        Optional<Kind> proposed = new Proposal(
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
        Part part = add(inside, proposed.orElse(Kind.OR), block);
        part.doubts.add("the opcode " + block.number("opcode") + " is not known, and "
                + proposed.map(kind -> "is taken for " + kind.type)
                        .orElse("nothing is like it, so this only holds its place"));
        return part;
    }

    private void readPin(Part use, Xml element, Kind side) {
        Part pin = add(use.inside(), side, element);
        if (use.circuit.use != null) {
            return;
        }
        Kind kind = kindOf(element).orElseThrow(() -> Damage.in(pin, "is not a pin"));
        boolean isInput = kind == Kind.INPUT || kind == Kind.ANALOG_INPUT;
        if (side == Kind.FUNCTION_INPUT ? !isInput : kind != Kind.OUTPUT && kind != Kind.ANALOG_OUTPUT) {
            throw Damage.in(pin, "is not a pin");
        }
        Part connector = diagram.main.add(kind, pin.number);
        diagram.names.put(connector.id, pin.name);
        (isInput ? use : connector).pins.add(Pin.of(isInput ? connector : pin));
    }

    private Part add(Circuit inside, Kind kind, Xml element) {
        Part part = inside.add(kind, element.number("blockNumber"));
        part.name = element.text("name");
        register(new Key(inside, element.number("opcode"), element.number("blockNumber")), part);
        elements.put(part, element);
        return part;
    }

    private void register(Key key, Part part) {
        if (parts.put(key, part) != null) {
            throw Damage.in(part, "is listed twice");
        }
        if (parts.size() > Diagram.MAX_PARTS) {
            throw new BadInputException("the function has too many blocks: the limit is " + Diagram.MAX_PARTS);
        }
    }

    /** Blocks are looked for in this function, then in those around it, whose values it may be given. */
    private Optional<Part> find(Circuit circuit, int opcode, int number) {
        Part use = circuit.use;
        return Optional.ofNullable(parts.get(new Key(circuit, opcode, number)))
                .or(() -> use == null ? Optional.empty() : find(use.circuit, opcode, number));
    }

    private void wire(Part part, Xml element) {
        List<Xml> wires = element.children("InConnector");
        Part use = part.circuit.use;
        if (part.kind == Kind.FUNCTION_INPUT) {
            if (use != null && use.circuit.use != null) {
                use.pins.add(wires.isEmpty() ? Pin.OPEN : pin(wires.get(0), use, false));
            }
            return;
        }
        List<Integer> indexes = wires.stream().map(wire -> wire.number("index")).toList();
        for (int index = 0; index < part.kind.pins.size(); index++) {
            if (part.doubts.isEmpty() && (!indexes.contains(index) || indexes.size() != part.kind.pins.size())) {
                throw Damage.in(part, "does not have the pins of a " + part.kind.type);
            }
            boolean isAnalog = part.kind.takesAnalog(part.kind.pins.get(index));
            part.pins.add(indexes.contains(index) ? pin(wires.get(indexes.indexOf(index)), part, isAnalog) : Pin.OPEN);
        }
    }

    private Pin pin(Xml wire, Part part, boolean isAnalog) {
        int opcode = wire.number("opcode");
        if (opcode == OPEN) {
            return Pin.OPEN.negatedIf(wire.flag("negate"));
        }
        Circuit circuit = opcode == NESTED_PIN ? functionOf(wire, part.circuit) : part.circuit;
        Part source = circuit == null ? null : parts.get(new Key(circuit, opcode, wire.number("blockNumber")));
        if (source == null) {
            String doubt = part.title() + " is wired to opcode " + opcode + ", which is not in the file";
            source = part.circuit.standIn(part.id, isAnalog, doubt + ", so this holds its place");
        }
        return Pin.of(source).negatedIf(wire.flag("negate"));
    }

    /** A wire from a nested function's pin comes from a function used here, or from this function's own input. */
    private @Nullable Circuit functionOf(Xml wire, Circuit here) {
        Part nested = parts.get(new Key(here, NESTED, wire.number("parent")));
        if (nested != null && nested.kind == Kind.UDF && wire.number("blockNumber") >= FIRST_NESTED_OUTPUT) {
            return nested.inside();
        }
        return here.use != null && here.use.number == wire.number("parent") ? here : null;
    }

    /** Live values need no exposing, since any can be read as U1.B3.ta. */
    private void expose(Part use, Xml function) {
        for (Xml exposed : function.child("Parameter").children()) {
            Part block = parts.get(new Key(use.inside(), exposed.number("opcode"), exposed.number("blockNumber")));
            Optional<Item> item = block == null ? Optional.empty() : block.kind.item(exposed.name());
            if (block != null && item.isPresent() && item.get().isParameter()) {
                block.exposed.put(item.get().key(), exposed.text("name"));
            } else {
                diagram.warnings.add(
                        block == null ? use : block,
                        "the name '%s' for its %s is left out".formatted(exposed.text("name"), exposed.name()));
            }
        }
    }

    private void readFigure(Xml figure, Circuit inside) {
        Matcher position = POSITION.matcher(figure.text("position"));
        if (!position.matches()) {
            return;
        }
        Point at = new Point(Long.parseLong(position.group(1)), Long.parseLong(position.group(2)));
        String text = figure.child("Content").text();
        Part part = figure.text("opcode").isEmpty() ? null : drawn(figure, inside);
        if (part != null && figure.text("type").equals(BLOCK_FIGURE)) {
            part.position = at;
        } else if (part != null && figure.flag("isBlockComment")) {
            part.comment = text;
        } else {
            inside.notes.add(new Note(at, text));
        }
    }

    private @Nullable Part drawn(Xml figure, Circuit inside) {
        return parts.get(new Key(inside, figure.number("opcode"), figure.number("blockNumber")));
    }
}
