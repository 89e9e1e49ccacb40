package pilogic.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;

/**
 * Where a broker is, and how to log in to it.
 *
 * @param user empty for no login
 * @param authority a PEM file of the certificates to trust in place of the system's
 */
public record Broker(String host, int port, boolean isTls, String user, String password, Optional<Path> authority) {
    private static final int PORT = 1883;
    private static final int TLS_PORT = 8883;
    private static final Pattern URL = Pattern.compile(
            "(?i)(?:(mqtt|tcp)://|(mqtts|ssl|tls)://)?(?:([^:/]*)(?::(?!//)(.*))?@)?([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?/?");

    /** Reads {@code mqtt://USER:PASSWORD@HOST:PORT}, in which only the host is needed. A port alone means loopback. */
    public static Broker parse(String text) {
        Matcher parts = URL.matcher(text.strip().matches("\\d+") ? "127.0.0.1:" + text.strip() : text.strip());
        boolean isUrl = parts.matches();
        boolean isTls = isUrl && parts.group(2) != null;
        int port = isUrl && parts.group(6) != null ? Integer.parseInt(parts.group(6)) : isTls ? TLS_PORT : PORT;
        if (!isUrl || port < 1 || port > 65_535) {
            throw new BadInputException(
                    "'" + text.replaceFirst("^(\\w+://)?.*@", "$1") + "' is not a broker's URL",
                    "write mqtt://HOST:PORT, or mqtts://HOST:PORT for TLS");
        }
        return new Broker(
                parts.group(5), port, isTls, decode(parts.group(3)), decode(parts.group(4)), Optional.empty());
    }

    /** The same broker with what the URL leaves out. The files are read now, so that a bad one is refused now. */
    public Broker with(Optional<String> login, Optional<Path> passwordFile, Optional<Path> trusted) {
        String name = login.orElse(user);
        String secret = passwordFile.map(file -> Source.read(file).line(1)).orElse(password);
        if (name.isEmpty() && !secret.isEmpty()) {
            throw new BadInputException("the broker has a password but no user", "give the user too");
        } else if (trusted.isPresent() && !isTls) {
            throw new BadInputException("a certificate is given, but " + this + " has no TLS", "write mqtts://");
        }
        trusted.ifPresent(BrokerTls::trusting);
        return new Broker(host, port, isTls, name, secret, trusted);
    }

    /** Without the password. */
    @Override
    public String toString() {
        return (isTls ? "mqtts://" : "mqtt://") + host + ":" + port;
    }

    /** A % that begins no escape stands for itself, as people type it. */
    private static String decode(@Nullable String text) {
        return text == null
                ? ""
                : URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }
}
