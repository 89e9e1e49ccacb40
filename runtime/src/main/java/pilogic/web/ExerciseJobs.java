package pilogic.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.diagram.Loose;
import pilogic.program.Program;
import pilogic.scenario.Exercise;
import pilogic.scenario.Runner;
import pilogic.scenario.Scenario;
import pilogic.scenario.ScenarioFile;
import pilogic.scenario.TimingDiagram;
import pilogic.scenario.Trace;
import pilogic.text.Programs;

/** The worker's answers for exercises, and for scenarios that a page runs on its draft. No file is ever opened. */
final class ExerciseJobs {
    private static final int MAX_DIAGRAMS = 10;
    private static final int MAX_SECONDS = 15;

    /** With the waits for its turns. The page gives up after a minute. */
    private static final int MAX_SECONDS_IN_ALL = 45;

    private final ProcessorTurns turns;
    private final Map<String, Object> exercises = new LinkedHashMap<>();

    ExerciseJobs(ProcessorTurns turns) {
        this.turns = turns;
    }

    void addTo(Map<String, Worker.Job> jobs) {
        jobs.put("GET /api/exercises", (request, facts) -> shippedExercises());
        jobs.put(
                "POST /api/exercises",
                DraftJobs.onBody((body, request, facts) -> Reply.json(describe(Source.decode("exercise", body)))));
        jobs.put("POST /api/draft/test", (request, facts) -> test(request));
    }

    private synchronized Reply shippedExercises() {
        Exercise.SHIPPED.forEach(id -> exercises.computeIfAbsent(id, any -> describe(Exercise.shipped(id))));
        return Reply.json(exercises);
    }

    private static Object describe(Source source) {
        ScenarioFile file = ScenarioFile.open(source);
        Exercise exercise = file.exercise()
                .orElseThrow(() -> new BadInputException(
                        "this is no exercise", "one has the keys 'name', 'task', 'names' and 'scenarios'"));
        file.check();
        return Json.object(
                "title", exercise.blank().name(),
                "task", exercise.task(),
                "blank", exercise.startingText(),
                "hasPlant", exercise.plant().isPresent(),
                "text", source.text());
    }

    private Reply test(Request request) throws IOException {
        long beganNs = System.nanoTime();
        byte[] body = request.jsonBytes(2 * Source.MAX_BYTES);
        List<Problem> warnings = new ArrayList<>();
        List<Scenario> scenarios = DraftJobs.inTurn(() -> read(Json.read(body), request, warnings));
        try (ProcessorTurns.Turn turn = turns.take()) {
            List<Object> results = new ArrayList<>();
            for (Scenario scenario : scenarios) {
                results.add(run(scenario, reached -> {
                    turn.giveWay();
                    refuseIfOverdue(scenario, turn, beganNs);
                }));
            }
            return Reply.json(Json.object("results", results, "warnings", warnings));
        }
    }

    private static List<Scenario> read(Node body, Request request, List<Problem> warnings) {
        Program program = Programs.read("draft", Loose.text(body, "text"));
        Classroom.refuseIfTooLarge(program, request);
        ScenarioFile file = ScenarioFile.open(new Source("scenarios", Loose.text(body, "scenarios")));
        List<Scenario> scenarios = file.scenariosFor(program);
        warnings.addAll(file.warnings());
        return scenarios;
    }

    private static void refuseIfOverdue(Scenario scenario, ProcessorTurns.Turn turn, long beganNs) {
        if (turn.usedNs() > TimeUnit.SECONDS.toNanos(MAX_SECONDS)) {
            throw new BadInputException(
                    scenario.position(),
                    "the check was given up in '" + scenario.name() + "': here it may take " + MAX_SECONDS + " s",
                    "a block that switches all the time makes it slow; 'pilogic test' has no limit");
        } else if (System.nanoTime() - beganNs > TimeUnit.SECONDS.toNanos(MAX_SECONDS_IN_ALL)) {
            throw new Refusal(503, "too many checks are running at once; try again in a minute");
        }
    }

    /** Where the failures lie is known only after a run, so a second one draws them. */
    private static Object run(Scenario scenario, LongConsumer progress) {
        Runner first = new Runner(scenario);
        List<Problem> failures = first.runToEnd(progress).failures();
        List<Trace> traces = first.failings().stream()
                .limit(MAX_DIAGRAMS)
                .map(failing -> Trace.around(scenario, failing))
                .toList();
        if (!traces.isEmpty()) {
            Runner second = new Runner(scenario);
            traces.forEach(second::trace);
            second.runToEnd(progress);
        }
        List<?> drawn = IntStream.range(0, traces.size())
                .mapToObj(i -> Json.object("problem", failures.get(i), "svg", TimingDiagram.of(traces.get(i))))
                .toList();
        return Json.object(
                "name",
                scenario.name(),
                "passed",
                failures.isEmpty(),
                "failures",
                drawn,
                "further",
                failures.size() - drawn.size());
    }
}
