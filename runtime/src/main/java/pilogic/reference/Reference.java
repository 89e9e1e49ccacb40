package pilogic.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;

/** The block reference, made from the blocks' descriptions. */
public final class Reference {
    public static final String PAGE = "blocks.md";

    private final StringBuilder page = new StringBuilder();
    private final Map<String, String> files = new LinkedHashMap<>();

    private Reference() {}

    /** The page and its diagrams, by their relative paths. */
    public static Map<String, String> files() {
        Reference reference = new Reference();
        reference.write();
        return reference.files;
    }

    private void write() {
        page.append(preface()).append("\n## Contents\n\n| Family | Blocks |\n|---|---|\n");
        for (Family family : Family.values()) {
            row(
                    titleOf(family),
                    typesOf(family).stream()
                            .map(type -> "[" + type + "](#" + type + ")")
                            .collect(Collectors.joining(", ")));
        }
        for (Family family : Family.values()) {
            page.append("\n## " + titleOf(family) + "\n");
            typesOf(family).forEach(this::describe);
        }
        files.put(PAGE, page.toString());
    }

    private void describe(BlockType type) {
        Demonstration demonstration = new Demonstration(type);
        String diagram = "blocks/" + type + ".svg";
        files.put(diagram, demonstration.diagram());
        page.append("\n### " + type + "\n\n**" + type.title() + ".** " + type.behaviour() + "\n\n")
                .append("```yaml\n" + String.join("\n", demonstration.blocks()) + "\n```\n\n")
                .append("![Timing diagram of " + type + "](" + diagram + ")\n\n")
                .append("| Name | Is | Takes | Default | Meaning |\n|---|---|---|---|---|\n");
        for (BlockType.Pin pin : type.pins()) {
            row(code(pin.name()), "pin", pin.isAnalog() ? "analog" : "digital", String.valueOf(pin.open()), pin.help());
        }
        for (BlockType.Parameter parameter : type.parameters()) {
            String sort = parameter.isFixed() ? "fixed parameter" : "parameter";
            row(code(parameter.name()), sort, rangeOf(parameter.kind()), defaultOf(parameter), parameter.help());
        }
        for (BlockType.Value value : type.values()) {
            row(code(value.name()), sortOf(value, type), "", "", value.help());
        }
        page.append("\n" + footprintOf(type.footprint()) + "\n");
    }

    private void row(String... cells) {
        page.append("| " + String.join(" | ", cells) + " |\n");
    }

    private static String sortOf(BlockType.Value value, BlockType type) {
        String sort = value.equals(type.output()) ? "output" : "value";
        return (type.mainValue().equals(Optional.of(value)) ? "main " : "")
                + sort
                + (value.isSettable() ? ", settable" : "");
    }

    private static String rangeOf(Kind kind) {
        String range =
                kind.isNumber() || kind.isTime() ? kind.format(kind.min()) + " to " + kind.format(kind.max()) : "";
        return switch (kind.form()) {
            case BIT -> "`true`, `false`";
            case CHOICE -> kind.choices().stream().map(Reference::code).collect(Collectors.joining(", "));
            case NUMBER -> kind.decimals() == 0 ? range : range + ", in steps of " + kind.format(1);
            case POWER_OF_TWO -> "a power of two, " + range;
            case TIME -> kind.equals(Kind.TIME) ? "time" : range;
            default -> kind.form().name().toLowerCase(Locale.ROOT);
        };
    }

    private static String defaultOf(BlockType.Parameter parameter) {
        if (parameter.byDefault().isEmpty()) {
            return parameter.isRequired() ? "required" : "none";
        }
        long value = parameter.byDefault().getAsLong();
        return code(
                parameter.kind().isBit()
                        ? String.valueOf(value != 0)
                        : parameter.kind().format(value));
    }

    private static String footprintOf(BlockType.Footprint footprint) {
        if (footprint.isOursAlone()) {
            return "No LOGO! has it.";
        } else if (footprint.bytes() == 0) {
            return "LOGO! has it from 0BA" + footprint.since() + " on.";
        }
        String retained = footprint.retentiveBytes() == 0 ? "" : " (retentive: " + footprint.retentiveBytes() + ")";
        return "In a 0BA5 it takes " + footprint.bytes() + " bytes" + retained + ".";
    }

    private static List<BlockType> typesOf(Family family) {
        return BlockTypes.all().stream().filter(type -> type.family() == family).toList();
    }

    private static String titleOf(Family family) {
        return family.name().charAt(0) + family.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String preface() {
        try (InputStream in = Reference.class.getResourceAsStream("preface.md")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
