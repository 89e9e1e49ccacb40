package pilogic.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import pilogic.control.Controller;
import pilogic.control.FlightRecorder;
import pilogic.control.Snapshot;
import pilogic.engine.Layout;
import pilogic.recorder.DataLogs;
import pilogic.recorder.Recorder;
import pilogic.recorder.SavedRecordings;
import pilogic.recorder.Shelf;

/** The flight recorder: trends, causes, recordings and data logs. Whatever takes a replay is the worker's. */
public final class RecorderRoutes extends RouteGroup {
    static final String GZIP = "application/gzip";
    static final String CSV = "text/csv; charset=utf-8";

    private final Controller controller;
    private final Recorder recorder;
    private final SavedRecordings saved;

    public RecorderRoutes(Controller controller, FlightRecorder flight) {
        this.controller = controller;
        recorder = flight.recorder();
        saved = flight.saved();
    }

    @Override
    void addTo(Routes routes, Delegate worker) {
        worker.tell(Facts.RECORD, (out, from) -> recorder.handOff(Long.parseLong(from), out));
        worker.tell(
                RecorderJobs.REACH,
                (out, none) -> out.write(Json.write(List.of(recorder.oldestTime(), recorder.latestTime()))));
        for (String pattern : List.of("/api/trend", "/api/trend.csv")) {
            routes.add("GET", pattern, Access.OPERATOR, request -> {
                Layout layout = controller.snapshot().layout();
                RecorderJobs.names(request).forEach(name -> StateView.readable(name, layout, request.isAdmin()));
                return worker.ask("GET " + pattern, request, Delegate.BRIEFLY);
            });
        }
        worker.add(routes, "GET", "/api/why/{name}", Access.ADMIN);
        worker.add(routes, "GET", "/api/recording", Access.ADMIN);
        worker.add(routes, "GET", "/api/scenario", Access.ADMIN);
        routes.add(
                "GET",
                "/api/recordings",
                Access.ADMIN,
                request -> Reply.json(Json.object("files", saved.shelf().entries())));
        routes.add(
                "POST",
                "/api/recordings",
                Access.ADMIN,
                request -> keep(worker.ask("GET /api/recording", request, Delegate.BRIEFLY)));
        routes.add("GET", "/api/recordings/{name}", Access.ADMIN, request -> file(saved.shelf(), GZIP, request));
        routes.add("GET", "/api/logs", Access.OPERATOR, request -> logs());
        routes.add(
                "GET",
                "/api/logs/{name}",
                Access.OPERATOR,
                request -> file(recorder.dataLogs().shelf(), CSV, request));
    }

    private Reply keep(Reply recording) {
        if (recording.status() != 200) {
            return recording;
        }
        try {
            Snapshot now = controller.snapshot();
            ZonedDateTime time = Instant.ofEpochMilli(now.wall()).atZone(now.zone());
            return Reply.json(
                    Json.object("name", saved.keep(recording.body()::writeTo, SavedRecordings.Reason.REQUEST, time)));
        } catch (IOException failure) {
            throw new Refusal(507, "cannot keep the recording: " + failure);
        }
    }

    private Reply logs() throws IOException {
        DataLogs logs = recorder.dataLogs();
        return Reply.json(Json.object("files", logs.shelf().entries(), "problem", logs.problem()));
    }

    private static Reply file(Shelf shelf, String type, Request request) throws IOException {
        String name = request.segment("name");
        Path file = shelf.find(name).orElseThrow(() -> new Refusal(404, "there is no file '" + name + "'"));
        return Reply.stream(type, out -> Files.copy(file, out)).asDownload(name);
    }
}
