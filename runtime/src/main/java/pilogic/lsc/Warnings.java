package pilogic.lsc;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What was dropped or guessed. The blocks that share a warning are listed on one line. */
final class Warnings {
    /** Keeps a line short enough that nothing shortens it, and so no block goes unnamed. */
    private static final int PARTS_A_LINE = 24;

    private final Map<String, Set<SchematicPart>> parts = new LinkedHashMap<>();

    void add(String message) {
        parts.computeIfAbsent(message, unused -> new LinkedHashSet<>());
    }

    void add(SchematicPart part, String message) {
        parts.computeIfAbsent(message, unused -> new LinkedHashSet<>()).add(part);
    }

    /** Ask last: blocks are named as in the written program. */
    List<String> lines() {
        return parts.entrySet().stream()
                .flatMap(entry -> lines(entry.getKey(), List.copyOf(entry.getValue())).stream())
                .map(line -> line.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?"))
                .toList();
    }

    private static List<String> lines(String message, List<SchematicPart> parts) {
        if (parts.isEmpty()) {
            return List.of(message);
        }
        return Lists.chunks(parts, PARTS_A_LINE).stream()
                .map(chunk ->
                        chunk.stream().map(SchematicPart::title).collect(Collectors.joining(", ")) + ": " + message)
                .toList();
    }
}
