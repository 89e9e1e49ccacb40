package pilogic.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import pilogic.boards.yaml.Times;
import pilogic.control.Controller;
import pilogic.control.FlightRecorder;
import pilogic.control.Snapshot;
import pilogic.history.RemoteHistory;
import pilogic.history.Resolution;
import pilogic.history.StoredHistory;
import pilogic.history.Timeline;
import pilogic.recorder.DataLogs;
import pilogic.recorder.LogSheet;
import pilogic.recorder.Recorder;
import pilogic.recorder.SavedRecordings;
import pilogic.recorder.Shelf;
import pilogic.recorder.Trend;

/** The flight recorder: trends, causes, recordings and data logs. Whatever takes a replay is the worker's. */
public final class RecorderRoutes extends RouteGroup {
    static final String GZIP = "application/gzip";
    static final String CSV = "text/csv; charset=utf-8";

    private static final long SMALL_SPAN = 2 * Times.DAY;

    private final Semaphore small = new Semaphore(2);
    private final Controller controller;
    private final Recorder recorder;
    private final SavedRecordings saved;

    private final Optional<StoredHistory> storedHistory;

    public RecorderRoutes(Controller controller, FlightRecorder flight) {
        this.controller = controller;
        recorder = flight.recorder();
        saved = flight.saved();
        storedHistory = flight.storedHistory();
    }

    @Override
    void addTo(Routes routes, WorkerRoutes worker) {
        worker.tell(ControllerFacts.RECORD, (out, from) -> recorder.handOff(Long.parseLong(from), out));
        worker.tell(
                RecorderJobs.REACH,
                (out, none) -> out.write(Json.write(List.of(recorder.oldestTime(), recorder.latestTime()))));
        worker.tell(RecorderJobs.ANNALS, (out, question) -> RemoteHistory.answer(storedHistory, question, out));
        routes.add("GET", "/api/trend", Access.VIEWER, request -> {
            Optional<Reply> quick = smallTrend(request, permitted(request));
            return quick.isPresent() ? quick.get() : worker.ask("GET /api/trend", request, WorkerRoutes.BRIEFLY);
        });
        routes.add("GET", "/api/trend.csv", Access.VIEWER, request -> {
            permitted(request);
            return worker.ask("GET /api/trend.csv", request, WorkerRoutes.BRIEFLY);
        });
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
                request -> keep(worker.ask("GET /api/recording", request, WorkerRoutes.BRIEFLY)));
        routes.add("GET", "/api/recordings/{name}", Access.ADMIN, request -> file(saved.shelf(), GZIP, request));
        routes.add("GET", "/api/logs", Access.VIEWER, request -> logs());
        routes.add("GET", "/api/logs/{name}", Access.VIEWER, this::log);
    }

    /** The present scan, if the request may read all the signals that it names. */
    private Snapshot permitted(Request request) {
        Snapshot now = controller.snapshot();
        RecorderJobs.names(request).forEach(name -> StateView.readable(name, now.layout(), request.isAdmin()));
        return now;
    }

    /** A few stored points for each signal are not worth starting the worker for. */
    private Optional<Reply> smallTrend(Request request, Snapshot now) throws IOException {
        if (storedHistory.isEmpty()
                || request.query("step").isEmpty()
                || request.flag("daily")
                || !small.tryAcquire()) {
            return Optional.empty();
        }
        try {
            Optional<Timeline> stored = storedHistory.get().timeline();
            TrendQuery query = TrendQuery.of(request, recorder.oldestTime(), recorder.latestTime(), stored);
            Optional<Trend> trend = stored.filter(
                            timeline -> query.step() >= Resolution.QUARTER.step && query.length() <= SMALL_SPAN)
                    .map(timeline -> new Trend(
                            now.layout(), now.zone(), RecorderJobs.names(request), storedHistory.get(), timeline))
                    .filter(each -> each.isStored(query.step()));
            return trend.isEmpty() ? Optional.empty() : Optional.of(query.answer(trend.get(), recorder::recordingFrom));
        } finally {
            small.release();
        }
    }

    private Reply log(Request request) throws IOException {
        Shelf shelf = recorder.dataLogs().shelf();
        if (!request.flag("units")) {
            return file(shelf, CSV, request);
        }
        Path file = find(shelf, request);
        return Reply.stream(
                        CSV, out -> LogSheet.write(file, controller.snapshot().layout(), out))
                .asDownload(request.segment("name"));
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
        Path file = find(shelf, request);
        return Reply.stream(type, out -> Files.copy(file, out)).asDownload(request.segment("name"));
    }

    private static Path find(Shelf shelf, Request request) throws IOException {
        String name = request.segment("name");
        return shelf.find(name).orElseThrow(() -> new Refusal(404, "there is no file '" + name + "'"));
    }
}
