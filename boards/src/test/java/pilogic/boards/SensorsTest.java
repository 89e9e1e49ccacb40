package pilogic.boards;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.chips.Naming;
import pilogic.boards.chips.Pin;

/** The files are laid out as Linux 6.1's drivers do it. */
class SensorsTest {
    @TempDir
    Path folder;

    private final FakePi pi = new FakePi();

    @Test
    void aKernelSensorIsFoundByNameAndAddressWhateverItsNumber() throws IOException {
        device("bus/iio/devices", "1-0077/iio:device0", "bme280", "in_temp_input", "99000");
        Path ours = device(
                "bus/iio/devices",
                "1-0076/iio:device1",
                "bme280",
                "in_temp_input",
                "-3540",
                "in_pressure_input",
                "101.325000000",
                "in_humidityrelative_input",
                "45678");
        try (Bench bench = bench(
                "type: bme280, poll: 100ms, timeout: 0",
                """
        NAI1: {chip: it}, NAI2: {chip: it, channel: pressure}, NAI3: {chip: it}, AI1: {chip: it, channel: humidity, percent: [0, 100]}""",
                Map.of("NAI1", new Naming(1, "°C"), "NAI2", new Naming(3, "bar"), "NAI3", new Naming(1, "°F")))) {
            bench.until(bench.io::isReady);
            assertThat(Stream.of("NAI1", "NAI2", "NAI3", "AI1").map(bench::value))
                    .containsExactly(-35, 1013, 256, 457);

            Files.delete(folder.resolve("bus/iio/devices").resolve(ours.getFileName()));
            bench.until(() -> bench.fault("NAI1"));
            assertThat(bench.io.faults().get(0))
                    .contains("it has bme280 on 1-0077", "dtoverlay=i2c-sensor,bme280,addr=0x76");
            device("bus/iio/devices", "1-0076/iio:device2", "bme280", "in_temp_input", "21050");
            bench.until(() -> bench.value("NAI1") == 211);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        type: bh1750 | light | 0 | bus/iio/devices | 1-0023/iio:device0 | bh1750 | in_illuminance_raw 1200 in_illuminance_scale 0.833333 | 1000
        type: dht22, gpio: 17 | humidity | 1 | bus/iio/devices | dht11@11/iio:device0 | dht11@11 | in_humidityrelative_input 61300 | 613
        type: sht3x | temperature | 2 | class/hwmon | 1-0044/hwmon/hwmon2 | sht3x | temp1_input 21456 | 2146
        type: sht4x | humidity | 0 | class/hwmon | 1-0044/hwmon/hwmon2 | sht4x | humidity1_input 40500 | 41
        type: aht10 | temperature | 0 | class/hwmon | 1-0038/hwmon/hwmon2 | aht10 | temp1_input -500 | -1
        type: ina219 | voltage | 2 | class/hwmon | 1-0040/hwmon/hwmon1 | ina219 | in1_input 12340 | 1234
        type: ina219 | power | 1 | class/hwmon | 1-0040/hwmon/hwmon1 | ina219 | power1_input 60000000 shunt_resistor 10000 | 60
        type: pi-temperature | temperature | 1 | class/hwmon | thermal_zone0/hwmon0 | cpu_thermal | temp1_input 48686 | 487
        type: hwmon, name: pwmfan | fan1 | 0 | class/hwmon | fan/hwmon/hwmon3 | pwmfan | fan1_input 2900 | 2900
        type: iio, name: adc, device: spi0.1 | voltage2 | 3 | bus/iio/devices | spi0.1/iio:device4 | adc | in_voltage2_raw 500 in_voltage_scale 2 in_voltage2_offset 12 | 1024
        """)
    void eachSensorGivesItsQuantity(
            String chip, String channel, int decimals, String family, String path, String name, String files, int count)
            throws IOException {
        device(family, path, name, files.split(" "));
        try (Bench bench =
                bench(chip, "NAI1: {chip: it, channel: " + channel + "}", Map.of("NAI1", new Naming(decimals, "")))) {
            assertThat(bench.until(bench.io::isReady).value("NAI1")).isEqualTo(count);
            assertThat(Checkup.of(bench.io.board())).singleElement().asString().contains("OK", "found as");
        }
    }

    @Test
    void aFileFollowsTheNameAndWarnsWhenItSaturates() throws IOException {
        Path file = Files.writeString(folder.resolve("n"), "-3,5\n");
        try (Bench bench = new Bench(Bench.board("chips: {f: {type: file, path: " + file
                + ", poll: 10ms, timeout: 0}}\npins: {NAI1: {chip: f}, AI1: {chip: f}, I1: {chip: f}}"))) {
            bench.io.naming(any -> new Naming(1, "°C")).run();
            bench.until(bench.io::isReady);
            assertThat(Stream.of("NAI1", "AI1", "I1").map(bench::value)).containsExactly(-35, 0, 1);
            assertThat(bench.io.faults()).singleElement().asString().startsWith("AI1 saturates: a count of -35");
            assertThat(bench.fault("AI1")).isFalse();

            Files.writeString(file, "4000");
            bench.until(() -> bench.value("NAI1") == Short.MAX_VALUE);
            assertThat(bench.io.faults()).anyMatch(line -> line.startsWith("NAI1 saturates: a count of 40000"));
            Files.writeString(file, "4");
            bench.until(() -> bench.value("NAI1") == 40).after(3001);
            assertThat(bench.until(() -> !bench.fault("NAI1") && !bench.fault("AI1") && !bench.fault("I1"))
                            .io
                            .faults())
                    .isEmpty();

            Files.writeString(file, "a secret");
            bench.until(() -> bench.io.faults().toString().contains("does not hold a number"));
            assertThat(bench.io.faults().toString()).doesNotContain("secret");
        }
    }

    @Test
    void anInputWithAFallbackHoldsTheFirstScanUpForTwoSecondsAtMost() throws IOException {
        Path file = folder.resolve("n");
        try (Bench bench = new Bench(Bench.board(
                "chips: {f: {type: file, path: " + file + ", timeout: 1h}}\npins: {NAI1: {chip: f, on-fault: 7}}"))) {
            assertThat(bench.after(1999).io.isReady()).isFalse();
            assertThat(bench.after(1).io.isReady()).isTrue();
            assertThat(bench.fault("NAI1")).isTrue();
            assertThat(bench.value("NAI1")).isEqualTo(7);
            Files.writeString(file, "12");
            assertThat(bench.until(() -> !bench.fault("NAI1")).value("NAI1")).isEqualTo(12);
        }
    }

    /** The ohms are those of IEC 60751's table. */
    @ParameterizedTest
    @CsvSource({"pt100, 80.31, 0, -500", "pt100, 100, 200, 0", "pt100, 138.51, 600, 1000", "pt1000, 1758.6, 1000, 2000"
    })
    void aPlatinumProbeReadsAsOnAnAm2Pt100OrInDegrees(String sensor, double ohms, int onAi, int onNai) {
        plugMax31865(() -> (int) Math.round(ohms / (sensor.equals("pt100") ? 430 : 4300) * 32768) << 1);
        for (String terminal : List.of("AI1", "NAI1")) {
            try (Bench bench = new Bench(
                    "chips: {rtd: {type: max31865, sensor: " + sensor + "}}\npins: {" + terminal + ": {chip: rtd}}",
                    pi)) {
                bench.io.naming(any -> new Naming(1, "°C")).run();
                assertThat(bench.until(bench.io::isReady).value(terminal))
                        .isEqualTo(terminal.equals("AI1") ? onAi : onNai);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"65535, is open", "20, is shorted", "-1, no answer"})
    void aBadPlatinumProbeIsAFault(int code, String cause) {
        if (code >= 0) {
            plugMax31865(() -> code);
        }
        try (Bench bench = new Bench("chips: {rtd: {type: max31865, timeout: 0}}\npins: {AI1: {chip: rtd}}", pi)) {
            assertThat(bench.until(() -> bench.fault("AI1")).io.faults().get(0)).contains(cause);
        }
    }

    @Test
    void aBrokenCurrentLoopIsAFault() {
        AtomicInteger code = new AtomicInteger(1787);
        pi.spi = (bytes, length) -> {
            bytes[1] = (byte) (code.get() >> 8);
            bytes[2] = (byte) code.get();
        };
        try (Bench bench = new Bench("""
        chips: {adc: {type: mcp3208, poll: 1ms, timeout: 0}}
        pins:
          AI1: {chip: adc, channel: 0, milliamps: [4, 20]}
          AI2: {chip: adc, channel: 1, milliamps: [0, 20]}
          NAI1: {chip: adc, channel: 2, milliamps: [4, 20], reads: [-1, 5]}""", pi)) {
            bench.io.naming(any -> new Naming(2, "bar")).run();
            bench.until(bench.io::isReady);
            assertThat(Stream.of("AI1", "AI2", "NAI1").map(bench::value)).containsExactly(500, 600, 200);
            code.set(0);
            bench.until(() -> bench.fault("AI1") && bench.fault("NAI1") && bench.value("AI2") == 0);
            assertThat(bench.io.faults()).singleElement().asString().contains("AI1, NAI1", "the loop is broken");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ds18b20 | AI1: {chip: it, celsius: [-50, 50]} | 1 | °C | shows 20 °C as 70.0 °C
        ds18b20 | AI1: {chip: it, celsius: [0, 100]} | 1 | °C | ''
        ds18b20 | AI1: {chip: it, celsius: [-50, 50]} | 1 | % | ''
        ds18b20 | NAI1: {chip: it} | 1 | °C | ''
        max31865 | AI1: {chip: it} | 1 | °C | shows 20 °C as 28.0 °C
        bme280 | NAI1: {chip: it, channel: humidity} | 1 | °C | is measured in %, which is not °C
        """)
    void aNameThatWouldShowAWrongValueIsDoubted(String type, String terminal, int decimals, String unit, String doubt) {
        Pin pin = Bench.board("chips: {it: {type: " + type + "}}\npins: {" + terminal + "}")
                .allPins()
                .get(0);
        String found = pin.chip().type().gauge(pin, new Naming(decimals, unit)).doubt();
        assertThat(found).endsWith(doubt);
        assertThat(found.isEmpty()).isEqualTo(doubt.isEmpty());
    }

    @Test
    void aDs18b20OnAnNaiGivesDegreesOnlyToANameWithAUnit() {
        Pin pin = Bench.board("chips: {it: {type: ds18b20}}\npins: {NAI1: {chip: it}}")
                .allPins()
                .get(0);
        assertThat(pin.chip().type().gauge(pin, new Naming(1, "°C")).count(-10)).isEqualTo(-100);
        assertThat(pin.chip().type().gauge(pin, Naming.NONE).count(-10)).isEqualTo(250);
    }

    private void plugMax31865(IntSupplier code) {
        byte[] config = new byte[1];
        pi.spi = (bytes, length) -> {
            if (bytes[0] < 0) {
                config[0] = (byte) (bytes[1] & ~0x22);
            } else {
                bytes[1] = config[0];
                bytes[2] = (byte) (code.getAsInt() >> 8);
                bytes[3] = (byte) code.getAsInt();
            }
        };
    }

    private Bench bench(String chip, String pins, Map<String, Naming> names) {
        Bench bench =
                new Bench(Bench.board("chips: {it: {" + chip + ", sysfs: " + folder + "}}\npins: {" + pins + "}"));
        bench.io
                .naming(connector -> names.getOrDefault(connector.toString(), Naming.NONE))
                .run();
        return bench;
    }

    private Path device(String family, String path, String name, String... files) throws IOException {
        Path device = Files.createDirectories(folder.resolve("devices").resolve(path));
        Files.writeString(device.resolve("name"), name + "\n");
        for (int i = 0; i < files.length; i += 2) {
            Files.writeString(device.resolve(files[i]), files[i + 1] + "\n");
        }
        Files.createSymbolicLink(Files.createDirectories(folder.resolve(family)).resolve(device.getFileName()), device);
        return device;
    }
}
