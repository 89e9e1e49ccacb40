package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Times;
import pilogic.engine.Engine;
import pilogic.history.RemoteHistory;
import pilogic.history.StoredHistory;
import pilogic.history.Timeline;
import pilogic.recorder.BenchRun;
import pilogic.recorder.Explanation;
import pilogic.recorder.History;
import pilogic.recorder.Recording;
import pilogic.recorder.Summary;
import pilogic.recorder.Trend;
import pilogic.recorder.Why;

/** The worker's answers from the flight record. */
final class RecorderJobs {
    /** The oldest and the latest time of the record. */
    static final String REACH = "reach";

    static final String ANNALS = "annals";

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    // Each replay takes a core and a copy of the record. A slow download must not hold up the page.
    private final Semaphore answering = new Semaphore(1, true);
    private final Semaphore downloading = new Semaphore(1, true);

    void addTo(Map<String, Worker.Job> jobs) {
        jobs.put("GET /api/trend", inTurn(answering, RecorderJobs::trend));
        jobs.put("GET /api/trend.csv", inTurn(downloading, RecorderJobs::csv));
        jobs.put("GET /api/why/{name}", inTurn(answering, RecorderJobs::why));
        jobs.put("GET /api/scenario", inTurn(answering, RecorderJobs::scenario));
        jobs.put(
                "GET /api/recording",
                inTurn(
                        downloading,
                        (request, facts) -> Reply.stream(RecorderRoutes.GZIP, facts.recording(Long.MIN_VALUE)::writeTo)
                                .asDownload("pilogic.plrec")));
    }

    static List<String> names(Request request) {
        List<String> names = request.query("signals").stream()
                .flatMap(list -> Arrays.stream(list.split(",")))
                .filter(name -> !name.isBlank())
                .toList();
        if (names.size() > History.MAX_SIGNALS) {
            throw new BadInputException("too many signals: the limit is " + History.MAX_SIGNALS);
        }
        return names;
    }

    private static Worker.Job inTurn(Semaphore turns, Worker.Job job) {
        return (request, facts) -> {
            request.awaitTurn(turns);
            return job.run(request, facts);
        };
    }

    private static Reply trend(Request request, ControllerFacts facts) throws IOException {
        Optional<Timeline> stored = storedHistory(facts).timeline();
        TrendQuery query = query(request, facts, stored);
        if (stored.isPresent()) {
            return query.answer(trend(request, facts, stored.get()), facts::recording);
        }
        History.Chart chart = new History(facts.recording(query.from()), names(request))
                .chart(query.from(), query.to(), query.step());
        return query.answer(new Trend.Drawing(chart, List.of()), Optional.empty());
    }

    private static Reply csv(Request request, ControllerFacts facts) throws IOException {
        Optional<Timeline> stored = storedHistory(facts).timeline();
        TrendQuery query = query(request, facts, stored);
        boolean hasUnits = request.flag("units");
        Optional<Long> period = request.flag("daily")
                ? Optional.of(Times.DAY)
                : request.query("every").map(text -> Times.parse(text, Times.SECOND, Times.MAX));
        Summary.Content content;
        if (period.isPresent()) {
            Timeline timeline = stored.orElseThrow(() ->
                    new Refusal(409, "there is no history to sum up: it takes a state folder that can be written"));
            content = trend(request, facts, timeline).summary().csv(query.from(), query.to(), period.get(), hasUnits);
        } else if (stored.isPresent() && query.from() < query.recorded()) {
            Trend trend = trend(request, facts, stored.get());
            content =
                    trend.csv(query.from(), query.to(), query.recorded(), facts.recording(query.recorded()), hasUnits);
        } else {
            History history = new History(facts.recording(query.from()), names(request));
            content = out -> history.writeCsv(query.from(), query.to(), hasUnits, out);
        }
        return Reply.stream(
                        RecorderRoutes.CSV,
                        out -> content.writeTo(new BufferedWriter(new OutputStreamWriter(out, UTF_8))))
                .asDownload("trend.csv");
    }

    private static Trend trend(Request request, ControllerFacts facts, Timeline timeline) throws IOException {
        ZoneId zone = ZoneId.of(facts.now("zone").text());
        return new Trend(
                new Engine(facts.program(), zone).layout(), zone, names(request), storedHistory(facts), timeline);
    }

    private static StoredHistory storedHistory(ControllerFacts facts) {
        return new RemoteHistory(question -> facts.open(ANNALS, question));
    }

    private static Reply why(Request request, ControllerFacts facts) throws IOException {
        Map<Connector, Long> forces = new HashMap<>();
        for (Node.Entry force : facts.now("forces").entries()) {
            forces.put(
                    Connector.parse(force.key().text()),
                    Long.valueOf(force.value().text()));
        }
        List<Connector> blocked = facts.now("blocked").items().stream()
                .map(output -> Connector.parse(output.text()))
                .toList();
        Recording recording = facts.recording(Long.MIN_VALUE);
        Explanation why = Refusal.ifUnknown(
                () -> Why.explain(recording, request.segment("name"), forces, blocked, PATIENCE, request.language()));
        return request.query("format").filter("text"::equals).isPresent()
                ? Reply.text("text/plain", why.text(request.language()))
                : Reply.json(why);
    }

    private static Reply scenario(Request request, ControllerFacts facts) throws IOException {
        long from = Math.max(0, query(request, facts, Optional.empty()).from());
        return Reply.text("application/yaml", BenchRun.asScenario(facts.recording(from), from))
                .asDownload("bench.test.yaml");
    }

    private static TrendQuery query(Request request, ControllerFacts facts, Optional<Timeline> stored)
            throws IOException {
        List<Long> reach = Json.read(facts.bytes(REACH)).items().stream()
                .map(time -> Long.valueOf(time.text()))
                .toList();
        return TrendQuery.of(request, reach.get(0), reach.get(1), stored);
    }
}
