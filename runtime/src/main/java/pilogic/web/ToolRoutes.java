package pilogic.web;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import pilogic.boards.Board;
import pilogic.boards.BoardRules;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.control.Controller;
import pilogic.control.Snapshot;

/** The routes of the diagram, the editor and its sandboxes. The worker answers them all. */
final class ToolRoutes {
    /** A sandbox lives in the worker, and its page may be paused. */
    private static final Duration FOR_A_SANDBOX = Duration.ofMinutes(30);

    private final Routes routes;
    private final WorkerRoutes worker;
    private final Optional<Classroom> classroom;

    ToolRoutes(Routes routes, WorkerRoutes worker, boolean isClassroom) {
        this.routes = routes;
        this.worker = worker;
        classroom = isClassroom ? Optional.of(new Classroom(worker)) : Optional.empty();
    }

    void addAll(Controller controller) {
        worker.tell(ControllerFacts.NOW, (out, none) -> out.write(Json.write(now(controller))));
        worker.tell(
                ControllerFacts.RULES,
                (out, none) ->
                        out.write(Json.write(BoardRules.of(controller.board().real()))));
        worker.add(routes, "POST", ProofJobs.PATH, Access.ADMIN);
        worker.add(routes, "GET", "/api/diagram", Access.ADMIN);
        share("GET", "/api/palette", Access.OPERATOR);
        share("GET", "/api/examples", Access.OPERATOR);
        share("GET", "/api/exercises", Access.OPERATOR);
        share("POST", "/api/exercises", Access.ADMIN);
        share("POST", "/api/draft", Access.ADMIN);
        share("POST", "/api/draft/file", Access.ADMIN);
        share("POST", "/api/draft/home", Access.ADMIN);
        share("POST", "/api/draft/test", Access.ADMIN);
        share("POST", "/api/sandboxes", Access.ADMIN);
        share("POST", "/api/sandboxes/{id}", Access.ADMIN);
        share("PUT", "/api/sandboxes/{id}/plant", Access.ADMIN);
        share("DELETE", "/api/sandboxes/{id}", Access.ADMIN);
    }

    /** Adds a route that needs nothing of the controller's program, so that a classroom opens it to everyone. */
    private void share(String method, String pattern, Access usual) {
        String job = method + " " + pattern;
        Duration linger =
                pattern.contains("sandboxes") && !method.equals("DELETE") ? FOR_A_SANDBOX : WorkerRoutes.BRIEFLY;
        routes.add(
                method,
                pattern,
                classroom.isPresent() ? Access.VISITOR : usual,
                request -> request.access().includes(usual)
                        ? worker.ask(job, request, linger)
                        : classroom.orElseThrow().ask(job, request, linger));
    }

    private static Object now(Controller controller) {
        Snapshot now = controller.snapshot();
        Board board = controller.board();
        return Json.object(
                "name",
                now.program().name(),
                "mode",
                now.mode(),
                "wall",
                now.wall(),
                "zone",
                now.zone(),
                "forces",
                now.forces(),
                "blocked",
                now.blocked(),
                "board",
                board.name(),
                "lacking",
                IntStream.range(0, Io.TERMINALS)
                        .mapToObj(Connector::at)
                        .filter(each -> !board.has(each))
                        .toList());
    }
}
