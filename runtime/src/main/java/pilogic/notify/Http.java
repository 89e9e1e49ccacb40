package pilogic.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** One request on a connection of its own. It follows no redirection, which would carry the secrets elsewhere. */
final class Http {
    private static final Set<Integer> OBJECTIONS = Set.of(400, 413, 422);

    private Http() {}

    /** Without a body it is a GET. */
    static AttemptResult request(SecretUrl to, Map<String, String> headers, byte[] body) {
        HttpURLConnection connection = null;
        try {
            String file = ascii(to.path + (to.query.isEmpty() ? "" : "?" + to.query));
            connection =
                    (HttpURLConnection) new URL(to.isTls() ? "https" : "http", to.host, to.port, file).openConnection();
            connection.setConnectTimeout(Receiver.CONNECT_MILLIS);
            connection.setReadTimeout(Receiver.ANSWER_MILLIS);
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty("User-Agent", "pilogic");
            connection.setRequestProperty("Accept", "*/*");
            connection.setRequestProperty("Connection", "close");
            headers.forEach(connection::setRequestProperty);
            if (to.hasLogin()) {
                connection.setRequestProperty("Authorization", "Basic " + base64(to.user + ":" + to.password));
            }
            if (body.length > 0) {
                connection.setDoOutput(true);
                // Otherwise Java would post it a second time by itself when the connection breaks.
                connection.setFixedLengthStreamingMode(body.length);
                try (OutputStream out = connection.getOutputStream()) {
                    out.write(body);
                }
            }
            return answer(
                    connection.getResponseCode(),
                    to.scrub(Objects.requireNonNullElse(connection.getResponseMessage(), "")));
        } catch (HttpRetryException wantsLogin) {
            return answer(wantsLogin.responseCode(), "");
        } catch (IOException | RuntimeException failure) {
            return AttemptResult.failed(to.explain(failure));
        } finally {
            if (connection != null) {
                connection.disconnect();
            }
        }
    }

    static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    private static AttemptResult answer(int status, String reason) {
        if (status < 0) {
            return AttemptResult.failed("the answer is not HTTP");
        }
        AttemptResult.Result failure =
                OBJECTIONS.contains(status) ? AttemptResult.Result.REFUSED : AttemptResult.Result.FAILED;
        return new AttemptResult(
                status / 100 == 2 ? AttemptResult.Result.TAKEN : failure, ("HTTP " + status + " " + reason).strip());
    }

    private static String ascii(String file) {
        return Pattern.compile("[^!-~]+").matcher(file).replaceAll(odd -> URLEncoder.encode(odd.group(), UTF_8));
    }
}
