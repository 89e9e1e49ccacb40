package pilogic.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Element.Contact;
import pilogic.diagram.Figure.Inlet;
import pilogic.diagram.Rung.Line;
import pilogic.hal.Internal;

/**
 * A circuit as rungs. It is only another way to look at the program: the layout's {@code rungs} give their order, and
 * say which coils and boxes share one.
 */
@Internal
public final class Ladder {
    private final Circuit circuit;
    private final Folding folding;
    private final List<Rung> rungs;

    public Ladder(Circuit circuit) {
        this.circuit = circuit;
        Map<String, String> hinted = new HashMap<>();
        List<List<Figure>> groups = new ArrayList<>();
        for (Node hint : hints(circuit)) {
            List<Figure> ends = hint.items().stream()
                    .flatMap(id -> circuit.figure(Loose.text(id)).stream())
                    .filter(end -> canEnd(end) && hinted.putIfAbsent(end.id(), "") == null)
                    .toList();
            ends.forEach(end -> hinted.put(end.id(), ends.get(0).id()));
            groups.add(ends);
        }
        folding = new Folding(circuit, hinted);
        sourcesFirst().stream()
                .filter(end -> !hinted.containsKey(end.id()) && !folding.isFolded(end))
                .forEach(end -> groups.add(List.of(end)));
        rungs = groups.stream()
                .filter(ends -> !ends.isEmpty())
                .map(ends -> new Rung(ends, ends.stream().flatMap(this::linesOf).toList()))
                .toList();
    }

    /** Whether the circuit was drawn as ladder, and so opens as that. */
    public static boolean isPreferred(Circuit circuit) {
        return !hints(circuit).isEmpty();
    }

    public List<Rung> rungs() {
        return rungs;
    }

    /** Whether it is a gate that shows only as contacts. */
    public boolean isFolded(Figure figure) {
        return folding.isFolded(figure);
    }

    /** Whether it is drawn as a coil: a connector, or a gate with a rung of its own. */
    public static boolean isCoil(Figure end) {
        return end.sort().isConnector() || Folding.isOfContacts(end);
    }

    /** Whether blocks of this type are drawn as contacts. */
    public static boolean isOfContacts(BlockType type) {
        return Folding.OF_CONTACTS.contains(type.name());
    }

    /** The gates that have dissolved into the contacts of a line. */
    public Set<Figure> gatesOf(Line line) {
        Figure end = line.end();
        return gatesBehind(
                Folding.isOfContacts(end) || !line.hasPin()
                        ? end.inlets()
                        : List.of(end.inlets().get(line.inlet())));
    }

    /** The folded gates that feed these pins, however far back. */
    public Set<Figure> gatesBehind(List<Inlet> inlets) {
        Set<Figure> gates = new LinkedHashSet<>();
        inlets.forEach(inlet -> foldedAt(inlet).ifPresent(gate -> {
            gates.add(gate);
            gates.addAll(gatesBehind(gate.inlets()));
        }));
        return gates;
    }

    /** The contacts that conduct while the gate is 1. */
    public List<Element> pathOf(Figure gate) {
        return pathOf(gate, false);
    }

    /** Each rung of the layout: an id, or a list of them. */
    public static List<Node> hints(Circuit circuit) {
        return Loose.get(circuit.layout(), "rungs").items();
    }

    private static boolean canEnd(Figure figure) {
        return figure.sort() != Figure.Sort.NOTE && figure.sort() != Figure.Sort.INPUT;
    }

    /** The driven connectors, each just after the blocks that it needs; then the blocks that none needs. */
    private List<Figure> sourcesFirst() {
        List<Figure> order = new ArrayList<>();
        Set<String> begun = new HashSet<>();
        Set<String> done = new HashSet<>();
        Deque<Figure> waiting = circuit.figures().stream()
                .filter(figure -> figure.sort().isConnector()
                        ? figure.isFeedback() || figure.type().equals("out")
                        : canEnd(figure))
                .sorted(Comparator.comparing(figure -> !figure.sort().isConnector()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            Figure figure = waiting.pop();
            if (begun.add(figure.id())) {
                waiting.push(figure);
                for (int i = figure.inlets().size() - 1; i >= 0; i--) {
                    circuit.owner(figure.inlets().get(i).source())
                            .filter(source ->
                                    canEnd(source) && !source.sort().isConnector() && !begun.contains(source.id()))
                            .ifPresent(waiting::push);
                }
            } else if (done.add(figure.id())) {
                order.add(figure);
            }
        }
        return order;
    }

    private Stream<Line> linesOf(Figure end) {
        if (end.inlets().stream().allMatch(inlet -> inlet.carries() == Figure.Carries.REFERENCE)) {
            return Stream.of(new Line(end, Line.NO_PIN, List.of(), true, false, false));
        } else if (Folding.isOfContacts(end)) {
            return Stream.of(new Line(end, 0, pathOf(end), false, false, false));
        }
        return IntStream.range(0, end.inlets().size())
                .filter(index -> end.inlets().get(index).carries() != Figure.Carries.REFERENCE)
                .mapToObj(index -> line(end, index));
    }

    private Line line(Figure end, int index) {
        Inlet inlet = end.inlets().get(index);
        boolean isAnalog = inlet.carries() == Figure.Carries.ANALOG
                || (inlet.carries() == Figure.Carries.ANY && circuit.isAnalog(inlet.source()));
        if (inlet.source().isEmpty()) {
            return new Line(end, index, List.of(), true, false, isAnalog);
        }
        Optional<Figure> gate = foldedAt(inlet);
        List<Element> path = gate.map(this::pathOf).orElseGet(() -> pathOf(inlet, false));
        boolean isPlainWire = !isAnalog && path.equals(List.of(new Contact("hi", false)));
        return new Line(
                end, index, isPlainWire ? List.of() : path, false, gate.isPresent() && inlet.isNegated(), isAnalog);
    }

    private Optional<Figure> foldedAt(Inlet inlet) {
        return circuit.sourceOf(inlet).map(Circuit.End::figure).filter(folding::isFolded);
    }

    private List<Element> pathOf(Inlet inlet, boolean isNegated) {
        boolean negates = isNegated != inlet.isNegated();
        return foldedAt(inlet)
                .map(gate -> pathOf(gate, negates))
                .orElseGet(() -> List.of(new Contact(inlet.source(), negates)));
    }

    /** A negation moves on to the contacts, and on its way turns series into parallel and back. */
    private List<Element> pathOf(Figure gate, boolean isNegated) {
        boolean negates = isNegated != Symbols.negatesOutput(gate.type());
        boolean needsAll = !gate.type().endsWith("or");
        List<Inlet> wired = gate.inlets().stream()
                .filter(inlet -> !inlet.source().isEmpty())
                .toList();
        if (wired.isEmpty()) {
            return List.of(new Contact(needsAll == negates ? "lo" : "hi", false));
        } else if (gate.type().equals("xor") && wired.size() == 2) {
            return Element.parallel(Stream.of(false, true)
                    .map(flips -> Element.series(
                            List.of(pathOf(wired.get(0), flips), pathOf(wired.get(1), flips == negates))))
                    .toList());
        }
        List<List<Element>> parts =
                wired.stream().map(inlet -> pathOf(inlet, negates)).toList();
        return needsAll == negates ? Element.parallel(parts) : Element.series(parts);
    }
}
