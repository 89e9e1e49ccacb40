package pilogic.boards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import pilogic.hal.HardwareException;
import pilogic.hal.Platform;

/** A platform whose lines a test sets and reads, and whose buses lead to the models that it plugs in. */
final class FakePi implements Platform {
    final int[] levels = new int[54];
    final Map<Integer, String> users = new ConcurrentHashMap<>();
    final Map<Integer, I2c> i2c = new ConcurrentHashMap<>();
    final BlockingQueue<Integer> edges = new LinkedBlockingQueue<>();
    final List<String> claims = new CopyOnWriteArrayList<>();
    volatile Spi spi = (bytes, length) -> {};
    volatile Runnable beforeWrite = () -> {};
    volatile boolean isSdaStuck;
    Path sysfs = Path.of("nowhere");

    @Override
    public InputLine input(int gpio, Pull pull) {
        claim(gpio, "in " + pull);
        return () -> levels[gpio];
    }

    @Override
    public FastLine fastInput(int gpio, Pull pull, Edge counted) {
        claim(gpio, "counts " + counted);
        return new FastLine() {
            @Override
            public int read() {
                return levels[gpio];
            }

            @Override
            public int awaitEdges() throws IOException {
                try {
                    return edges.take();
                } catch (InterruptedException closed) {
                    throw new IOException(closed);
                }
            }
        };
    }

    @Override
    public OutputLine output(int gpio, int level) {
        claim(gpio, "out " + level);
        levels[gpio] = level;
        return written -> {
            beforeWrite.run();
            levels[gpio] = written;
        };
    }

    @Override
    public Optional<String> userOf(int gpio) {
        return Optional.ofNullable(users.get(gpio));
    }

    @Override
    public I2c i2c(int bus, int address) {
        return (bytes, sent, received) -> {
            if (isSdaStuck) {
                Arrays.fill(bytes, 0, received, (byte) 0);
                return;
            }
            I2c chip = i2c.get(address);
            if (chip == null) {
                throw new IOException("no answer");
            }
            chip.transfer(bytes, sent, received);
        };
    }

    @Override
    public Spi spi(int bus, int chipSelect) {
        return (bytes, length) -> spi.transfer(bytes, length);
    }

    @Override
    public Path sysfs() {
        return sysfs;
    }

    @Override
    public void close() {
        claims.add("closed");
    }

    private void claim(int gpio, String how) {
        userOf(gpio).ifPresent(user -> {
            throw HardwareException.busyLine(gpio, user);
        });
        claims.add(gpio + " " + how);
    }
}
