package pilogic.diagram;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Node;
import pilogic.hal.Internal;
import pilogic.program.Ids;
import pilogic.program.Program;
import pilogic.text.NameUse;
import pilogic.text.Resolver;

/** The figures of a program, or of one use of a function, and what is wired to what. Errors do not prevent it. */
public final class Circuit {
    /** Where a wire begins. */
    record End(Figure figure, int index) {
        Figure.Outlet outlet() {
            return figure.outlets().get(index);
        }
    }

    public static final int MAX_ON_PAGE = 2000;

    private final Map<String, Figure> figures;
    private final Map<String, End> ends = new HashMap<>();
    private final Spelling spelling;
    private final DrawnScope level;

    Circuit(Map<String, Figure> figures, Spelling spelling, DrawnScope level) {
        this.figures = figures;
        this.spelling = spelling;
        this.level = level;
        for (Figure figure : figures.values()) {
            for (int i = 0; i < figure.outlets().size(); i++) {
                ends.put(Ids.key(figure.outlets().get(i).source()), new End(figure, i));
            }
            if (figure.outlets().size() == 1) {
                ends.putIfAbsent(Ids.key(figure.id()), new End(figure, 0));
            }
        }
    }

    /** The circuit of a document that has yet to be checked. */
    public static Circuit of(Node document) {
        return new CircuitReader(DrawnScope.top(document, List.of())).read();
    }

    /** The inside of a function's use, such as U1 or U1.U2; for an empty id, the program itself. */
    public static Circuit of(Program program, String use) {
        DrawnScope level = DrawnScope.top(program.document(), program.uses());
        for (String id : use.isBlank() ? List.<String>of() : List.of(use.split("\\.", -1))) {
            level = level.enter(id);
        }
        return new CircuitReader(level).read();
    }

    public Collection<Figure> figures() {
        return figures.values();
    }

    /** Whether a controller should draw it. A larger one would take the scan's memory, and bring a browser to a crawl. */
    public boolean fitsPage() {
        return figures.size() <= MAX_ON_PAGE;
    }

    /** Finds a figure by any spelling of its id or name. */
    public Optional<Figure> figure(String id) {
        return Optional.ofNullable(figures.get(id)).or(() -> Optional.ofNullable(figures.get(spelling.of(id))));
    }

    /** The figure that a source such as B2.ta or V1.2 belongs to. */
    public Optional<Figure> owner(String source) {
        return figure(source).or(() -> figure(source.replaceFirst("\\..*", "")));
    }

    public Spelling spelling() {
        return spelling;
    }

    /** The functions that blocks here can be uses of, each as the file defines it. */
    public List<Node.Entry> functions() {
        return level.functions();
    }

    /** Empty for an open pin, and for a source that is no figure's outlet: hi, B2.ta, a mistake. */
    Optional<End> sourceOf(Figure.Inlet inlet) {
        Optional<End> exact = Optional.ofNullable(ends.get(Ids.key(inlet.source())));
        return inlet.carries() == Figure.Carries.REFERENCE
                ? exact.or(() -> owner(inlet.source())
                        .filter(figure -> !figure.outlets().isEmpty())
                        .map(figure -> new End(figure, 0)))
                : exact;
    }

    /** What lights up the wire to a pin. */
    String signalOf(Figure.Inlet inlet) {
        if (inlet.carries() == Figure.Carries.REFERENCE) {
            return "";
        }
        return sourceOf(inlet)
                .map(end -> end.outlet().signal())
                .orElseGet(() -> level.resolver().signalOf(inlet.source()));
    }

    /** How often the program reads or shows each block and connector, by its id, also those that are not there. */
    @Internal
    public Map<String, Long> mentions() {
        return level.resolver().references().stream()
                .filter(reference -> reference.role() == NameUse.Role.READ)
                .collect(Collectors.groupingBy(NameUse::meaning, Collectors.counting()));
    }

    /** What the names here mean, and where they stand. */
    @Internal
    public Resolver resolver() {
        return level.resolver();
    }

    /** Whether a wire could come from there. */
    @Internal
    public boolean canRead(String source) {
        return level.resolver().canRead(source);
    }

    /** Whether a wire from there carries a number. */
    @Internal
    public boolean isAnalog(String source) {
        return level.resolver().isAnalog(source);
    }

    Node layout() {
        return Loose.get(level.body(), "layout");
    }
}
