package pilogic.hal.drivers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Input;
import pilogic.hal.Internal;

/** A sensor whose numbers are read from files. A reading may block, so it needs its own worker. */
@Internal
public final class FileSensor implements Driver {
    private static final int MAX_BYTES = 256;
    private static final long SLOWEST_READING_MILLIS = 1000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,3})?");

    /** Takes one reading. The message of a failure is for the user. */
    public interface Reading {
        double take() throws IOException;
    }

    public record Feed(Reading reading, Input input) {}

    private final List<Feed> feeds;
    private final Pace pace;
    private final long retryMillis;
    private final int tries;
    private final int[] failures;

    /** A reading fails only after so many tries in a row, which are so far apart. */
    public FileSensor(List<Feed> feeds, Pace pace, int tries, long retryMillis) {
        this.feeds = feeds;
        this.pace = pace;
        this.tries = tries;
        this.retryMillis = Math.min(retryMillis, pace.pollMillis());
        failures = new int[feeds.size()];
    }

    /** The number that a file holds. What else it may hold is never quoted: it could be anyone's secret. */
    public static double number(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(
                    file + (Files.notExists(file) ? " does not exist" : " is not a file that this user may read"));
        }
        String text;
        try (InputStream in = Files.newInputStream(file)) {
            text = new String(in.readNBytes(MAX_BYTES), StandardCharsets.ISO_8859_1).strip();
        } catch (AccessDeniedException denied) {
            throw new IOException("no permission to read " + file, denied);
        } catch (IOException failure) {
            throw new IOException(
                    file.getFileName() + " cannot be read (" + failure.getMessage() + "); check the wires", failure);
        }
        if (!NUMBER.matcher(text).matches()) {
            throw new IOException(file + (text.isEmpty() ? " is empty" : " does not hold a number alone"));
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    @Override
    public List<Channel> channels() {
        return feeds.stream().<Channel>map(Feed::input).toList();
    }

    @Override
    public long step() {
        long validMillis = pace.validMillis() + SLOWEST_READING_MILLIS * feeds.size();
        boolean hasFailed = false;
        for (int i = 0; i < feeds.size(); i++) {
            Input input = feeds.get(i).input;
            try {
                input.measure(feeds.get(i).reading.take(), validMillis);
                failures[i] = 0;
            } catch (IOException failure) {
                hasFailed = true;
                failures[i] = Math.min(tries, failures[i] + 1);
                if (failures[i] == tries) {
                    input.fail(String.valueOf(failure.getMessage()));
                } else {
                    input.awaitTurn(validMillis);
                }
            }
        }
        return hasFailed ? TimeUnit.MILLISECONDS.toNanos(retryMillis) : pace.pollNs();
    }
}
