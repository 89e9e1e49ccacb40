package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.control.Loading;
import pilogic.control.Mode;
import pilogic.diagram.Circuit;
import pilogic.diagram.Drawing;
import pilogic.diagram.Ladder;
import pilogic.diagram.Loose;
import pilogic.edit.Draft;
import pilogic.edit.Edit;
import pilogic.edit.Remarks;
import pilogic.engine.Engine;
import pilogic.engine.Handover;
import pilogic.engine.Layout;
import pilogic.home.Cards;
import pilogic.lsc.Imported;
import pilogic.lsc.SoftComfort;
import pilogic.panel.Moment;
import pilogic.panel.Previews;
import pilogic.program.BoardFit;
import pilogic.program.Diff;
import pilogic.program.Program;
import pilogic.scenario.Exercise;
import pilogic.store.Backup;
import pilogic.store.Kept;
import pilogic.store.Retention;
import pilogic.store.Store;
import pilogic.text.Programs;

/** The worker's answers for the diagram and its editor. The page keeps the draft; these draw, check and patch it. */
final class DraftJobs {
    /** Answers with a program's warnings as JSON, and then its text. */
    static final String TRY_PROGRAM = "try program";

    static final String WARNINGS_BYTES = "Warnings-Bytes";

    /** Answers with the backup itself. */
    static final String TRY_BACKUP = "try backup";

    private static final String EXAMPLES = "/pilogic/examples/";

    /** Whatever reads or draws a program takes turns, which bounds the memory that it needs. */
    private static final Object TURN = new Object();

    interface BodyJob {
        Reply run(byte[] body, Request request, ControllerFacts facts) throws IOException;
    }

    private DraftJobs() {}

    static void addTo(Map<String, Worker.Job> jobs) {
        jobs.put("GET /api/diagram", onBody((none, request, facts) -> diagram(request, facts.program())));
        jobs.put("GET /api/palette", (request, facts) -> Reply.json(Palette.all(request.language())));
        jobs.put("GET /api/examples", (request, facts) -> examples(request));
        jobs.put("POST /api/draft", (request, facts) -> {
            byte[] body = request.jsonBytes(2 * Source.MAX_BYTES);
            return inTurn(() -> edit(Json.read(body), facts));
        });
        jobs.put(
                "POST /api/draft/file",
                onBody((body, request, facts) -> open(request.query("name").orElse("file"), body)));
        jobs.put("POST /api/draft/home", onBody((body, request, facts) -> {
            Layout layout = layoutOf(Programs.read("draft", body));
            return Reply.json(HomeRoutes.describe(new Cards(layout), layout, request));
        }));
        jobs.put("POST /api/program/diff", onBody(DraftJobs::diff));
        jobs.put(TRY_PROGRAM, onBody((body, request, facts) -> tried(Programs.read("program", body))));
        jobs.put(TRY_BACKUP, (request, facts) -> {
            byte[] body = request.bytes(2 * Source.MAX_BYTES);
            return inTurn(() -> {
                Programs.readStored("backup", Backup.read(body).program());
                return Reply.bytes("text/plain", body);
            });
        });
    }

    /** The body is read before the turn is taken, so that a slow client holds up no other. */
    static Worker.Job onBody(BodyJob job) {
        return (request, facts) -> {
            byte[] body = request.bytes(Source.MAX_BYTES);
            return inTurn(() -> job.run(body, request, facts));
        };
    }

    static <T> T inTurn(Allowance.Work<T> work) throws IOException {
        synchronized (TURN) {
            return work.run();
        }
    }

    private static Layout layoutOf(Program program) {
        return Engine.of(program, ZoneOffset.UTC).layout();
    }

    private static Reply tried(Program program) {
        byte[] warnings = Json.write(program.warnings());
        byte[] text = program.text().getBytes(UTF_8);
        byte[] both = ByteBuffer.allocate(warnings.length + text.length)
                .put(warnings)
                .put(text)
                .array();
        return Reply.bytes("text/plain", both).with(WARNINGS_BYTES, Integer.toString(warnings.length));
    }

    private static Reply diff(byte[] body, Request request, ControllerFacts facts) throws IOException {
        Program next = Programs.read("program", body);
        Backup now = Backup.read(facts.bytes(ControllerFacts.BACKUP));
        Program running = ControllerFacts.programOf(facts.now("name").text() + ".yaml", now.program());
        Engine from = Engine.of(running, ZoneOffset.UTC);
        Engine to = Engine.of(next, ZoneOffset.UTC);
        Retention retention = new Retention(from);
        Loading how = ProgramRoutes.loading(request, false);
        boolean goesOn = facts.now("mode").text().equals(Mode.RUN.name()) && !how.startsAnew();
        Kept kept = how.isFresh()
                ? Kept.NOTHING
                : retention.passedOn(now.kept(), new Retention(to), new Handover(from, to), goesOn);
        return Reply.json(Json.object(
                "changes",
                Diff.between(running, next),
                "remarks",
                Remarks.between(running, next),
                "kept",
                retention.describe(kept),
                "dropped",
                retention.describe(now.kept().without(kept))));
    }

    private static Reply diagram(Request request, Program program) {
        Circuit circuit = Refusal.ifUnknown(
                () -> Circuit.of(program, request.query("inside").orElse("")));
        Optional<Engine> engine =
                circuit.fitsPage() ? Optional.of(Engine.of(program, ZoneOffset.UTC)) : Optional.empty();
        return Reply.json(Json.object(
                "revision",
                Store.revisionOf(program.text()),
                "svg",
                circuit.fitsPage() ? Drawing.forPage(circuit, program.name()) : null,
                "ladder",
                circuit.fitsPage() ? Drawing.ladderForPage(circuit, program.name()) : null,
                "prefersLadder",
                Ladder.isPreferred(circuit),
                "blocks",
                engine.map(SignalList::blocks).orElse(List.of()),
                "scales",
                engine.map(each -> SignalList.scales(each.layout())).orElse(Map.of())));
    }

    private static Reply edit(Node request, ControllerFacts facts) throws IOException {
        String board = facts.now("board").text();
        List<Connector> absent = facts.now("lacking").items().stream()
                .map(name -> Connector.parse(name.text()))
                .toList();
        String text = Loose.get(request, "text").text();
        Node edit = Loose.get(request, "edit");
        Edit.Result result = edit.isBlank()
                ? new Edit.Result(text, List.of(), Loose.text(request, "inside"))
                : Edit.apply(text, edit);
        Draft draft = Draft.of(result.text());
        Stream<Problem> lacking = draft.program().stream()
                .flatMap(program -> BoardFit.lacking(program, board, each -> !absent.contains(each)).stream());
        Map<String, @Nullable Object> reply =
                new DraftView(draft, result.inside()).describe(Stream.concat(draft.problems().stream(), lacking));
        Optional<Engine> engine = draft.program().map(program -> Engine.of(program, ZoneId.systemDefault()));
        long now = System.currentTimeMillis();
        reply.putAll(Json.object(
                "text", result.text(),
                "made", result.figure(),
                "allMade", result.figures(),
                "scales", engine.map(each -> SignalList.scales(each.layout())),
                "previews", engine.map(each -> Previews.of(new Moment(each, true, now, each.zone())))));
        return Reply.json(reply);
    }

    /** A program with errors opens too, since mending them is what an editor is for. */
    private static Reply open(String name, byte[] bytes) {
        Imported opened = Programs.isSoftComfort(bytes)
                ? SoftComfort.read(name, bytes, null)
                : new Imported(name, Source.decode(name, bytes).text(), "", List.of());
        return Reply.json(
                Json.object("text", opened.program(), "board", opened.board(), "warnings", opened.warnings()));
    }

    private static Reply examples(Request request) throws IOException {
        Map<String, Object> examples = new LinkedHashMap<>();
        for (String name : resource("index.txt").lines().toList()) {
            Program program = Programs.read(name, resource(name + ".yaml"));
            examples.put(
                    name,
                    Json.object("title", program.name(), "description", program.description(), "text", program.text()));
        }
        if (!request.access().includes(Access.OPERATOR)) {
            // These are the exercises' solutions.
            Exercise.SHIPPED.forEach(examples::remove);
        }
        return Reply.json(examples);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = DraftJobs.class.getResourceAsStream(EXAMPLES + name)) {
            return Source.decode(name, Optional.ofNullable(in).orElseThrow().readAllBytes())
                    .text();
        }
    }
}
