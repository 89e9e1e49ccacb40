package pilogic.history;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;

/** Goes through one series between two times of the axis. It begins with the value at the first, and marks each gap. */
@Internal
public final class Cursor {

    private static final long MAX_FETCHED_BYTES = 128_000_000;

    private final StoredHistory storedHistory;
    private final List<Timeline.Place> places;
    private final String key;
    private final Resolution level;
    private final long from;
    private final long to;
    private final long lastStored;
    private final Deque<SignalSpan> ready = new ArrayDeque<>();

    private final Deque<StoredHistory.Page> fetched = new ArrayDeque<>();
    private long position;
    private long unseen = Long.MIN_VALUE;
    private int place;
    private long value = SignalSpan.MISSING;
    private boolean hasBegun;
    private boolean hasEnded;

    public Cursor(StoredHistory storedHistory, Timeline timeline, String key, Resolution level, long from, long to) {
        this.storedHistory = storedHistory;
        this.key = key;
        this.level = level;
        this.from = from;
        this.to = to;
        places = timeline.places();
        position = timeline.stored(from);
        lastStored = timeline.stored(to);
        hasEnded = from > to;
    }

    /** Reads all that new cursors will need, still packed. The worker can ask for nothing once its reply has begun. */
    public static void fetchAll(List<Cursor> cursors) throws IOException {
        long bytes = 0;
        for (Cursor cursor : cursors) {
            for (long next = cursor.position; !cursor.hasEnded && next <= cursor.lastStored; ) {
                StoredHistory.Page page = cursor.storedHistory.page(cursor.key, cursor.level, next, cursor.lastStored);
                cursor.fetched.add(page);
                next = page.until();
                bytes += page.packed().length;
                if (bytes > MAX_FETCHED_BYTES) {
                    throw new BadInputException(
                            "that is more than 128 MB of history",
                            "ask for fewer signals, a shorter span, or every=15m");
                }
            }
        }
    }

    /** Null at the end. */
    public @Nullable SignalSpan peek() throws IOException {
        while (ready.isEmpty() && !hasEnded) {
            StoredHistory.Page page =
                    fetched.isEmpty() ? storedHistory.page(key, level, position, lastStored) : fetched.remove();
            Packer.unpack(page.packed(), span -> {
                if (span.start() >= unseen && span.start() < page.until() && span.start() <= lastStored) {
                    leaveRunsBefore(span.start());
                    offer(span.shifted(places.get(place).shift()));
                }
            });
            position = page.until();
            unseen = position;
            if (position > lastStored) {
                leaveRunsBefore(lastStored);
                begin();
                hasEnded = true;
            }
        }
        return ready.peek();
    }

    public @Nullable SignalSpan next() throws IOException {
        peek();
        return ready.poll();
    }

    private void leaveRunsBefore(long stored) {
        for (; place + 1 < places.size() && places.get(place).end() < stored; place++) {
            offer(SignalSpan.change(places.get(place).end() + places.get(place).shift() + 1, SignalSpan.MISSING));
        }
    }

    private void offer(SignalSpan span) {
        if (span.end() >= from && span.start() <= to && !(span.isMissing() && value == SignalSpan.MISSING)) {
            hasBegun |= span.start() <= from;
            begin();
            ready.add(span.within(from, to));
        }
        value = span.start() <= to ? span.last() : value;
    }

    private void begin() {
        if (!hasBegun) {
            hasBegun = true;
            ready.add(SignalSpan.change(from, value));
        }
    }
}
