package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Source;
import pilogic.control.BusyException;
import pilogic.language.Language;

/** A request, in the controller or in its worker. Close it once the reply has been sent. */
final class Request implements Closeable {
    static final int MAX_JSON_BYTES = 64 * 1024;

    private static final int LONGEST_BODY = 2 * Source.MAX_BYTES;

    /** What all large bodies together may take of the heap. */
    private static final Semaphore UPLOAD_BYTES = new Semaphore(3 * Source.MAX_BYTES);

    /** Opens the body. */
    interface Upload {
        InputStream open() throws IOException;
    }

    private final String query;
    private final Function<String, @Nullable String> headers;
    private final Upload upload;
    private final InetAddress client;
    private final Language usualLanguage;
    private Map<String, String> segments = Map.of();
    private Access access = Access.ANYONE;
    private BooleanSupplier standing = () -> true;
    private final Deque<Closeable> held = new ArrayDeque<>();

    Request(
            String query,
            Function<String, @Nullable String> headers,
            Upload upload,
            InetAddress client,
            Language usualLanguage) {
        this.query = query;
        this.headers = headers;
        this.upload = upload;
        this.client = client;
        this.usualLanguage = usualLanguage;
    }

    /** @param stillAdmitted turns false when the session behind it ends */
    void admit(Map<String, String> named, Access role, BooleanSupplier stillAdmitted) {
        segments = named;
        access = role;
        standing = stillAdmitted;
    }

    /** The reverse of {@link #describeTo}. */
    static Request from(Pipe pipe, Upload upload) throws IOException {
        Map<String, String> head = pipe.readMap();
        Request request = new Request(
                head.getOrDefault("?", ""),
                head::get,
                upload,
                InetAddress.getLoopbackAddress(),
                Language.parse(pipe.in.readUTF()));
        request.admit(pipe.readMap(), Access.valueOf(pipe.in.readUTF()), () -> true);
        return request;
    }

    /** All but the body, with these headers alone. */
    void describeTo(Pipe pipe, List<String> names) throws IOException {
        Map<String, String> head = new HashMap<>(Map.of("?", query));
        names.forEach(name -> header(name).ifPresent(value -> head.put(name, value)));
        pipe.writeMap(head);
        pipe.out.writeUTF(language().code());
        pipe.writeMap(segments);
        pipe.out.writeUTF(access.name());
    }

    /** What stood for {name} in the route's pattern. */
    String segment(String name) {
        return Objects.requireNonNull(segments.get(name), name);
    }

    Optional<String> query(String name) {
        return Arrays.stream(query.split("&"))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                .findFirst();
    }

    /** Whether the query switches something on, as in ?fresh=true. */
    boolean flag(String name) {
        return query(name).map(Scalars::bit).orElse(false);
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(headers.apply(name));
    }

    Access access() {
        return access;
    }

    boolean isStillAdmitted() {
        return standing.getAsBoolean();
    }

    InetAddress client() {
        return client;
    }

    Language language() {
        return header("Accept-Language")
                .map(wanted -> Language.choose(wanted, usualLanguage))
                .orElse(usualLanguage);
    }

    /** Whether a browser is about to show the reply in place of its page. */
    boolean wantsPage() {
        return header("Accept").orElse("").startsWith("text/html,application/xhtml");
    }

    boolean isAdmin() {
        return access == Access.ADMIN;
    }

    /** The body's size, if the client has told it. */
    Optional<Long> length() {
        return header("Content-Length").map(Long::parseLong);
    }

    byte[] bytes(int limit) throws IOException {
        if (length().orElse(0L) > limit) {
            throw tooLarge(limit);
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (InputStream in = upload.open()) {
            int size = Math.max(1, (int) Math.min(MAX_JSON_BYTES, length().orElse((long) limit) + 1));
            for (byte[] piece = in.readNBytes(size); piece.length > 0; piece = in.readNBytes(size)) {
                if (body.size() + piece.length > limit) {
                    throw tooLarge(limit);
                } else if (body.size() > 0) {
                    borrow(piece.length);
                }
                body.write(piece);
            }
        }
        return body.toByteArray();
    }

    /** Passes the body on, up to a little more than any route takes. */
    void copyBodyTo(OutputStream out) throws IOException {
        InputStream in = upload.open();
        byte[] piece = new byte[8192];
        for (int total = 0, count = in.read(piece); count > 0 && total <= LONGEST_BODY; count = in.read(piece)) {
            out.write(piece, 0, count);
            total += count;
        }
    }

    Node json() throws IOException {
        return json(MAX_JSON_BYTES);
    }

    Node json(int limit) throws IOException {
        return Json.read(jsonBytes(limit));
    }

    byte[] jsonBytes(int limit) throws IOException {
        if (!header("Content-Type").orElse("").toLowerCase(Locale.ROOT).matches("application/json\\s*(;.*)?")) {
            throw new Refusal(415, "send the body with Content-Type: application/json");
        }
        return bytes(limit);
    }

    /** Waits for one of so many places, and holds it until the reply has been sent. */
    void awaitTurn(Semaphore turns) {
        try {
            if (!turns.tryAcquire(20, TimeUnit.SECONDS)) {
                throw new BusyException("too many requests of this kind are being answered");
            }
            onRelease(turns::release);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw new BusyException("the controller is stopping");
        }
    }

    /** For what the reply needs until it has been sent. */
    void onRelease(Closeable resource) {
        held.push(resource);
    }

    @Override
    public void close() throws IOException {
        if (!held.isEmpty()) {
            try {
                held.pop().close();
            } finally {
                close();
            }
        }
    }

    private void borrow(int bytes) {
        if (!UPLOAD_BYTES.tryAcquire(bytes)) {
            throw new BusyException("too many large bodies are being sent at once");
        }
        onRelease(() -> UPLOAD_BYTES.release(bytes));
    }

    private static Refusal tooLarge(int limit) {
        return new Refusal(413, "the body is too large: the limit is " + limit + " bytes");
    }
}
