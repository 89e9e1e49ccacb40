package pilogic.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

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
    private final Logins logins;
    private final Writers writers;

    Dispatcher(Routes routes, WebSettings settings, Writers writers) {
        this.routes = routes;
        this.writers = writers;
        origins = new Origins(settings);
        logins = new Logins(settings.admin(), settings.operator(), System::nanoTime);
    }

    /** An exception makes the server close the connection. */
    @Override
    public void handle(HttpExchange exchange) throws IOException {
        List<Request> opened = new ArrayList<>(1);
        try {
            send(Reply.of(() -> route(exchange, opened)), exchange);
        } finally {
            for (Request request : opened) {
                request.close();
            }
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

    private Reply route(HttpExchange exchange, List<Request> opened) throws IOException {
        writers.hasArrived();
        origins.check(exchange.getRequestHeaders());
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
        List<String> segments = List.of(path.replaceFirst("^/", "").split("/", -1));
        String method = exchange.getRequestMethod().equals("HEAD") ? "GET" : exchange.getRequestMethod();
        List<Routes.Route> fitting = routes.all().stream()
                .filter(route -> route.match(segments).isPresent())
                .toList();
        Optional<Routes.Route> found =
                fitting.stream().filter(route -> route.method().equals(method)).findFirst();
        Access needed = found.map(Routes.Route::access).orElse(Access.OPERATOR);
        Access access = needed == Access.ANYONE ? Access.ANYONE : accessOf(exchange);
        if (access == Access.ANYONE && needed != Access.ANYONE) {
            return askForPassword();
        } else if (access.compareTo(needed) < 0) {
            throw new Refusal(403, "this takes the admin password");
        } else if (found.isPresent()) {
            Routes.Route route = found.get();
            String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
            Request request = new Request(
                    query,
                    exchange.getRequestHeaders()::getFirst,
                    () -> writers.watched(exchange.getRequestBody()),
                    route.match(segments).orElseThrow(),
                    access);
            opened.add(request);
            return route.handler().handle(request);
        } else if (!fitting.isEmpty()) {
            String allowed =
                    fitting.stream().map(Routes.Route::method).distinct().collect(Collectors.joining(", "));
            return Reply.error(405, "this route takes " + allowed).with("Allow", allowed);
        }
        return StaticFiles.find(path)
                .filter(file -> method.equals("GET"))
                .orElseGet(() -> Reply.error(404, "there is no such route; /openapi.json lists them"));
    }

    static Reply askForPassword() {
        return Reply.error(401, "a password is needed")
                .with("WWW-Authenticate", "Basic realm=\"pilogic\", charset=\"UTF-8\"");
    }

    private Access accessOf(HttpExchange exchange) {
        return logins.accessOf(
                exchange.getRemoteAddress().getAddress(),
                exchange.getRequestHeaders().getFirst("Authorization"));
    }
}
