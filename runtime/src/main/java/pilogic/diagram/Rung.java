package pilogic.diagram;

import java.util.List;
import java.util.stream.IntStream;
import pilogic.hal.Internal;

/**
 * Coils and boxes that are drawn as one network. A line forks from the one above it, where the two stop being alike.
 *
 * @param lines one for each coil, and for each pin of a box
 */
@Internal
public record Rung(List<Figure> ends, List<Line> lines) {
    /**
     * The way from the rail to one coil or pin.
     *
     * @param inlet which of the end's inlets it leads to
     * @param path for an analog line, its source as one contact
     * @param isOpen whether it has no wire; otherwise an empty path is a plain wire from the rail
     * @param isNegated whether the coil or pin takes the opposite of what arrives
     */
    public record Line(Figure end, int inlet, List<Element> path, boolean isOpen, boolean isNegated, boolean isAnalog) {
        /** A box without pins has one line all the same, by which it is named. */
        static final int NO_PIN = -1;

        public boolean hasPin() {
            return inlet != NO_PIN;
        }

        /** Taking a line's last contact away opens it: a plain wire would switch the output on. */
        public Line with(List<Element> changed) {
            return new Line(end, inlet, changed, changed.isEmpty(), isNegated && !changed.isEmpty(), isAnalog);
        }

        public Line negated() {
            return new Line(end, inlet, path, isOpen, !isNegated, isAnalog);
        }

        public boolean carriesPower() {
            return !isOpen && !isAnalog;
        }

        /** How the drawing and its edits name it. An element's place adds its indexes, as in {@code Q1/0/2.1.0}. */
        public String place() {
            return end.id() + "/" + inlet + "/";
        }
    }

    /** The nearest line above that carries power, or -1. */
    public int above(int line) {
        int above = line - 1;
        while (above >= 0 && !lines.get(above).carriesPower()) {
            above--;
        }
        return above;
    }

    /** How many of a line's first elements are those of the line above, and so are not drawn again. */
    public int shared(int line) {
        int above = above(line);
        if (above < 0 || !lines.get(line).carriesPower()) {
            return 0;
        }
        List<Element> own = lines.get(line).path();
        List<Element> other = lines.get(above).path();
        int count = 0;
        while (count < Math.min(own.size(), other.size()) && own.get(count).equals(other.get(count))) {
            count++;
        }
        return count;
    }

    /** The line on which an element of this line is drawn. */
    public int drawnOn(int line, int element) {
        int first = line;
        while (shared(first) > element) {
            first = above(first);
        }
        return first;
    }

    /** The lines on which an element of this line lies. */
    public List<Integer> sharing(int line, int element) {
        int first = drawnOn(line, element);
        return IntStream.range(first, lines.size())
                .filter(each -> drawnOn(each, element) == first)
                .boxed()
                .toList();
    }
}
