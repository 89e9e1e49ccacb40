package pilogic.lsc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.lsc.Schematic.Note;
import pilogic.lsc.Schematic.Point;

/**
 * Turns rungs into gates: contacts in series become one AND, and parallel branches one OR. A gate is named after what
 * it leads to, and what several branches share is worked out once.
 */
final class RungConverter {
    private static final int MAX_GATE_PINS = 8;
    private static final int ROW = 40;

    /** Contacts from left to right, and the pin of the first. */
    private record Series(PartInput left, List<SchematicPart> contacts) {
        boolean beginsWith(Series other) {
            return left.negated() == other.left.negated()
                    && Set.copyOf(left.sources()).equals(Set.copyOf(other.left.sources()));
        }
    }

    private final Schematic circuit;
    private final Warnings warnings;
    private final PartInput high;
    /** How many pins each contact feeds. */
    private final Map<SchematicPart, Integer> readers = new HashMap<>();
    /** The signal at each junction, which is known by the wires that meet in it. */
    private final Map<Set<SchematicPart>, PartInput> junctions = new HashMap<>();

    private final Set<Set<SchematicPart>> begun = new HashSet<>();
    private final Map<SchematicPart, PartInput> outputs = new HashMap<>();
    private final Set<SchematicPart> visited = new HashSet<>();
    private final Map<String, Integer> gates = new HashMap<>();
    private final Set<Point> taken = new HashSet<>();
    private String target = "";

    private RungConverter(Schematic circuit, Warnings warnings) {
        this.circuit = circuit;
        this.warnings = warnings;
        this.high = PartInput.of(new SchematicPart(circuit, PartKind.HIGH, 0));
    }

    /** A block diagram has no rungs, and stays as it is. */
    static void toGates(Schematic circuit, Warnings warnings) {
        circuit.rungs.addAll(Rungs.of(circuit));
        new RungConverter(circuit, warnings).convert();
    }

    private void convert() {
        List<SchematicPart> parts = List.copyOf(circuit.parts);
        for (SchematicPart part : parts) {
            part.pins.forEach(pin -> pin.sources().forEach(source -> readers.merge(source, 1, Integer::sum)));
            if (!part.kind.isContact() && part.position != null) {
                taken.add(part.position);
            }
        }
        for (SchematicPart part : parts) {
            if (part.kind.isCoil()) {
                convertCoil(part);
            } else if (!part.kind.isContact()) {
                target = part.id;
                part.pins.replaceAll(pin -> pin.isOpen() ? pin : signal(pin));
            }
        }
        parts.stream().filter(part -> part.kind.isContact()).forEach(this::keepLooks);
        circuit.parts.removeIf(part -> part.kind.isContact() || part.kind.isCoil());
    }

    private void convertCoil(SchematicPart coil) {
        SchematicPart output = coil.operand;
        if (output == null || !output.kind.isConnector() || output.kind.pins.isEmpty()) {
            warnings.add("a coil" + place(coil) + " has no output and is left out");
            return;
        }
        if (!output.pins.isEmpty()) {
            throw new BadInputException(output.id + " is written by two coils", "keep one, and join the rungs");
        }
        target = output.id;
        PartInput pin = coil.pins.get(0);
        output.pins.add(pin.isOpen() ? pin : signal(pin));
        output.position = coil.position;
        output.comment = coil.comment;
    }

    /** An input stands left of its first contact. A contact's comment goes to its operand, or else stays as a note. */
    private void keepLooks(SchematicPart contact) {
        SchematicPart operand = contact.operand;
        Point at = contact.position;
        if (!visited.contains(contact)) {
            String of = operand == null ? "" : " of " + operand.id;
            warnings.add("a contact" + of + place(contact) + " leads to nothing and is left out");
        }
        if (operand != null && operand.comment.isBlank()) {
            operand.comment = contact.comment;
        } else if (at != null && (operand == null || !operand.comment.equals(contact.comment))) {
            circuit.notes.add(new Note(at, contact.comment));
        }
        if (at != null && operand != null && operand.position == null) {
            operand.position = freePlace(new Point(0, at.y()));
        }
    }

    private PartInput signal(PartInput pin) {
        Set<SchematicPart> wires = new LinkedHashSet<>(pin.sources());
        PartInput junction = junctions.get(wires);
        if (junction == null) {
            if (!begun.add(wires)) {
                throw Damage.of("the contacts that lead to " + target + " form a loop");
            }
            junction = join(
                    wires.stream().sorted(Rungs.DOWNWARDS).toList(),
                    pin.isOpen() ? null : pin.sources().get(0).position);
            junctions.put(wires, junction);
        }
        return junction.negatedIf(pin.negated());
    }

    /** Branches that part at one point and meet again stay behind what leads there, as their author drew them. */
    private PartInput join(List<SchematicPart> wires, @Nullable Point near) {
        List<Series> branches = wires.size() > 1 && wires.stream().allMatch(RungConverter::isDigitalContact)
                ? wires.stream().map(this::walk).toList()
                : List.of();
        boolean partAtOnePoint = !branches.isEmpty() && branches.stream().allMatch(branches.get(0)::beginsWith);
        PartInput stem = partAtOnePoint ? signal(branches.get(0).left) : high;
        if (stem.equals(high)) {
            return gate(PartKind.OR, wires.stream().map(this::outputOf).toList(), near);
        }
        List<PartInput> each =
                branches.stream().map(branch -> all(high, branch.contacts)).toList();
        return gate(PartKind.AND, List.of(stem, gate(PartKind.OR, each, near)), near);
    }

    private PartInput outputOf(SchematicPart source) {
        if (source.kind.isCoil()) {
            return operandOf(source);
        } else if (!source.kind.isContact()) {
            return source.kind == PartKind.RAIL || source.kind == PartKind.HIGH ? high : PartInput.of(source);
        }
        PartInput output = outputs.get(source);
        if (output == null) {
            output = series(source);
            outputs.put(source, output);
        }
        return output;
    }

    private PartInput series(SchematicPart last) {
        if (last.kind == PartKind.ANALOG_CONTACT) {
            visited.add(last);
            return analog(last, last.pins.get(0));
        }
        Series series = walk(last);
        return all(signal(series.left), series.contacts);
    }

    /** Walks left from a contact for as long as nothing joins or leaves the wire. */
    private Series walk(SchematicPart last) {
        List<SchematicPart> contacts = new ArrayList<>(List.of(last));
        PartInput left = last.pins.get(0);
        while (isPlainWire(left)) {
            contacts.add(left.sources().get(0));
            left = left.sources().get(0).pins.get(0);
        }
        Collections.reverse(contacts);
        visited.addAll(contacts);
        return new Series(left, contacts);
    }

    private PartInput all(PartInput first, List<SchematicPart> contacts) {
        List<PartInput> terms = new ArrayList<>(List.of(first));
        contacts.forEach(contact -> terms.add(operandOf(contact).negatedIf(contact.kind == PartKind.CONTACT_NC)));
        terms.removeIf(high::equals);
        return gate(PartKind.AND, terms, contacts.get(contacts.size() - 1).position);
    }

    private PartInput analog(SchematicPart contact, PartInput left) {
        if (left.sources().stream().anyMatch(source -> source.kind != PartKind.RAIL)) {
            throw Damage.of("an analog contact that leads to " + target + " does not begin at the rail");
        }
        return contact.operand == null ? PartInput.OPEN : PartInput.of(contact.operand);
    }

    private boolean isPlainWire(PartInput pin) {
        if (pin.negated() || pin.sources().size() != 1) {
            return false;
        }
        SchematicPart source = pin.sources().get(0);
        return isDigitalContact(source) && readers.getOrDefault(source, 0) == 1;
    }

    static boolean isDigitalContact(SchematicPart part) {
        return part.kind.isContact() && part.kind != PartKind.ANALOG_CONTACT;
    }

    private PartInput operandOf(SchematicPart element) {
        if (element.operand == null) {
            warnings.add("a contact" + place(element) + " that leads to " + target + " has no operand, and reads 0");
            return high.negatedIf(true);
        }
        return PartInput.of(element.operand);
    }

    private PartInput gate(PartKind kind, List<PartInput> pins, @Nullable Point near) {
        if (pins.size() <= 1) {
            return pins.isEmpty() ? high.negatedIf(kind == PartKind.OR) : pins.get(0);
        } else if (pins.size() > MAX_GATE_PINS) {
            List<PartInput> groups = Lists.chunks(pins, MAX_GATE_PINS).stream()
                    .map(chunk -> gate(kind, chunk, near))
                    .toList();
            return gate(kind, groups, near);
        }
        SchematicPart gate = circuit.add(kind, 0);
        String id = target + "_" + kind.type;
        int count = gates.merge(id, 1, Integer::sum);
        gate.id = count == 1 ? id : id + count;
        gate.pins.addAll(pins);
        gate.position = near == null ? null : freePlace(near);
        return PartInput.of(gate);
    }

    private Point freePlace(Point wanted) {
        Point at = wanted;
        for (int tries = 0; tries < MAX_GATE_PINS && !taken.add(at); tries++) {
            at = new Point(at.x(), at.y() + ROW);
        }
        return at;
    }

    private static String place(SchematicPart element) {
        return element.position == null ? "" : " at " + element.position.x() + ", " + element.position.y();
    }
}
