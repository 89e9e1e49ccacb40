package pilogic.lsc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A diagram: the whole program, or the inside of one use of a user-defined function. */
final class Schematic {
    record Point(long x, long y) {}

    record Note(Point at, String text) {}

    final List<SchematicPart> parts = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    /** The coils and boxes in which each rung of a ladder ends, from the top. */
    final List<List<SchematicPart>> rungs = new ArrayList<>();
    /** The block that this is the inside of. */
    final @Nullable SchematicPart use;

    String name = "";
    String description = "";

    private final Map<String, Integer> standIns = new HashMap<>();

    Schematic(@Nullable SchematicPart use) {
        this.use = use;
    }

    SchematicPart add(PartKind kind, long number) {
        SchematicPart part = new SchematicPart(this, kind, number);
        parts.add(part);
        return part;
    }

    /** An unconfirmed block that passes its input on, to carry a doubt about something that is no block. */
    SchematicPart standIn(String name, boolean isAnalog, String doubt) {
        SchematicPart block = add(isAnalog ? PartKind.AMPLIFIER : PartKind.OR, 0);
        String id = name.replace('.', '_') + "_guess";
        int count = standIns.merge(id, 1, Integer::sum);
        block.id = count == 1 ? id : id + count;
        block.pins.add(PartInput.OPEN);
        block.doubts.add(doubt);
        return block;
    }

    List<SchematicPart> parts(PartKind kind) {
        return parts.stream().filter(part -> part.kind == kind).toList();
    }

    /** The parts here and inside the functions used here. */
    Stream<SchematicPart> allParts() {
        return parts.stream()
                .flatMap(part -> part.kind == PartKind.UDF
                        ? Stream.concat(Stream.of(part), part.inside().allParts())
                        : Stream.of(part));
    }

    /** Whether the part is here, or inside a function used here. */
    boolean holds(SchematicPart part) {
        SchematicPart owner = part.circuit.use;
        return part.circuit.equals(this) || (owner != null && holds(owner));
    }

    /** How a part that this circuit {@link #holds} is named here: B1, or U2.B1. */
    String pathTo(SchematicPart part) {
        SchematicPart owner = part.circuit.use;
        return part.circuit.equals(this) || owner == null ? part.id : pathTo(owner) + "." + part.id;
    }

    int depth() {
        return use == null ? 0 : use.circuit.depth() + 1;
    }
}
