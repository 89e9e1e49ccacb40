package pilogic.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.diagram.Router.Route;
import pilogic.hal.Internal;

/** A circuit as SVG. The page and {@code pilogic draw} show the same one. */
public final class Drawing {
    private static final int MARGIN = 24;
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private Drawing() {}

    /** Takes its colours from the page's theme. */
    public static String forPage(Circuit circuit, String title) {
        return draw(circuit, title, style());
    }

    /** Has plain colours, since few programs other than browsers know CSS variables. */
    public static String forFile(Circuit circuit, String title) {
        return draw(circuit, title, plainStyle());
    }

    /** As {@link #forPage}, in rungs. */
    @Internal
    public static String ladderForPage(Circuit circuit, String title) {
        return ladder(circuit, title, style());
    }

    /** As {@link #forFile}, in rungs. */
    @Internal
    public static String ladderForFile(Circuit circuit, String title) {
        return ladder(circuit, title, plainStyle());
    }

    /** The sign of a type of block, for a palette. */
    public static String symbol(BlockType type) {
        Markup out = new Markup().open("svg", "xmlns", NAMESPACE, "class", "symbol", "viewBox", "-2 -2 44 32");
        FigureWriter.symbol(out, type.name(), 0, 0);
        if (Symbols.negatesOutput(type.name())) {
            out.empty("circle", "class", "sign", "cx", 37, "cy", 14, "r", 3);
        }
        return out.close().toString();
    }

    private static String draw(Circuit circuit, String title, String style) {
        Placement placement = new Placement(circuit);
        List<Route> routes = Router.route(circuit, placement);
        Box box = Stream.concat(
                        placement.all().stream().map(Placement.Placed::extent),
                        routes.stream().flatMap(route -> boxes(circuit, route)))
                .reduce(Box::with)
                .orElse(new Box(0, 0, 0, 0));
        Markup out = paper(box, "drawing", title, style);
        // Tags come last, so that they cover any wire that was laid before they were known.
        routes.stream()
                .sorted(Comparator.comparing(route -> route.corners().isEmpty()))
                .collect(Collectors.groupingBy(Drawing::netOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(net -> WireWriter.write(out, circuit, net));
        placement.all().forEach(placed -> new FigureWriter(out, circuit, placed.shape()).write(placed.at()));
        return out.close().toString();
    }

    private static String ladder(Circuit circuit, String title, String style) {
        return RungWriter.write(circuit, box -> paper(box, "drawing ladder", title, style))
                .close()
                .toString();
    }

    private static Markup paper(Box content, String kind, String title, String style) {
        Box box = content.grown(MARGIN);
        String view = box.left() + " " + box.top() + " " + box.width() + " " + box.height();
        Markup out = new Markup()
                .open(
                        "svg",
                        "xmlns",
                        NAMESPACE,
                        "class",
                        kind,
                        "width",
                        box.width(),
                        "height",
                        box.height(),
                        "viewBox",
                        view,
                        "aria-label",
                        title);
        out.open("style").text(style).close();
        return out.empty(
                "rect",
                "class",
                "paper",
                "x",
                box.left(),
                "y",
                box.top(),
                "width",
                box.width(),
                "height",
                box.height());
    }

    private static String plainStyle() {
        return style().replaceAll("var\\(--[\\w-]+, ([^)]+)\\)", "$1");
    }

    private static List<Object> netOf(Route route) {
        return List.of(
                route.source()
                        .map(end -> end.outlet().source())
                        .orElse(route.inlet().source()),
                route.inlet().carries() == Figure.Carries.REFERENCE,
                route.corners().isEmpty());
    }

    private static Stream<Box> boxes(Circuit circuit, Route route) {
        return route.corners().isEmpty()
                ? Stream.of(Tag.of(circuit, route.inlet()).box().at(route.end()))
                : route.corners().stream().map(corner -> new Box(0, 0, 0, 0).at(corner));
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Drawing.class.getResourceAsStream("drawing.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
