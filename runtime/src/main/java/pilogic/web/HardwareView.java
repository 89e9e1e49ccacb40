package pilogic.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.Wiring;
import pilogic.boards.chips.ChipType;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.chips.GpioType;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.PinKeys;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.boards.yaml.Yaml;

/** A board, and the chip types that it could have, as JSON. */
final class HardwareView {
    private static final List<Connector.Kind> KINDS = Stream.of("I", "Q", "AI", "AQ", "NI", "NQ", "NAI", "NAQ")
            .map(Connector.Kind::valueOf)
            .toList();

    private HardwareView() {}

    static Map<String, @Nullable Object> of(Board board) {
        Wiring wiring = new Wiring(board);
        List<Object> chips = board.allChips().stream()
                .<Object>map(chip -> Json.object(
                        "name",
                        chip.name(),
                        "type",
                        chip.typeName(),
                        "at",
                        chip.port().name()))
                .toList();
        Map<String, List<String>> rows =
                wiring.pinTable().stream().collect(Collectors.toMap(row -> row.get(0), row -> row));
        List<Object> terminals = board.pins().values().stream()
                .<Object>map(pin -> {
                    List<String> row = Objects.requireNonNull(rows.get(pin.name()));
                    return Json.object(
                            "id",
                            pin.name(),
                            "chip",
                            pin.chip().name(),
                            "place",
                            row.get(1),
                            "headerPin",
                            row.get(2),
                            "settings",
                            row.get(3),
                            "input",
                            pin.kind().isInput(),
                            "analog",
                            pin.kind().isAnalog(),
                            "safe",
                            pin.safe());
                })
                .toList();
        return Json.object(
                "name",
                board.name(),
                "header",
                wiring.header(),
                "chips",
                chips,
                "terminals",
                terminals,
                "document",
                document(board.text()),
                "text",
                board.text());
    }

    /** The board file as the forms edit it: keys in their one spelling, and each interlock with its keys. */
    static Map<String, Object> document(String text) {
        Map<String, Object> document =
                new LinkedHashMap<>(Map.of("chips", Map.of(), "pins", Map.of(), "interlocks", List.of()));
        for (Node.Entry section :
                Yaml.document(new Source("board", text), new Problems()).entries()) {
            String key = Words.normalize(section.key().text());
            Node value = section.value();
            document.put(
                    key,
                    switch (key) {
                        case "chips" -> entries(value, Words::normalize);
                        case "pins" -> entries(value, name -> name.toUpperCase(Locale.ROOT));
                        case "interlocks" ->
                            (value.items().stream().anyMatch(Node.Scalar.class::isInstance)
                                            ? List.of(value)
                                            : value.items())
                                    .stream()
                                            .map(group -> group instanceof Node.Mapping
                                                    ? plain(group)
                                                    : Map.of("outputs", plain(group)))
                                            .toList();
                        default -> plain(value);
                    });
        }
        return document;
    }

    static Object types(ChipTypes types) {
        Map<String, Object> described = new LinkedHashMap<>(Map.of(GpioType.NAME, describe(new GpioType())));
        types.names().forEach(name -> described.put(name, describe(types.get(name))));
        return described;
    }

    private static Object describe(ChipType type) {
        Map<Connector.Kind, Object> pins = new LinkedHashMap<>();
        KINDS.stream()
                .filter(type.kinds()::contains)
                .forEach(kind -> pins.put(kind, describe(PinKeys.ofPin(type, kind))));
        return Json.object("summary", type.summary(), "keys", describe(PinKeys.ofChip(type)), "pins", pins);
    }

    private static Object describe(List<Key<?>> keys) {
        return keys.stream()
                .map(key -> Json.object(
                        "name",
                        key.name(),
                        "help",
                        key.help(),
                        "required",
                        key.isRequired(),
                        "byDefault",
                        key.fallback(),
                        "choices",
                        key.choices()))
                .toList();
    }

    private static Map<String, Object> entries(Node mapping, UnaryOperator<String> spelling) {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            if (entry.value() instanceof Node.Mapping) {
                entries.put(spelling.apply(entry.key().text()), plain(entry.value()));
            }
        }
        return entries;
    }

    private static Object plain(Node node) {
        if (node instanceof Node.Mapping) {
            Map<String, Object> keys = new LinkedHashMap<>();
            node.entries().forEach(entry -> keys.put(Words.normalize(entry.key().text()), plain(entry.value())));
            return keys;
        }
        return node instanceof Node.Sequence
                ? node.items().stream().map(HardwareView::plain).toList()
                : node.text();
    }
}
