package pilogic.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;
import pilogic.diagram.Placement;
import pilogic.diagram.Point;

/** Puts blocks into a new function, and one use of it in their place. The program does what it did. */
final class Extraction {
    private final Sheet sheet;
    private final List<Figure> blocks;
    private final Set<String> ids;
    private final Mentions inner = new Mentions();

    /** The function's pins, by the source that each stands for. */
    private final Map<String, String> inputs = new LinkedHashMap<>();

    private final Map<String, String> outputs = new LinkedHashMap<>();

    /** Connectors and notes among the figures stay where they are. */
    Extraction(Sheet sheet, List<Figure> figures) {
        this.sheet = sheet;
        ids = figures.stream()
                .filter(figure -> !figure.sort().isConnector() && figure.sort() != Figure.Sort.NOTE)
                .map(Figure::id)
                .collect(Collectors.toSet());
        blocks = sheet.circuit.figures().stream()
                .filter(figure -> ids.contains(figure.id()))
                .toList();
        if (blocks.isEmpty()) {
            throw new BadInputException("select the blocks that the function is to have");
        }
        FunctionChanges.KEYS_OF_A_USE.forEach(inner::add);
        ids.forEach(inner::add);
    }

    void extract(String name, String use) {
        Map<String, Point> places = new Placement(sheet.circuit).places();
        sheet.place(Map.of(use, requireNonNull(places.get(blocks.get(0).id()))));
        blocks.forEach(this::refuseReferences);
        blocks.forEach(block -> Mentions.in(block.fields()).keys().stream()
                .filter(word -> !isWiredFrom(word))
                .forEach(inner::add));
        blocks.forEach(this::wireToInputs);
        List<Node.Entry> body = blocks.stream()
                .map(block -> Nodes.entry(block.id(), sheet.get("blocks", block.id())))
                .toList();
        for (Figure block : blocks) {
            sheet.put(Loose.NOTHING, "blocks", block.id());
            sheet.put(Loose.NOTHING, "layout", "blocks", block.id());
        }
        sheet.circuit.figures().stream()
                .filter(reader -> !ids.contains(reader.id()))
                .forEach(reader -> wireToOutputs(reader, use));
        ids.forEach(id -> sheet.rename(id, use + "." + id));
        List<Node.Entry> fields = new ArrayList<>(List.of(Nodes.entry("type", Nodes.text(name))));
        inputs.forEach((source, input) -> fields.add(Nodes.entry(
                input,
                Nodes.text(sheet.circuit.figure(source).map(Sheet::nameOf).orElse(source)))));
        sheet.put(Nodes.mapping(fields), "blocks", use);
        Node definition = Nodes.with(
                Nodes.mapping(List.of()),
                "inputs",
                Nodes.list(inputs.values().stream().map(Nodes::text).toList()));
        definition = Nodes.with(definition, "blocks", Nodes.mapping(body));
        List<Node.Entry> driven = outputs.entrySet().stream()
                .map(output -> Nodes.entry(output.getValue(), Nodes.text(output.getKey())))
                .toList();
        sheet.put(Nodes.with(definition, "outputs", Nodes.mapping(driven)), "functions", name);
    }

    private boolean isWiredFrom(String word) {
        return sheet.circuit
                .figure(word)
                .filter(figure -> !ids.contains(figure.id()))
                .isPresent();
    }

    /** Only wires can become inputs, and a function sees neither the blocks nor the flags around it. */
    private void refuseReferences(Figure block) {
        Node parameters = block.fields();
        for (Figure.Inlet pin : PinChanges.wires(block)) {
            parameters = Nodes.with(parameters, pin.pin(), Loose.NOTHING);
        }
        for (String word : Mentions.in(parameters).keys()) {
            Optional<Figure> other = sheet.circuit.figure(word).filter(figure -> !ids.contains(figure.id()));
            if (other.filter(each -> !each.sort().isConnector() || each.type().matches("A?M|in"))
                            .isPresent()
                    || !Loose.get(sheet.get("parameters"), word).isBlank()) {
                throw new BadInputException(
                        block.id() + " takes a value from "
                                + other.map(Figure::id).orElse(word) + ", which a function could not reach",
                        "select both, or neither");
            }
            inner.add(word);
        }
    }

    private void wireToInputs(Figure block) {
        for (Figure.Inlet pin : PinChanges.wires(block)) {
            if (!sheet.isOneOf(pin.source(), ids) && !pin.source().matches("(?i)hi|lo")) {
                String input = inputs.computeIfAbsent(
                        pin.source(), source -> pinName(sheet.circuit.figure(source), "in" + (inputs.size() + 1)));
                PinChanges.move(sheet, block, pin, input);
            }
        }
    }

    private void wireToOutputs(Figure reader, String use) {
        for (Figure.Inlet pin : PinChanges.wires(reader)) {
            if (sheet.isOneOf(pin.source(), ids)) {
                String output = outputs.computeIfAbsent(
                        pin.source(), source -> pinName(Optional.of(reader), "out" + (outputs.size() + 1)));
                PinChanges.move(sheet, reader, pin, use + "." + output);
            }
        }
    }

    /** A pin is named after its connector. */
    private String pinName(Optional<Figure> outside, String otherwise) {
        return inner.claim(outside.filter(figure ->
                        figure.sort().isConnector() && !figure.heading().isEmpty())
                .map(figure -> Mentions.idFrom(figure.heading()))
                .orElse(otherwise));
    }
}
