package pilogic.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.event.Level;

/**
 * @param folder where the log's files go, if there is a state folder
 * @param logback a Logback file of the user's, which then decides everything
 */
record LogSettings(Level level, Optional<Path> folder, Optional<Path> logback) {
    /** Libraries speak only of what is wrong, unless details are asked for. Calimero's failures come back as alarms. */
    static int thresholdOf(String logger, Level wanted) {
        if (logger.startsWith("pilogic") || wanted.toInt() < Level.INFO.toInt()) {
            return wanted.toInt();
        }
        return logger.startsWith("calimero") ? Integer.MAX_VALUE : Math.max(wanted.toInt(), Level.WARN.toInt());
    }
}
