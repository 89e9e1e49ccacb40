package pilogic.hal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.FunctionMapper;
import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The few calls of Linux that Java 17 lacks. Native code is loaded at the first call; none is for the scan thread. */
public final class Kernel {
    private static final int SCHED_FIFO = 1;
    private static final int AF_UNIX = 1;
    private static final int SOCK_DGRAM = 2;
    private static final int MSG_DONTWAIT = 0x40;
    private static final int TIME_ERROR = 5;
    private static final int READ_AND_CLOSE_ON_EXEC = 0x80000;
    private static final int LOCK_ALONE_OR_FAIL = 2 | 4;
    private static final int WOULD_BLOCK = 11;

    private Kernel() {}

    /** Gives one thread, named by its kernel id, a real-time priority from 1 to 99. */
    public static void setRealTimePriority(int thread, int priority) throws IOException {
        call(() -> Libc.schedSetscheduler(thread, SCHED_FIFO, new int[] {priority}));
    }

    /** Whether a time service keeps the system's clock. */
    public static boolean isClockSynchronized() throws IOException {
        // A structure of zeros asks for the state, and changes nothing.
        return call(() -> Libc.adjtimex(new long[64])) != TIME_ERROR;
    }

    /** Sends one datagram to a Unix socket, without waiting. A leading @ names an abstract one. */
    public static void send(String socket, String message) throws IOException {
        byte[] name = socket.replaceFirst("^@", "\0").getBytes(UTF_8);
        byte[] address = ByteBuffer.allocate(2 + name.length)
                .order(ByteOrder.nativeOrder())
                .putShort((short) AF_UNIX)
                .put(name)
                .array();
        byte[] bytes = message.getBytes(UTF_8);
        int sender = call(() -> Libc.socket(AF_UNIX, SOCK_DGRAM, 0));
        try {
            call(() -> Libc.sendto(sender, bytes, new NativeLong(bytes.length), MSG_DONTWAIT, address, address.length)
                    .intValue());
        } finally {
            Libc.close(sender);
        }
    }

    /** Locks a file or folder until the result is closed, even if it cannot be written. Empty if another has locked it. */
    @Internal
    public static Optional<Closeable> lock(Path path) throws IOException {
        int file = call(() -> Libc.open((path + "\0").getBytes(UTF_8), READ_AND_CLOSE_ON_EXEC));
        try {
            Libc.flock(file, LOCK_ALONE_OR_FAIL);
            return Optional.of(() -> Libc.close(file));
        } catch (LastErrorException refused) {
            Libc.close(file);
            if (refused.getErrorCode() != WOULD_BLOCK) {
                throw new IOException(refused.getMessage(), refused);
            }
            return Optional.empty();
        }
    }

    private static int call(Supplier<Integer> function) throws IOException {
        try {
            return function.get();
        } catch (LastErrorException | LinkageError failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private static final class Libc {
        static {
            FunctionMapper snakeCase = (library, method) ->
                    method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
            Native.register(
                    Libc.class, NativeLibrary.getInstance("c", Map.of(Library.OPTION_FUNCTION_MAPPER, snakeCase)));
        }

        private Libc() {}

        static native int schedSetscheduler(int thread, int policy, int[] priority) throws LastErrorException;

        static native int adjtimex(long[] timex) throws LastErrorException;

        static native int socket(int domain, int type, int protocol) throws LastErrorException;

        static native NativeLong sendto(int socket, byte[] bytes, NativeLong length, int flags, byte[] to, int toLength)
                throws LastErrorException;

        static native int open(byte[] path, int flags) throws LastErrorException;

        static native int flock(int descriptor, int operation) throws LastErrorException;

        static native int close(int descriptor);
    }
}
