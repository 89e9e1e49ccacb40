package pilogic.schema;

import static pilogic.schema.Schema.among;
import static pilogic.schema.Schema.any;
import static pilogic.schema.Schema.anyOf;
import static pilogic.schema.Schema.listOf;
import static pilogic.schema.Schema.mapOf;
import static pilogic.schema.Schema.record;
import static pilogic.schema.Schema.ref;
import static pilogic.schema.Schema.text;
import static pilogic.schema.Schema.type;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.boards.Connector.Kind;
import pilogic.boards.Io.Button;
import pilogic.boards.Profiles;
import pilogic.boards.chips.ChipType;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.chips.GpioType;
import pilogic.boards.chips.Hd44780Type;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.PinKeys;

/** The keys of a board file, from the descriptions of the chips. */
final class BoardSchema {
    private static final List<Kind> TERMINALS =
            Arrays.stream(Kind.values()).filter(Kind::isTerminal).toList();

    private final ChipTypes types;

    BoardSchema(ChipTypes types) {
        this.types = types;
    }

    Schema root() {
        Schema base = type("string").with("examples", Profiles.NAMES);
        return record().key("format", among(List.of(1)), "The version of the file format")
                .key("name", text(), "The board's name, under which its state is stored")
                .key("description", text(), "Free text")
                .key("unverified", text(), "What is in doubt about the pin map")
                .key("extends", anyOf(base, listOf(base)), "The profiles or files to build on")
                .key("chips", mapOf(removable(ref("chip"))), "The chips and remote devices, by names of your choice")
                .key("pins", pins(), "Which terminal is which pin")
                .key("led", removable(ref(Kind.Q.name())), "The pin of a lamp that shows RUN and STOP")
                .key("display", removable(chip(new Hd44780Type())), "A character display for the front panel")
                .key("interlocks", interlocks(), "Outputs that must never be on together");
    }

    Map<String, Schema> definitions() {
        Map<String, Schema> definitions = new LinkedHashMap<>();
        Schema[] names = types.names().stream()
                .map(name -> any().with("const", name).help(types.get(name).summary()))
                .toArray(Schema[]::new);
        Schema chip = type("object").key("type", anyOf(names), "What the chip is");
        types.names().forEach(name -> chip.where("type", name, chip(types.get(name))));
        definitions.put("chip", chip);
        TERMINALS.forEach(kind -> definitions.put(kind.name(), pin(kind)));
        return definitions;
    }

    private static Schema chip(ChipType type) {
        Schema chip = record().key("type", type("string"));
        for (Key<?> key : PinKeys.ofChip(type)) {
            chip.key(key.name(), valueOf(List.of(key)));
            if (key.isRequired()) {
                chip.require(key.name());
            }
        }
        return chip;
    }

    private static Schema pins() {
        Map<String, Schema> terminals = new LinkedHashMap<>();
        TERMINALS.forEach(kind ->
                terminals.put("^" + kind + "[0-9]+((\\.\\.|-)(" + kind + ")?[0-9]+)?$", removable(ref(kind.name()))));
        Schema pins = type("object", "null").with("additionalProperties", false).with("patternProperties", terminals);
        Arrays.stream(Button.values()).forEach(button -> pins.key(button.name(), removable(ref(Kind.F.name()))));
        return pins;
    }

    /** A schema cannot look up the type of the chip that a pin names, so it allows the keys of any that could serve. */
    private Schema pin(Kind kind) {
        Map<String, List<Key<?>>> keys = new LinkedHashMap<>();
        Stream.concat(Stream.of(new GpioType()), types.names().stream().map(types::get))
                .filter(type -> type.kinds().contains(kind))
                .flatMap(type -> PinKeys.ofPin(type, kind).stream())
                .forEach(key -> keys.computeIfAbsent(key.name(), name -> new ArrayList<>())
                        .add(key));
        Schema pin = record().key("chip", text(), "The name of the chip that serves it");
        keys.forEach((name, alike) -> pin.key(name, valueOf(alike)));
        return pin;
    }

    /** The value of a key that one or more types of chip describe. */
    private static Schema valueOf(List<Key<?>> alike) {
        List<String> choices =
                alike.stream().flatMap(key -> key.choices().stream()).distinct().toList();
        String help = alike.stream()
                .map(key -> key.help() + (key.fallback() == null ? "" : " (default: " + key.fallback() + ")"))
                .distinct()
                .collect(Collectors.joining("; or "));
        return (choices.isEmpty() ? any() : any().with("examples", choices)).help(help);
    }

    private static Schema interlocks() {
        Schema outputs = listOf(type("string").matching("N?Q[0-9]+")).with("minItems", 2);
        Schema timed = record().key("outputs", outputs)
                .key("dead-time", text(), "The pause between one going off and another coming on")
                .require("outputs");
        return anyOf(outputs, listOf(anyOf(outputs, timed)));
    }

    private static Schema removable(Schema schema) {
        return anyOf(schema, any().with("const", "none").help("Removes what the extended board has here"));
    }
}
