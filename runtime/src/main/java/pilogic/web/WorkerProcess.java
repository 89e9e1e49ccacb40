package pilogic.web;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.control.BusyException;

/**
 * Starts the worker when a request needs it, and lets it end when none has for a while. It has a heap of its own, so
 * nothing that it is asked can pause the scan, and it may die at any time.
 */
final class WorkerProcess implements AutoCloseable {
    private static final List<String> FLAGS = List.of(
            "-Xmx256m",
            "-Xms8m",
            "-XX:+UseSerialGC",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:-UsePerfData",
            "-Xlog:disable",
            // Sandboxes are softly held, and are to go only when memory runs short.
            "-XX:SoftRefLRUPolicyMSPerMB=1000000");
    private static final Path NICE = Path.of("/usr/bin/nice");
    private static final long START_SECONDS = 120;

    private final LongSupplier clockNs;
    private @Nullable Process process;
    private @Nullable Path socket;
    private int users;
    private long neededUntilNs;
    private boolean isClosed;
    private volatile boolean isConnecting;

    WorkerProcess(LongSupplier clockNs) {
        this.clockNs = clockNs;
        neededUntilNs = clockNs.getAsLong();
    }

    /** Each call that returns must be followed by one of {@link #release}. */
    synchronized Pipe connect() throws IOException {
        SocketChannel channel;
        isConnecting = true;
        try {
            channel = dial();
        } catch (IOException diedJustNow) {
            end();
            channel = dial();
        } finally {
            isConnecting = false;
        }
        users++;
        return new Pipe(channel);
    }

    /** @param linger for how long the worker is to stay, even if nothing more is asked */
    synchronized void release(Duration linger) {
        users--;
        long untilNs = clockNs.getAsLong() + linger.toNanos();
        neededUntilNs = untilNs - neededUntilNs > 0 ? untilNs : neededUntilNs;
    }

    /** Does not wait for a start, since its caller also cuts off stalled clients. */
    void endIfIdle() {
        if (!isConnecting) {
            synchronized (this) {
                if (users == 0 && clockNs.getAsLong() - neededUntilNs > 0) {
                    end();
                }
            }
        }
    }

    synchronized boolean isRunning() {
        return process != null && process.isAlive();
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        end();
    }

    private SocketChannel dial() throws IOException {
        if (isClosed) {
            throw new BusyException("the controller is stopping");
        } else if (!isRunning()) {
            end();
            start();
        }
        return SocketChannel.open(UnixDomainSocketAddress.of(Objects.requireNonNull(socket)));
    }

    private void start() throws IOException {
        // Only this user may enter the folder, so no other can reach the socket.
        Path address = Files.createTempDirectory("pilogic").resolve("worker");
        socket = address;
        ProcessBuilder builder = new ProcessBuilder(command(address)).redirectError(ProcessBuilder.Redirect.INHERIT);
        // Java's options there are meant for the controller, and would override the worker's limit.
        builder.environment()
                .keySet()
                .removeAll(List.of("NOTIFY_SOCKET", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process started = builder.start();
        process = started;
        long giveUpNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_SECONDS);
        while (started.getInputStream().available() == 0) {
            if (!started.isAlive()
                    || System.nanoTime() - giveUpNs > 0
                    || Thread.currentThread().isInterrupted()) {
                throw new IOException("it did not start");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
    }

    private static List<String> command(Path address) {
        List<String> command =
                new ArrayList<>(Files.isExecutable(NICE) ? List.of(NICE.toString(), "-n", "10") : List.of());
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(FLAGS);
        Stream.of(ProcessHandle.current().info().arguments().orElse(new String[0]))
                .filter(flag -> flag.startsWith("-XX:SharedArchiveFile="))
                .forEach(command::add);
        command.addAll(List.of(
                "-Duser.timezone=" + ZoneId.systemDefault(),
                "-cp",
                System.getProperty("java.class.path"),
                "pilogic.web.Worker",
                address.toString()));
        return command;
    }

    private void end() {
        Optional.ofNullable(process).ifPresent(Process::destroyForcibly);
        Optional.ofNullable(socket).ifPresent(WorkerProcess::remove);
        process = null;
        socket = null;
    }

    static void remove(Path socket) {
        try {
            Files.deleteIfExists(socket);
            Files.deleteIfExists(Objects.requireNonNull(socket.getParent()));
        } catch (IOException ignored) {
            // An empty folder among the temporary files does no harm.
        }
    }
}
