package pilogic.cli;

import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;
import pilogic.hal.Internal;

/**
 * The log behind SLF4J. Whoever logs, Pi4J on the scan thread included, only puts a line into a queue. Logback is loaded
 * once the outputs are under control, and only the log's own thread calls it. Other commands never load it.
 */
@Internal
public final class Log implements SLF4JServiceProvider {
    private static final int MAX_WAITING = 1000;
    private static final long DRAIN_MILLIS = 2000;

    private static final Map<String, Named> LOGGERS = new ConcurrentHashMap<>();
    private static final Queue<Line> WAITING = new ConcurrentLinkedQueue<>();
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static volatile boolean isQueued;
    private static volatile boolean isClosed;
    private static volatile @Nullable Thread writer;

    record Line(
            long time,
            String thread,
            String logger,
            Level level,
            String text,
            @Nullable Throwable cause) {}

    static void install() {
        System.setProperty("slf4j.provider", Log.class.getName());
        System.setProperty("slf4j.internal.verbosity", "WARN");
    }

    /** From now on lines wait for {@link #open}. */
    static void hold() {
        isQueued = true;
    }

    static void open(LogSettings settings, Consumer<String> complaints) {
        Thread thread = new Thread(() -> write(new LogbackSink(settings, complaints)), "log");
        thread.setDaemon(true);
        writer = thread;
        thread.start();
    }

    /** Writes what is waiting, unless the log hangs. Later lines go straight to the standard error. */
    static void close() {
        Thread thread = writer;
        isClosed = thread != null;
        try {
            if (thread != null) {
                LockSupport.unpark(thread);
                thread.join(DRAIN_MILLIS);
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
        isQueued = false;
        drain(Log::print);
    }

    @Override
    public ILoggerFactory getLoggerFactory() {
        return name -> LOGGERS.computeIfAbsent(name, Named::new);
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new NOPMDCAdapter();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0.99";
    }

    @Override
    public void initialize() {}

    private static void write(LogbackSink sink) {
        while (!isClosed) {
            LOGGERS.values().forEach(logger -> logger.threshold = sink.thresholdOf(logger.getName()));
            drain(sink::write);
            LockSupport.park();
        }
        drain(sink::write);
    }

    private static void drain(Consumer<Line> sink) {
        for (Line line = WAITING.poll(); line != null; line = WAITING.poll()) {
            COUNT.decrementAndGet();
            sink.accept(line);
        }
    }

    private static void print(Line line) {
        if (line.level.toInt() >= LogSettings.thresholdOf(line.logger, Level.INFO)) {
            System.err.println(line.level + " " + line.text);
            Optional.ofNullable(line.cause).ifPresent(Throwable::printStackTrace);
        }
    }

    private static final class Named extends LegacyAbstractLogger {
        /** A guess, until the log's thread has looked up what is wanted. */
        private volatile int threshold;

        Named(String name) {
            this.name = name;
            threshold = name.startsWith("pilogic") ? Level.DEBUG.toInt() : Level.INFO.toInt();
            LockSupport.unpark(writer);
        }

        @Override
        public boolean isTraceEnabled() {
            return Level.TRACE.toInt() >= threshold;
        }

        @Override
        public boolean isDebugEnabled() {
            return Level.DEBUG.toInt() >= threshold;
        }

        @Override
        public boolean isInfoEnabled() {
            return Level.INFO.toInt() >= threshold;
        }

        @Override
        public boolean isWarnEnabled() {
            return Level.WARN.toInt() >= threshold;
        }

        @Override
        public boolean isErrorEnabled() {
            return Level.ERROR.toInt() >= threshold;
        }

        @Override
        protected @Nullable String getFullyQualifiedCallerName() {
            return null;
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level, Marker marker, String pattern, Object[] arguments, Throwable cause) {
            // A name of the user's must not begin a line of its own.
            String text = String.valueOf(MessageFormatter.basicArrayFormat(pattern, arguments))
                    .replaceAll("\\p{Cc}", " ");
            Line line =
                    new Line(System.currentTimeMillis(), Thread.currentThread().getName(), name, level, text, cause);
            if (!isQueued) {
                print(line);
            } else if (COUNT.get() < MAX_WAITING) {
                COUNT.incrementAndGet();
                WAITING.add(line);
                LockSupport.unpark(writer);
            }
        }
    }
}
