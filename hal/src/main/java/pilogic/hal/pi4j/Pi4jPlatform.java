package pilogic.hal.pi4j;

import com.pi4j.boardinfo.datareader.CpuInfoReader;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import pilogic.hal.HardwareException;
import pilogic.hal.Internal;
import pilogic.hal.Platform;

/**
 * A real Raspberry Pi, through Pi4J's gpiod and linuxfs libraries. They are used without the providers that wrap them,
 * which would start a polling thread for each input, allocate in every call, drop edges, and only log an SPI error.
 */
public final class Pi4jPlatform implements Platform {
    private static final Path MODEL = Path.of("/proc/device-tree/model");
    private static final String NOT_A_PI_FIX =
            "run it on a Raspberry Pi 2 or later, or try the program here with --board sim or --rehearse";

    private final List<Closeable> opened = new ArrayList<>();

    private Pi4jPlatform() {}

    public static Platform open() {
        String processor = System.getProperty("os.arch");
        if (!List.of("aarch64", "arm64", "arm").contains(processor)) {
            throw new HardwareException(
                    "this board needs a Raspberry Pi, and this machine is not one (its processor is " + processor + ")",
                    NOT_A_PI_FIX);
        }
        if (!BoardInfoHelper.runningOnRaspberryPi()) {
            adoptNewerModel();
        }
        return new Pi4jPlatform();
    }

    @Override
    public InputLine input(int gpio, Pull pull) {
        return keep(() -> GpiodLine.input(gpio, pull));
    }

    @Override
    public FastLine fastInput(int gpio, Pull pull, Edge counted) {
        return keep(() -> new CountingLine(gpio, pull, counted));
    }

    @Override
    public OutputLine output(int gpio, int level) {
        return keep(() -> GpiodLine.output(gpio, level));
    }

    @Override
    public Optional<String> userOf(int gpio) {
        return withNativeCode(() -> GpiodLine.userOf(gpio));
    }

    @Override
    public I2c i2c(int bus, int address) {
        return keep(() -> new I2cFile(this, bus, address));
    }

    @Override
    public Spi spi(int bus, int chipSelect) {
        return keep(() -> new SpiFile(this, bus, chipSelect, 0));
    }

    @Internal
    @Override
    public Spi spiInMode1(int bus, int chipSelect) {
        return keep(() -> new SpiFile(this, bus, chipSelect, 1));
    }

    @Override
    public Path sysfs() {
        return Path.of("/sys");
    }

    @Override
    public void close() {
        for (Closeable each : opened) {
            try {
                each.close();
            } catch (IOException failure) {
                LoggerFactory.getLogger(Pi4jPlatform.class).warn("Cannot close a device: {}", failure.getMessage());
            }
        }
        opened.clear();
    }

    private <T extends Closeable> T keep(Supplier<T> opening) {
        T device = withNativeCode(opening);
        opened.add(device);
        return device;
    }

    private static <T> T withNativeCode(Supplier<T> step) {
        try {
            return step.get();
        } catch (LinkageError failure) {
            throw new HardwareException(
                    "cannot load Pi4J's native library from " + System.getProperty("java.io.tmpdir"),
                    "that folder must be writable and allow execution;"
                            + " choose another with JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=DIR");
        }
    }

    /** Pi4J refuses revision codes that are newer than itself, although it needs nothing but the kernel's devices. */
    private static void adoptNewerModel() {
        try {
            String model = Files.exists(MODEL) ? Files.readString(MODEL, StandardCharsets.ISO_8859_1) : "";
            if (!model.contains("Raspberry Pi")) {
                throw new HardwareException(
                        "this board needs a Raspberry Pi, and this machine is not one", NOT_A_PI_FIX);
            }
            Path knownRevision = Files.createTempFile("pilogic-cpuinfo", null);
            try {
                Files.writeString(knownRevision, "Revision : c03114\n");
                CpuInfoReader.setCpuInfoFilePath(knownRevision.toString());
                BoardInfoHelper.reinitialize();
            } finally {
                Files.delete(knownRevision);
            }
        } catch (IOException failure) {
            throw new HardwareException(
                    "cannot identify this Raspberry Pi: " + failure.getMessage(),
                    "make " + System.getProperty("java.io.tmpdir") + " writable");
        }
    }
}
