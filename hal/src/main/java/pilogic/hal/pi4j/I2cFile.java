package pilogic.hal.pi4j;

import com.pi4j.library.linuxfs.LinuxFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import pilogic.hal.DeviceFiles;
import pilogic.hal.HardwareException;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;
import pilogic.hal.Platform;

/** One I2C address. A transfer is a single call to the kernel, so no other process can come between its halves. */
final class I2cFile implements Platform.I2c, Closeable {
    private static final long I2C_SLAVE = 0x0703;
    private static final long I2C_RDWR = 0x0707;
    private static final short READ = 1;

    // The memory begins with two i2c_msg, which Pi4J counts by their pointers and wraps for the kernel.
    private static final int SENT = 64;
    private static final int RECEIVED = SENT + Platform.MAX_TRANSFER;

    private final IoctlFile file;
    private final short address;

    I2cFile(Platform pi, int bus, int address) {
        Path path = Path.of("/dev/i2c-" + bus);
        DeviceFiles.requireI2c(path, pi.sysfs(), Overlay.i2c(PiModel.of(pi), bus));
        this.file = IoctlFile.ofBus(path, "i2c");
        this.address = (short) address;
        try {
            file.ioctl(I2C_SLAVE, address);
        } catch (IOException busy) {
            throw new HardwareException(
                    "a kernel driver holds address 0x%02x on I2C %d".formatted(address, bus),
                    "remove that chip's overlay from config.txt");
        }
    }

    @Override
    public void transfer(byte[] bytes, int sent, int received) throws IOException {
        ByteBuffer memory = file.memory();
        if (sent > 0) {
            memory.put(SENT, bytes, 0, sent);
            describe(0, (short) 0, SENT, sent);
        }
        if (received > 0) {
            describe(sent > 0 ? 1 : 0, READ, RECEIVED, received);
        }
        try {
            file.call(I2C_RDWR);
        } catch (IOException failure) {
            throw new IOException("no answer (" + failure.getMessage() + ")", failure);
        }
        memory.get(RECEIVED, bytes, 0, received);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void describe(int message, short flags, int bytesAt, int length) {
        int at = message * (8 + LinuxFile.wordSize);
        file.memory().putShort(at, address).putShort(at + 2, flags).putShort(at + 4, (short) length);
        file.point(at + 8, bytesAt);
    }
}
