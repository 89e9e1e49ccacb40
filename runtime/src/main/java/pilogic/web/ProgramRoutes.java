package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Source;
import pilogic.control.Archive;
import pilogic.control.BusyException;
import pilogic.control.Controller;
import pilogic.control.Loading;
import pilogic.program.Diff;
import pilogic.program.Program;
import pilogic.store.Carryover;
import pilogic.store.Store;
import pilogic.text.Programs;

/** Routes that read and replace the program. They take turns, which bounds their memory and keeps If-Match true. */
final class ProgramRoutes {
    private static final String NAME = "program";

    /** A text this short, with no functions to multiply it, is read at once. The worker tries any other first. */
    private static final int SLIGHT_BYTES = 32 * 1024;

    private static final int PIECE = 8192;

    /** The page and the commands give up after a minute. Nobody expects the program to change after that. */
    private static final int LATEST_SECONDS = 55;

    private final Controller controller;
    private final Archive archive;
    private final WorkerRoutes worker;
    private final Semaphore changing = new Semaphore(1, true);
    private final Semaphore reading = new Semaphore(2, true);
    private final Semaphore waiting = new Semaphore(32);

    ProgramRoutes(Controller controller, Archive archive, WorkerRoutes worker) {
        this.controller = controller;
        this.archive = archive;
        this.worker = worker;
    }

    void addTo(Routes routes) {
        worker.tell(
                ControllerFacts.PROGRAM,
                (out, none) -> write(controller.snapshot().program().text(), out));
        worker.tell(ControllerFacts.BACKUP, (out, none) -> out.write(archive.backup()));
        routes.addPaced(
                "/api/program",
                Access.ADMIN,
                request -> text(controller.snapshot().program().text()));
        routes.add("PUT", "/api/program", Access.ADMIN, this::push);
        worker.add(routes, "POST", "/api/program/diff", Access.ADMIN);
        routes.add("GET", "/api/history", Access.ADMIN, reading(routes, request -> history()));
        routes.add(
                "GET",
                "/api/history/{number}",
                Access.ADMIN,
                reading(routes, request -> text(earlier(request.segment("number")))));
        routes.add("POST", "/api/rollback", Access.ADMIN, inTurn(changing, this::rollBack));
        routes.add(
                "GET",
                "/api/backup",
                Access.ADMIN,
                reading(
                        routes,
                        request -> Reply.bytes("text/plain; charset=utf-8", archive.backup())
                                .asDownload("pilogic.backup")));
        routes.add("PUT", "/api/backup", Access.ADMIN, this::restore);
    }

    /** Each holds a copy of a program until it has been sent. */
    private Routes.Handler reading(Routes routes, Routes.Handler handler) {
        return inTurn(reading, routes.allowance.paced(handler));
    }

    private Routes.Handler inTurn(Semaphore turns, Routes.Handler handler) {
        return request -> {
            awaitTurn(turns, request);
            return handler.handle(request);
        };
    }

    private void awaitTurn(Semaphore turns, Request request) {
        if (!waiting.tryAcquire()) {
            throw new BusyException("too many requests for programs are waiting");
        }
        request.onRelease(waiting::release);
        request.awaitTurn(turns);
    }

    private void awaitTurnToChange(Request request, long arrivedNs) {
        awaitTurn(changing, request);
        if (System.nanoTime() - arrivedNs > TimeUnit.SECONDS.toNanos(LATEST_SECONDS)) {
            throw new BusyException("checking it took more than " + LATEST_SECONDS + " s, so nothing was changed");
        }
    }

    private static Reply text(String text) {
        return Reply.stream("application/yaml; charset=utf-8", out -> write(text, out))
                .with("ETag", "\"" + Store.revisionOf(text) + "\"");
    }

    /** In pieces, so that no client costs a copy of it. */
    private static void write(String text, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, UTF_8);
        for (int from = 0; from < text.length(); from += PIECE) {
            writer.write(text, from, Math.min(PIECE, text.length() - from));
        }
        writer.flush();
    }

    private Reply push(Request request) throws IOException {
        long arrivedNs = System.nanoTime();
        Loading how = loading(request, false);
        boolean isShort =
                request.length().filter(length -> length <= SLIGHT_BYTES).isPresent();
        byte[] body = isShort ? request.bytes(SLIGHT_BYTES) : new byte[0];
        if (isShort
                && !Programs.isSoftComfort(body)
                && !Source.decode(NAME, body).text().matches("(?si).*(functions|\\\\).*")) {
            awaitTurn(changing, request);
            Program program = Programs.read(NAME, body);
            return load(program, program.warnings(), how, request);
        }
        Reply tried = worker.ask(
                DraftJobs.TRY_PROGRAM,
                request,
                WorkerRoutes.BRIEFLY,
                isShort ? out -> out.write(body) : request::copyBodyTo);
        if (tried.status() != 200) {
            return tried;
        }
        awaitTurnToChange(request, arrivedNs);
        byte[] both = tried.toBytes();
        int split = Integer.parseInt(Objects.requireNonNull(tried.headers().get(DraftJobs.WARNINGS_BYTES)));
        Json.Piece warnings = out -> out.writeRawValue(new String(both, 0, split, UTF_8));
        return load(
                Programs.readStored(NAME, new String(both, split, both.length - split, UTF_8)), warnings, how, request);
    }

    private Reply restore(Request request) throws IOException {
        long arrivedNs = System.nanoTime();
        Reply tried = worker.ask(DraftJobs.TRY_BACKUP, request, WorkerRoutes.BRIEFLY);
        if (tried.status() != 200) {
            return tried;
        }
        awaitTurnToChange(request, arrivedNs);
        archive.restore(tried.toBytes());
        return Reply.json(ChangeReply.saving(controller));
    }

    static Loading loading(Request request, boolean isRollback) {
        return new Loading(request.flag("restart"), request.flag("fresh"), isRollback);
    }

    private Reply load(Program program, Object warnings, Loading how, Request request) {
        Program before = controller.snapshot().program();
        String wanted = request.header("If-Match").orElse("*").replace("\"", "").strip();
        if (!wanted.equals("*") && !wanted.equals(Store.revisionOf(before.text()))) {
            throw new Refusal(412, "the program has been changed since this edit began, so nothing was replaced");
        }
        Carryover carried = controller.load(program, how);
        String revision = Store.revisionOf(program.text());
        Map<String, @Nullable Object> reply =
                ChangeReply.saving(controller, ChangeReply.ofForcesKept(controller.snapshot()));
        reply.putAll(Json.object(
                "revision",
                revision,
                "changes",
                Diff.between(before, program),
                "warnings",
                warnings,
                "kept",
                carried.kept(),
                "dropped",
                carried.dropped(),
                "revived",
                carried.revived()));
        return Reply.json(reply).with("ETag", "\"" + revision + "\"");
    }

    private Reply history() throws IOException {
        List<Object> programs = new ArrayList<>();
        String running = controller.snapshot().program().text();
        for (int number : archive.history()) {
            archive.earlier(number)
                    .ifPresent(text -> programs.add(Json.object(
                            "number", number, "revision", Store.revisionOf(text), "running", text.equals(running))));
        }
        return Reply.json(programs);
    }

    private Reply rollBack(Request request) throws IOException {
        Optional<String> named = request.query("to");
        Program program = Programs.readStored(NAME, named.isPresent() ? earlier(named.get()) : previous());
        return load(program, program.warnings(), loading(request, true), request);
    }

    /** The latest program that is not the running one. */
    private String previous() throws IOException {
        String running = controller.snapshot().program().text();
        for (int number : archive.history()) {
            Optional<String> other = archive.earlier(number).filter(text -> !text.equals(running));
            if (other.isPresent()) {
                return other.get();
            }
        }
        throw new Refusal(404, "there is no earlier program");
    }

    private String earlier(String number) throws IOException {
        return archive.earlier((int) Scalars.integer(number, 1, Integer.MAX_VALUE))
                .orElseThrow(() -> new Refusal(404, "there is no earlier program " + number));
    }
}
