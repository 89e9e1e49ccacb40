package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a system that is only a folder. The rig runs it on a live one. */
class SetupTest {
    private static final Path SHIPPED = Path.of("deploy/debian/files/pilogic.yaml");
    private static final String BOOT = "dtparam=audio=on\r\n[pi4]\r\ndtparam=i2c_arm=on";
    private static final String HASH = "pbkdf2.1000." + "0".repeat(32) + "." + "0".repeat(64);

    @TempDir
    private Path root;

    private Path config;
    private Path boot;

    @BeforeEach
    void install() throws IOException {
        config = Files.copy(
                SHIPPED, Files.createDirectories(root.resolve("etc/pilogic")).resolve("pilogic.yaml"));
        boot = Files.writeString(
                Files.createDirectories(root.resolve("boot/firmware")).resolve("config.txt"), BOOT);
    }

    @Test
    void changesBothFilesOnceAndKeepsTheOldOnes() throws IOException {
        Path password = Files.writeString(root.resolve("password"), "tomatoes\n");
        Invocation first = setup("--board", "examples/garden/boards/garden.yaml", "--password-file", password);

        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.out())
                .contains("+ dtoverlay=i2c-sensor,sht3x", "sudo reboot", "http://raspberrypi.local:8080/")
                .doesNotContain("pbkdf2");
        assertThat(Files.readString(config))
                .contains("\nboard: board.yaml\n", "\nhttp: 0.0.0.0:8080\n", "\nadmin-password: pbkdf2.", "# Real-time")
                .doesNotContain("tomatoes");
        assertThat(Files.readString(boot)).startsWith(BOOT).contains("\n[all]\ndtparam=i2c_arm=on\n");
        assertThat(Invocation.of("boards", config.resolveSibling("board.yaml")).out())
                .startsWith("garden")
                .contains("relays coil 6");
        assertThat(Path.of(boot + ".backup-1")).hasContent(BOOT);
        assertThat(Path.of(config + ".backup-1")).hasSameBinaryContentAs(SHIPPED);

        assertThat(setup().out()).doesNotContain("reboot", "backup");
    }

    @Test
    void anotherBoardTakesTheOldOnesLevelsAway() throws IOException {
        setup("--board", "waveshare-relay", "--admin-password", HASH);
        assertThat(Files.readString(boot)).contains("gpio=26,20,21=op,dh");

        setup("--board", "sequent-8-relays");
        assertThat(Files.readString(boot)).doesNotContain("gpio=");
        assertThat(Files.readString(Path.of(boot + ".backup-2"))).contains("gpio=26,20,21=op,dh");
    }

    @ParameterizedTest
    @CsvSource({"80, 0.0.0.0:80", "127.0.0.1:81, 127.0.0.1:81"})
    void opensThePageUnlessAHostIsNamed(String given, String written) throws IOException {
        setup("--admin-password", HASH, "--http", given);

        assertThat(Files.readString(config)).contains("\nhttp: " + written + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --board full --admin-password HASH --dry-run     | 0 | Nothing was changed
            --board full                                     | 2 | needs a password
            --board full --admin-password tomatoes           | 2 | given as its hash
            --board ful --admin-password HASH                | 2 | full
            --board full --admin-password HASH --http :99999 | 2 | 99999
            """)
    void changesNothingUnlessAllIsWell(String options, int status, String message) {
        Invocation result = setup((Object[]) options.replace("HASH", HASH).split(" "));

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out() + result.err()).contains(message);
        assertThat(config).hasSameBinaryContentAs(SHIPPED);
        assertThat(boot).hasContent(BOOT);
    }

    private Invocation setup(Object... options) {
        return Invocation.of(Stream.concat(Stream.of("setup", "--yes", "--root", root), Stream.of(options))
                .toArray());
    }
}
