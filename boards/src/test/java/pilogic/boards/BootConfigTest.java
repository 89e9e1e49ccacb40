package pilogic.boards;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootConfigTest {
    private static final Board RELAY = Bench.board("pins: {Q1: {gpio: 17, active: low}}");

    @Test
    void namesTheLevelsOfAnEarlierWiringButNotTheUsersOwn(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("config.txt"),
                new BootConfig("gpio=5=op,dh\n").fitted(RELAY).bytes());

        assertThat(Checkup.ofBootConfig(RELAY, file)).isEmpty();
        assertThat(findingOf("pins: {I1: {gpio: 17, pull: up}}", file))
                .isEqualTo(file + " still has gpio=17=op,dh from an earlier wiring");
        assertThat(findingOf("pins: {Q1: {gpio: 17, active: high}}", file))
                .isEqualTo(file + " still has gpio=17=op,dh from an earlier wiring, and lacks gpio=17=op,dl");
    }

    private static String findingOf(String board, Path file) {
        return Checkup.ofBootConfig(Bench.board(board), file).orElseThrow().text();
    }
}
