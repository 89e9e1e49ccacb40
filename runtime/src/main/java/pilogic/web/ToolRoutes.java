package pilogic.web;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.control.Controller;
import pilogic.control.Snapshot;

/** The routes of the diagram, the editor and its sandboxes. The worker answers them all. */
final class ToolRoutes {
    /** A sandbox lives in the worker, and its page may be paused. */
    private static final Duration FOR_A_SANDBOX = Duration.ofMinutes(30);

    private ToolRoutes() {}

    static void addTo(Routes routes, Controller controller, Delegate worker) {
        worker.tell(Facts.NOW, (out, none) -> out.write(Json.write(now(controller))));
        worker.add(routes, "POST", ProofJobs.PATH, Access.ADMIN);
        worker.add(routes, "GET", "/api/diagram", Access.ADMIN);
        worker.add(routes, "GET", "/api/palette", Access.OPERATOR);
        worker.add(routes, "GET", "/api/examples", Access.OPERATOR);
        worker.add(routes, "POST", "/api/draft", Access.ADMIN);
        worker.add(routes, "POST", "/api/draft/file", Access.ADMIN);
        worker.add(routes, "POST", "/api/draft/home", Access.ADMIN);
        worker.add(routes, "DELETE", "/api/sandboxes/{id}", Access.ADMIN);
        for (String pattern : List.of("/api/sandboxes", "/api/sandboxes/{id}")) {
            routes.add("POST", pattern, Access.ADMIN, request -> worker.ask("POST " + pattern, request, FOR_A_SANDBOX));
        }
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
