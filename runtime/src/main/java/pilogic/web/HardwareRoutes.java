package pilogic.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Board;
import pilogic.boards.Checkup;
import pilogic.boards.Connector;
import pilogic.boards.chips.PinKeys;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.control.Commissioning;
import pilogic.control.Plc;
import pilogic.hal.Internal;
import pilogic.program.BoardFit;
import pilogic.store.Store;

/** The board: what is on it, how it is doing, changes to it, and the wire check. All are for the admin. */
@Internal
public final class HardwareRoutes extends RouteGroup {
    private final Plc plc;
    private final Rewiring rewiring;

    /** Reading a board and asking its chips take memory and time, so one request does it at a time. */
    private final Semaphore turn = new Semaphore(1);

    public HardwareRoutes(Plc plc, Rewiring rewiring) {
        this.plc = plc;
        this.rewiring = rewiring;
    }

    @Override
    void addTo(Routes routes, WorkerRoutes worker) {
        routes.addPaced("/api/hardware", Access.ADMIN, request -> describe());
        routes.addPaced(
                "/api/hardware/types", Access.ADMIN, request -> Reply.json(HardwareView.types(rewiring.types())));
        routes.addPaced(
                "/api/hardware/troubles",
                Access.ADMIN,
                request -> Reply.json(plc.commissioning().troubles()));
        routes.add("GET", "/api/hardware/findings", Access.ADMIN, this::findings);
        routes.add("POST", "/api/hardware/check", Access.ADMIN, this::check);
        routes.add("PUT", "/api/hardware", Access.ADMIN, this::apply);
        routes.add("POST", "/api/hardware/pulses/{output}", Access.ADMIN, this::pulse);
        routes.add(
                "PUT",
                "/api/hardware/pulses/{output}",
                Access.ADMIN,
                request -> Reply.json(Map.of("on", plc.commissioning().renew(output(request)))));
        routes.add("DELETE", "/api/hardware/pulses/{output}", Access.ADMIN, request -> {
            plc.commissioning().end(output(request));
            return Reply.ok();
        });
    }

    private Reply describe() {
        Board board = plc.board();
        Map<String, @Nullable Object> view = HardwareView.of(board.real());
        view.putAll(Json.object(
                "revision",
                Store.revisionOf(board.real().text()),
                "simulated",
                board.isSimulated(),
                "rehearsed",
                board.isRehearsed(),
                "fromThePage",
                rewiring.isFromThePage(),
                "earlier",
                rewiring.earlier().stream().map(HardwareView::document).toList()));
        return Reply.json(view);
    }

    private Reply findings(Request request) {
        request.awaitTurn(turn);
        Board board = plc.board();
        Set<Connector> failing = plc.commissioning().troubles().keySet();
        List<Checkup.Finding> findings = new ArrayList<>(Checkup.ofRunning(
                board.real(),
                chip -> failing.stream()
                        .map(board.pins()::get)
                        .anyMatch(pin -> pin != null && pin.chip().equals(chip))));
        BoardFit.doubts(plc.snapshot().program(), board.real())
                .forEach(doubt -> findings.add(
                        new Checkup.Finding(Checkup.Verdict.WARN, doubt.message() + " (" + doubt.hint() + ")", null)));
        Checkup.ofBootConfig(board).ifPresent(findings::add);
        findings.add(Checkup.ofClock());
        return Reply.json(findings);
    }

    private Reply check(Request request) throws IOException {
        byte[] json = request.jsonBytes(Request.MAX_JSON_BYTES);
        request.awaitTurn(turn);
        try {
            Board board = rewiring.check(json);
            List<Problem> warnings = new ArrayList<>(board.warnings());
            warnings.addAll(BoardFit.misreadings(plc.snapshot().program(), board));
            return Reply.json(
                    Json.object("errors", List.of(), "warnings", unplaced(warnings), "board", HardwareView.of(board)));
        } catch (BadInputException refusal) {
            return Reply.json(Json.object("errors", unplaced(refusal.problems()), "warnings", List.of()));
        }
    }

    private Reply apply(Request request) throws IOException {
        Board board = rewiring.check(request.jsonBytes(Request.MAX_JSON_BYTES));
        return Reply.json(ChangeReply.of(rewiring.apply(
                board, request.header("If-Match").map(tag -> tag.replace("\"", "")), request.flag("anyway"))));
    }

    private Reply pulse(Request request) throws IOException {
        Connector output = output(request);
        Problems problems = new Problems();
        Fields body = new Fields(request.json(), "a pulse", problems);
        long millis = body.optional("time", text -> Times.parse(text, 100, Commissioning.LONGEST_PULSE_MILLIS))
                .orElse(Times.SECOND);
        Optional<Integer> value = !output.isAnalog()
                ? Optional.empty()
                : body.optional("value", text ->
                        (int) Scalars.integer(text, PinKeys.min(output.kind()), PinKeys.max(output.kind())));
        body.finish();
        problems.throwIfErrors();
        plc.commissioning().pulse(output, value, millis);
        List<String> notes = new ArrayList<>();
        if (plc.snapshot().blocked().contains(output)) {
            notes.add(request.language().say("An interlock holds {0} off.", output));
        }
        Optional.ofNullable(plc.commissioning().troubles().get(output))
                .ifPresent(why -> notes.add(request.language().say("{0} cannot be reached: {1}", output, why)));
        return Reply.json(ChangeReply.of(notes));
    }

    private Connector output(Request request) {
        String name = request.segment("output");
        return Refusal.ifUnknown(() -> plc.snapshot()
                .layout()
                .connector(name)
                .orElseThrow(() -> new BadInputException("'" + name + "' is not a connector")));
    }

    /** The text that they point into is nothing that the user has seen. */
    private static List<Problem> unplaced(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Problem(problem.isError(), null, problem.message(), problem.hint()))
                .toList();
    }
}
