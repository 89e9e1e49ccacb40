package pilogic.text;

import java.util.Optional;
import java.util.Set;
import pilogic.blocks.BlockType;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.program.Scale;
import pilogic.program.Scales;

/** Reads numbers that may be written with their unit, once the wiring has told what a count is worth. */
final class Quantities {
    private final Scales scales;
    private final Problems problems;

    Quantities(Scales scales, Problems problems) {
        this.scales = scales;
        this.problems = problems;
    }

    /** Whether it has a unit or a decimal point, so that it cannot be read before then. */
    static boolean mustWait(Node node, BlockType.Parameter parameter) {
        Kind kind = parameter.kind();
        return node instanceof Node.Scalar
                && kind.form() == Kind.Form.NUMBER
                && kind.decimals() == 0
                && !parameter.isFixed()
                && !Set.of("decimals", "offset").contains(parameter.name())
                && (Scale.hasUnit(node.text()) || node.text().matches("[^a-zA-Z]*[.,]\\d+\\s*"));
    }

    Optional<Long> read(Node node, String name, Kind kind) {
        return problems.attempt(
                node.position(),
                () -> scales.of(name, kind)
                        .parseWritten(node.text(), kind, (doubt, hint) -> problems.warn(node.position(), doubt, hint)));
    }
}
