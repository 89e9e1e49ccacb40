package pilogic.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import pilogic.diagram.Element.Contact;
import pilogic.diagram.Element.Parallel;
import pilogic.diagram.Rung.Line;

/**
 * Draws rungs, one below the other. Wires that touch are one numbered node, of which the rail is 0, and each contact
 * joins two. Contacts are written in the order in which power reaches them, so that the page follows it in one pass.
 */
final class RungWriter {
    private static final int CELL = 110;
    private static final int ROW = 60;
    private static final int PIN_ROW = 30;
    /** From the edge of a parallel group to its bar, which keeps that apart from a fork. */
    private static final int INSET = 10;

    private static final int HALF_GAP = 7;
    private static final int TO_END = 40;
    private static final int RUNG_GAP = 14;

    /** Where a wire is, and its node. */
    private record Tap(int x, int y, int node) {}

    private final Circuit circuit;
    private final Ladder ladder;
    private final Markup out = new Markup();
    private final LadderFigures figures;
    private final Map<Integer, StringBuilder> wires = new TreeMap<>();
    private final List<Tap> forks = new ArrayList<>();
    /** For each node, the first coil or box that it leads to, which a click on its wire asks about. */
    private final List<String> leadsTo = new ArrayList<>(List.of(""));
    /** Where coils and boxes begin. */
    private final int endX;

    private int nodes;
    private int y;

    private RungWriter(Circuit circuit) {
        this.circuit = circuit;
        ladder = new Ladder(circuit);
        figures = new LadderFigures(out, circuit, ladder);
        endX = TO_END
                + ladder.rungs().stream()
                        .flatMap(rung -> rung.lines().stream())
                        .mapToInt(line -> width(line.path()))
                        .reduce(2 * CELL, Math::max);
    }

    /** Draws the ladder on the paper that is made for a drawing of its size. */
    static Markup write(Circuit circuit, Function<Box, Markup> paper) {
        RungWriter writer = new RungWriter(circuit);
        writer.rungs();
        Markup svg = paper.apply(new Box(-30, 0, Math.max(writer.endX, writer.figures.right()), writer.y));
        writer.wires.forEach((node, d) -> {
            svg.open("g", "class", "net", "data-node", node, "data-from", writer.leadsTo.get(node))
                    .empty("path", "d", d);
            writer.forks.stream()
                    .filter(fork -> fork.node == node)
                    .forEach(fork -> svg.empty("circle", "class", "joint", "cx", fork.x, "cy", fork.y, "r", 3));
            svg.close();
        });
        svg.open("g", "class", "net rail", "data-node", 0)
                .empty("path", "d", "M0 0V" + writer.y)
                .close();
        return svg.include(writer.out);
    }

    /** A note stands above the first rung that its author drew as low as it. */
    private void rungs() {
        Map<String, Point> places = Placement.given(circuit);
        Deque<Figure> notes = circuit.figures().stream()
                .filter(figure -> figure.sort() == Figure.Sort.NOTE)
                .sorted(Comparator.comparingInt(RungWriter::heightOfNote))
                .collect(Collectors.toCollection(ArrayDeque::new));
        int number = 0;
        for (Rung rung : ladder.rungs()) {
            Point at = places.get(rung.ends().get(0).id());
            while (!notes.isEmpty() && (at == null || heightOfNote(notes.getFirst()) <= at.y() + ROW)) {
                y = figures.note(notes.remove(), y + INSET);
            }
            out.open("g")
                    .open("text", "class", "pin right", "x", -10, "y", y + ROW / 2 + 4)
                    .text("" + ++number)
                    .close()
                    .close();
            rung(rung);
            y += RUNG_GAP;
        }
        notes.forEach(note -> y = figures.note(note, y + INSET));
    }

    private static int heightOfNote(Figure note) {
        return Point.read(Loose.get(note.fields(), "at")).map(Point::y).orElse(0);
    }

    private void rung(Rung rung) {
        // Where each element of the line above ends.
        List<Tap> taps = new ArrayList<>();
        int next = 0;
        for (Figure end : rung.ends()) {
            int top = y;
            Map<Line, Integer> rows = new LinkedHashMap<>();
            for (;
                    next < rung.lines().size()
                            && rung.lines().get(next).end().id().equals(end.id());
                    next++) {
                Line line = rung.lines().get(next);
                if (!line.hasPin()) {
                    continue;
                }
                int shared = rung.shared(next);
                boolean isBare = !line.carriesPower() && !Ladder.isCoil(end) && !rows.isEmpty();
                int row = y + (isBare ? PIN_ROW : ROW) / 2;
                rows.put(line, row);
                if (line.carriesPower()) {
                    taps.subList(shared, taps.size()).clear();
                    line(line, row, taps);
                } else {
                    figures.unpowered(line, new Point(endX, row));
                }
                y += isBare
                        ? PIN_ROW
                        : ROW * rows(line.path().subList(shared, line.path().size()));
            }
            y = Math.max(y, figures.end(end, new Point(endX, top + ROW / 2), rows));
        }
    }

    private void line(Line line, int row, List<Tap> taps) {
        Tap at = new Tap(0, row, 0);
        if (!taps.isEmpty()) {
            Tap fork = taps.get(taps.size() - 1);
            forks.add(fork);
            wire(fork, "V" + row);
            at = new Tap(fork.x, row, fork.node);
            taps.set(taps.size() - 1, at);
        }
        for (int i = taps.size(); i < line.path().size(); i++) {
            at = element(line.path().get(i), at, ++nodes, line.place() + i);
            taps.add(at);
        }
        wire(at, "H" + endX);
        while (leadsTo.size() <= nodes) {
            leadsTo.add(line.end().id());
        }
    }

    private Tap element(Element element, Tap from, int node, String place) {
        Tap to = new Tap(from.x + width(List.of(element)), from.y, node);
        if (element instanceof Contact contact) {
            int middle = from.x + CELL / 2;
            wire(from, "H" + (middle - HALF_GAP));
            wire(to, "H" + (middle + HALF_GAP));
            figures.contact(contact, new Point(middle, from.y), place, from.node, node);
            return to;
        }
        List<List<Element>> branches = ((Parallel) element).branches();
        int row = from.y;
        int last = row;
        for (int b = 0; b < branches.size(); b++) {
            List<Element> branch = branches.get(b);
            Tap at = new Tap(from.x + INSET, row, from.node);
            for (int i = 0; i < branch.size(); i++) {
                at = element(branch.get(i), at, i == branch.size() - 1 ? node : ++nodes, place + "." + b + "." + i);
            }
            wire(at, "H" + (to.x - INSET));
            last = row;
            row += ROW * rows(branch);
        }
        wire(from, "H" + (from.x + INSET) + "V" + last);
        wire(to, "H" + (to.x - INSET) + "V" + last);
        figures.branches(new Point(to.x - INSET, from.y), last - from.y, place);
        return to;
    }

    private void wire(Tap from, String way) {
        wires.computeIfAbsent(from.node, node -> new StringBuilder()).append("M" + from.x + " " + from.y + way);
    }

    private static int width(List<Element> series) {
        return series.stream()
                .mapToInt(element -> element instanceof Parallel group
                        ? 2 * INSET
                                + group.branches().stream()
                                        .mapToInt(RungWriter::width)
                                        .reduce(0, Math::max)
                        : CELL)
                .sum();
    }

    private static int rows(List<Element> series) {
        return series.stream()
                .mapToInt(element -> element instanceof Parallel group
                        ? group.branches().stream().mapToInt(RungWriter::rows).sum()
                        : 1)
                .reduce(1, Math::max);
    }
}
