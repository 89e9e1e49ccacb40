package pilogic.edit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;
import pilogic.diagram.Placement;
import pilogic.diagram.Point;

/** Copies figures from one program into another, or into the same, under ids that mean nothing there yet. */
final class Pasting {
    private static final Set<String> RENUMBERED =
            Set.of("I", "Q", "AI", "AQ", "M", "AM", "X", "NI", "NQ", "NAI", "NAQ", "V", "VW");

    private final Sheet from;
    private final Sheet to;
    private final Mentions taken;
    private final Mentions before;
    private final Map<String, String> ids = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();

    Pasting(Sheet from, Sheet to, Mentions taken) {
        this.from = from;
        this.to = to;
        this.taken = taken;
        before = Mentions.inDocument(from.body());
    }

    /** Wires from figures that are not copied stay behind. Gives the new figures' ids. */
    List<String> paste(List<Figure> chosen, Point corner) {
        List<Figure> figures = chosen.stream()
                .filter(figure -> !Sheet.isPort(figure))
                .filter(figure -> !to.isFunction()
                        || !figure.sort().isConnector()
                        || figure.type().matches("A?M"))
                .toList();
        if (figures.isEmpty()) {
            throw new BadInputException("nothing of what was copied can stand here");
        }
        chooseIds(figures);
        Map<String, Point> places = new Placement(from.circuit).places();
        List<Point> points = figures.stream()
                .map(figure -> requireNonNull(places.get(figure.id())))
                .toList();
        int right = corner.x() - points.stream().mapToInt(Point::x).min().orElse(0);
        int down = corner.y() - points.stream().mapToInt(Point::y).min().orElse(0);
        Map<String, Point> placed = new LinkedHashMap<>();
        for (int i = 0; i < figures.size(); i++) {
            placed.put(copy(figures.get(i)), points.get(i).plus(right, down));
        }
        to.place(placed);
        return List.copyOf(placed.keySet());
    }

    /** A new id is no word of the source either, so that one renaming never catches the result of another. */
    private void chooseIds(List<Figure> figures) {
        Mentions here = Mentions.inDocument(to.body());
        Set<String> clashing = figures.stream()
                .flatMap(figure -> Stream.of(figure.id(), figure.heading()))
                .filter(here::has)
                .collect(Collectors.toSet());
        before.keys().forEach(taken::add);
        for (Figure figure : figures) {
            String id = figure.id();
            if (figure.sort() == Figure.Sort.NOTE) {
                continue;
            } else if (!figure.sort().isConnector()) {
                ids.put(id, clashing.contains(id) ? taken.claim(id) : id);
                continue;
            }
            boolean isRenumbered = clashing.contains(id) && RENUMBERED.contains(figure.type()) && !Mentions.hasAJob(id);
            ids.put(id, isRenumbered ? taken.claim(Connector.parse(id).kind()) : id);
            String name = figure.heading();
            if (!name.isEmpty() && !to.isFunction() && (isRenumbered || !clashing.contains(id))) {
                names.put(id, clashing.contains(name) ? taken.claim(name) : name);
            }
        }
    }

    private String copy(Figure figure) {
        if (figure.sort() == Figure.Sort.NOTE) {
            to.changeNotes(notes ->
                    Stream.concat(notes.stream(), Stream.of(figure.fields())).toList());
            return "#" + to.get("layout", "notes").items().size();
        }
        String id = requireNonNull(ids.get(figure.id()));
        PinChanges.cut(
                from,
                figure,
                pin -> from.circuit
                        .owner(pin.source())
                        .filter(owner -> !ids.containsKey(owner.id()))
                        .isPresent());
        if (!figure.sort().isConnector()) {
            Node fields = reworded(from.get("blocks", figure.id()), figure.id());
            to.put(relabelled(withFunction(fields, figure), figure, id), "blocks", id);
        } else if (to.circuit.figure(id).isEmpty()) {
            Node name = Nodes.text(names.getOrDefault(figure.id(), ""));
            Node fields = relabelled(figure.fields(), figure, name.text());
            if (!to.isFunction()) {
                to.put(fields instanceof Node.Mapping ? Nodes.with(fields, "name", name) : name, "names", id);
            }
            Node wire = reworded(from.get(from.sectionOf(figure), figure.id()), "");
            to.put(wire, to.sectionOf(figure), names.getOrDefault(figure.id(), id));
            if (from.get("retain").items().stream()
                    .anyMatch(item -> from.isOneOf(Loose.text(item), Set.of(figure.id())))) {
                to.change(list -> Nodes.plus(list, Nodes.text(id)), "retain");
            }
        }
        return id;
    }

    /** A label that is the figure's name gets the copy's number too, so that the Bench can tell the two apart. */
    private static Node relabelled(Node fields, Figure figure, String name) {
        if (!FigureNames.isNamedByLabel(figure) || name.equals(figure.heading()) || !name.matches(".*_\\d+")) {
            return fields;
        }
        String stem = Loose.text(fields, "label").replaceFirst("\\s+\\d+$", "");
        return Nodes.with(fields, "label", Nodes.text(stem + " " + name.substring(name.lastIndexOf('_') + 1)));
    }

    /** @param block whose fields these are; empty for a wire */
    private Node reworded(Node node, String block) {
        Node result = node;
        for (String word : Mentions.in(node).keys()) {
            Optional<Figure> meant = from.circuit.figure(word);
            if (meant.isPresent()) {
                result = from.reworded(result, block, word, wordFor(meant.get()));
            }
        }
        return result;
    }

    /** A block that is not copied must not be mistaken for another that has its id here. */
    private String wordFor(Figure meant) {
        String id = meant.id();
        if (ids.containsKey(id)) {
            return names.getOrDefault(id, requireNonNull(ids.get(id)));
        }
        boolean isAnother = to.circuit
                .figure(id)
                .filter(here -> !Nodes.saySame(here.fields(), meant.fields()))
                .isPresent();
        return isAnother && !meant.sort().isConnector() ? id + "_not_copied" : id;
    }

    private Node withFunction(Node fields, Figure figure) {
        return figure.sort() == Figure.Sort.USE
                ? Nodes.with(fields, "type", Nodes.text(FunctionChanges.bring(from, figure.type(), to)))
                : fields;
    }
}
