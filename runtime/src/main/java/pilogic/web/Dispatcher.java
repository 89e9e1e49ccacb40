package pilogic.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Scalars;
import pilogic.language.Language;

/** Lets a request in, finds its route and sends the reply. */
final class Dispatcher implements HttpHandler {
    private static final Map<String, String> ALWAYS = Map.of(
            "Cache-Control", "no-store",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Content-Security-Policy",
                    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
                            + " frame-ancestors 'none'; base-uri 'none'; form-action 'self'");

    private final Routes routes;
    private final Origins origins;
    private final SignIn signIn;
    private final Language language;
    private final Writers writers;

    Dispatcher(Routes routes, WebSettings settings, SignIn signIn, Writers writers) {
        this.routes = routes;
        this.writers = writers;
        origins = new Origins(settings);
        this.signIn = signIn;
        language = settings.household().language();
    }

    /** An exception makes the server close the connection. */
    @Override
    public void handle(HttpExchange exchange) throws IOException {
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
        try (Request request = new Request(
                Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""),
                exchange.getRequestHeaders()::getFirst,
                () -> writers.watched(exchange.getRequestBody()),
                exchange.getRemoteAddress().getAddress(),
                language)) {
            Reply reply = Reply.of(() -> route(exchange, path, request));
            boolean isRefusal = reply.status() >= 400 && !path.equals("/health");
            send(isRefusal && request.wantsPage() ? ErrorPage.of(reply, path, request.language()) : reply, exchange);
        }
    }

    private void send(Reply reply, HttpExchange exchange) throws IOException {
        ALWAYS.forEach(exchange.getResponseHeaders()::set);
        reply.headers().forEach(exchange.getResponseHeaders()::set);
        boolean isEmpty = reply.length() == 0 || exchange.getRequestMethod().equals("HEAD");
        writers.watch(() -> exchange.sendResponseHeaders(reply.status(), isEmpty ? -1 : Math.max(0, reply.length())));
        if (!isEmpty) {
            OutputStream out = writers.watched(exchange.getResponseBody());
            reply.body().writeTo(out);
            out.flush();
        }
        writers.watch(exchange::close);
    }

    private Reply route(HttpExchange exchange, String path, Request request) throws IOException {
        writers.hasArrived();
        origins.check(exchange.getRequestHeaders());
        List<String> segments = List.of(path.replaceFirst("^/", "").split("/", -1));
        String method = exchange.getRequestMethod().equals("HEAD") ? "GET" : exchange.getRequestMethod();
        List<Routes.Route> fitting = routes.all().stream()
                .filter(route -> route.match(segments).isPresent())
                .toList();
        Optional<Routes.Route> found =
                fitting.stream().filter(route -> route.method().equals(method)).findFirst();
        // The page's own files are no secret, and hold the sign-in form.
        Optional<Reply> file = fitting.isEmpty() && method.equals("GET") ? StaticFiles.find(path) : Optional.empty();
        if (file.isPresent()) {
            return file.get();
        }
        Access needed = found.map(Routes.Route::access).orElse(Access.VIEWER);
        Access access = needed == Access.ANYONE ? Access.ANYONE : signIn.accessOf(request);
        if (!access.includes(needed) && !access.includes(Access.VIEWER)) {
            return SignIn.askForPassword(request);
        } else if (!access.includes(needed)) {
            throw new Refusal(403, "this takes the " + needed.word() + " password");
        } else if (found.isPresent()) {
            refuseIfLate(request);
            request.admit(found.get().match(segments).orElseThrow(), access, signIn.standingOf(request));
            return found.get().handler().handle(request);
        } else if (!fitting.isEmpty()) {
            String allowed =
                    fitting.stream().map(Routes.Route::method).distinct().collect(Collectors.joining(", "));
            return Reply.error(405, "this route takes " + allowed).with("Allow", allowed);
        }
        return Reply.error(404, "there is no such route; /openapi.json lists them");
    }

    /** The time that a state gives as "monotonic", and that a command's deadline counts in. */
    static long monotonic() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** A command that was stuck in a browser, the network or a frozen controller must not act when nobody expects it. */
    private static void refuseIfLate(Request request) {
        if (request.header("Pilogic-Deadline")
                .filter(text -> monotonic() > Scalars.integer(text, -Long.MAX_VALUE, Long.MAX_VALUE))
                .isPresent()) {
            throw new Refusal(409, request.language().say("The command arrived too late, and was not carried out."));
        }
    }
}
