package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.web.Json;
import pilogic.web.Tls;

/** The options of commands that talk to a running controller, and the talking. */
final class Remote {
    private static final int TIMEOUT_MILLIS = 60_000;

    @Option(
            names = {"--http", "--url"},
            paramLabel = "HOST:PORT",
            defaultValue = "${env:PILOGIC_URL:-127.0.0.1:8080}",
            description = "The controller; by default $PILOGIC_URL, else 127.0.0.1:8080. https:// may stand before it.")
    private String where;

    @Option(names = "--password-file", paramLabel = "FILE", description = "By default $PILOGIC_PASSWORD, else it asks.")
    private @Nullable Path passwordFile;

    @Option(names = "--trust", paramLabel = "FILE", description = "Certificates to trust, such as a self-signed one.")
    private @Nullable Path trusted;

    private @Nullable String password = System.getenv("PILOGIC_PASSWORD");

    /** A name made fit to be one segment of a path. */
    static String segment(String name) {
        return URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    /** The value of one key of a JSON object. */
    static Node at(Node object, String... keys) {
        Node found = object;
        for (String key : keys) {
            found = found.entries().stream()
                    .filter(entry -> entry.key().text().equals(key))
                    .map(Node.Entry::value)
                    .findFirst()
                    .orElse(new Node.Scalar(object.position(), ""));
        }
        return found;
    }

    Node get(String path) throws IOException {
        return Json.read(send("GET", path, null));
    }

    Node put(String path, Object json) throws IOException {
        return Json.read(send("PUT", path, Json.write(json)));
    }

    /** Returns the reply's body. A refusal is thrown as {@link BadInputException}, with the controller's errors. */
    byte[] send(String method, String path, byte @Nullable [] body) throws IOException {
        if (passwordFile != null) {
            password = Source.read(passwordFile).line(1);
        }
        HttpURLConnection connection = open(method, path, body);
        int status = awaitStatus(connection);
        Console console = PasswordCommand.terminal();
        if (status == 401 && password == null && console != null) {
            password = new String(Objects.requireNonNullElse(console.readPassword("Password: "), new char[0]));
            return send(method, path, body);
        } else if (status == 401) {
            throw new BadInputException(
                    password == null ? "the controller needs a password" : "the password is wrong",
                    "give it in $PILOGIC_PASSWORD or with --password-file");
        }
        try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            byte[] reply = in == null ? new byte[0] : in.readAllBytes();
            if (status >= 300) {
                throw refusal(status, reply);
            }
            return reply;
        }
    }

    private HttpURLConnection open(String method, String path, byte @Nullable [] body) throws IOException {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(base() + path).toURL().openConnection(Proxy.NO_PROXY);
            if (trusted != null && connection instanceof HttpsURLConnection secure) {
                secure.setSSLSocketFactory(Tls.trusting(trusted).getSocketFactory());
            }
            connection.setConnectTimeout(TIMEOUT_MILLIS / 10);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.setInstanceFollowRedirects(false);
            connection.setRequestMethod(method);
            connection.setRequestProperty("Content-Type", "application/json");
            if (password != null) {
                byte[] login = ("pilogic:" + password).getBytes(UTF_8);
                connection.setRequestProperty(
                        "Authorization", "Basic " + Base64.getEncoder().encodeToString(login));
            }
            connection.setDoOutput(body != null);
            connection.connect();
            if (body != null) {
                connection.getOutputStream().write(body);
            }
            return connection;
        } catch (IOException | IllegalArgumentException failure) {
            throw new BadInputException(
                    "no controller answers at " + base() + ": " + failure.getMessage(),
                    "start one, or name it with --http");
        }
    }

    private int awaitStatus(HttpURLConnection connection) throws IOException {
        try {
            return connection.getResponseCode();
        } catch (SocketTimeoutException silence) {
            throw new BadInputException(
                    "the controller at " + base() + " has not answered for " + TIMEOUT_MILLIS / 1000 + " s",
                    "a change may still be carried out, so check with 'pilogic status'");
        }
    }

    private String base() {
        String address = where.strip().replaceFirst("/+$", "");
        if (address.matches("(?i)https?://.*")) {
            return address;
        }
        String whole = address.replaceFirst("^:?(?=\\d+$)", "127.0.0.1:");
        return "http://" + whole + (whole.matches(".*:\\d+") ? "" : ":8080");
    }

    private BadInputException refusal(int status, byte[] reply) {
        List<Problem> problems = new ArrayList<>();
        if (reply.length > 0 && reply[0] == '{') {
            for (Node error : at(Json.read(reply), "errors").items()) {
                String line = at(error, "line").isBlank()
                        ? ""
                        : "line " + at(error, "line").text() + ": ";
                Node hint = at(error, "hint");
                problems.add(new Problem(
                        true, null, line + at(error, "message").text(), hint.isBlank() ? null : hint.text()));
            }
        }
        return problems.isEmpty()
                ? new BadInputException(base() + " answered with status " + status)
                : new BadInputException(problems);
    }
}
