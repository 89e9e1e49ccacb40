package pilogic.web;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.blocks.PrintedNames;
import pilogic.diagram.Drawing;
import pilogic.edit.Starters;
import pilogic.language.Language;

/** The descriptions of the blocks, from which the editor builds its palette, its forms and its help. */
final class Palette {
    /** What those who come from other controllers look for. */
    private static final Map<String, List<String>> IEC = Map.of(
            "on-delay", List.of("TON"),
            "off-delay", List.of("TOF"),
            "wiping-relay", List.of("TP"),
            "counter", List.of("CTU", "CTD", "CTUD"),
            "latch", List.of("RS", "SR", "flip-flop"),
            "and-edge", List.of("R_TRIG"),
            "nand-edge", List.of("F_TRIG"));

    private Palette() {}

    static List<Object> all(Language language) {
        return BlockTypes.all().stream().map(type -> describe(type, language)).toList();
    }

    private static Object describe(BlockType type, Language language) {
        return Json.object(
                "name",
                type.name(),
                "family",
                type.family(),
                "title",
                language.say(type.title()),
                "behaviour",
                language.say(type.behaviour()),
                "symbol",
                Drawing.symbol(type),
                "aliases",
                Stream.concat(PrintedNames.of(type).stream(), IEC.getOrDefault(type.name(), List.of()).stream())
                        .toList(),
                "values",
                type.values().stream()
                        .map(value -> Json.object(
                                "name", value.name(), "isBit", value.kind().isBit()))
                        .toList(),
                "alwaysRetains",
                type.alwaysRetains(),
                "pins",
                type.pins().stream()
                        .map(pin -> new BlockType.Pin(
                                pin.name(), pin.isAnalog(), pin.capacity(), pin.open(), language.say(pin.help())))
                        .toList(),
                "parameters",
                type.parameters().stream()
                        .map(parameter -> describe(parameter, language))
                        .toList());
    }

    private static Object describe(BlockType.Parameter parameter, Language language) {
        Kind kind = parameter.kind();
        return Json.object(
                "name", parameter.name(),
                "help", language.say(parameter.help()),
                "form", kind.form(),
                "choices", kind.choices(),
                "range",
                        kind.isNumber()
                                ? language.say("{0} to {1}", kind.format(kind.min()), kind.format(kind.max()))
                                : "",
                "byDefault",
                        parameter.byDefault().stream().mapToObj(kind::format).findFirst(),
                "starter", Starters.constant(parameter),
                "takesReference", parameter.takesReference());
    }
}
