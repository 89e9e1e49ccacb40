package pilogic.web;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import pilogic.diagram.Loose;

/** Tells a request's role, from a session's cookie or from HTTP Basic, and has the routes of the sign-in form. */
final class SignIn {
    private final Logins logins;
    private final Sessions sessions;
    private final boolean isSecure;
    private final boolean isClassroom;

    /** Browsers share cookies between the ports of a host, and each port may be another controller. */
    private final String cookie;

    SignIn(WebSettings settings, int port) {
        logins = new Logins(settings.passwords(), System::nanoTime);
        sessions = new Sessions(settings.passwords(), settings.household().state(), System::currentTimeMillis);
        isSecure = settings.tls().isPresent();
        isClassroom = settings.household().isClassroom();
        cookie = "pilogic-" + port;
    }

    void addTo(Routes routes) {
        routes.add("GET", "/api/login", Access.VIEWER, SignIn::login);
        routes.add("GET", "/api/session", Access.ANYONE, request -> describe(accessOf(request)));
        routes.add("POST", "/api/session", Access.ANYONE, this::begin);
        routes.add("DELETE", "/api/session", Access.ANYONE, request -> {
            tokenIn(request).ifPresent(sessions::end);
            return withCookie(Reply.ok(), "", Duration.ZERO);
        });
    }

    Access accessOf(Request request) {
        Access role = tokenIn(request).map(sessions::roleOf).orElse(Access.ANYONE);
        Optional<String> basic = request.header("Authorization");
        return role != Access.ANYONE ? role : inClass(logins.accessOf(request.client(), basic.orElse(null)));
    }

    /** A classroom without passwords has no admin. */
    private Access inClass(Access role) {
        return isClassroom && (role == Access.ANYONE || !logins.areNeeded()) ? Access.VISITOR : role;
    }

    /** Whether a request that has been let in would still be. Only a session can end meanwhile. */
    BooleanSupplier standingOf(Request request) {
        Optional<String> token = tokenIn(request).filter(found -> sessions.roleOf(found) != Access.ANYONE);
        return () -> token.isEmpty() || sessions.roleOf(token.get()) != Access.ANYONE;
    }

    /** The challenge would make a browser show its own prompt, so a page gets none. */
    static Reply askForPassword(Request request) {
        Reply refusal = Reply.error(401, "a password is needed");
        return request.header("X-Requested-With").isPresent() || request.wantsPage()
                ? refusal
                : refusal.with("WWW-Authenticate", "Basic realm=\"pilogic\", charset=\"UTF-8\"");
    }

    private static Reply login(Request request) {
        if (request.query("as").equals(Optional.of("admin")) && !request.isAdmin()) {
            return askForPassword(request);
        }
        return Reply.json(Map.of("access", request.access().word()));
    }

    private Reply begin(Request request) throws IOException {
        if (!logins.areNeeded()) {
            return describe(inClass(Access.ADMIN));
        }
        Access role = logins.roleOf(request.client(), Loose.text(request.json(), "password"));
        if (role == Access.ANYONE) {
            throw new Refusal(403, request.language().say("The password is wrong."));
        }
        tokenIn(request).ifPresent(sessions::end);
        return withCookie(describe(role), sessions.begin(role), Sessions.lifeOf(role));
    }

    private Reply describe(Access role) {
        return Reply.json(
                Json.object("access", role.word(), "hasPasswords", logins.areNeeded(), "classroom", isClassroom));
    }

    private Reply withCookie(Reply reply, String token, Duration life) {
        return reply.with(
                "Set-Cookie",
                cookie + "=" + token + "; Path=/; HttpOnly; SameSite=Strict; Max-Age=" + life.toSeconds()
                        + (isSecure ? "; Secure" : ""));
    }

    private Optional<String> tokenIn(Request request) {
        return Arrays.stream(request.header("Cookie").orElse("").split(";"))
                .map(String::strip)
                .filter(pair -> pair.startsWith(cookie + "="))
                .map(pair -> pair.substring(cookie.length() + 1))
                .findFirst();
    }
}
