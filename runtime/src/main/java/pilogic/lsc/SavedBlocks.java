package pilogic.lsc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;

/** The blocks of a saved program and the wires between them. Deleted blocks linger in the file, and are not here. */
final class SavedBlocks {
    private final Diagram diagram;
    private final boolean isLadder;
    private final Map<Saved, Part> parts = new LinkedHashMap<>();
    private final Map<Long, Part> numbered = new HashMap<>();
    private final Map<String, Part> ladderConnectors = new HashMap<>();
    /** What wires read in place of a guessed input. */
    private final Map<Part, Part> standIns = new HashMap<>();

    private final Function<Saved, List<String>> captions;

    private SavedBlocks(Diagram diagram, boolean isLadder, Function<Saved, List<String>> captions) {
        this.diagram = diagram;
        this.isLadder = isLadder;
        this.captions = captions;
    }

    static SavedBlocks read(Saved wiring, Diagram diagram, Function<Saved, List<String>> captions) {
        SavedBlocks blocks = new SavedBlocks(diagram, wiring.isA("WiringDiagramKop"), captions);
        wiring.children("fBlockVector").forEach(block -> blocks.add(block, diagram.main));
        new LinkedHashMap<>(blocks.parts).forEach(blocks::wire);
        return blocks;
    }

    /** The lines that Soft Comfort printed beside the block. */
    List<String> captionOf(Saved block) {
        return captions.apply(block);
    }

    void forEach(BiConsumer<Saved, Part> action) {
        parts.forEach(action);
    }

    Optional<Part> find(Saved block) {
        return Optional.ofNullable(parts.get(block));
    }

    /** The block with this B number, which is unique in the whole program, the insides of functions included. */
    Optional<Part> find(long number) {
        return Optional.ofNullable(numbered.get(number));
    }

    /** The block of a ParameterItem, which is how parameters and the memory map point at a value. */
    Optional<Part> ownerOf(Saved item) {
        return find(item.child("fParameter").child("fBlock"));
    }

    /** The object that holds a block's parameters. */
    static Saved parameterOf(Saved block) {
        return block.children("fInConnectors").stream()
                .filter(pin -> pin.has("fParameter"))
                .findFirst()
                .orElse(block)
                .child("fParameter");
    }

    private void add(Saved block, Circuit circuit) {
        Part part = Kind.ofClass(block.className())
                .map(kind -> add(block, circuit, kind))
                .orElseGet(() -> guess(block, circuit));
        if (part.kind == Kind.UDF) {
            SavedProgram.refuseProtected(block.isFilled("password"), "the function in " + part.title());
            Circuit inside = part.inside();
            inside.name = block.text("identifier");
            inside.description = block.text("comment");
            block.children("fInDeputies").forEach(pin -> add(pin, inside, Kind.FUNCTION_INPUT));
            block.children("children").forEach(child -> add(child, inside));
            block.children("fOutDeputies").forEach(pin -> add(pin, inside, Kind.FUNCTION_OUTPUT));
        } else if (part.kind.isBlock()
                && part.kind != Kind.DATA_LOG
                && numbered.putIfAbsent(part.number, part) != null
                && (isLadder
                        || !part.doubts.isEmpty()
                        || !numbered.getOrDefault(part.number, part).doubts.isEmpty())) {
            // T001 and C001 are different blocks.
            part.id += "_" + part.kind.type.replace('-', '_');
        }
    }

    private Part add(Saved block, Circuit circuit, Kind kind) {
        Part part = circuit.add(kind, block.required("fBlockNumber"));
        part.name = block.text("fUserDefinedName");
        String prefix = block.text("fBlockNumberPrefix");
        if (kind.isBlock() && prefix.matches("T|C|SF")) {
            part.shownAs = String.format(Locale.ROOT, "%s%03d", prefix, part.number);
        }
        if (parts.put(block, part) != null) {
            throw Damage.in(part, "is listed twice");
        }
        if (parts.size() > Diagram.MAX_PARTS) {
            throw new BadInputException("the program has too many blocks: the limit is " + Diagram.MAX_PARTS);
        }
        return part;
    }

    /** Adds a block of an unknown class as what it seems to be. Whatever that is, some block is left unconfirmed. */
    private Part guess(Saved block, Circuit circuit) {
        Optional<Kind> proposed = block.has("fInDeputies")
                ? Optional.of(Kind.UDF)
                : proposalFor(block).kind(kind -> isPossible(kind, block, circuit));
        Part part = add(block, circuit, proposed.orElse(givesAnalog(block) ? Kind.AMPLIFIER : Kind.OR));
        String unknown = "the class " + block.className() + " is not known";
        if (proposed.isEmpty()) {
            part.doubts.add(unknown + ", and nothing is like it, so this only holds its place");
        } else if (part.kind.isBlock() && part.kind != Kind.UDF) {
            part.doubts.add(unknown + ", and is taken for " + part.kind.type);
        } else {
            String meaning = part.kind == Kind.CONTACT_NC ? "a negated contact" : part.title();
            Part standIn = circuit.standIn(part.id, part.kind.givesAnalog(), unknown + ", and is taken for " + meaning);
            if (part.kind.pins.isEmpty() && part.kind != Kind.UDF && part.kind != Kind.RAIL) {
                standIn.pins.set(0, Pin.of(part));
                standIns.put(part, standIn);
            }
        }
        return part;
    }

    private boolean isPossible(Kind kind, Saved block, Circuit circuit) {
        if (kind.isConstant()) {
            return isLadder == (kind == Kind.RAIL) || block.className().startsWith(kind.className.substring(0, 3));
        }
        long number = block.number("fBlockNumber");
        return !kind.isConnector()
                || (circuit.use != null
                        ? kind.isFlag()
                        : number > 0
                                && number <= Connector.Kind.valueOf(kind.type).count());
    }

    private Proposal proposalFor(Saved block) {
        Saved parameter = parameterOf(block);
        Set<String> fields = new HashSet<>(block.fields());
        fields.addAll(parameter.fields());
        return new Proposal(
                Stream.of(block, parameter)
                        .filter(Saved::exists)
                        .map(Saved::className)
                        .toList(),
                block.text("fBlockNumberPrefix"),
                signalPins(block).stream().map(SavedBlocks::describe).toList(),
                block.children("fOutConnectors").stream()
                                .anyMatch(out -> out.className().matches("(Analog|Binary).*"))
                        ? Set.of(givesAnalog(block))
                        : Set.of(false, true),
                block.children("fInConnectors").stream()
                        .anyMatch(pin -> pin.className().startsWith("Parameter")),
                Caption.keysIn(captionOf(block)),
                fields,
                signalPins(block).stream()
                        .findFirst()
                        .map(pin -> new Proposal.Polarity(
                                pin.flag("fDefaultValue"),
                                block.children("fOutConnectors").stream().anyMatch(out -> out.flag("fNegated")))));
    }

    private static Proposal.Input describe(Saved pin) {
        return new Proposal.Input(pin.text("fConnectorName"), Optional.of(isAnalog(pin)));
    }

    private static boolean givesAnalog(Saved block) {
        return block.children("fOutConnectors").stream().anyMatch(SavedBlocks::isAnalog);
    }

    private static boolean isAnalog(Saved connector) {
        return connector.className().startsWith("Analog");
    }

    private void wire(Saved block, Part part) {
        if (part.kind == Kind.UDF) {
            for (Saved deputy : block.children("fInDeputies")) {
                part.pins.add(pin(signalPins(deputy).stream().findFirst().orElse(Saved.NONE), part));
            }
        } else if (part.kind != Kind.FUNCTION_INPUT) {
            wirePins(signalPins(block), part);
        }
        if (block.className().equals(Kind.NEGATED_COIL)) {
            part.pins.replaceAll(pin -> pin.negatedIf(true));
            diagram.warnings.add(part, "is negated, and taken to write the opposite of its rung");
        }
        if (part.kind.isCoil() && block.has("fReferencedOutputBlock")) {
            part.operand = source(block.child("fReferencedOutputBlock")).orElse(null);
        } else if (part.kind.isContact()) {
            Saved read = block.child("fValueSourceInConnector").child("fPreviousConnector");
            part.operand = read.exists()
                    ? operand(read.child("fOwner")).map(this::asRead).orElse(null)
                    : null;
        }
    }

    /** A contact on a coil reads what that coil writes. */
    private Optional<Part> operand(Saved block) {
        return source(block.has("fReferencedOutputBlock") ? block.child("fReferencedOutputBlock") : block);
    }

    private static List<Saved> signalPins(Saved block) {
        return block.children("fInConnectors").stream()
                .filter(pin -> pin.exists() && !pin.className().matches("(Parameter|Network)\\w*"))
                .toList();
    }

    /** Blocks of older devices have fewer pins, and then only the names tell which. */
    private void wirePins(List<Saved> pins, Part part) {
        List<String> names = part.kind.pins;
        boolean inOrder = part.doubts.isEmpty()
                ? pins.size() == names.size() || (part.kind.isGate() && pins.size() < names.size())
                : pins.stream().anyMatch(pin -> part.kind.pinIndex(pin.text("fConnectorName")) < 0)
                        && pins.size() <= names.size();
        if (pins.isEmpty() && !names.isEmpty() && part.doubts.isEmpty()) {
            throw Damage.in(part, "has no pins");
        }
        boolean isGuess = !part.doubts.isEmpty();
        part.pins.addAll(Collections.nCopies(names.size(), Pin.OPEN));
        for (int i = 0; i < pins.size(); i++) {
            Proposal.Input input = describe(pins.get(i));
            int index = inOrder ? i : part.kind.pinIndex(input.name());
            Pin pin = pin(pins.get(i), part);
            if (index >= 0 && (!isGuess || input.fits(part.kind, index))) {
                part.pins.set(index, pin);
            } else if (!pin.equals(Pin.OPEN) && !part.kind.isBlock()) {
                throw Damage.in(part, "has the unknown pin '" + input.name() + "'");
            } else if (!pin.equals(Pin.OPEN)) {
                String sources = pin.sources().stream()
                        .map(source -> " from " + source.title())
                        .collect(Collectors.joining());
                part.doubts.add("its pin '" + input.name() + "'" + sources + " has no place here");
            }
        }
    }

    private Pin pin(Saved pin, Part part) {
        List<Saved> wires = pin.children("fPreviousConnectors");
        if (wires.isEmpty() && pin.has("fPreviousConnector")) {
            wires = List.of(pin.child("fPreviousConnector"));
        }
        List<Part> sources = new ArrayList<>();
        for (Saved wire : wires) {
            Optional<Part> source = source(wire.child("fOwner")).or(() -> ownOutput(wire.child("fOwner"), part));
            if (source.isPresent()) {
                sources.add(asRead(source.get()));
            } else if (isLadder) {
                diagram.warnings.add(part, "a wire from a deleted element is left out");
            } else {
                sources.add(part.circuit.standIn(
                        part.id,
                        isAnalog(pin),
                        part.title() + " is wired to a block that is not in the program, so this holds its place"));
            }
        }
        return new Pin(sources, pin.flag("fNegated"));
    }

    private Part asRead(Part source) {
        return standIns.getOrDefault(source, source);
    }

    /** Where a function reads its own output, the wire comes from the Q or AQ that stood for it while it was drawn. */
    private static Optional<Part> ownOutput(Saved block, Part reader) {
        List<Part> outputs = reader.circuit.parts(Kind.FUNCTION_OUTPUT);
        long number = block.number("fBlockNumber");
        return block.className().matches("(Analog)?OutputBlock") && number >= 1 && number <= outputs.size()
                ? Optional.of(outputs.get((int) number - 1))
                : Optional.empty();
    }

    /** A ladder lists neither its rail nor its inputs, outputs and flags, so they are added as they turn up. */
    private Optional<Part> source(Saved block) {
        if (parts.containsKey(block) || !isLadder || !block.exists()) {
            return find(block);
        }
        Optional<Kind> known = Kind.ofClass(block.className());
        Kind kind = known.or(() -> proposalFor(block).kind(any -> isPossible(any, block, diagram.main)))
                .orElse(Kind.OR);
        if (!kind.isConnector() && !kind.isConstant()) {
            return Optional.empty();
        }
        long number = block.required("fBlockNumber");
        return Optional.of(ladderConnectors.computeIfAbsent(
                kind.type + number,
                unused -> known.isPresent() ? add(block, diagram.main, kind) : guess(block, diagram.main)));
    }
}
