package pilogic.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;

/** Takes figures out of a program, with their wires and all that the program says of them. */
final class Removal {
    private Removal() {}

    /** A formula, a message or a parameter that names one of them stays, and shows as an error. */
    static void remove(Sheet sheet, List<Figure> doomed) {
        Set<String> ids = doomed.stream().map(Figure::id).collect(Collectors.toSet());
        sheet.place(Map.of());
        sheet.circuit
                .figures()
                .forEach(reader -> PinChanges.cut(sheet, reader, pin -> sheet.isOneOf(pin.source(), ids)));
        for (Figure figure : doomed) {
            if (figure.sort() == Figure.Sort.INPUT && Sheet.isPort(figure)) {
                sheet.keepOnly(item -> !Loose.text(item).equals(figure.id()), "inputs");
            } else if (Sheet.isPort(figure)) {
                sheet.put(Loose.NOTHING, "outputs", figure.heading());
            } else if (figure.sort().isConnector()) {
                sheet.put(Loose.NOTHING, sheet.sectionOf(figure), figure.id());
                sheet.put(Loose.NOTHING, "names", figure.id());
            } else {
                sheet.put(Loose.NOTHING, "blocks", figure.id());
            }
            sheet.put(Loose.NOTHING, "layout", "blocks", sheet.placeKey(figure.id()));
        }
        LadderEdit.forget(sheet, ids);
        Predicate<Node> stays = name -> !sheet.isOneOf(Loose.text(name), ids);
        List.of("retain", "on-stop", "expose").forEach(section -> sheet.keepOnly(stays, section));
        sheet.change(memory -> keptMappings(memory, stays), "memory");
        sheet.change(home -> keptCards(home, stays), "home");
        sheet.changeNotes(notes -> IntStream.range(0, notes.size())
                .filter(index -> !ids.contains("#" + (index + 1)))
                .mapToObj(notes::get)
                .toList());
    }

    private static Node keptMappings(Node memory, Predicate<Node> stays) {
        return Nodes.mapping(Loose.entries(memory).stream()
                .filter(entry -> namesOf(entry.value()).allMatch(stays))
                .toList());
    }

    private static Node keptCards(Node node, Predicate<Node> stays) {
        if (node instanceof Node.Sequence) {
            return Nodes.list(node.items().stream()
                    .filter(item -> namesOf(item).allMatch(stays))
                    .map(item -> keptCards(item, stays))
                    .toList());
        }
        return node instanceof Node.Mapping
                ? Nodes.mapping(node.entries().stream()
                        .map(entry -> new Node.Entry(entry.key(), keptCards(entry.value(), stays)))
                        .toList())
                : node;
    }

    private static Stream<Node> namesOf(Node item) {
        return Stream.of(item, Loose.get(item, "signal"), Loose.get(item, "from"));
    }
}
