package pilogic.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.control.Controller;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.home.Card;
import pilogic.home.Cards;
import pilogic.program.Scale;

/** The cards of Home, and what a resident may do with them. */
final class HomeRoutes {
    private record Known(Layout layout, Cards cards) {}

    private final Controller controller;
    private @Nullable Known known;

    HomeRoutes(Controller controller) {
        this.controller = controller;
    }

    void addTo(Routes routes) {
        routes.addPaced("/api/home", Access.VIEWER, request -> {
            Layout layout = controller.snapshot().layout();
            return Reply.json(describe(cardsOf(layout), layout, request));
        });
    }

    /** Refuses a change that Home does not offer. */
    void requireOffered(Signal signal, long value, Layout layout) {
        Kind range = cardsOf(layout)
                .rangeOf(signal)
                .orElseThrow(
                        () -> new Refusal(403, signal + " is not on Home: setting it takes the operator password"));
        if (value < range.min() || value > range.max()) {
            throw new BadInputException(
                    layout.shown(signal, value) + " is out of range",
                    "the range is " + layout.shown(signal, range.min()) + ".." + layout.shown(signal, range.max()));
        }
    }

    static List<Object> describe(Cards cards, Layout layout, Request request) {
        List<Object> groups = new ArrayList<>();
        for (Card.Group group : cards.groups(request.language())) {
            List<Object> shown = group.cards().stream()
                    .filter(card -> !StateView.isHidden(card.signals().get(0), layout, request.isAdmin()))
                    .map(card -> describe(card, cards.scaleOf(card.signals().get(0)), layout, request))
                    .toList();
            if (!shown.isEmpty()) {
                groups.add(Json.object("title", group.title(), "folded", group.isFolded(), "cards", shown));
            }
        }
        return groups;
    }

    private static Object describe(Card card, Scale scale, Layout layout, Request request) {
        Signal first = card.signals().get(0);
        Kind range = Objects.requireNonNullElse(card.range(), first.kind());
        boolean isAllowed = request.access().includes(layout.isGuarded(first) ? Access.ADMIN : Access.RESIDENT);
        return Json.object(
                "sort",
                card.sort(),
                "id",
                card.id(),
                "label",
                card.label(),
                "ownLabel",
                card.ownLabel(),
                "signals",
                card.signals().stream().map(Signal::name).toList(),
                "sources",
                sourcesOf(first, layout),
                "settable",
                card.range() != null && isAllowed,
                "form",
                range.form(),
                "min",
                range.min(),
                "max",
                range.max(),
                "choices",
                range.choices(),
                "scale",
                scale,
                "isCount",
                first.kind().decimals() == 0);
    }

    /** The connectors whose failure makes the value meaningless: itself, or the one on its block's pin. */
    private static List<Connector> sourcesOf(Signal signal, Layout layout) {
        if (signal.slot() < Connector.COUNT) {
            return List.of(Connector.at(signal.slot()));
        }
        return layout.program().blocks().stream()
                .filter(block ->
                        signal.role() == Signal.Role.VALUE && block.id().equals(signal.owner()))
                .flatMap(block -> block.pins().containsKey(signal.member())
                        ? block.pins().getOrDefault(signal.member(), List.of()).stream()
                        : block.wires())
                .flatMap(wire -> Stream.ofNullable(wire.origin().connector()))
                .filter(Connector::isAnalog)
                .toList();
    }

    private synchronized Cards cardsOf(Layout layout) {
        if (known == null || !known.layout.equals(layout)) {
            known = new Known(layout, new Cards(layout));
        }
        return known.cards;
    }
}
