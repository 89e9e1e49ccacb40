package pilogic.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilogic.boards.yaml.Times;

class SessionsTest {
    private static final Password FIRST = Password.parse("pbkdf2.1000." + "1".repeat(32) + "." + "2".repeat(64));
    private static final Password SECOND = Password.parse("pbkdf2.1000." + "3".repeat(32) + "." + "4".repeat(64));

    @TempDir
    Path state;

    private final AtomicLong wall = new AtomicLong(1_800_000_000_000L);

    private Sessions started(Password resident) {
        return new Sessions(Map.of(Access.RESIDENT, resident, Access.ADMIN, SECOND), Optional.of(state), wall::get);
    }

    @Test
    void outlivesARestartButNotItsPassword() throws IOException {
        String token = started(FIRST).begin(Access.RESIDENT);

        assertThat(started(FIRST).roleOf(token)).isEqualTo(Access.RESIDENT);
        assertThat(started(SECOND).roleOf(token)).isEqualTo(Access.ANYONE);
        assertThat(Files.readString(state.resolve("sessions"))).doesNotContain(token);
    }

    @Test
    void endsWithTimeOrBySigningOut() {
        Sessions sessions = started(FIRST);
        List<String> tokens = Stream.of(Access.ADMIN, Access.RESIDENT, Access.RESIDENT)
                .map(sessions::begin)
                .toList();
        sessions.end(tokens.get(2));

        wall.addAndGet(12 * Times.HOUR);
        assertThat(tokens).map(started(FIRST)::roleOf).containsExactly(Access.ANYONE, Access.RESIDENT, Access.ANYONE);
        wall.addAndGet(30 * Times.DAY);
        assertThat(sessions.roleOf(tokens.get(1))).isEqualTo(Access.ANYONE);
    }

    @Test
    void format1StillOpens() throws IOException {
        Files.copy(Path.of("runtime/src/test/resources/stored-sessions-1"), state.resolve("sessions"));

        assertThat(started(FIRST).roleOf("token")).isEqualTo(Access.RESIDENT);
    }
}
