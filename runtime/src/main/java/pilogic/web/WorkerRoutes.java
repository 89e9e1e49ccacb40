package pilogic.web;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import pilogic.control.BusyException;

/** The controller's side of the routes that the worker answers. Bodies and replies pass through, a piece at a time. */
final class WorkerRoutes {
    static final Duration BRIEFLY = Duration.ofSeconds(30);

    private static final int MAX_WAITING = 48;
    private static final List<String> HEADERS = List.of("Content-Type", "Content-Length");

    /** Something that the worker may ask for while it answers. */
    interface Fact {
        void writeTo(OutputStream out, String argument) throws IOException;
    }

    private final WorkerProcess worker;
    private final Map<String, Fact> facts = new HashMap<>();
    private final Semaphore places = new Semaphore(MAX_WAITING);

    WorkerRoutes(WorkerProcess worker) {
        this.worker = worker;
    }

    /** Before the server starts. */
    void tell(String name, Fact fact) {
        facts.put(name, fact);
    }

    void add(Routes routes, String method, String pattern, Access access) {
        routes.add(method, pattern, access, request -> ask(method + " " + pattern, request, BRIEFLY));
    }

    /** The worker's reply, whose body can be read until the request is released. */
    Reply ask(String job, Request request, Duration linger) {
        return ask(job, request, linger, request::copyBodyTo);
    }

    Reply ask(String job, Request request, Duration linger, Reply.Body body) {
        return ask(job, request, linger, body, facts);
    }

    /** @param told all that the worker can learn meanwhile */
    Reply ask(String job, Request request, Duration linger, Reply.Body body, Map<String, Fact> told) {
        if (!places.tryAcquire()) {
            throw new BusyException("more than " + MAX_WAITING + " requests are waiting for the worker");
        }
        request.onRelease(places::release);
        try {
            Pipe pipe = worker.connect();
            request.onRelease(() -> {
                worker.release(linger);
                pipe.close();
            });
            pipe.out.writeUTF(job);
            request.describeTo(pipe, HEADERS);
            pipe.out.flush();
            while (pipe.in.readByte() == Pipe.ASKS) {
                String name = pipe.in.readUTF();
                String argument = pipe.in.readUTF();
                pipe.send(
                        name.equals(ControllerFacts.BODY)
                                ? body
                                : out -> Objects.requireNonNull(told.get(name), name)
                                        .writeTo(out, argument));
            }
            return new Reply(
                    pipe.in.readInt(),
                    pipe.readMap(),
                    pipe.in.readLong(),
                    out -> pipe.receive().transferTo(out));
        } catch (IOException ended) {
            throw new BusyException(
                    "the worker process gave no answer, perhaps for lack of memory; nothing was changed, and control goes on");
        }
    }
}
