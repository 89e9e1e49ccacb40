package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** New content for one of the system's files. */
final class FileChange {
    private final Path file;
    private final byte[] before;
    private final byte[] after;

    FileChange(Path file, byte[] after) throws IOException {
        this.file = Files.exists(file) ? file.toRealPath() : file;
        this.before = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        this.after = after.clone();
    }

    boolean isNeeded() {
        return !Arrays.equals(before, after);
    }

    /** A board file or a configuration may hold logins, which stay off the screen. */
    void show(PrintWriter out) {
        List<String> old = new String(before, UTF_8).lines().toList();
        List<String> now = new String(after, UTF_8).lines().toList();
        out.println(file + ":");
        Stream.concat(
                        old.stream().filter(line -> !now.contains(line)).map(line -> "  - " + line),
                        now.stream().filter(line -> !old.contains(line)).map(line -> "  + " + line))
                .forEach(line -> out.println(
                        line.replaceAll("pbkdf2\\.\\S+", "(its hash)").replaceAll("//[^/@\\s]+@", "//…@")));
    }

    /** A power cut leaves the old file or the new. Returns the backup, if there was a file. */
    Optional<Path> apply() throws IOException {
        Path staged = file.resolveSibling(file.getFileName() + ".new");
        Path backup = null;
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.deleteIfExists(staged);
        if (Files.exists(file)) {
            for (int number = 1; backup == null || Files.exists(backup); number++) {
                backup = file.resolveSibling(file.getFileName() + ".backup-" + number);
            }
            // Copies, so that both have the file's owner and rights.
            fill(Files.copy(file, backup, StandardCopyOption.COPY_ATTRIBUTES), before);
            Files.copy(file, staged, StandardCopyOption.COPY_ATTRIBUTES);
        } else {
            Files.setPosixFilePermissions(Files.createFile(staged), PosixFilePermissions.fromString("rw-r--r--"));
        }
        fill(staged, after);
        Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
        return Optional.ofNullable(backup);
    }

    private static void fill(Path file, byte[] bytes) throws IOException {
        Files.write(
                file, bytes, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
    }
}
