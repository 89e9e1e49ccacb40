package pilogic.program;

import static pilogic.boards.Connector.Kind.AM;
import static pilogic.boards.Connector.Kind.AQ;
import static pilogic.boards.Connector.Kind.F;
import static pilogic.boards.Connector.Kind.M;
import static pilogic.boards.Connector.Kind.NAI;
import static pilogic.boards.Connector.Kind.NAQ;
import static pilogic.boards.Connector.Kind.NI;
import static pilogic.boards.Connector.Kind.NQ;
import static pilogic.boards.Connector.Kind.Q;
import static pilogic.boards.Connector.Kind.S;
import static pilogic.boards.Connector.Kind.V;
import static pilogic.boards.Connector.Kind.VW;
import static pilogic.boards.Connector.Kind.X;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pilogic.boards.Connector;

/**
 * What a program would take in a real module. Bytes are those of a 0BA5 (§3.8 of its manual); for later generations
 * they are a lower bound, since the sizes of their blocks are not known here.
 *
 * @param generation the first of 0BA5 to 0BA8 that the program fits, if any
 * @param obstacle why it does not fit the generation before that one
 */
public record Budget(
        int blocks, int bytes, int retentiveBytes, Optional<String> generation, Optional<String> obstacle) {
    public static final int BLOCKS_0BA5 = 130;
    public static final int BYTES_0BA5 = 2000;
    public static final int RETENTIVE_BYTES_0BA5 = 60;

    private static final Set<Connector.Kind> NETWORK = Set.of(NI, NAI, NQ, NAQ, V, VW);

    private record Generation(
            int number, int blocks, int bytes, int retentiveBytes, int messages, Map<Connector.Kind, Integer> fewer) {}

    private static final List<Generation> GENERATIONS = List.of(
            new Generation(
                    5,
                    BLOCKS_0BA5,
                    BYTES_0BA5,
                    RETENTIVE_BYTES_0BA5,
                    10,
                    Map.of(Q, 16, AQ, 2, M, 24, AM, 6, S, 8, F, 0, X, 16)),
            new Generation(6, 200, 3800, 250, 50, Map.of(Q, 16, AQ, 2, M, 27, AM, 6, S, 8, X, 16)),
            new Generation(7, 400, 8400, 250, 50, Map.of(Q, 16, AQ, 2, M, 27, AM, 16)),
            new Generation(8, 400, 8500, 250, 50, Map.of()));

    public static Budget of(Program program) {
        List<BlockSpec> blocks = program.blocks();
        int bytes = blocks.stream()
                .mapToInt(block -> block.type().footprint().bytes())
                .sum();
        int retentive = blocks.stream()
                .filter(BlockSpec::retains)
                .mapToInt(block -> block.type().footprint().retentiveBytes())
                .sum();
        Optional<String> obstacle = Optional.empty();
        for (Generation generation : GENERATIONS) {
            String name = "0BA" + generation.number;
            Optional<String> found = excess(blocks.size(), generation.blocks, "blocks")
                    .or(() -> excess(bytes, generation.bytes, "bytes"))
                    .or(() -> excess(retentive, generation.retentiveBytes, "retentive bytes"))
                    .or(() -> lack(program, generation));
            if (found.isEmpty()) {
                return new Budget(blocks.size(), bytes, retentive, Optional.of(name), obstacle);
            }
            obstacle = found.map(reason -> "a " + name + " has " + reason);
        }
        return new Budget(blocks.size(), bytes, retentive, Optional.empty(), obstacle);
    }

    private static Optional<String> excess(long needed, int available, String what) {
        return needed > available ? Optional.of("only " + available + " " + what) : Optional.empty();
    }

    private static Optional<String> lack(Program program, Generation generation) {
        boolean isEarly = generation.number < 7;
        Stream<String> types = program.blocks().stream()
                .map(BlockSpec::type)
                .filter(type -> type.footprint().since() > generation.number)
                .map(type -> type.name() + " block");
        Stream<String> connectors = program.mentions().keySet().stream()
                .filter(used -> (isEarly && NETWORK.contains(used.kind()))
                        || used.offset() >= generation.fewer.getOrDefault(used.kind(), Integer.MAX_VALUE))
                .map(Connector::toString);
        Stream<String> features = Stream.of(
                        program.uses().isEmpty() ? "" : "user-defined functions",
                        program.memory().isEmpty() ? "" : "variable memory")
                .filter(feature -> isEarly && !feature.isEmpty());
        return Stream.of(types, connectors, features)
                .flatMap(lacking -> lacking)
                .findFirst()
                .map(lacking -> "no " + lacking)
                .or(() -> excess(count(program, "message"), generation.messages, "messages"))
                .or(() -> isEarly ? excess(count(program, "shift-register"), 1, "shift register") : Optional.empty())
                .or(() ->
                        isEarly && usesLaterRegister(program) ? Optional.of("only shift register 1") : Optional.empty())
                .or(() ->
                        generation.number == 7 ? excess(count(program, "data-log"), 1, "data log") : Optional.empty());
    }

    private static boolean usesLaterRegister(Program program) {
        return program.blocks().stream()
                .anyMatch(block -> block.constant("register").orElse(1) > 1);
    }

    private static long count(Program program, String type) {
        return program.blocks().stream()
                .filter(block -> block.type().name().equals(type))
                .count();
    }
}
