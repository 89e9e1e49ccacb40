package pilogic.boards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.hal.DeviceFiles;
import pilogic.hal.HardwareException;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;

/** The Pi's I2C and SPI buses: what they take, and what their answers are worth. */
class BusesTest {
    private final FakePi pi = new FakePi();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pcf8574  | I1: {chip: c, pin: 0, active: low}
            pca9534  | Q1: {chip: c, pin: 0, active: high}
            mcp23017 | Q1: {chip: c, pin: 0, active: high}
            mcp4725  | AQ1: {chip: c}
            ads1115  | AI1: {chip: c, channel: 0}
            """)
    void nothingIsBelievedWhileSdaIsStuckLow(String type, String pin) {
        Board board = Bench.board("chips: {c: {type: " + type + "}}\npins:\n  " + pin);
        pi.isSdaStuck = true;
        try (Bench bench = new Bench(board, () -> pi)) {
            bench.until(() -> bench.after(1000).io.faults().toString().contains("SDA is stuck low"));
            assertThat(bench.value("I1")).isZero();
            assertThat(bench.io.awaitSafe(20)).isEqualTo(!pin.contains("Q"));
        }
        assertThat(Checkup.of(board, () -> pi).toString()).contains("FAIL", "SDA is stuck low");
    }

    @Test
    void zerosFromAHealthyChipAreBelieved() {
        pi.i2c.put(0x20, (bytes, sent, received) -> bytes[0] = 0);
        try (Bench bench = new Bench("chips: {c: {type: pcf8574}}\npins: {I1: {chip: c, pin: 0, active: low}}", pi)) {
            assertThat(bench.until(bench.io::isReady).value("I1")).isOne();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mcp3008, spi: 0, cs: 0  | 8  | 7  | dtoverlay=spi0-1cs
            mcp3008, spi: 0, cs: 1  | 8  | 25 | dtoverlay=spi0-2cs
            mcp3008, spi: 1, cs: 0  | 18 | 17 | dtoverlay=spi1-1cs
            mcp3008, spi: 1, cs: 1  | 18 | 16 | dtoverlay=spi1-2cs
            mcp3008, spi: 1, cs: 2  | 17 | 26 | dtoverlay=spi1-3cs
            mcp3008, spi: 2, cs: 1  | 24 | 4  | dtoverlay=spi2-2cs
            mcp3008, spi: 4, cs: 1  | 25 | 8  | dtoverlay=spi4-2cs
            mcp3008, spi: 5, cs: 1  | 26 | 16 | dtoverlay=spi5-2cs
            mcp3008, spi: 6, cs: 1  | 27 | 17 | dtoverlay=spi6-2cs
            ads1115, i2c: 2         | 5  | 6  | dtoverlay=i2c2-pi5
            ads1115, i2c: 6         | 22 | 24 | dtoverlay=i2c6
            """)
    void theSmallestOverlayIsPrintedAndAllThatItTakesIsReserved(String chip, int taken, int free, String overlay) {
        assertThatThrownBy(() -> board(chip, taken)).hasMessageContaining("Q1 needs GPIO" + taken);
        assertThat(new Wiring(board(chip, free)).configLines()).first().isEqualTo(overlay);
    }

    @Test
    void twoChipsOnOneBusGetOneOverlay() {
        Board board = Bench.board("extends: sim\nchips: {a: {type: mcp3008, cs: 1}, b: {type: mcp3008, cs: 0}}");
        assertThat(new Wiring(board).configLines()).containsExactly("dtoverlay=spi0-2cs");
    }

    @Test
    void aBusThatDiffersByModelIsJudgedOnThePiAtHand() throws IOException {
        Board board = board("ads1115, i2c: 3", 6);
        assertThat(board.warnings().toString())
                .contains("on a Pi 5, Q1 needs GPIO6")
                .doesNotContain("Pi 4");
        assertThat(new Wiring(board).configLines()).contains("[pi4]\ndtoverlay=i2c3\n[pi5]\ndtoverlay=i2c3-pi5\n[all]");

        pi.sysfs = folder;
        Path model = Files.createDirectories(folder.resolve("firmware/devicetree/base"))
                .resolve("model");
        Files.writeString(model, "Raspberry Pi 500 Rev 1.0\0");
        assertThatThrownBy(() -> new Bench(board, () -> pi)).hasMessageContaining("on a Pi 5");
        assertThat(pi.claims).containsExactly("closed");
        assertThat(Checkup.of(board, () -> pi).toString()).contains("FAIL, text=on a Pi 5");

        Files.writeString(model, "Raspberry Pi Compute Module 4 Rev 1.0\0");
        new Bench(board, () -> pi).close();
        assertThat(pi.claims).contains("6 out 0");
    }

    @Test
    void aMissingBusNamesTheModuleTheOverlayOrBoth() throws IOException {
        ThrowingCallable opening =
                () -> DeviceFiles.requireI2c(folder.resolve("i2c-1"), folder, Overlay.i2c(PiModel.PI4, 1));
        assertThat(fixFor(opening)).contains("modules-load.d", "i2c_arm=on");
        Files.createDirectories(folder.resolve("bus/i2c/devices/i2c-1"));
        assertThat(fixFor(opening)).contains("modules-load.d").doesNotContain("i2c_arm=on");
        Files.createDirectories(folder.resolve("class/i2c-dev"));
        assertThat(fixFor(opening)).contains("i2c_arm=on").doesNotContain("modules-load.d");
    }

    private static String fixFor(ThrowingCallable opening) {
        return Assertions.catchThrowableOfType(HardwareException.class, opening).fix();
    }

    private static Board board(String chip, int relay) {
        return Bench.board("chips: {c: {type: %s}}\npins: {AI1: {chip: c, channel: 0}, Q1: {gpio: %d, active: high}}"
                .formatted(chip, relay));
    }
}
