package pilogic.diagram;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.diagram.Figure.Caption;
import pilogic.diagram.Figure.Sort;

/** Draws one figure. Its data attributes tell the page what to light up, and what a click or a drag means. */
final class FigureWriter {
    private static final int BUBBLE = 4;

    private final Markup out;
    private final Circuit circuit;
    private final Shape shape;
    private final Figure figure;
    private final int width;
    private final int height;

    FigureWriter(Markup out, Circuit circuit, Shape shape) {
        this.out = out;
        this.circuit = circuit;
        this.shape = shape;
        figure = shape.figure();
        width = shape.body().width();
        height = shape.body().height();
    }

    static void symbol(Markup out, String type, int left, int top) {
        Symbols.Symbol symbol = Symbols.of(type);
        boolean hasPath = !symbol.path().isEmpty();
        if (hasPath) {
            out.empty("path", "class", "sign", "transform", translate(left, top), "d", symbol.path());
        }
        if (!symbol.text().isEmpty()) {
            out.open("text", "class", hasPath ? "mark" : "glyph", "x", left + 18, "y", top + (hasPath ? 12 : 20));
            out.text(symbol.text()).close();
        }
    }

    static String translate(int x, int y) {
        return "translate(" + x + " " + y + ")";
    }

    void write(Point at) {
        out.open(
                "g",
                "class",
                "figure " + lower(figure.sort()),
                "transform",
                translate(at.x(), at.y()),
                "data-id",
                figure.id(),
                "data-signal",
                figure.signal());
        out.open("title").text(tooltip(figure)).close();
        body();
        for (int i = 0; i < figure.inlets().size(); i++) {
            inlet(figure.inlets().get(i), shape.inlet(i).y());
        }
        for (int i = 0; i < figure.outlets().size(); i++) {
            outlet(figure.outlets().get(i), shape.outlet(i).y());
        }
        if (!figure.heading().isEmpty()) {
            label("heading", width / 2, -6, Captions.clip(figure.heading(), Shape.MAX_HEADING));
        }
        for (int i = 0; i < figure.captions().size(); i++) {
            caption(figure.captions().get(i), i + 1);
        }
        out.close();
    }

    private void body() {
        if (figure.sort().isConnector()) {
            out.empty(
                    "rect",
                    "class",
                    "body",
                    "y",
                    5,
                    "width",
                    width,
                    "height",
                    30,
                    "rx",
                    figure.sort() == Sort.FLAG ? 4 : 15);
            label("terminal", width / 2, 25, figure.type().matches("in|out") ? figure.type() : figure.id());
            return;
        }
        out.empty("rect", "class", "body", "width", width, "height", height, "rx", 4);
        if (figure.sort() == Sort.GATE || figure.sort() == Sort.BLOCK) {
            symbol(out, figure.type(), width - (figure.sort() == Sort.GATE ? 38 : 42), height / 2 - 14);
        }
    }

    private void inlet(Figure.Inlet inlet, int y) {
        out.open(
                "g",
                "class",
                "inlet " + lower(inlet.carries()),
                "transform",
                translate(-Shape.STUB, y),
                "data-pin",
                inlet.pin(),
                "data-index",
                inlet.index(),
                "data-signal",
                inlet.carries() == Figure.Carries.BIT ? circuit.signalOf(inlet) : "");
        out.empty("path", "d", "M0 0h" + Shape.STUB);
        if (inlet.isNegated()) {
            out.empty("circle", "class", "bubble", "cx", Shape.STUB - BUBBLE, "r", BUBBLE);
        }
        out.close();
        if (figure.sort() != Sort.GATE && !inlet.pin().isEmpty()) {
            label("pin", 4, y + 3, Captions.clip(inlet.pin(), Shape.MAX_PIN_LABEL));
        }
    }

    private void outlet(Figure.Outlet outlet, int y) {
        out.open(
                "g",
                "class",
                outlet.isAnalog() ? "outlet analog" : "outlet",
                "transform",
                translate(width + Shape.STUB, y),
                "data-source",
                outlet.source());
        out.empty("path", "d", "M0 0h-" + Shape.STUB);
        if (figure.sort() == Sort.GATE && Symbols.negatesOutput(figure.type())) {
            out.empty("circle", "class", "bubble", "cx", BUBBLE - Shape.STUB, "r", BUBBLE);
        }
        out.close();
        if (!outlet.label().isEmpty()) {
            label("pin right", width - 4, y + 3, Captions.clip(outlet.label(), Shape.MAX_PIN_LABEL));
        }
    }

    private void caption(Caption caption, int line) {
        boolean isNote = caption.style() == Figure.Style.NOTE;
        caption(
                out,
                caption,
                isNote ? 8 : width / 2,
                isNote ? line * Shape.NOTE_LINE_HEIGHT : height + line * Shape.LINE_HEIGHT);
    }

    static void caption(Markup out, Caption caption, int x, int y) {
        boolean isLive = caption.style() == Figure.Style.LIVE;
        out.open(
                "text",
                "class",
                "caption " + lower(caption.style()),
                "x",
                x,
                "y",
                y,
                "data-value",
                isLive ? caption.signal() : "",
                "data-format",
                caption.format());
        out.text(caption.text());
        if (!caption.value().isEmpty()) {
            out.open("tspan", "data-parameter", caption.signal())
                    .text(caption.value())
                    .close();
        }
        out.close();
    }

    private void label(String style, int x, int y, String text) {
        out.open("text", "class", style, "x", x, "y", y).text(text).close();
    }

    static String tooltip(Figure figure) {
        String what = figure.sort().isConnector()
                ? figure.heading()
                : BlockTypes.find(figure.type()).map(BlockType::title).orElse(figure.type());
        return Stream.of(
                        figure.id() + " " + what,
                        Loose.text(figure.fields(), "label"),
                        Loose.text(figure.fields(), "comment"))
                .filter(line -> !line.isEmpty())
                .map(line -> Captions.clip(line.strip(), 400))
                .collect(Collectors.joining("\n"));
    }

    static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
