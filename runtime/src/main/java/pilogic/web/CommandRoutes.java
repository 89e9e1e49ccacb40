package pilogic.web;

import java.io.IOException;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.control.Controller;
import pilogic.control.Mode;
import pilogic.control.Snapshot;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.program.DateTimes;
import pilogic.program.Scale;

/** Routes that operate the running program. Each answers once a scan has applied it. */
final class CommandRoutes {
    private final Controller controller;
    private final HomeRoutes home;
    private final Leases leases;

    CommandRoutes(Controller controller, HomeRoutes home, Leases leases) {
        this.home = home;
        this.leases = leases;
        this.controller = controller;
    }

    void addTo(Routes routes) {
        routes.addPaced("/api/blocks/{id}", Access.VIEWER, this::settings);
        routes.add("PUT", "/api/signals", Access.RESIDENT, request -> setAll("", request));
        routes.add("PUT", "/api/signals/{name}", Access.RESIDENT, request -> set(request.segment("name"), request));
        routes.add("PUT", "/api/blocks/{id}", Access.RESIDENT, request -> setAll(request.segment("id") + ".", request));
        routes.add("PUT", "/api/blocks/{id}/{member}", Access.RESIDENT, request -> set(member(request), request));
        routes.add(
                "DELETE",
                "/api/blocks/{id}/{member}",
                Access.OPERATOR,
                request -> saving(() -> controller.revert(known(member(request)), request.isAdmin())));
        routes.add("PUT", "/api/leases/{name}", Access.RESIDENT, request -> {
            if (!leases.renew(controller.snapshot().layout().target(known(request.segment("name"))))) {
                throw new Refusal(
                        410,
                        request.language()
                                .say("The button was let go, since the controller had not heard from this page."));
            }
            return Reply.ok();
        });
        routes.add("PUT", "/api/forces/{name}", Access.ADMIN, this::force);
        routes.add("DELETE", "/api/forces/{name}", Access.ADMIN, request -> {
            controller.release(known(request.segment("name")));
            return Reply.ok();
        });
        routes.add("PUT", "/api/mode", Access.OPERATOR, request -> {
            Mode mode = Scalars.choice(request.json().text(), Mode.class);
            return saving(() -> controller.setMode(mode));
        });
        routes.add("PUT", "/api/clock", Access.OPERATOR, request -> {
            long wall = wallOf(request.json().text(), controller.snapshot().zone());
            return saving(() -> controller.setClock(wall));
        });
    }

    private Reply saving(Runnable change) {
        change.run();
        return Reply.json(ChangeReply.saving(controller));
    }

    private Reply force(Request request) throws IOException {
        String name = known(request.segment("name"));
        controller.force(
                name,
                asCount(controller.snapshot().layout(), name, request.json().text(), request));
        Snapshot now = controller.snapshot();
        return Reply.json(ChangeReply.of(now.layout()
                .connector(name)
                .map(forced -> ChangeReply.ofForce(forced, now))
                .orElse(List.of())));
    }

    /** What the asker may change in a block, as people write it. */
    private Reply settings(Request request) {
        Snapshot now = controller.snapshot();
        String id = request.segment("id");
        Part part = now.layout().part(id).orElseThrow(() -> new Refusal(404, "the program has no block '" + id + "'"));
        Map<String, String> texts = new LinkedHashMap<>();
        part.signals()
                .filter(signal -> signal.role() == Signal.Role.PARAMETER || signal.role() == Signal.Role.SETTABLE)
                .filter(signal -> request.isAdmin() || !now.layout().isProtected(part.id()))
                .forEach(signal -> texts.put(signal.member(), StateView.textOf(signal, now, request.flag("units"))));
        return Reply.json(Json.object("id", part.id(), "type", part.type(), "settings", texts));
    }

    private static String member(Request request) {
        return request.segment("id") + "." + request.segment("member");
    }

    private Reply set(String name, Request request) throws IOException {
        return set(Map.of(known(name), request.json().text()), request);
    }

    private Reply set(Map<String, String> texts, Request request) {
        Layout layout = controller.snapshot().layout();
        Map<String, String> changes = new LinkedHashMap<>();
        texts.forEach((name, text) -> changes.put(name, asCount(layout, name, text, request)));
        List<Signal> signals = changes.keySet().stream().map(layout::target).toList();
        if (!request.access().includes(Access.OPERATOR)) {
            changes.forEach((name, text) ->
                    home.requireOffered(layout.target(name), layout.target(name).parse(text), layout));
        }
        apply(changes, signals, request);
        List<String> notes = ChangeReply.ofSetting(signals, controller.snapshot());
        changes.forEach((name, text) ->
                ChangeReply.ofSaturation(layout.target(name), text).ifPresent(notes::add));
        boolean lasts =
                signals.stream().anyMatch(signal -> signal.isRetained() || signal.role() == Signal.Role.PARAMETER);
        return Reply.json(lasts ? ChangeReply.saving(controller, notes) : ChangeReply.of(notes));
    }

    private void apply(Map<String, String> changes, List<Signal> signals, Request request) {
        Optional<Long> lease = request.query("lease").map(text -> Times.parse(text, 200, Times.MINUTE));
        Layout layout = controller.snapshot().layout();
        if (lease.isEmpty()) {
            // What is set for good outlasts a press. A refused change must leave that its lease.
            controller.set(changes, request.isAdmin());
            signals.forEach(leases::end);
            return;
        } else if (!signals.stream().allMatch(signal -> signal.kind().isBit() && !layout.isGuarded(signal))) {
            throw new BadInputException("only a bit that is not protected can be held with a lease");
        }
        signals.forEach(signal -> leases.begin(signal, lease.get()));
        controller.set(changes, request.isAdmin());
        // With a long cycle it may have run out while the press waited for its scan.
        signals.forEach(signal -> leases.begin(signal, lease.get()));
    }

    /** A number with its unit, or any number if the request asks for units, becomes the count that it stands for. */
    private static String asCount(Layout layout, String name, String text, Request request) {
        Signal signal = layout.target(name);
        Kind kind = signal.kind();
        boolean isMeasured = kind.form() == Kind.Form.NUMBER && (request.flag("units") || Scale.hasUnit(text));
        return isMeasured ? kind.format(layout.scale(signal).parse(text, kind.min(), kind.max())) : text;
    }

    private Reply setAll(String prefix, Request request) throws IOException {
        Map<String, String> changes = new LinkedHashMap<>();
        for (Node.Entry entry : request.json().entries()) {
            changes.put(known(prefix + entry.key().text()), entry.value().text());
        }
        if (changes.isEmpty()) {
            throw new BadInputException("the body names nothing to set");
        }
        return set(changes, request);
    }

    private String known(String name) {
        Refusal.ifUnknown(() -> controller.snapshot().layout().target(name));
        return name;
    }

    /** Reads milliseconds since 1970, or a date and time, which is local unless it has an offset. */
    static long wallOf(String text, ZoneId zone) {
        String time = text.strip();
        return time.matches("\\d{1,18}")
                ? Long.parseLong(time)
                : DateTimes.parse(time, zone).toEpochMilli();
    }
}
