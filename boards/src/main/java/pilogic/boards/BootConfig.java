package pilogic.boards;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pilogic.hal.Internal;

/** A Pi's config.txt, and what a board needs in it. */
@Internal
public record BootConfig(String text) {
    /** From bookworm on, and before. */
    public static final List<String> PLACES = List.of("boot/firmware/config.txt", "boot/config.txt");

    private static final String BEGIN = "# pilogic: from here on written by 'pilogic setup'";
    private static final String END = "# pilogic: up to here";
    private static final Pattern OWN_PART =
            Pattern.compile("(?s)" + Pattern.quote(BEGIN) + ".*?" + Pattern.quote(END) + "\\R?");

    public static Optional<Path> find(Path root) {
        return PLACES.stream().map(root::resolve).filter(Files::isRegularFile).findFirst();
    }

    /** Any bytes survive this, and {@link #bytes}. */
    public static BootConfig read(Path file) throws IOException {
        return new BootConfig(Files.readString(file, StandardCharsets.ISO_8859_1));
    }

    public byte[] bytes() {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    public List<String> missing(Board board) {
        Set<String> present = new HashSet<>();
        String filter = "[all]";
        for (String line : text.lines().map(String::strip).toList()) {
            filter = line.startsWith("[") ? line : filter;
            if (filter.equals("[all]")) {
                present.add(line.equals("dtoverlay=w1-gpio") ? line + ",gpiopin=4" : line);
            }
        }
        return new Wiring(board)
                .configLines().stream()
                        .filter(line -> line.contains("\n") ? !text.contains(line) : !present.contains(line))
                        .toList();
    }

    /** The levels that were written for an earlier wiring. One could hold a relay on, or drive what is now an input. */
    public List<String> outdated(Board board) {
        List<String> wanted = new Wiring(board).configLines();
        return OWN_PART.matcher(text)
                .results()
                .flatMap(part -> part.group().lines())
                .filter(line -> line.startsWith("gpio=") && !wanted.contains(line))
                .toList();
    }

    /** With the board's lines at its end, in place of those of the board before: an old gpio= line could hold a relay on. */
    public BootConfig fitted(Board board) {
        String own = OWN_PART.matcher(text).replaceAll("");
        List<String> lines = new BootConfig(own).missing(board);
        return new BootConfig(
                lines.isEmpty()
                        ? own
                        : own + (own.isEmpty() || own.endsWith("\n") ? "" : "\n") + BEGIN + "\n[all]\n"
                                + String.join("\n", lines) + "\n" + END + "\n");
    }
}
