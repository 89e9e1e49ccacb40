package pilogic.diagram;

import java.util.ArrayList;
import java.util.List;
import pilogic.hal.Internal;

/** What a rung's current passes through. A list of them is a series. */
@Internal
public sealed interface Element {
    /** Closed while its source is 1, or if negated while that is 0. */
    record Contact(String source, boolean isNegated) implements Element {}

    /** Two or more series side by side, none of them empty. */
    record Parallel(List<List<Element>> branches) implements Element {}

    /** The series that conducts when any of these does. Empty ones are left out, and nested branches come up. */
    static List<Element> parallel(List<List<Element>> branches) {
        List<List<Element>> flat = new ArrayList<>();
        for (List<Element> branch : branches) {
            if (branch.size() == 1 && branch.get(0) instanceof Parallel inner) {
                flat.addAll(inner.branches());
            } else if (!branch.isEmpty()) {
                flat.add(branch);
            }
        }
        return flat.size() > 1 ? List.of(new Parallel(List.copyOf(flat))) : series(flat);
    }

    static List<Element> series(List<List<Element>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }
}
