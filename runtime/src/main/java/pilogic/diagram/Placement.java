package pilogic.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import pilogic.boards.yaml.Node;

/** Where each figure stands: as the program's layout says, else below those that have a place. None covers another. */
public final class Placement {
    private static final int GAP_BELOW = 80;
    private static final int CLEAR_OF_NOTES = 40;

    /** A figure at its place. */
    record Placed(Shape shape, Point at) {
        Figure figure() {
            return shape.figure();
        }

        Box extent() {
            return shape.extent().at(at);
        }

        Point inlet(int index) {
            return shape.inlet(index).plus(at.x(), at.y());
        }

        Point outlet(int index) {
            return shape.outlet(index).plus(at.x(), at.y());
        }

        List<Box> boxes() {
            return shape.boxes().stream().map(box -> box.at(at)).toList();
        }
    }

    private final Map<String, Placed> placed = new LinkedHashMap<>();
    private final List<Box> taken = new ArrayList<>();

    public Placement(Circuit circuit) {
        Map<String, Point> given = given(circuit);
        List<Placed> wanted = new ArrayList<>();
        List<Shape> free = new ArrayList<>();
        for (Figure figure : circuit.figures()) {
            // A function's output is placed under its name, unless something else has that.
            String key = figure.id().startsWith(".")
                            && circuit.figure(figure.heading()).isEmpty()
                    ? figure.heading()
                    : figure.id();
            Optional<Point> at = figure.sort() == Figure.Sort.NOTE
                    ? Point.read(Loose.get(figure.fields(), "at"))
                    : Optional.ofNullable(given.get(key));
            at.ifPresentOrElse(
                    point -> wanted.add(new Placed(Shape.of(figure), point)), () -> free.add(Shape.of(figure)));
        }
        wanted.sort(Comparator.comparing((Placed each) -> each.at.y()).thenComparing(each -> each.at.x()));
        wanted.stream().filter(each -> each.figure().sort() != Figure.Sort.NOTE).forEach(this::settle);
        arrange(circuit, free);
        placed.values().forEach(this::keepOutletsClear);
        wanted.stream().filter(each -> each.figure().sort() == Figure.Sort.NOTE).forEach(this::settle);
    }

    /** The places that the layout has, by id. */
    static Map<String, Point> given(Circuit circuit) {
        Map<String, Point> given = new HashMap<>();
        for (Node.Entry entry : Loose.entries(Loose.get(circuit.layout(), "blocks"))) {
            Point.read(entry.value())
                    .ifPresent(at -> given.put(circuit.spelling().of(entry.key().text()), at));
        }
        return given;
    }

    /** The top left corner of each figure's body, by its id. */
    public Map<String, Point> places() {
        Map<String, Point> places = new LinkedHashMap<>();
        placed.forEach((id, each) -> places.put(id, each.at));
        return places;
    }

    Collection<Placed> all() {
        return placed.values();
    }

    Placed of(Figure figure) {
        return Objects.requireNonNull(placed.get(figure.id()));
    }

    private void arrange(Circuit circuit, List<Shape> shapes) {
        Optional<Box> used = taken.stream().reduce(Box::with);
        int left = used.map(box -> Point.snapUp(box.left())).orElse(0);
        int top = used.map(box -> Point.snapUp(box.bottom()) + GAP_BELOW).orElse(0);
        Map<String, Point> places = AutoLayout.of(circuit, shapes);
        for (Shape shape : shapes) {
            add(new Placed(
                    shape,
                    Objects.requireNonNull(places.get(shape.figure().id())).plus(left, top)));
        }
    }

    /** People put notes right behind a figure, where they would bar the way of its wire. */
    private void keepOutletsClear(Placed figure) {
        for (int i = 0; i < figure.figure().outlets().size(); i++) {
            taken.add(new Box(0, -Point.GRID / 2, CLEAR_OF_NOTES, Point.GRID / 2).at(figure.outlet(i)));
        }
    }

    /** Moves a figure down until it is clear: our captions need more room than LOGO!Soft Comfort's. */
    private void settle(Placed wanted) {
        Box extent = wanted.extent();
        List<Box> below = taken.stream()
                .filter(box ->
                        box.left() < extent.right() && extent.left() < box.right() && box.bottom() > extent.top())
                .sorted(Comparator.comparingInt(Box::top))
                .toList();
        Placed place = wanted;
        boolean hasMoved = true;
        while (hasMoved) {
            hasMoved = false;
            for (Box obstacle : below) {
                for (Box own : place.shape.boxes()) {
                    Box box = own.at(place.at);
                    if (box.overlaps(obstacle)) {
                        place = new Placed(
                                place.shape, place.at.plus(0, Point.snapUp(obstacle.bottom() - box.top() + 1)));
                        hasMoved = true;
                    }
                }
            }
        }
        add(place);
    }

    private void add(Placed place) {
        placed.put(place.figure().id(), place);
        taken.addAll(place.boxes());
    }
}
