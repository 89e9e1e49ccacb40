package pilogic.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.diagram.Element.Contact;
import pilogic.diagram.Figure.Caption;
import pilogic.diagram.Rung.Line;

/** Draws a ladder's contacts, coils and boxes. Each has the id by which an edit names it. */
final class LadderFigures {
    private static final int MAX_NAME = 14;
    private static final int MAX_DETAIL = 17;
    private static final int COIL_WIDTH = 30;
    /** From a box's edge to its first and last pin. */
    private static final int PADDING = 15;

    private static final int CAPTION_WIDTH = 170;

    private final Markup out;
    private final Circuit circuit;
    private final Ladder ladder;
    private int right;

    LadderFigures(Markup out, Circuit circuit, Ladder ladder) {
        this.out = out;
        this.circuit = circuit;
        this.ladder = ladder;
    }

    /** How far all that was drawn reaches. */
    int right() {
        return right;
    }

    void contact(Contact contact, Point at, String place, int from, int to) {
        String signal = circuit.signalOf(new Figure.Inlet("", 0, Figure.Carries.BIT, contact.source(), false));
        boolean isInverted = contact.isNegated() != Spelling.isNegated(signal);
        String closed = signal.isEmpty()
                ? contact.isNegated() ? "hi" : "lo"
                : (isInverted ? "not " : "") + Spelling.withoutNegation(signal);
        operand(contact, "contact", at, place, "data-signal", closed, "data-in", from, "data-out", to);
        out.empty("rect", "class", "body", "x", -18, "y", -13, "width", 36, "height", 26, "rx", 4);
        out.empty("path", "class", "sign", "d", "M-7-10v20M7-10v20" + (contact.isNegated() ? "M-11 9L11-9" : ""));
        Optional<Figure> source = circuit.figure(contact.source());
        text("heading", 0, -16, Captions.clip(source.map(LadderFigures::nameOf).orElse(contact.source()), MAX_NAME));
        text(
                "caption type",
                0,
                24,
                Captions.clip(source.map(LadderFigures::detailOf).orElse(""), MAX_DETAIL));
        out.close();
    }

    /** The bar at which branches join, by which an editor takes hold of them all. */
    void branches(Point top, int height, String place) {
        open("handle branches", top, place);
        out.empty("rect", "class", "body", "x", -6, "y", -6, "width", 12, "height", height + 12, "rx", 4)
                .close();
    }

    /** A line that no power reaches: a stub, with the source of an analog one. */
    void unpowered(Line line, Point end) {
        out.open("g", "class", line.isAnalog() ? "net analog" : "net open");
        out.empty("path", "d", "M" + end.x() + " " + end.y() + "h-24").close();
        if (!line.isOpen() && line.path().get(0) instanceof Contact source) {
            String name = Captions.clip(
                    circuit.figure(source.source()).map(LadderFigures::nameOf).orElse(source.source()), MAX_DETAIL);
            int width = name.length() * 7 + 16;
            operand(source, "value", end.plus(-24, 0), line.place() + 0);
            out.empty("rect", "class", "body", "x", -width, "y", -10, "width", width, "height", 20, "rx", 10);
            text("heading", -width / 2, 4, name);
            circuit.figure(source.source()).stream()
                    .flatMap(figure -> figure.captions().stream())
                    .filter(caption -> caption.style() == Figure.Style.LIVE)
                    .forEach(caption -> FigureWriter.caption(out, caption, -width - 32, 4));
            out.close();
        }
    }

    /**
     * @param at where its first line arrives
     * @param rows where each of its lines does
     * @return how far down it reaches
     */
    int end(Figure end, Point at, Map<Line, Integer> rows) {
        boolean isCoil = Ladder.isCoil(end);
        String gates = rows.keySet().stream()
                .flatMap(line -> ladder.gatesOf(line).stream())
                .map(Figure::id)
                .distinct()
                .collect(Collectors.joining(" "));
        String style = (isCoil ? "figure coil " : "figure box ") + FigureWriter.lower(end.sort());
        boolean isAnalog = end.outlets().stream().anyMatch(Figure.Outlet::isAnalog);
        open(style + (isAnalog ? " gives-number" : ""), at, end.id(), "data-signal", end.signal(), "data-of", gates);
        out.open("title").text(FigureWriter.tooltip(end)).close();
        Box body = isCoil ? coil(end, rows.keySet().iterator().next()) : box(end, at, rows);
        List<Caption> captions = new ArrayList<>(end.captions());
        if (!nameOf(end).equals(end.id()) && !end.id().startsWith(".")) {
            captions.add(0, Caption.of(Figure.Style.TYPE, end.id()));
        }
        out.open("g", "class", "aside");
        int top = isCoil && captions.size() == 1 ? 4 : -3;
        for (int i = 0; i < captions.size(); i++) {
            FigureWriter.caption(out, captions.get(i), body.right() + 12, top + i * Shape.LINE_HEIGHT);
        }
        out.close().close();
        if (!isCoil) {
            rows.forEach((line, row) -> pin(line, new Point(at.x(), row)));
        }
        right = Math.max(right, at.x() + body.right() + CAPTION_WIDTH);
        return at.y() + Math.max(body.bottom() + PADDING, captions.size() * Shape.LINE_HEIGHT);
    }

    /** Returns how far down it reaches. */
    int note(Figure note, int top) {
        Shape shape = Shape.of(note);
        new FigureWriter(out, circuit, shape).write(new Point(2 * Point.GRID, top));
        right = Math.max(right, 2 * Point.GRID + shape.body().right());
        return top + shape.body().bottom() + Point.GRID;
    }

    private Box coil(Figure end, Line line) {
        out.empty("rect", "class", "body", "x", -3, "y", -13, "width", COIL_WIDTH + 6, "height", 26, "rx", 4);
        out.empty(
                "path",
                "class",
                "sign",
                "d",
                "M8-11a11.6 11.6 0 0 0 0 22M22-11a11.6 11.6 0 0 1 0 22" + (line.isNegated() ? "M10 8L20-8" : ""));
        text("heading", COIL_WIDTH / 2, -16, Captions.clip(nameOf(end), MAX_NAME));
        return new Box(0, -PADDING, COIL_WIDTH, PADDING);
    }

    private Box box(Figure end, Point at, Map<Line, Integer> rows) {
        int lastPin = rows.values().stream().mapToInt(row -> row - at.y()).reduce(0, Math::max);
        int height = 2 * PADDING
                + Math.max(Math.max(lastPin, Point.GRID), (end.outlets().size() - 1) * Shape.PIN_PITCH);
        int width = Math.max(80, Shape.of(end).body().width());
        out.empty("rect", "class", "body", "y", -PADDING, "width", width, "height", height, "rx", 4);
        if (end.sort() != Figure.Sort.USE) {
            FigureWriter.symbol(out, end.type(), width - 42, height / 2 - PADDING - 14);
        }
        text("heading", width / 2, -PADDING - 5, Captions.clip(end.heading(), Shape.MAX_HEADING));
        rows.forEach((line, row) -> text(
                "pin",
                4,
                row - at.y() + 3,
                Captions.clip(end.inlets().get(line.inlet()).pin(), Shape.MAX_PIN_LABEL)));
        for (int i = 0; i < end.outlets().size(); i++) {
            text(
                    "pin right",
                    width - 4,
                    i * Shape.PIN_PITCH + 3,
                    Captions.clip(end.outlets().get(i).label(), Shape.MAX_PIN_LABEL));
        }
        return new Box(0, -PADDING, width, height - PADDING);
    }

    private void pin(Line line, Point at) {
        open(
                "handle lead",
                at,
                line.place(),
                "aria-label",
                line.end().id() + " " + line.end().inlets().get(line.inlet()).pin());
        out.empty("rect", "class", "body", "x", -22, "y", -9, "width", 20, "height", 18, "rx", 4);
        if (line.isNegated()) {
            out.empty("circle", "class", "bubble", "cx", -4, "r", 4);
        }
        out.close();
    }

    private void operand(Contact contact, String style, Point at, String place, Object... more) {
        Optional<Figure> owner = circuit.owner(contact.source());
        String sort = circuit.canRead(contact.source())
                ? owner.filter(each -> each.sort().isConnector())
                        .map(each -> " " + FigureWriter.lower(each.sort()))
                        .orElse("")
                : " invalid";
        Stream<Object> own = Stream.of(
                "data-source",
                (contact.isNegated() ? "not " : "") + contact.source(),
                "data-reads",
                owner.map(Figure::id).orElse(""));
        open(
                "figure " + style + sort,
                at,
                place,
                Stream.concat(own, Stream.of(more)).toArray());
        out.open("title")
                .text(owner.map(FigureWriter::tooltip).orElse(contact.source()))
                .close();
    }

    private void open(String style, Point at, String id, Object... more) {
        Stream<Object> own =
                Stream.of("class", style, "transform", FigureWriter.translate(at.x(), at.y()), "data-id", id);
        out.open("g", Stream.concat(own, Stream.of(more)).toArray());
    }

    private void text(String style, int x, int y, String text) {
        if (!text.isEmpty()) {
            out.open("text", "class", style, "x", x, "y", y).text(text).close();
        }
    }

    private static String nameOf(Figure figure) {
        return figure.heading().isEmpty() ? figure.id() : figure.heading();
    }

    /** What the name above a contact leaves unsaid. */
    private static String detailOf(Figure figure) {
        String label = Stream.of("label", "comment")
                .map(key -> Loose.text(figure.fields(), key).replaceAll("\\s+", " "))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(figure.sort() == Figure.Sort.BLOCK ? figure.type() : "");
        return nameOf(figure).equals(figure.id()) ? label : (figure.id() + " " + label).strip();
    }
}
