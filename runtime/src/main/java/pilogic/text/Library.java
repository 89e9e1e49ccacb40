package pilogic.text;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Words;
import pilogic.program.Ids;

/** The functions that one level of a file defines, and through it those of the levels around. */
final class Library {
    private static final int MAX_FUNCTIONS = 1000;

    /** Types that came after the first release, whose names a program's own functions may therefore have. */
    private static final Set<String> LATER_TYPES = Set.of("curve", "integrator", "lag", "sequencer", "totalizer");

    private final Map<String, Definition> functions = new LinkedHashMap<>();
    private final Set<String> unreadable = new HashSet<>();
    private final @Nullable Library outer;

    Library(List<Node.Entry> entries, @Nullable Library outer, Problems problems) {
        this.outer = outer;
        for (Node.Entry entry : entries) {
            problems.check(entry.key().position(), () -> define(entry, problems));
        }
    }

    Optional<Definition> find(String type) {
        return Optional.ofNullable(functions.get(keyOf(type)))
                .or(() -> outer == null ? Optional.empty() : outer.find(type));
    }

    /** The type of block of this name, unless a function has it. */
    Optional<BlockType> builtIn(String type) {
        return BlockTypes.find(type).filter(any -> find(type).isEmpty());
    }

    /** Whether the type is a function whose file could not be read, which has been reported. */
    boolean isUnreadable(String type) {
        return unreadable.contains(keyOf(type)) || (outer != null && outer.isUnreadable(type));
    }

    /** The functions of this level and of those within it. */
    Stream<Definition> all() {
        return functions.values().stream()
                .flatMap(function -> Stream.concat(Stream.of(function), function.library.all()));
    }

    private void define(Node.Entry entry, Problems problems) {
        String name = entry.key().text().strip();
        Ids.declare(name.replace('-', '_'));
        boolean isReserved = BlockTypes.find(name).isPresent() && !LATER_TYPES.contains(Words.normalize(name));
        if (isReserved || functions.containsKey(keyOf(name))) {
            throw new BadInputException(
                    "there is a type of block called '" + name + "' already", "choose another name");
        }
        if (functions.size() >= MAX_FUNCTIONS) {
            throw new BadInputException("too many functions: the limit is " + MAX_FUNCTIONS);
        }
        if (entry.value() instanceof Node.Scalar && !entry.value().isBlank()) {
            unreadable.add(keyOf(name));
        } else {
            functions.put(keyOf(name), new Definition(name, entry.value(), this, problems));
        }
    }

    private static String keyOf(String name) {
        return Words.normalize(Ids.key(name));
    }
}
