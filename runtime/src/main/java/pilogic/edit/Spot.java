package pilogic.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.diagram.Element;
import pilogic.diagram.Element.Parallel;
import pilogic.diagram.Ladder;
import pilogic.diagram.Rung;
import pilogic.diagram.Rung.Line;

/**
 * Something in a ladder, by the id that its drawing has.
 *
 * @param index of its line in the rung
 * @param indexes of the element in the line, then of a branch, of an element in that, and so on; none for the line's end
 */
record Spot(Rung rung, int index, List<Integer> indexes) {
    private static final Pattern INDEXES = Pattern.compile("(\\d{1,4}(\\.\\d{1,4}\\.\\d{1,4})*+)?");

    /** A coil or a box stands for its first line. */
    static Spot of(Ladder ladder, String place) {
        for (Rung rung : ladder.rungs()) {
            for (int index = 0; index < rung.lines().size(); index++) {
                Line line = rung.lines().get(index);
                String rest = place.startsWith(line.place())
                        ? place.substring(line.place().length())
                        : "?";
                if (place.equals(line.end().id())) {
                    return new Spot(rung, index, List.of());
                } else if (INDEXES.matcher(rest).matches()) {
                    List<Integer> indexes = Pattern.compile("\\d+")
                            .matcher(rest)
                            .results()
                            .map(number -> Integer.valueOf(number.group()))
                            .toList();
                    if (indexes.isEmpty() || elementAt(line.path(), indexes).isPresent()) {
                        return new Spot(rung, index, indexes);
                    }
                }
            }
        }
        throw new BadInputException("the ladder has no '" + place + "'", "select a contact, a coil or a pin");
    }

    /** The indexes of this very object, since a line may have several contacts that are alike. */
    @SuppressWarnings("ReferenceEquality")
    static List<Integer> find(List<Element> series, Element wanted) {
        for (int i = 0; i < series.size(); i++) {
            if (series.get(i) == wanted) {
                return List.of(i);
            }
            List<List<Element>> branches = series.get(i) instanceof Parallel group ? group.branches() : List.of();
            for (int branch = 0; branch < branches.size(); branch++) {
                List<Integer> inner = find(branches.get(branch), wanted);
                if (!inner.isEmpty()) {
                    return Stream.concat(Stream.of(i, branch), inner.stream()).toList();
                }
            }
        }
        return List.of();
    }

    Line line() {
        return rung.lines().get(index);
    }

    List<Element> pathOfLine() {
        return line().path();
    }

    boolean isEnd() {
        return indexes.isEmpty();
    }

    Element element() {
        return elementAt(pathOfLine(), indexes).orElseThrow();
    }

    Spot at(int element) {
        return new Spot(rung, index, List.of(element));
    }

    /** The indexes of a neighbour in its series. */
    List<Integer> moved(int by) {
        List<Integer> moved = new ArrayList<>(indexes);
        moved.set(moved.size() - 1, last() + by);
        return moved;
    }

    String place() {
        if (isEnd()) {
            return Ladder.isCoil(line().end()) ? line().end().id() : line().place();
        }
        return rung.lines().get(rung.drawnOn(index, indexes.get(0))).place()
                + indexes.stream().map(String::valueOf).collect(Collectors.joining("."));
    }

    /** Whether the two are elements of one series, and this one does not come later. */
    boolean isBefore(Spot other) {
        return !isEnd()
                && !other.isEnd()
                && indexes.subList(0, indexes.size() - 1).equals(other.indexes.subList(0, other.indexes.size() - 1))
                && last() <= other.last()
                && place().equals(new Spot(other.rung, other.index, indexes).place());
    }

    /** Each line that has this element, by its index, with the elements from the first to this one changed. */
    Map<Integer, Line> changed(Spot first, UnaryOperator<List<Element>> change) {
        Map<Integer, Line> lines = new HashMap<>();
        for (int each : rung.sharing(index, indexes.get(0))) {
            Line line = rung.lines().get(each);
            lines.put(each, line.with(changed(line.path(), indexes, first.last(), change)));
        }
        return lines;
    }

    private int last() {
        return indexes.get(indexes.size() - 1);
    }

    private static List<Element> changed(
            List<Element> series, List<Integer> way, int first, UnaryOperator<List<Element>> change) {
        int at = way.get(0);
        List<Element> after = series.subList(at + 1, series.size());
        if (way.size() == 1) {
            return Element.series(
                    List.of(series.subList(0, first), change.apply(series.subList(first, at + 1)), after));
        }
        List<List<Element>> branches = new ArrayList<>(((Parallel) series.get(at)).branches());
        branches.set(way.get(1), changed(branches.get(way.get(1)), way.subList(2, way.size()), first, change));
        return Element.series(List.of(series.subList(0, at), Element.parallel(branches), after));
    }

    private static Optional<Element> elementAt(List<Element> series, List<Integer> way) {
        Optional<Element> found = series.stream().skip(way.get(0)).findFirst();
        return way.size() == 1
                ? found
                : found.filter(Parallel.class::isInstance)
                        .flatMap(group -> ((Parallel) group)
                                .branches().stream().skip(way.get(1)).findFirst())
                        .flatMap(branch -> elementAt(branch, way.subList(2, way.size())));
    }
}
