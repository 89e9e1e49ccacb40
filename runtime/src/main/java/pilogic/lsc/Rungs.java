package pilogic.lsc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the rungs of a ladder as its author drew them: which coils and boxes hang on the same contacts, from the top. */
final class Rungs {
    static final Comparator<SchematicPart> DOWNWARDS = Comparator.comparingLong(
                    (SchematicPart part) -> part.position == null ? Long.MAX_VALUE : part.position.y())
            .thenComparingLong(part -> part.position == null ? 0 : part.position.x());

    private Rungs() {}

    /** A coil is given as the connector that it writes. A block diagram has no rungs. */
    static List<List<SchematicPart>> of(Schematic circuit) {
        if (circuit.parts.stream().noneMatch(part -> part.kind.isContact() || part.kind.isCoil())) {
            return List.of();
        }
        Map<SchematicPart, List<SchematicPart>> touching = new HashMap<>();
        for (SchematicPart part : circuit.parts) {
            part.pins.stream()
                    .flatMap(pin -> pin.sources().stream())
                    .filter(RungConverter::isDigitalContact)
                    .forEach(contact -> {
                        touching.computeIfAbsent(part, key -> new ArrayList<>()).add(contact);
                        touching.computeIfAbsent(contact, key -> new ArrayList<>())
                                .add(part);
                    });
        }
        Set<SchematicPart> seen = new HashSet<>();
        List<List<SchematicPart>> rungs = new ArrayList<>();
        for (SchematicPart first :
                circuit.parts.stream().filter(Rungs::isEnd).sorted(DOWNWARDS).toList()) {
            List<SchematicPart> network = new ArrayList<>(seen.add(first) ? List.of(first) : List.of());
            for (int i = 0; i < network.size(); i++) {
                touching.getOrDefault(network.get(i), List.of()).stream()
                        .filter(seen::add)
                        .forEach(network::add);
            }
            if (!network.isEmpty()) {
                rungs.add(network.stream()
                        .filter(Rungs::isEnd)
                        .sorted(DOWNWARDS)
                        .map(end -> end.operand != null && end.kind.isCoil() ? end.operand : end)
                        .toList());
            }
        }
        return rungs;
    }

    /** As a layout has them: a rung with one end is that end's id. */
    static List<Object> written(Schematic circuit) {
        return circuit.rungs.stream()
                .map(ends -> ends.stream().map(end -> end.id).toList())
                .<Object>map(ids -> ids.size() == 1 ? ids.get(0) : ids)
                .toList();
    }

    private static boolean isEnd(SchematicPart part) {
        return part.kind.isCoil() ? part.operand != null && part.operand.kind.isConnector() : part.kind.isBlock();
    }
}
