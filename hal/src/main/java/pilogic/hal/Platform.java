package pilogic.hal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The narrow view of a Raspberry Pi on which all drivers stand. Opening something throws {@link HardwareException};
 * using it throws {@link IOException}. Closing the platform closes all that it has opened.
 */
public interface Platform extends AutoCloseable {
    /** The most bytes that one I2C or SPI transfer may carry each way. */
    int MAX_TRANSFER = 64;

    enum Pull {
        NONE,
        UP,
        DOWN
    }

    enum Edge {
        RISING,
        FALLING
    }

    /** Reading neither waits nor allocates. */
    interface InputLine {
        int read() throws IOException;
    }

    interface FastLine extends InputLine {
        /** Waits for edges, and returns how many have come since the last call. An interrupt ends it for good. */
        int awaitEdges() throws IOException;
    }

    /** Writing neither waits nor allocates. */
    interface OutputLine {
        void write(int level) throws IOException;
    }

    /** One address on an I2C bus. */
    interface I2c {
        /** Sends the first bytes, then receives into the same array, with no other transfer in between. */
        void transfer(byte[] bytes, int sent, int received) throws IOException;
    }

    /** One chip select on an SPI bus, in mode 0. */
    interface Spi {
        /** Sends the bytes, and replaces them by those received. */
        void transfer(byte[] bytes, int length) throws IOException;
    }

    /** The line of config.txt that switches an I2C bus on. */
    static String i2cConfig(int bus) {
        return bus == 1 ? "dtparam=i2c_arm=on" : "dtoverlay=i2c" + bus;
    }

    /** The line of config.txt that switches an SPI bus on, with its first chip select alone. */
    static String spiConfig(int bus) {
        return "dtoverlay=spi" + bus + "-1cs";
    }

    InputLine input(int gpio, Pull pull);

    FastLine fastInput(int gpio, Pull pull, Edge counted);

    /** Claims a line that is at this level from the first instant, and is pulled towards it once it is let go. */
    OutputLine output(int gpio, int level);

    /** Who has claimed a line, if anyone has. Asking disturbs nothing. */
    Optional<String> userOf(int gpio);

    I2c i2c(int bus, int address);

    Spi spi(int bus, int chipSelect);

    /** For a chip that takes its bits at the clock's second edge. */
    @Internal
    default Spi spiInMode1(int bus, int chipSelect) {
        return spi(bus, chipSelect);
    }

    /** Where the kernel's PWM and 1-Wire files are: {@code /sys}. */
    Path sysfs();

    @Override
    void close();
}
