package pilogic.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Words;
import pilogic.program.Program;
import pilogic.program.Wire;

/** What all scopes of one program share while it is read. */
final class Reading {
    private static final int MAX_DECLARATIONS = 2 * Program.MAX_BLOCKS;

    /**
     * What a program may weigh with its functions written out: one for each value, and for each character of a formula or
     * a message. The largest program of ordinary blocks, with its layout, has well under half of it.
     */
    static final int MAX_WEIGHT = 400_000;

    private static final Set<String> READ_INTO_PIECES = Set.of("formula", "lines");

    final Problems problems;
    final Map<String, Connector> named;
    final Map<Connector, Position> mentions = new TreeMap<>();
    final Map<Target.Port, Wire> resolvedPorts = new HashMap<>();
    final Set<Definition> used = new HashSet<>();

    /** How many arguments are being followed to their source right now. */
    int hops;

    private int blocks;
    private int declarations;
    private long weightLeft;

    Reading(Problems problems, Map<String, Connector> named, long maxWeight) {
        this.problems = problems;
        this.named = named;
        weightLeft = maxWeight;
    }

    /** Ends the reading of one value without a further message. */
    static BadInputException alreadyReported() {
        return new BadInputException(List.of());
    }

    /** Counts a block or a use. Past the limit it gives up on the whole file, for functions multiply. */
    void count(boolean isBlock, Position position) {
        blocks += isBlock ? 1 : 0;
        if (blocks > Program.MAX_BLOCKS || ++declarations > MAX_DECLARATIONS) {
            throw new BadInputException(
                    position,
                    "the program is too large: the limit is " + Program.MAX_BLOCKS + " blocks",
                    "each use of a function counts with all its blocks");
        }
    }

    /** Counts a piece of the file, each time that it is read. */
    void weigh(Node node, Position position) {
        weightLeft -= weightOf(node, false);
        if (weightLeft < 0) {
            throw new BadInputException(
                    position,
                    "the program is too large: the limit is " + MAX_WEIGHT
                            + " values, and characters of formulas and messages",
                    "each use of a function counts with all that is in it");
        }
    }

    long weightLeft() {
        return weightLeft;
    }

    private static long weightOf(Node node, boolean byCharacter) {
        if (node instanceof Node.Scalar) {
            return 1L + (byCharacter ? node.text().length() : 0);
        }
        long weight = 1;
        if (node instanceof Node.Sequence) {
            for (Node item : node.items()) {
                weight += weightOf(item, byCharacter);
            }
        } else {
            for (Node.Entry entry : node.entries()) {
                weight += weightOf(
                        entry.value(),
                        byCharacter
                                || READ_INTO_PIECES.contains(
                                        Words.normalize(entry.key().text())));
            }
        }
        return weight;
    }
}
