package pilogic.web;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongSupplier;
import pilogic.boards.Board;
import pilogic.boards.BoardRules;
import pilogic.boards.yaml.Source;
import pilogic.plant.Plant;
import pilogic.plant.Plants;
import pilogic.program.Program;
import pilogic.scenario.Exercise;
import pilogic.scenario.ScenarioFile;
import pilogic.text.Programs;

/** The worker's sandboxes, in which drafts are tried out. Of the controller they learn the time and the board's rules. */
final class SandboxJobs {
    private static final int MAX_SANDBOXES = 16;

    /** The admin's. The one that has rested longest comes first. All go rather than that memory runs out. */
    private final Map<String, SoftReference<Sandbox>> sandboxes = new LinkedHashMap<>(MAX_SANDBOXES, 1, true);

    private final VisitorPlaces<Sandbox> visitors;
    private final ProcessorTurns turns;

    SandboxJobs(ProcessorTurns turns, LongSupplier clockNs) {
        this.turns = turns;
        visitors = new VisitorPlaces<>(Classroom.MAX_SANDBOXES, clockNs);
    }

    void addTo(Map<String, Worker.Job> jobs) {
        jobs.put("POST /api/sandboxes", DraftJobs.onBody(this::open));
        jobs.put("POST /api/sandboxes/{id}", (request, facts) -> step(request));
        jobs.put("PUT /api/sandboxes/{id}/plant", (request, facts) -> connect(request));
        jobs.put("DELETE /api/sandboxes/{id}", (request, facts) -> close(request));
    }

    private Reply open(byte[] text, Request request, ControllerFacts facts) throws IOException {
        Program program = Programs.read("draft", text);
        Classroom.refuseIfTooLarge(program, request);
        Sandbox sandbox = new Sandbox(
                program,
                request.flag("bare") ? Optional.empty() : boardOf(facts),
                ZoneId.of(facts.now("zone").text()),
                Long.parseLong(facts.now("wall").text()));
        String id = UUID.randomUUID().toString();
        if (request.isAdmin()) {
            add(id, sandbox);
        } else {
            visitors.add(id, sandbox);
        }
        return describe(id, sandbox);
    }

    /** Empty for one that has no rules. */
    private static Optional<Board> boardOf(ControllerFacts facts) throws IOException {
        Board board = BoardRules.read(
                facts.now("board").text(),
                Json.read(facts.bytes(ControllerFacts.RULES)).text());
        return Optional.of(board)
                .filter(any -> !board.pins().isEmpty() || !board.interlocks().isEmpty());
    }

    private static Reply describe(String id, Sandbox sandbox) {
        return Reply.json(Json.object(
                "id", id, "signals", sandbox.signals(), "plant", sandbox.plant(), "state", sandbox.state()));
    }

    private synchronized void add(String id, Sandbox sandbox) {
        sandboxes.put(id, new SoftReference<>(sandbox));
        if (sandboxes.size() > MAX_SANDBOXES) {
            sandboxes.remove(sandboxes.keySet().iterator().next());
        }
    }

    private Reply step(Request request) throws IOException {
        Sandbox sandbox = find(request);
        sandbox.step(request.json(), turns);
        return Reply.json(sandbox.state());
    }

    private Reply connect(Request request) throws IOException {
        Sandbox sandbox = find(request);
        String text = PlantRoutes.textOf(request);
        sandbox.restartWith(DraftJobs.inTurn(() -> plantIn(text, request.flag("exercise"))));
        return describe(request.segment("id"), sandbox);
    }

    private static Optional<Plant> plantIn(String text, boolean isExercise) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        return isExercise
                ? ScenarioFile.open(new Source("exercise", text)).exercise().flatMap(Exercise::plant)
                : Optional.of(Plants.sent(text));
    }

    private synchronized Sandbox find(Request request) {
        String id = request.segment("id");
        return Optional.ofNullable(request.isAdmin() ? sandboxes.get(id) : null)
                .map(SoftReference::get)
                .or(() -> visitors.find(id))
                .orElseThrow(
                        () -> new Refusal(
                                404,
                                "this sandbox has ended: it was left alone for long, the controller restarted, or newer ones took its place"));
    }

    private synchronized Reply close(Request request) {
        if (request.isAdmin()) {
            sandboxes.remove(request.segment("id"));
        }
        visitors.remove(request.segment("id"));
        return Reply.ok();
    }
}
