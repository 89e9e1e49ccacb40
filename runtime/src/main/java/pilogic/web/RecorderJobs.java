package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.recorder.BenchRun;
import pilogic.recorder.Explanation;
import pilogic.recorder.History;
import pilogic.recorder.Recording;
import pilogic.recorder.Why;

/** The worker's answers from the flight record. */
final class RecorderJobs {
    /** The oldest and the latest time of the record. */
    static final String REACH = "reach";

    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final long STEPS = 800;

    /** What is asked for and what there is, in the record's own time. */
    private record Span(long from, long to, long oldest, long latest) {}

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

    private static Reply trend(Request request, Facts facts) throws IOException {
        Span span = span(request, facts);
        long finest = (Math.min(span.to, span.latest) - Math.max(span.from, span.oldest)) / STEPS;
        long step = Math.max(finest, number(request, "step", 1));
        History.Chart chart = new History(facts.recording(span.from), names(request)).chart(span.from, span.to, step);
        return Reply.json(
                Json.object("oldest", span.oldest, "latest", Math.max(chart.to(), span.latest), "chart", chart));
    }

    private static Reply csv(Request request, Facts facts) throws IOException {
        Span span = span(request, facts);
        History history = new History(facts.recording(span.from), names(request));
        return Reply.stream(
                        RecorderRoutes.CSV,
                        out -> history.writeCsv(
                                span.from, span.to, new BufferedWriter(new OutputStreamWriter(out, UTF_8))))
                .asDownload("trend.csv");
    }

    private static Reply why(Request request, Facts facts) throws IOException {
        Map<Connector, String> overrides = new HashMap<>();
        for (Node.Entry force : facts.now("forces").entries()) {
            Connector connector = Connector.parse(force.key().text());
            String value = force.value().text();
            overrides.put(
                    connector, "forced " + (connector.isAnalog() ? "to " + value : value.equals("0") ? "off" : "on"));
        }
        facts.now("blocked")
                .items()
                .forEach(output -> overrides.put(Connector.parse(output.text()), "held off by an interlock"));
        Recording recording = facts.recording(Long.MIN_VALUE);
        Explanation why = Refusal.ifUnknown(() -> Why.explain(recording, request.segment("name"), overrides, PATIENCE));
        return request.query("format").filter("text"::equals).isPresent()
                ? Reply.text("text/plain", why.text())
                : Reply.json(why);
    }

    private static Reply scenario(Request request, Facts facts) throws IOException {
        long from = span(request, facts).from;
        return Reply.text("application/yaml", BenchRun.asScenario(facts.recording(from), from))
                .asDownload("bench.test.yaml");
    }

    private static Span span(Request request, Facts facts) throws IOException {
        List<Long> reach = Json.read(facts.bytes(REACH)).items().stream()
                .map(time -> Long.valueOf(time.text()))
                .toList();
        long to = number(request, "to", Long.MAX_VALUE);
        long from = request.query("last")
                .map(last -> Math.max(0, Math.min(to, reach.get(1)) - Times.parse(last)))
                .orElseGet(() -> number(request, "from", 0));
        if (from > to) {
            throw new BadInputException("'from' must not be later than 'to'");
        }
        return new Span(from, to, reach.get(0), reach.get(1));
    }

    private static long number(Request request, String name, long byDefault) {
        return request.query(name)
                .map(text -> Scalars.integer(text, 0, Times.MAX * 100))
                .orElse(byDefault);
    }
}
