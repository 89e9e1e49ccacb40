package pilogic.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.blocks.PrintedNames;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Words;
import pilogic.program.Origin;

/** What B2.x names. */
final class Members {
    private static final Pattern CAM = Pattern.compile("(days|on|off)([1-9]\\d?)");

    private Members() {}

    /** The block's value of that name, or else its parameter. */
    static Origin of(Target.Whole block, String written) {
        String member = CAM.matcher(written).matches()
                ? written
                : PrintedNames.key(block.type(), written).orElse(written);
        Kind kind = block.type()
                .value(member)
                .map(BlockType.Value::kind)
                .or(() -> parameters(block)
                        .filter(parameter -> parameter.name().equals(member))
                        .map(BlockType.Parameter::kind)
                        .findFirst())
                .or(() -> ofCam(block, member))
                .or(() -> ofPoint(block, member))
                .orElseThrow(() -> unknown(block, member));
        return Origin.of(block.id(), member, kind);
    }

    static Origin of(Target.Whole block, BlockType.Value value) {
        return Origin.of(block.id(), value.name(), value.kind());
    }

    private static Stream<BlockType.Parameter> parameters(Target.Whole block) {
        return block.type().parameters().stream()
                .filter(parameter -> !parameter.kind().isStructure())
                .filter(parameter -> parameter.isRequired()
                        || parameter.byDefault().isPresent()
                        || block.fields().has(parameter.name()));
    }

    private static Optional<Kind> ofCam(Target.Whole block, String member) {
        Matcher cam = CAM.matcher(member);
        boolean exists = block.type().equals(BlockTypes.WEEKLY_TIMER)
                && cam.matches()
                && Integer.parseInt(cam.group(2))
                        <= block.fields().items("cams").size();
        return exists ? Optional.of(cam.group(1).equals("days") ? Kind.DAYS : Kind.TIME_OF_DAY) : Optional.empty();
    }

    private static Optional<Kind> ofPoint(Target.Whole block, String member) {
        boolean exists = block.type().parameter("points").isPresent()
                && member.matches("y[1-9]\\d?")
                && Integer.parseInt(member.substring(1))
                        <= block.fields().items("points").size();
        return exists ? Optional.of(Kind.ANALOG) : Optional.empty();
    }

    private static BadInputException unknown(Target.Whole block, String member) {
        List<String> known = Stream.concat(
                        block.type().values().stream().map(BlockType.Value::name),
                        parameters(block).map(BlockType.Parameter::name))
                .distinct()
                .toList();
        return new BadInputException(
                block.id() + " (" + block.type() + ") has no value or parameter '" + member + "'",
                Words.suggest(member, known));
    }
}
