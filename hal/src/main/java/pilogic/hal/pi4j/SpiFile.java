package pilogic.hal.pi4j;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import pilogic.hal.DeviceFiles;
import pilogic.hal.HardwareException;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;
import pilogic.hal.Platform;

/** One SPI chip select, at 1 MHz, which every supported chip manages at 3.3 V. */
final class SpiFile implements Platform.Spi, Closeable {
    private static final long SPI_IOC_WR_MODE = 0x40016b01;
    private static final long SPI_IOC_MESSAGE_1 = 0x40206b00;
    private static final int HERTZ = 1_000_000;

    // Offsets in spi_ioc_transfer, which is the same for 32 and 64 bits, and of the bytes behind it.
    private static final int TX_BUF = 0;
    private static final int RX_BUF = 8;
    private static final int LEN = 16;
    private static final int SPEED_HZ = 20;
    private static final int BYTES = 32;

    private final IoctlFile file;

    SpiFile(Platform pi, int bus, int chipSelect, int mode) {
        Path path = Path.of("/dev/spidev" + bus + "." + chipSelect);
        DeviceFiles.requireBus(path, Overlay.spi(PiModel.of(pi), bus, chipSelect));
        this.file = IoctlFile.ofBus(path, "spi");
        try {
            file.memory().put(0, (byte) mode);
            file.call(SPI_IOC_WR_MODE);
            file.memory().put(0, (byte) 0);
        } catch (IOException failure) {
            throw new HardwareException(
                    "cannot set the mode of " + path + ": " + failure.getMessage(), "check its overlay in config.txt");
        }
    }

    @Override
    public void transfer(byte[] bytes, int length) throws IOException {
        file.memory().putInt(LEN, length).putInt(SPEED_HZ, HERTZ).put(BYTES, bytes, 0, length);
        file.point(TX_BUF, BYTES);
        file.point(RX_BUF, BYTES);
        try {
            file.call(SPI_IOC_MESSAGE_1);
        } catch (IOException failure) {
            throw new IOException("bus error (" + failure.getMessage() + ")", failure);
        }
        file.memory().get(BYTES, bytes, 0, length);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
