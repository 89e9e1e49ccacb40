package pilogic.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.SocketTimeoutException;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;
import pilogic.store.Store;

/** A URL that may hold secrets in its login, path and query. Only its scheme, host and port are ever shown. */
@Internal
public final class SecretUrl {
    private static final Pattern PARTS = Pattern.compile(
            "(?i)([a-z]+)://(?:([^:/?#]*)(?::([^/?#]*))?@)?([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?(/[^?#\\s]*)?(?:\\?([^#\\s]*))?");
    private static final int MAX_LENGTH = 2000;

    final String scheme;
    final String user;
    final String password;
    final String host;
    /** Negative if none is given. */
    final int port;

    final String path;
    final String query;

    private SecretUrl(Matcher parts) {
        scheme = parts.group(1).toLowerCase(Locale.ROOT);
        user = decode(Objects.requireNonNullElse(parts.group(2), ""));
        password = decode(Objects.requireNonNullElse(parts.group(3), ""));
        host = parts.group(4);
        port = parts.group(5) == null ? -1 : Integer.parseInt(parts.group(5));
        path = Objects.requireNonNullElse(parts.group(6), "");
        query = Objects.requireNonNullElse(parts.group(7), "");
    }

    /** No error repeats the text. */
    static SecretUrl parse(String text, String... schemes) {
        Matcher parts = PARTS.matcher(text.strip());
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("the URL is longer than " + MAX_LENGTH + " characters");
        } else if (!parts.matches()) {
            throw new BadInputException(
                    "this is not a URL",
                    "write " + schemes[0] + "://HOST/PATH; in a password, write / as %2F, ? as %3F and # as %23");
        }
        SecretUrl address = new SecretUrl(parts);
        if (!List.of(schemes).contains(address.scheme)) {
            throw new BadInputException(
                    "the URL begins with an unknown scheme", "choose from " + String.join("://, ", schemes) + "://");
        } else if (address.port == 0 || address.port > 65_535) {
            throw new BadInputException("the URL's port is not from 1 to 65535");
        }
        return address;
    }

    /** Reads an http or https URL. */
    public static SecretUrl ofWeb(String text) {
        return parse(text, "https", "http");
    }

    boolean isTls() {
        return scheme.endsWith("s");
    }

    boolean hasLogin() {
        return !user.isEmpty() || !password.isEmpty();
    }

    /** The query's values for one key. */
    List<String> values(String key) {
        return Arrays.stream(query.split("&"))
                .filter(pair -> pair.startsWith(key + "="))
                .map(pair -> decode(pair.substring(key.length() + 1)))
                .toList();
    }

    /** Names it in the state folder. The login is left out, so that what waits is still sent once that is mended. */
    String fingerprint() {
        return Store.revisionOf(this + path + "?" + query);
    }

    /** Another's words, fit for a log or a page: one short line, without anything of the URL that may be secret. */
    String scrub(String said) {
        String login = Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
        String text = password.isEmpty() ? said : said.replace(login, "…").replace(password, "…");
        for (String secret : (user + "/" + path + "/" + query).split("[/&=]", -1)) {
            text = secret.length() < 4 ? text : text.replace(secret, "…").replace(decode(secret), "…");
        }
        return Notice.cut(text.replaceAll("[\\p{Cc}\\s]+", " ").strip(), 200);
    }

    /** Why a connection to it failed. */
    String explain(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof SSLException)) {
            cause = cause.getCause();
        }
        if (cause instanceof UnknownHostException) {
            return "unknown host";
        } else if (cause instanceof SocketTimeoutException) {
            return "no answer in time";
        }
        String why = scrub(
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()));
        return cause instanceof SSLException ? "TLS failed: " + why : why;
    }

    @Override
    public String toString() {
        return scheme + "://" + host + (port < 0 ? "" : ":" + port);
    }

    /** A % that begins no escape stands for itself, as people type it. */
    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }
}
