package pilogic.web;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.slf4j.LoggerFactory;
import pilogic.store.Folder;

/**
 * Who has signed in. A token is kept only as sealed with its role's password, so that the file is of no use to a
 * reader, and a new password ends the sessions of the old one.
 */
final class Sessions {
    private static final String FILE = "sessions";
    private static final String TITLE = "# pilogic sessions, format 1";
    private static final int MAX_PER_ROLE = 64;

    private record Session(Access role, long began) {}

    private final Map<Access, Password> passwords;
    private final Optional<Path> file;
    private final LongSupplier wall;
    private final Map<String, Session> bySeal = Collections.synchronizedMap(new LinkedHashMap<>());

    Sessions(Map<Access, Password> passwords, Optional<Path> state, LongSupplier wall) {
        this.passwords = passwords;
        this.wall = wall;
        file = state.filter(folder -> !passwords.isEmpty()).map(folder -> folder.resolve(FILE));
        file.ifPresent(this::read);
    }

    /** A phone on the kitchen wall stays signed in for long, and a laptop that can change the program does not. */
    static Duration lifeOf(Access role) {
        return role.includes(Access.OPERATOR) ? Duration.ofHours(12) : Duration.ofDays(30);
    }

    /** Returns the token. */
    synchronized String begin(Access role) {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        String token = HexFormat.of().formatHex(secret);
        bySeal.values().removeIf(session -> !isAlive(session));
        List<String> same = bySeal.entrySet().stream()
                .filter(entry -> entry.getValue().role == role)
                .map(Map.Entry::getKey)
                .toList();
        if (same.size() >= MAX_PER_ROLE) {
            bySeal.remove(same.get(0));
        }
        bySeal.put(Objects.requireNonNull(passwords.get(role)).seal(token), new Session(role, wall.getAsLong()));
        write();
        return token;
    }

    Access roleOf(String token) {
        return passwords.keySet().stream()
                .filter(role -> Optional.ofNullable(bySeal.get(
                                Objects.requireNonNull(passwords.get(role)).seal(token)))
                        .filter(session -> session.role == role && isAlive(session))
                        .isPresent())
                .findFirst()
                .orElse(Access.ANYONE);
    }

    synchronized void end(String token) {
        if (passwords.values().stream().anyMatch(password -> bySeal.remove(password.seal(token)) != null)) {
            write();
        }
    }

    /** A clock that is set back must not prolong it. */
    private boolean isAlive(Session session) {
        return Math.abs(wall.getAsLong() - session.began) < lifeOf(session.role).toMillis();
    }

    private void read(Path path) {
        try {
            List<String> lines = Files.readAllLines(path);
            for (String line : lines.indexOf(TITLE) == 0 ? lines.subList(1, lines.size()) : List.<String>of()) {
                String[] fields = line.split("\t", -1);
                bySeal.put(fields[0], new Session(Access.valueOf(fields[1]), Long.parseLong(fields[2])));
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            // People sign in again.
        }
    }

    private void write() {
        StringBuilder text = new StringBuilder(TITLE + "\n");
        bySeal.forEach((seal, session) -> text.append(seal + "\t" + session.role + "\t" + session.began + "\n"));
        file.ifPresent(path -> {
            try {
                Folder.handOver(Files.writeString(path, text, CREATE, TRUNCATE_EXISTING, SYNC));
            } catch (IOException failure) {
                LoggerFactory.getLogger(Sessions.class).warn("Cannot save who is signed in: {}", failure.toString());
            }
        });
    }
}
