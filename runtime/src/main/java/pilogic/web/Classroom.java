package pilogic.web;

import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import pilogic.boards.Board;
import pilogic.boards.BoardRules;
import pilogic.boards.yaml.BadInputException;
import pilogic.program.Program;

/** The way to the worker for those who lack the admin password. On it the worker learns nothing of the controller. */
final class Classroom {
    static final int MAX_SANDBOXES = 32;
    static final int MAX_BLOCKS = 1000;
    private static final int MAX_BYTES = 512 * 1024;

    private static final Map<String, WorkerRoutes.Fact> FACTS = Map.of(
            ControllerFacts.NOW,
            (out, none) -> out.write(Json.write(Json.object(
                    "wall", System.currentTimeMillis(),
                    "zone", ZoneId.systemDefault(),
                    "board", Board.SIM,
                    "lacking", List.of()))),
            ControllerFacts.RULES,
            (out, none) -> out.write(Json.write(BoardRules.of(Board.sim()))));

    private final WorkerRoutes worker;

    /** Fewer than the worker has, so that the admin always gets through. */
    private final Semaphore places = new Semaphore(MAX_SANDBOXES + 4, true);

    Classroom(WorkerRoutes worker) {
        this.worker = worker;
    }

    /** A program that fills the worker's memory would end everyone's sandbox. */
    static void refuseIfTooLarge(Program program, Request request) {
        if (!request.isAdmin() && program.blocks().size() > MAX_BLOCKS) {
            throw new BadInputException("in the classroom, a program can run with at most " + MAX_BLOCKS + " blocks");
        }
    }

    /** The body is read before a place is taken, so that a slow client holds up no other. */
    Reply ask(String job, Request request, Duration linger) throws IOException {
        byte[] body = request.bytes(MAX_BYTES);
        request.awaitTurn(places);
        return worker.ask(job, request, linger, out -> out.write(body), FACTS);
    }
}
