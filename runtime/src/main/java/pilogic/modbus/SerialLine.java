package pilogic.modbus;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A serial port. It is looked up anew after each failure, so an adapter that was unplugged is found again. */
final class SerialLine implements AutoCloseable {
    enum Parity {
        NONE,
        ODD,
        EVEN
    }

    record Format(int baud, Parity parity, int stopBits) {}

    private static final int LOCKED = 11;
    private static final int HELD = 16;
    private static final int WAIT_MILLIS = 100;
    private static final int LONGEST_NOISE_MILLIS = 500;
    private static final int BITS_PER_BYTE = 12;
    private static final Set<SerialLine> IN_USE = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean DELAYS_EXIT = new AtomicBoolean();

    private final Path path;
    private final Format format;
    private @Nullable SerialPort port;

    SerialLine(Path path, Format format) {
        this.path = path;
        this.format = format;
    }

    long millisFor(int bytes) {
        return 1 + 1000L * bytes * BITS_PER_BYTE / format.baud;
    }

    /** After the pause that parts two frames. */
    void send(byte[] bytes) throws IOException {
        awaitQuiet(Math.max(2, millisFor(4)));
        if (open().writeBytes(bytes, bytes.length) != bytes.length) {
            throw lost();
        }
    }

    /** Drops all that comes, until nothing has for so long. */
    void awaitQuiet(long millis) throws IOException {
        SerialPort open = open();
        long giveUpNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST_NOISE_MILLIS + millis);
        for (int waiting = 1; waiting > 0 && System.nanoTime() - giveUpNs < 0; ) {
            try {
                Thread.sleep(millis);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("stopped");
            }
            waiting = open.bytesAvailable();
            if (waiting < 0 || (waiting > 0 && open.readBytes(new byte[waiting], waiting) < 0)) {
                throw lost();
            }
        }
    }

    /** Whether they all came in time. */
    boolean receive(byte[] bytes, int offset, int count, long deadlineNs) throws IOException {
        for (int got = 0; got < count; ) {
            if (System.nanoTime() - deadlineNs > 0) {
                return false;
            }
            int more = open().readBytes(bytes, count - got, offset + got);
            if (more < 0 || (more == 0 && open().bytesAvailable() < 0)) {
                throw lost();
            }
            got += more;
        }
        return true;
    }

    @Override
    public void close() {
        release();
        IN_USE.remove(this);
    }

    private SerialPort open() throws IOException {
        if (port != null) {
            return port;
        } else if (!Files.exists(path)) {
            throw new LinkDownException(
                    path + " does not exist; plug the adapter in, and look in /dev/serial/by-id for a name that stays");
        } else if (!Files.isWritable(path)) {
            throw new LinkDownException("no permission to use " + path + "; run 'sudo usermod -aG dialout "
                    + System.getProperty("user.name") + "', then log in again or restart the service");
        }
        try {
            delayExit();
            SerialPort found = SerialPort.getCommPort(path.toRealPath().toString());
            found.setComPortParameters(
                    format.baud,
                    8,
                    format.stopBits == 1 ? SerialPort.ONE_STOP_BIT : SerialPort.TWO_STOP_BITS,
                    format.parity.ordinal());
            found.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, WAIT_MILLIS, 0);
            if (!found.openPort()) {
                int code = found.getLastErrorCode();
                throw new LinkDownException("cannot open " + path + ": "
                        + (code == LOCKED || code == HELD
                                ? "another program is using it"
                                : "it is no serial port, or refuses these settings (error " + code + ")"));
            }
            port = found;
            return found;
        } catch (SerialPortInvalidPortException invalid) {
            throw new LinkDownException(path + " is not a serial port; check 'port'");
        } catch (LinkageError failure) {
            throw new LinkDownException("cannot load the serial library from " + System.getProperty("java.io.tmpdir")
                    + "; that folder must be writable and allow execution");
        }
    }

    /** The library closes every port as the process ends, which must wait until the outputs have their safe levels. */
    private void delayExit() {
        IN_USE.add(this);
        if (!DELAYS_EXIT.getAndSet(true)) {
            SerialPort.addShutdownHook(new Thread(
                    () -> {
                        long giveUpNs = System.nanoTime() + TimeUnit.MINUTES.toNanos(4);
                        while (!IN_USE.isEmpty() && System.nanoTime() - giveUpNs < 0) {
                            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
                        }
                    },
                    "serial lines"));
        }
    }

    private LinkDownException lost() {
        release();
        return new LinkDownException(path + " has failed; plug the adapter in again");
    }

    private void release() {
        if (port != null) {
            port.closePort();
            port = null;
        }
    }
}
