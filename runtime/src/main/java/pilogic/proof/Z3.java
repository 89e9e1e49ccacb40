package pilogic.proof;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A conversation with the solver in SMT-LIB. Z3 is too large for pilogic.jar, and is loaded from beside it when needed. */
final class Z3 implements AutoCloseable {
    /** On a small Pi, a greedy proof would otherwise push the controller out of memory. */
    private static final long MAX_BYTES = Math.min(
            500L << 20,
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() / 4);

    private static final Pattern VALUE = Pattern.compile("\\(- (\\d+)\\)|\\b(\\d+|true|false)\\b");
    private static final ScheduledExecutorService WATCHDOG = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "solver watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private static @Nullable NativeLibrary library;

    /** Z3 is missing, does not run on this machine, or has refused a command. */
    static final class SolverFailure extends RuntimeException {
        SolverFailure(String message) {
            super(message);
        }
    }

    private final Pointer context;
    private final Deadline deadline;
    private final ScheduledFuture<?> watch;
    private volatile boolean isStopped;
    private boolean isClosed;

    Z3(Deadline deadline) {
        this.deadline = deadline;
        deadline.check();
        Pointer configuration = call(Pointer.class, "mk_config");
        context = call(Pointer.class, "mk_context", configuration);
        call(void.class, "del_config", configuration);
        // Its own handler would end the process.
        call(void.class, "set_error_handler", context, Pointer.NULL);
        watch = WATCHDOG.scheduleWithFixedDelay(this::stopIfOver, 20, 20, TimeUnit.MILLISECONDS);
    }

    /** The numbers and truths in a reply, in their order. */
    static long[] numbers(String reply) {
        return VALUE.matcher(reply)
                .results()
                .mapToLong(found -> switch (found.group()) {
                    case "true" -> 1;
                    case "false" -> 0;
                    default ->
                        new BigInteger(found.group(1) == null ? found.group() : "-" + found.group(1)).longValue();
                })
                .toArray();
    }

    /** @throws Deadline.OutOfTime if time or memory runs out */
    String send(String commands) {
        String reply = call(String.class, "eval_smtlib2_string", context, commands);
        if (isStopped) {
            throw new Deadline.OutOfTime();
        } else if (reply.contains("(error")
                || reply.startsWith("unsupported")
                || call(int.class, "get_error_code", context) != 0) {
            throw new SolverFailure(reply.strip());
        }
        return reply;
    }

    /** Whether all that has been asserted can be so. */
    boolean isSatisfiable() {
        return switch (send("(check-sat)").strip()) {
            case "sat" -> true;
            case "unsat" -> false;
            default -> throw new Deadline.OutOfTime();
        };
    }

    /** After {@link #isSatisfiable}. */
    long[] valuesOf(List<String> names) {
        return names.isEmpty() ? new long[0] : numbers(send("(get-value (" + String.join(" ", names) + "))"));
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        watch.cancel(false);
        call(void.class, "del_context", context);
    }

    private synchronized void stopIfOver() {
        if (!isClosed
                && (isStopped || deadline.hasPassed() || call(long.class, "get_estimated_alloc_size") > MAX_BYTES)) {
            isStopped = true;
            call(void.class, "interrupt", context);
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> T call(Class<T> result, String name, @Nullable Object... arguments) {
        return (T) library().getFunction("Z3_" + name).invoke(result, arguments);
    }

    private static synchronized NativeLibrary library() {
        if (library == null) {
            String machine = (Platform.isMac() ? "osx/" : "linux/")
                    + System.getProperty("os.arch").replace("x86_64", "amd64");
            try {
                Path file = Path.of(Z3.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .resolveSibling("solver/com/microsoft/z3/" + machine + "/" + System.mapLibraryName("z3"));
                if (!Files.exists(file)) {
                    throw new SolverFailure(
                            "there is no Z3 for " + machine + " in the folder 'solver' beside pilogic.jar");
                }
                library = NativeLibrary.getInstance(file.toString());
            } catch (URISyntaxException | LinkageError refused) {
                throw new SolverFailure("Z3 cannot be loaded: " + refused.getMessage());
            }
        }
        return library;
    }
}
