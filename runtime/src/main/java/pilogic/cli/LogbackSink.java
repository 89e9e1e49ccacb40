package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.util.Duration;
import ch.qos.logback.core.util.FileSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import pilogic.store.Folder;

/** Logback, set up for the standard error and a few rolling files, or by the user's own file. For the log's thread. */
final class LogbackSink {
    private static final String FILE = "pilogic.log";
    private static final int OLDER_FILES = 4;

    private final LoggerContext context = new LoggerContext();
    private final LogSettings settings;
    private final boolean isUsers;

    LogbackSink(LogSettings settings, Consumer<String> complaints) {
        this.settings = settings;
        context.setMDCAdapter(new LogbackMDCAdapter());
        isUsers = settings.logback().filter(file -> configure(file, complaints)).isPresent();
        if (!isUsers) {
            context.reset();
            ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
            console.setTarget("System.err");
            // The journal, or whoever else takes it, adds the time.
            attach(console, "%level %msg%n");
            settings.folder().ifPresent(this::addFiles);
        }
        context.start();
    }

    int thresholdOf(String logger) {
        if (!isUsers) {
            return LogSettings.thresholdOf(logger, settings.level());
        }
        Level level = context.getLogger(logger).getEffectiveLevel();
        return level.equals(Level.OFF)
                ? Integer.MAX_VALUE
                : level.isGreaterOrEqual(Level.DEBUG) ? Level.toLocationAwareLoggerInteger(level) : 0;
    }

    void write(Log.Line line) {
        if (line.level().toInt() >= thresholdOf(line.logger())) {
            Logger logger = context.getLogger(line.logger());
            LoggingEvent event = new LoggingEvent(
                    Log.class.getName(),
                    logger,
                    Level.convertAnSLF4JLevel(line.level()),
                    line.text(),
                    line.cause(),
                    null);
            event.setTimeStamp(line.time());
            event.setThreadName(line.thread());
            logger.callAppenders(event);
        }
    }

    private boolean configure(Path file, Consumer<String> complaints) {
        Optional<String> error;
        try {
            JoranConfigurator configurator = new JoranConfigurator();
            configurator.setContext(context);
            settings.folder().ifPresent(folder -> context.putProperty("STATE", folder.toString()));
            configurator.doConfigure(file.toFile());
            error = context.getStatusManager().getCopyOfStatusList().stream()
                    .filter(status -> status.getLevel() == Status.ERROR)
                    .map(Status::getMessage)
                    .findFirst();
        } catch (JoranException | RuntimeException broken) {
            error = Optional.of(String.valueOf(
                    Objects.requireNonNullElse(broken.getCause(), broken).getMessage()));
        }
        error.ifPresent(
                why -> complaints.accept("the usual log is written, since " + file + " cannot be used: " + why));
        return error.isEmpty();
    }

    private void addFiles(Path folder) {
        RollingFileAppender<ILoggingEvent> files = new RollingFileAppender<>() {
            @Override
            public void openFile(String name) throws IOException {
                super.openFile(name);
                Folder.handOver(Path.of(name));
            }
        };
        files.setContext(context);
        files.setFile(folder.resolve(FILE).toString());

        OlderFiles older = new OlderFiles(folder);
        older.start();
        SizeBasedTriggeringPolicy<ILoggingEvent> size = new SizeBasedTriggeringPolicy<>();
        size.setContext(context);
        size.setMaxFileSize(new FileSize(FileSize.MB_COEFFICIENT));
        size.setCheckIncrement(Duration.buildByMilliseconds(0));
        size.start();

        files.setRollingPolicy(older);
        files.setTriggeringPolicy(size);
        attach(files, "%d{yyyy-MM-dd HH:mm:ss.SSSXXX} %level %msg%n");
    }

    private void attach(OutputStreamAppender<ILoggingEvent> appender, String pattern) {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setPattern(pattern);
        encoder.setCharset(UTF_8);
        encoder.start();
        appender.setContext(context);
        appender.setEncoder(encoder);
        appender.start();
        context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    }

    /** Logback's own policy takes the folder's name for a pattern, and fails on a % or a bracket. */
    private static final class OlderFiles extends RollingPolicyBase {
        private final Path folder;

        OlderFiles(Path folder) {
            this.folder = folder;
        }

        @Override
        public void rollover() {
            try {
                for (int number = OLDER_FILES; number > 0; number--) {
                    Path newer = folder.resolve(number == 1 ? FILE : FILE + "." + (number - 1));
                    if (Files.exists(newer)) {
                        Files.move(newer, folder.resolve(FILE + "." + number), StandardCopyOption.ATOMIC_MOVE);
                    }
                }
            } catch (IOException failure) {
                throw new RolloverFailure("cannot rename the log's files", failure);
            }
        }

        @Override
        public String getActiveFileName() {
            return folder.resolve(FILE).toString();
        }
    }
}
