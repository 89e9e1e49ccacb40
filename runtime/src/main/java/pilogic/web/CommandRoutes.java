package pilogic.web;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.control.Controller;
import pilogic.control.Mode;
import pilogic.control.Snapshot;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;

/** Routes that operate the running program. Each answers once a scan has applied it. */
final class CommandRoutes {
    private final Controller controller;

    CommandRoutes(Controller controller) {
        this.controller = controller;
    }

    void addTo(Routes routes) {
        routes.addPaced("/api/blocks/{id}", Access.OPERATOR, this::settings);
        routes.add("PUT", "/api/signals", Access.OPERATOR, request -> setAll("", request));
        routes.add("PUT", "/api/signals/{name}", Access.OPERATOR, request -> set(request.segment("name"), request));
        routes.add("PUT", "/api/blocks/{id}", Access.OPERATOR, request -> setAll(request.segment("id") + ".", request));
        routes.add("PUT", "/api/blocks/{id}/{member}", Access.OPERATOR, request -> set(member(request), request));
        routes.add(
                "DELETE",
                "/api/blocks/{id}/{member}",
                Access.OPERATOR,
                request -> saving(() -> controller.revert(known(member(request)), request.isAdmin())));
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
        routes.add("POST", "/api/alarms/acknowledge", Access.OPERATOR, request -> saving(controller::acknowledge));
    }

    private Reply saving(Runnable change) {
        change.run();
        return Reply.json(Outcome.saving(controller));
    }

    private Reply force(Request request) throws IOException {
        String name = known(request.segment("name"));
        controller.force(name, request.json().text());
        Snapshot now = controller.snapshot();
        return Reply.json(Outcome.of(now.layout()
                .connector(name)
                .map(forced -> Outcome.ofForce(forced, now))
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
                .forEach(signal -> texts.put(signal.member(), signal.kind().format(now.get(signal))));
        return Reply.json(Json.object("id", part.id(), "type", part.type(), "settings", texts));
    }

    private static String member(Request request) {
        return request.segment("id") + "." + request.segment("member");
    }

    private Reply set(String name, Request request) throws IOException {
        return set(Map.of(known(name), request.json().text()), request);
    }

    private Reply set(Map<String, String> changes, Request request) {
        Layout layout = controller.snapshot().layout();
        List<Signal> signals = changes.keySet().stream().map(layout::target).toList();
        controller.set(changes, request.isAdmin());
        List<String> notes = Outcome.ofSetting(signals, controller.snapshot());
        boolean lasts =
                signals.stream().anyMatch(signal -> signal.isRetained() || signal.role() == Signal.Role.PARAMETER);
        return Reply.json(lasts ? Outcome.saving(controller, notes) : Outcome.of(notes));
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
        String time = text.strip().replace(' ', 'T');
        try {
            if (time.matches("\\d{1,18}")) {
                return Long.parseLong(time);
            }
            Instant instant = time.matches(".*T.*[Z+-].*")
                    ? OffsetDateTime.parse(time).toInstant()
                    : LocalDateTime.parse(time).atZone(zone).toInstant();
            return instant.toEpochMilli();
        } catch (DateTimeException | ArithmeticException unreadable) {
            throw new BadInputException("'" + text + "' is not a date and time", "write it as 2027-03-27T22:00:00");
        }
    }
}
