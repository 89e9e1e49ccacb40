package pilogic.schema;

import static pilogic.schema.Schema.among;
import static pilogic.schema.Schema.any;
import static pilogic.schema.Schema.anyOf;
import static pilogic.schema.Schema.mapOf;
import static pilogic.schema.Schema.oneOrListOf;
import static pilogic.schema.Schema.record;
import static pilogic.schema.Schema.ref;
import static pilogic.schema.Schema.text;
import static pilogic.schema.Schema.type;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys of a program around its blocks. */
final class ProgramSchema {
    private ProgramSchema() {}

    static Schema root() {
        return withCommonKeys(record())
                .key("cycle", ref("time"), "The scan period, from 1ms to 1h; 10ms unless given")
                .key("zone", type("string"), "The time zone of the clock blocks, such as Europe/Berlin")
                .key("names", mapOf(anyOf(type("string"), name())), "Names for connectors, as in {I1: button}")
                .key("outputs", mapOf(ref("wire")), "What drives each Q, AQ, M, AM, X, NQ, NAQ, V and VW")
                .key("on-stop", mapOf(anyOf(type("integer"), ref("quantity"))), "The value that an AQ takes in STOP")
                .key("rules", oneOrListOf(ref("rule")), "What pilogic prove is to prove")
                .key("assume", oneOrListOf(ref("rule")), "What a proof takes for granted of the inputs")
                .key("home", home(), "The order and the groups of the cards on Home")
                .key("memory", mapOf(mapping()), "What lives at an address of variable memory, as in {VW2: B2.cnt}")
                .key("expose", exposed(), "What MQTT may write, and further values that it shows");
    }

    static Map<String, Schema> definitions() {
        Map<String, Schema> definitions = new LinkedHashMap<>();
        definitions.put("wire", type("string").with("examples", List.of("I1", "not I1", "B1", "hi", "lo")));
        definitions.put("bit", among(List.of(true, false, 1, 0, "on", "off", "yes", "no")));
        definitions.put("time", time());
        definitions.put(
                "quantity",
                type("string").matching("[-+]?[0-9.,]+ ?[^0-9 .,].*").with("examples", List.of("21.5 °C")));
        definitions.put("reference", reference());
        definitions.put("rule", RuleSchema.rule());
        definitions.put("function", function());
        definitions.put("block", BlockSchema.ofAnyType());
        return definitions;
    }

    /** What a program and a function both have. */
    private static Schema withCommonKeys(Schema schema) {
        return schema.key("format", among(List.of(1)), "The version of the file format")
                .key("name", text(), "A title")
                .key("description", text(), "Free text")
                .key("blocks", mapOf(ref("block")), "The blocks by their ids, in any order")
                .key(
                        "functions",
                        mapOf(anyOf(type("string"), ref("function"))),
                        "User-defined functions, each written out or as the path of a file")
                .key("retain", oneOrListOf(type("string")), "The connectors that outlive a power cut")
                .key("layout", any(), "Positions and notes for the diagram; never affects behaviour");
    }

    private static Schema function() {
        return withCommonKeys(record())
                .key("comment", text(), "Free text")
                .key("inputs", oneOrListOf(type("string")), "The names of its inputs")
                .key("parameters", mapOf(text()), "Its parameters, each with its default")
                .key("outputs", mapOf(ref("wire")), "What drives each of its outputs")
                .key("flags", mapOf(ref("wire")), "What drives each of its own M and AM flags");
    }

    private static Schema name() {
        return record().key("name", type("string"), "Can stand wherever the connector can")
                .key("label", text(), "Free text for displays")
                .key("unit", text(), "Shown after the value")
                .key("decimals", among(List.of(0, 1, 2, 3)), "Decimal places on displays")
                .key("comment", text(), "Free text");
    }

    private static Schema home() {
        Schema card = anyOf(
                type("string"),
                record().key("signal", type("string"), "A connector, a block, or a block's value or parameter")
                        .key("label", text(), "In place of its own")
                        .require("signal"));
        Schema group = record().key("group", text(), "Its title").key("cards", oneOrListOf(card), "What stands in it");
        return anyOf(mapOf(oneOrListOf(card)), Schema.listOf(anyOf(card, group)));
    }

    private static Schema mapping() {
        return anyOf(
                type("string"),
                record().key("signal", type("string"), "A connector, or a block's value or parameter")
                        .key("from", type("string"), "The same as signal")
                        .key("unit", unit(), "What one count of a time is worth"));
    }

    private static Schema exposed() {
        Schema range = record().key("min", text(), "The lowest value")
                .key("max", text(), "The highest value")
                .key("read-only", ref("bit"), "Only shows it, although it could be written")
                .key("label", text(), "Of a value that is only shown: its title")
                .key("unit", text(), "Of a value that is only shown: its unit")
                .key(
                        "decimals",
                        among(List.of(0, 1, 2, 3, 4, 5, 6)),
                        "Of a value that is only shown: its decimal places");
        return anyOf(mapOf(anyOf(type("null"), range)), oneOrListOf(type("string")));
    }

    private static Schema time() {
        return anyOf(
                type("string")
                        .matching("[-+]?[0-9.,][0-9.,: a-zA-Z]*[a-zA-Z]|0")
                        .with("examples", List.of("5s", "2m")),
                among(List.of(0)));
    }

    private static Schema reference() {
        return record().key("from", type("string"), "A block, a block's value such as B6.ax, or an analog connector")
                .key("unit", unit(), "What one count is worth, between a number and a time")
                .key("max", ref("time"), "Where a referenced time stops")
                .require("from");
    }

    private static Schema unit() {
        return among(List.of("ms", "10ms", "s", "m", "h"));
    }
}
