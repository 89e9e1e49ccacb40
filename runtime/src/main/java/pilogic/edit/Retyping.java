package pilogic.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;

/** Gives a block another type. It keeps its id and its readers, and the wires and parameters that the new type has. */
final class Retyping {
    private static final List<String> TRAITS = List.of("retain", "protected", "label", "comment");

    private Retyping() {}

    static void retype(Sheet sheet, Figure block, String name) {
        if (block.sort().isConnector() || block.sort() == Figure.Sort.NOTE) {
            throw new BadInputException(block.id() + " is not a block");
        }
        BlockType type =
                BlockTypes.find(name).orElseThrow(() -> new BadInputException("unknown type of block '" + name + "'"));
        List<Node.Entry> kept = new ArrayList<>(wires(block, type));
        for (BlockType.Parameter parameter : type.parameters()) {
            Sheet.typeOf(block)
                    .flatMap(old -> old.parameter(parameter.name()))
                    .filter(old -> old.kind().form() == parameter.kind().form()
                            && old.kind().choices().equals(parameter.kind().choices()))
                    .ifPresent(old -> kept.add(Nodes.entry(old.name(), Loose.get(block.fields(), old.name()))));
        }
        TRAITS.forEach(key -> kept.add(Nodes.entry(key, Loose.get(block.fields(), key))));
        Node fields = Starters.block(type.name());
        for (Node.Entry entry : kept) {
            if (!Nodes.isEmpty(entry.value())) {
                fields = Nodes.with(fields, entry.key().text(), entry.value());
            }
        }
        sheet.place(Map.of());
        // Key by key, since those that stay must keep their order in the text.
        for (Node.Entry old : Loose.entries(block.fields())) {
            sheet.put(
                    Loose.get(fields, old.key().text()),
                    "blocks",
                    block.id(),
                    old.key().text());
        }
        fields.entries()
                .forEach(now ->
                        sheet.put(now.value(), "blocks", block.id(), now.key().text()));
    }

    /** A wire stays at the pin of its name. The others take the free pins in order, as far as they last. */
    private static List<Node.Entry> wires(Figure block, BlockType type) {
        List<Figure.Inlet> left = new ArrayList<>(PinChanges.wires(block));
        List<Node.Entry> pins = new ArrayList<>();
        for (BlockType.Pin pin : type.pins()) {
            List<Figure.Inlet> fitting = left.stream()
                    .filter(wire -> (wire.carries() == Figure.Carries.ANALOG) == pin.isAnalog())
                    .toList();
            List<Figure.Inlet> named = fitting.stream()
                    .filter(wire -> wire.pin().equals(pin.name()))
                    .toList();
            List<Figure.Inlet> taken = (named.isEmpty() ? fitting : named)
                    .stream()
                            .filter(wire ->
                                    !named.isEmpty() || type.pin(wire.pin()).isEmpty())
                            .limit(pin.capacity())
                            .toList();
            left.removeAll(taken);
            List<Node> sources = taken.stream()
                    .map(wire -> Loose.get(block.fields(), wire.pin()).items().get(wire.index()))
                    .toList();
            pins.add(Nodes.entry(pin.name(), sources.size() == 1 ? sources.get(0) : Nodes.list(sources)));
        }
        return pins;
    }
}
