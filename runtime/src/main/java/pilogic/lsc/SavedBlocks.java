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
    private final Map<SavedObject, SchematicPart> parts = new LinkedHashMap<>();
    private final Map<Long, SchematicPart> numbered = new HashMap<>();
    private final Map<String, SchematicPart> ladderConnectors = new HashMap<>();
    /** What wires read in place of a guessed input. */
    private final Map<SchematicPart, SchematicPart> standIns = new HashMap<>();

    private final Function<SavedObject, List<String>> captions;

    private SavedBlocks(Diagram diagram, boolean isLadder, Function<SavedObject, List<String>> captions) {
        this.diagram = diagram;
        this.isLadder = isLadder;
        this.captions = captions;
    }

    static SavedBlocks read(SavedObject wiring, Diagram diagram, Function<SavedObject, List<String>> captions) {
        SavedBlocks blocks = new SavedBlocks(diagram, wiring.isA("WiringDiagramKop"), captions);
        wiring.children("fBlockVector").forEach(block -> blocks.add(block, diagram.main));
        new LinkedHashMap<>(blocks.parts).forEach(blocks::wire);
        return blocks;
    }

    /** The lines that Soft Comfort printed beside the block. */
    List<String> captionOf(SavedObject block) {
        return captions.apply(block);
    }

    void forEach(BiConsumer<SavedObject, SchematicPart> action) {
        parts.forEach(action);
    }

    Optional<SchematicPart> find(SavedObject block) {
        return Optional.ofNullable(parts.get(block));
    }

    /** The block with this B number, which is unique in the whole program, the insides of functions included. */
    Optional<SchematicPart> find(long number) {
        return Optional.ofNullable(numbered.get(number));
    }

    /** The block of a ParameterItem, which is how parameters and the memory map point at a value. */
    Optional<SchematicPart> ownerOf(SavedObject item) {
        return find(item.child("fParameter").child("fBlock"));
    }

    /** The object that holds a block's parameters. */
    static SavedObject parameterOf(SavedObject block) {
        return block.children("fInConnectors").stream()
                .filter(pin -> pin.has("fParameter"))
                .findFirst()
                .orElse(block)
                .child("fParameter");
    }

    private void add(SavedObject block, Schematic circuit) {
        SchematicPart part = PartKind.ofClass(block.className())
                .map(kind -> add(block, circuit, kind))
                .orElseGet(() -> guess(block, circuit));
        if (part.kind == PartKind.UDF) {
            SavedProgram.refuseProtected(block.isFilled("password"), "the function in " + part.title());
            Schematic inside = part.inside();
            inside.name = block.text("identifier");
            inside.description = block.text("comment");
            block.children("fInDeputies").forEach(pin -> add(pin, inside, PartKind.FUNCTION_INPUT));
            block.children("children").forEach(child -> add(child, inside));
            block.children("fOutDeputies").forEach(pin -> add(pin, inside, PartKind.FUNCTION_OUTPUT));
        } else if (part.kind.isBlock()
                && part.kind != PartKind.DATA_LOG
                && numbered.putIfAbsent(part.number, part) != null
                && (isLadder
                        || !part.doubts.isEmpty()
                        || !numbered.getOrDefault(part.number, part).doubts.isEmpty())) {
            // T001 and C001 are different blocks.
            part.id += "_" + part.kind.type.replace('-', '_');
        }
    }

    private SchematicPart add(SavedObject block, Schematic circuit, PartKind kind) {
        SchematicPart part = circuit.add(kind, block.required("fBlockNumber"));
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
    private SchematicPart guess(SavedObject block, Schematic circuit) {
        Optional<PartKind> proposed = block.has("fInDeputies")
                ? Optional.of(PartKind.UDF)
                : proposalFor(block).kind(kind -> isPossible(kind, block, circuit));
        SchematicPart part =
                add(block, circuit, proposed.orElse(givesAnalog(block) ? PartKind.AMPLIFIER : PartKind.OR));
        String unknown = "the class " + block.className() + " is not known";
        if (proposed.isEmpty()) {
            part.doubts.add(unknown + ", and nothing is like it, so this only holds its place");
        } else if (part.kind.isBlock() && part.kind != PartKind.UDF) {
            part.doubts.add(unknown + ", and is taken for " + part.kind.type);
        } else {
            String meaning = part.kind == PartKind.CONTACT_NC ? "a negated contact" : part.title();
            SchematicPart standIn =
                    circuit.standIn(part.id, part.kind.givesAnalog(), unknown + ", and is taken for " + meaning);
            if (part.kind.pins.isEmpty() && part.kind != PartKind.UDF && part.kind != PartKind.RAIL) {
                standIn.pins.set(0, PartInput.of(part));
                standIns.put(part, standIn);
            }
        }
        return part;
    }

    private boolean isPossible(PartKind kind, SavedObject block, Schematic circuit) {
        if (kind.isConstant()) {
            return isLadder == (kind == PartKind.RAIL) || block.className().startsWith(kind.className.substring(0, 3));
        }
        long number = block.number("fBlockNumber");
        return !kind.isConnector()
                || (circuit.use != null
                        ? kind.isFlag()
                        : number > 0
                                && number <= Connector.Kind.valueOf(kind.type).count());
    }

    private Proposal proposalFor(SavedObject block) {
        SavedObject parameter = parameterOf(block);
        Set<String> fields = new HashSet<>(block.fields());
        fields.addAll(parameter.fields());
        return new Proposal(
                Stream.of(block, parameter)
                        .filter(SavedObject::exists)
                        .map(SavedObject::className)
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

    private static Proposal.Input describe(SavedObject pin) {
        return new Proposal.Input(pin.text("fConnectorName"), Optional.of(isAnalog(pin)));
    }

    private static boolean givesAnalog(SavedObject block) {
        return block.children("fOutConnectors").stream().anyMatch(SavedBlocks::isAnalog);
    }

    private static boolean isAnalog(SavedObject connector) {
        return connector.className().startsWith("Analog");
    }

    private void wire(SavedObject block, SchematicPart part) {
        if (part.kind == PartKind.UDF) {
            for (SavedObject deputy : block.children("fInDeputies")) {
                part.pins.add(pin(signalPins(deputy).stream().findFirst().orElse(SavedObject.NONE), part));
            }
        } else if (part.kind != PartKind.FUNCTION_INPUT) {
            wirePins(signalPins(block), part);
        }
        if (block.className().equals(PartKind.NEGATED_COIL)) {
            part.pins.replaceAll(pin -> pin.negatedIf(true));
            diagram.warnings.add(part, "is negated, and taken to write the opposite of its rung");
        }
        if (part.kind.isCoil() && block.has("fReferencedOutputBlock")) {
            part.operand = source(block.child("fReferencedOutputBlock")).orElse(null);
        } else if (part.kind.isContact()) {
            SavedObject read = block.child("fValueSourceInConnector").child("fPreviousConnector");
            part.operand = read.exists()
                    ? operand(read.child("fOwner")).map(this::asRead).orElse(null)
                    : null;
        }
    }

    /** A contact on a coil reads what that coil writes. */
    private Optional<SchematicPart> operand(SavedObject block) {
        return source(block.has("fReferencedOutputBlock") ? block.child("fReferencedOutputBlock") : block);
    }

    private static List<SavedObject> signalPins(SavedObject block) {
        return block.children("fInConnectors").stream()
                .filter(pin -> pin.exists() && !pin.className().matches("(Parameter|Network)\\w*"))
                .toList();
    }

    /** Blocks of older devices have fewer pins, and then only the names tell which. */
    private void wirePins(List<SavedObject> pins, SchematicPart part) {
        List<String> names = part.kind.pins;
        boolean inOrder = part.doubts.isEmpty()
                ? pins.size() == names.size() || (part.kind.isGate() && pins.size() < names.size())
                : pins.stream().anyMatch(pin -> part.kind.pinIndex(pin.text("fConnectorName")) < 0)
                        && pins.size() <= names.size();
        if (pins.isEmpty() && !names.isEmpty() && part.doubts.isEmpty()) {
            throw Damage.in(part, "has no pins");
        }
        boolean isGuess = !part.doubts.isEmpty();
        part.pins.addAll(Collections.nCopies(names.size(), PartInput.OPEN));
        for (int i = 0; i < pins.size(); i++) {
            Proposal.Input input = describe(pins.get(i));
            int index = inOrder ? i : part.kind.pinIndex(input.name());
            PartInput pin = pin(pins.get(i), part);
            if (index >= 0 && (!isGuess || input.fits(part.kind, index))) {
                part.pins.set(index, pin);
            } else if (!pin.equals(PartInput.OPEN) && !part.kind.isBlock()) {
                throw Damage.in(part, "has the unknown pin '" + input.name() + "'");
            } else if (!pin.equals(PartInput.OPEN)) {
                String sources = pin.sources().stream()
                        .map(source -> " from " + source.title())
                        .collect(Collectors.joining());
                part.doubts.add("its pin '" + input.name() + "'" + sources + " has no place here");
            }
        }
    }

    private PartInput pin(SavedObject pin, SchematicPart part) {
        List<SavedObject> wires = pin.children("fPreviousConnectors");
        if (wires.isEmpty() && pin.has("fPreviousConnector")) {
            wires = List.of(pin.child("fPreviousConnector"));
        }
        List<SchematicPart> sources = new ArrayList<>();
        for (SavedObject wire : wires) {
            Optional<SchematicPart> source =
                    source(wire.child("fOwner")).or(() -> ownOutput(wire.child("fOwner"), part));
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
        return new PartInput(sources, pin.flag("fNegated"));
    }

    private SchematicPart asRead(SchematicPart source) {
        return standIns.getOrDefault(source, source);
    }

    /** Where a function reads its own output, the wire comes from the Q or AQ that stood for it while it was drawn. */
    private static Optional<SchematicPart> ownOutput(SavedObject block, SchematicPart reader) {
        List<SchematicPart> outputs = reader.circuit.parts(PartKind.FUNCTION_OUTPUT);
        long number = block.number("fBlockNumber");
        return block.className().matches("(Analog)?OutputBlock") && number >= 1 && number <= outputs.size()
                ? Optional.of(outputs.get((int) number - 1))
                : Optional.empty();
    }

    /** A ladder lists neither its rail nor its inputs, outputs and flags, so they are added as they turn up. */
    private Optional<SchematicPart> source(SavedObject block) {
        if (parts.containsKey(block) || !isLadder || !block.exists()) {
            return find(block);
        }
        Optional<PartKind> known = PartKind.ofClass(block.className());
        PartKind kind = known.or(() -> proposalFor(block).kind(any -> isPossible(any, block, diagram.main)))
                .orElse(PartKind.OR);
        if (!kind.isConnector() && !kind.isConstant()) {
            return Optional.empty();
        }
        long number = block.required("fBlockNumber");
        return Optional.of(ladderConnectors.computeIfAbsent(
                kind.type + number,
                unused -> known.isPresent() ? add(block, diagram.main, kind) : guess(block, diagram.main)));
    }
}
