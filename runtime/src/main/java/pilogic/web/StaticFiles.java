package pilogic.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's files, from the jar. */
final class StaticFiles {
    private static final Pattern PATH = Pattern.compile("(?:/[\\w-]+)+(?:\\.[\\w-]+)*\\.(\\w+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "json", "application/json",
            "svg", "image/svg+xml",
            "png", "image/png");

    /** The text editor, whose version the pom names too. */
    private static final String ACE = "/META-INF/resources/webjars/ace/1.23.4/src-min-noconflict";

    private StaticFiles() {}

    static Optional<Reply> find(String requested) throws IOException {
        String path = requested.equals("/") ? "/index.html" : requested;
        Matcher parts = PATH.matcher(path);
        String type = path.length() < 200 && parts.matches() ? TYPES.get(parts.group(1)) : null;
        if (type == null) {
            return Optional.empty();
        }
        try (InputStream in = StaticFiles.class.getResourceAsStream(
                path.startsWith("/ace/") ? ACE + path.substring("/ace".length()) : "static" + path)) {
            return in == null ? Optional.empty() : Optional.of(Reply.bytes(type, in.readAllBytes()));
        }
    }
}
