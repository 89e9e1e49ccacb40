package pilogic.schema;

import static pilogic.schema.Schema.among;
import static pilogic.schema.Schema.any;
import static pilogic.schema.Schema.anyOf;
import static pilogic.schema.Schema.listOf;
import static pilogic.schema.Schema.oneOrListOf;
import static pilogic.schema.Schema.record;
import static pilogic.schema.Schema.ref;
import static pilogic.schema.Schema.text;
import static pilogic.schema.Schema.type;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;

/** The keys of a block, from its type's description. */
final class BlockSchema {
    private BlockSchema() {}

    /** A type that is not built in may be a function, whose keys a schema cannot know. */
    static Schema ofAnyType() {
        Schema[] names = Stream.concat(
                        BlockTypes.all().stream()
                                .map(type ->
                                        any().with("const", type.name()).help(type.title() + ". " + type.behaviour())),
                        Stream.of(type("string")))
                .toArray(Schema[]::new);
        Schema block = type("object")
                .key("type", anyOf(names), "A type of block, or the name of a function")
                .require("type")
                .key("retain", ref("bit"), "Keeps the block's state over a power cut")
                .key("protected", ref("bit"), "Hides its parameters from the operator")
                .key("label", text(), "Free text for displays")
                .key("comment", text(), "Free text")
                .key(
                        "unconfirmed",
                        ref("bit"),
                        "An import guessed this block. The program is refused until the key is removed");
        BlockTypes.all().forEach(type -> block.where("type", type.name(), of(type)));
        return block;
    }

    private static Schema of(BlockType type) {
        Schema block = record();
        List.of("type", "retain", "protected", "label", "comment", "unconfirmed")
                .forEach(key -> block.key(key, any()));
        boolean isAnalog = type.family() == BlockType.Family.ANALOG;
        if (isAnalog) {
            block.key("unit", text(), "Shown after its values, and may then be written after its parameters");
        }
        for (BlockType.Pin pin : type.pins()) {
            block.key(pin.name(), anyOf(ref("wire"), listOf(ref("wire")).with("maxItems", pin.capacity())), pin.help());
        }
        for (BlockType.Parameter parameter : type.parameters()) {
            Kind kind = parameter.kind();
            String byDefault = parameter.byDefault().isPresent()
                    ? " (default: " + kind.format(parameter.byDefault().getAsLong()) + ")"
                    : "";
            block.key(
                    parameter.name(),
                    parameter.isFixed()
                            ? of(kind)
                            : isAnalog && kind.isNumber()
                                    ? anyOf(of(kind), ref("quantity"), ref("reference"))
                                    : anyOf(of(kind), ref("reference")),
                    parameter.help() + byDefault);
            if (parameter.isRequired()) {
                block.require(parameter.name());
            }
        }
        return block;
    }

    private static Schema of(Kind kind) {
        return switch (kind.form()) {
            case BIT -> ref("bit");
            case NUMBER ->
                type(kind.decimals() == 0 ? "integer" : "number")
                        .with("minimum", new BigDecimal(kind.format(kind.min())))
                        .with("maximum", new BigDecimal(kind.format(kind.max())));
            case TIME -> ref("time");
            case CHOICE -> among(kind.choices());
            case POWER_OF_TWO ->
                among(LongStream.iterate(kind.min(), power -> power <= kind.max(), power -> 2 * power)
                        .boxed()
                        .toList());
            case TIME_OF_DAY, DATE, BLOCK -> type("string");
            case DAYS -> oneOrListOf(type("string").with("examples", List.of("daily", "mon-fri", "sat-sun")));
            case CAMS -> oneOrListOf(cam());
            case POINTS -> listOf(listOf(type("integer")).with("minItems", 2).with("maxItems", 2));
            case FORMULA -> type("string", "integer");
            case LINES -> oneOrListOf(anyOf(text(), line()));
            case SIGNALS -> oneOrListOf(type("string"));
        };
    }

    private static Schema cam() {
        return record().key("days", of(Kind.DAYS), "[mon, fri], mon-fri, daily or MTWTF--")
                .key("on", of(Kind.TIME_OF_DAY), "When it switches on, such as 06:30")
                .key("off", of(Kind.TIME_OF_DAY), "When it switches off; 24:00 is the end of the day")
                .require("days");
    }

    /** Open to other keys, since YAML takes a line that is just {B3.cnt} for a mapping. */
    private static Schema line() {
        return type("object")
                .key("text", text(), "The line, with live fields such as {B3.cnt}")
                .key("ticker", ref("bit"), "Whether it moves along");
    }
}
