package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import pilogic.control.BusyException;
import pilogic.control.Controller;
import pilogic.control.Snapshot;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.language.Language;

/** Routes that read what the controller does. */
final class StateRoutes {
    static final int MAX_STREAMS = 128;
    private static final long EVENT_MILLIS = 100;

    /** For all streams together. A very large program's states come less often. */
    private static final long BYTES_PER_MILLI = 30_000;

    private final Controller controller;
    private final StateView view;
    private final Semaphore streams = new Semaphore(MAX_STREAMS);

    StateRoutes(Controller controller) {
        this.controller = controller;
        view = new StateView(controller);
    }

    void addTo(Routes routes) {
        routes.addPaced(
                "/api/state",
                Access.VIEWER,
                request -> Reply.bytes("application/json", view.json(StateView.Way.of(request), 0)));
        routes.add("GET", "/api/events", Access.VIEWER, request -> events(request, routes.allowance));
        routes.addPaced("/api/signals", Access.VIEWER, request -> Reply.json(signals()));
        routes.addPaced("/api/readers/{name}", Access.ADMIN, request -> {
            Layout layout = controller.snapshot().layout();
            return Reply.json(SignalList.readers(
                    Refusal.ifUnknown(() -> layout.reading(request.segment("name"))), layout.program()));
        });
        routes.addPaced(
                "/api/scales",
                Access.VIEWER,
                request -> Reply.json(SignalList.scales(controller.snapshot().layout())));
        routes.addPaced("/api/signals/{name}", Access.VIEWER, this::signal);
        routes.add("GET", "/api/language", Access.ANYONE, request -> texts(request.language()));
        routes.addPaced(
                "/metrics",
                Access.VIEWER,
                request -> Reply.text("text/plain; version=0.0.4", Metrics.of(controller, request.isAdmin())));
        routes.add("GET", "/health", Access.ANYONE, request -> health());
    }

    private static Reply texts(Language language) {
        Map<String, String> names = new TreeMap<>();
        Language.all().forEach(each -> names.put(each.code(), each.name()));
        return Reply.json(Json.object("language", language.code(), "languages", names, "texts", language.texts()));
    }

    private Reply health() {
        boolean isAlive = controller.isAlive();
        return Reply.json(Json.object("status", isAlive ? "ok" : "stalled")).withStatus(isAlive ? 200 : 503);
    }

    private Reply events(Request request, Allowance allowance) {
        if (streams.availablePermits() == 0) {
            throw new BusyException("there are " + MAX_STREAMS + " event streams already");
        }
        return Reply.stream("text/event-stream", out -> {
            if (streams.tryAcquire()) {
                try {
                    stream(out, request, allowance);
                } finally {
                    streams.release();
                }
            }
        });
    }

    /** Always the latest state, so nothing piles up for a slow client. A stalled scan sends none: it would look live. */
    private void stream(OutputStream out, Request request, Allowance allowance) throws IOException {
        out.write("retry: 1000\n".getBytes(UTF_8));
        StateView.Way way = StateView.Way.of(request);
        for (long age = 0; !Thread.currentThread().isInterrupted(); age = EVENT_MILLIS) {
            if (!controller.isAlive() || !request.isStillAdmitted()) {
                return;
            }
            long tolerated = age;
            byte[] state = allowance.spend(() -> view.json(way, tolerated));
            out.write("data: ".getBytes(UTF_8));
            out.write(state);
            out.write("\n\n".getBytes(UTF_8));
            out.flush();
            long sending = (long) state.length * (MAX_STREAMS - streams.availablePermits()) / BYTES_PER_MILLI;
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Math.max(EVENT_MILLIS, sending)));
        }
    }

    private Reply signal(Request request) {
        Snapshot now = controller.snapshot();
        Signal signal =
                Refusal.ifUnknown(() -> StateView.readable(request.segment("name"), now.layout(), request.isAdmin()));
        boolean inUnits = request.flag("units");
        Map<String, @Nullable Object> reply = Json.object(
                "id",
                signal.name(),
                "value",
                StateView.valueOf(signal, now, inUnits),
                "text",
                StateView.textOf(signal, now, inUnits));
        if (inUnits) {
            reply.put("unit", now.layout().scale(signal).unit());
        }
        return Reply.json(reply);
    }

    private List<Object> signals() {
        Snapshot now = controller.snapshot();
        return SignalList.of(StateView.connectors(now), now.layout(), controller.board());
    }
}
