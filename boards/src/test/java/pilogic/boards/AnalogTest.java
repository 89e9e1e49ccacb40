package pilogic.boards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.hal.Platform;

class AnalogTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String PROBE = "bus/w1/devices/28-0316a2794bff/w1_slave";

    private final FakePi pi = new FakePi();

    @BeforeEach
    void giveThePiItsFiles(@TempDir Path sysfs) {
        pi.sysfs = sysfs;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mcp3008 | channel: 5                   | 01d000 | fffbff | 1000
            mcp3008 | channel: 0                   | 018000 | 000200 | 500
            mcp3008 | channel: 0, volts: [0, 1.65] | 018000 | 000100 | 500
            mcp3008 | channel: 0, volts: [1, 2]    | 018000 | 000001 | 0
            mcp3208 | channel: 5                   | 074000 | ffefff | 1000
            mcp3208 | channel: 2, volts: [3.3, 0]  | 068000 | 000400 | 750
            """)
    void anMcp3x08IsAskedAndScaled(String type, String keys, String command, String answer, int value) {
        pi.spi = (bytes, length) -> {
            assertThat(HEX.formatHex(bytes)).isEqualTo(command);
            System.arraycopy(HEX.parseHex(answer), 0, bytes, 0, length);
        };
        try (Bench bench = new Bench("chips: {a: {type: " + type + "}}\npins: {AI1: {chip: a, " + keys + "}}", pi)) {
            assertThat(bench.until(bench.io::isReady).value("AI1")).isEqualTo(value);
        }
    }

    @Test
    void aMissingMcp3008WhoseLineFloatsHighIsNoReading() {
        pi.spi = (bytes, length) -> Arrays.fill(bytes, (byte) 0xff);
        try (Bench bench = new Bench("chips: {a: {type: mcp3008}}\npins: {AI1: {chip: a, channel: 0}}", pi)) {
            bench.after(5000).until(() -> bench.io.faults().toString().contains("MISO"));
            assertThat(bench.value("AI1")).isZero();
        }
    }

    @Test
    void anAds1115NeverGivesOneChannelAnothersResult() {
        pi.i2c.put(0x48, new SlowAds1115(-5, 8000, 32767, 16384));
        try (Bench bench = new Bench("""
                chips: {a: {type: ads1115, range: 4.096 V, poll: 1ms}}
                pins:
                  AI1: {chip: a, channel: 0}
                  AI2: {chip: a, channel: 1, volts: [0, 2.5]}
                  AI3: {chip: a, channel: 2}
                  AI4: {chip: a, channel: 3}""", pi)) {
            bench.until(bench.io::isReady);
            assertThat(List.of(bench.value("AI1"), bench.value("AI2"), bench.value("AI3"), bench.value("AI4")))
                    .containsExactly(0, 400, 1000, 500);
        }
    }

    @Test
    void anMcp4725GetsItsCodeByTheCommandThatSparesItsEeprom() {
        AtomicReference<String> sent = new AtomicReference<>("");
        pi.i2c.put(0x60, (bytes, length, received) -> sent.set(HEX.formatHex(bytes, 0, length)));
        try (Bench bench = new Bench("chips: {d: {type: mcp4725}}\npins: {AQ1: {chip: d, safe: 500}}", pi)) {
            bench.ask("AQ1", 32767).until(() -> sent.get().equals("0fff"));
            bench.ask("AQ1", -1).until(() -> sent.get().equals("0000"));
        }
        assertThat(sent).hasValue("0800");
    }

    @Test
    void pwmIsExportedAndLeftRunningAtItsSafeValue() {
        put("class/pwm/pwmchip2/export", "");
        String channel = "class/pwm/pwmchip2/pwm1/";
        try (Bench bench = new Bench("""
                chips: {p: {type: pwm, pwmchip: 2, gpio: 19, frequency: 2000}}
                pins: {AQ1: {chip: p, channel: 1, percent: [100, 0]}}""", pi)) {
            bench.ask("AQ1", 250).until(() -> get("class/pwm/pwmchip2/export").equals("1"));
            List.of("period", "duty_cycle", "enable").forEach(file -> put(channel + file, "0\n"));
            bench.until(() -> get(channel + "duty_cycle").equals("375000"));
        }
        assertThat(List.of(get(channel + "period"), get(channel + "duty_cycle"), get(channel + "enable")))
                .containsExactly("500000", "500000", "1");
    }

    @Test
    void aBusThatIsSwitchedOffNamesItsConfigLine() {
        assertThatThrownBy(() ->
                        new Bench("chips: {p: {type: pwm, gpio: [12, 19]}}\npins: {AQ1: {chip: p, channel: 0}}", pi))
                .hasMessageContaining("add 'dtoverlay=pwm-2chan,pin=12,func=4,pin2=19,func2=2'");
    }

    @ParameterizedTest
    @CsvSource({
        "50 05 4b 46 7f ff 0c 10 1c, YES, 85000, 85.00 degrees",
        "ff 07 4b 46 7f ff 01 10 2f, YES, 127937, too little power",
        "ff ff ff ff ff ff ff ff ff, NO, -62, garbled",
        "'', '', 0, garbled",
        "00 00 00 00 00 00 00 00 00, YES, 0, shorted"
    })
    void aProbesFalseReadingsAreFaults(String bytes, String verdict, int reading, String cause) {
        put(PROBE, answer(-12_500));
        try (Bench bench = new Bench("""
                chips: {t: {type: ds18b20, poll: 1ms}}
                pins: {AI1: {chip: t, celsius: [-50, 50], on-fault: hold}}""", pi)) {
            bench.until(bench.io::isReady);
            put(PROBE, answer(bytes, verdict, reading));
            bench.until(() -> bench.after(1000).io.faults().toString().contains(cause));
            assertThat(bench.value("AI1")).isEqualTo(375);
            assertThat(Checkup.of(bench.io.board(), () -> pi).toString()).contains("FAIL", cause);
        }
    }

    @Test
    void aProbeMayReadZeroDegrees() {
        put(PROBE, answer("00 00 4b 46 7f ff 10 10 e0", "YES", 0));
        try (Bench bench = new Bench("chips: {t: {type: ds18b20}}\npins: {AI1: {chip: t, celsius: [-50, 50]}}", pi)) {
            assertThat(bench.until(bench.io::isReady).value("AI1")).isEqualTo(500);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1f00098000.pwm | gpio: 18               | ''           | pwm2
            1f00098000.pwm | gpio: 19, pwmchip: 0   | channel: 1   | pwm3
            1f00098000.pwm | gpio: 18, pwmchip: 2   | channel: 2   | pwm2
            1f00098000.pwm | 'gpio: [13, 18]'       | pin: 13      | pwm1
            fe20c000.pwm   | gpio: 19               | ''           | pwm1
            3f20c000.pwm   | gpio: 18               | channel: 2   | pwm0
            """)
    void thePwmChipIsFoundByItsDeviceAndTheChannelByItsLine(String device, String chip, String pin, String channel)
            throws IOException {
        pwmChip("pwmchip0", "1f0009c000.pwm");
        String board = "chips: {p: {type: pwm, %s}}\npins: {AQ1: {chip: p, %s}}".formatted(chip, pin);
        assertThatThrownBy(() -> new Bench(board, pi)).as("never the fan's").hasMessageContaining("dtoverlay=pwm");
        pwmChip("pwmchip4", device);
        try (Bench bench = new Bench(board, pi)) {
            bench.until(() -> channel.equals("pwm" + get("class/pwm/pwmchip4/export")));
            List.of("period", "duty_cycle", "enable")
                    .forEach(file -> put("class/pwm/pwmchip4/" + channel + "/" + file, "0\n"));
        }
        assertThat(get("class/pwm/pwmchip0/export")).isEmpty();
    }

    @Test
    void aProbeMayPassThrough85Degrees() {
        put(PROBE, answer(84_000));
        try (Bench bench = new Bench("""
                chips: {t: {type: ds18b20, id: 28-0316A2794BFF, poll: 1ms}}
                pins: {AI1: {chip: t, celsius: [0, 100]}}""", pi)) {
            bench.until(() -> bench.value("AI1") == 840);
            put(PROBE, answer(85_000));
            bench.until(() -> bench.value("AI1") == 850);
        }
    }

    private void pwmChip(String name, String device) throws IOException {
        put("class/pwm/" + name + "/export", "");
        Files.createSymbolicLink(pi.sysfs.resolve("class/pwm/" + name + "/device"), Path.of("../../../" + device));
    }

    private static String answer(int millidegrees) {
        return answer("40 05 4b 46 7f ff 10 10 aa", "YES", millidegrees);
    }

    /** As w1_slave_show in Linux's w1_therm.c prints it. */
    private static String answer(String bytes, String verdict, int millidegrees) {
        return bytes.isEmpty() ? "" : bytes + " : crc=1c " + verdict + "\n" + bytes + " t=" + millidegrees + "\n";
    }

    private void put(String file, String text) {
        try {
            Files.createDirectories(pi.sysfs.resolve(file).getParent());
            Path draft = Files.writeString(pi.sysfs.resolve("draft"), text);
            Files.move(draft, pi.sysfs.resolve(file), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String get(String file) {
        try {
            return Files.readString(pi.sysfs.resolve(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Begins in the middle of a conversion, takes three looks for each, and ignores a start while it is busy. */
    private static final class SlowAds1115 implements Platform.I2c {
        private final int[] codes;
        private int config = 0x0583;
        private int result = 12345;
        private int converting = 2;
        private int looksLeft = 3;

        SlowAds1115(int... codes) {
            this.codes = codes;
        }

        @Override
        public void transfer(byte[] bytes, int sent, int received) {
            if (sent == 3) {
                config = (bytes[1] & 0x7f) << 8 | (bytes[2] & 0xff);
                assertThat(config & 0x4fff).isEqualTo(0x43e3);
                if (bytes[1] < 0 && looksLeft == 0) {
                    converting = config >> 12 & 3;
                    looksLeft = 3;
                }
                return;
            }
            if (bytes[0] == 1 && looksLeft > 0 && --looksLeft == 0) {
                result = codes[converting];
            }
            int word = bytes[0] == 0 ? result : config | (looksLeft == 0 ? 0x8000 : 0);
            bytes[0] = (byte) (word >> 8);
            bytes[1] = (byte) word;
        }
    }
}
