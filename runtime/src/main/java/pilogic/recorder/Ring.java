package pilogic.recorder;

import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The latest segments, in a fixed amount of memory. One thread writes, and never waits or allocates. Others copy, and
 * then drop whatever may have been overwritten meanwhile.
 */
final class Ring {
    private static final int CLAIM = 256;

    /** How much text of earlier programs is kept with their segments. */
    private static final int MAX_OLD_TEXT = 500_000;

    private final byte[] bytes;
    private final long[] starts;
    private final long[] times;
    private final @Nullable ProgramPeriod[] periods;

    private long position;
    private volatile long claimed;
    private volatile long published;
    private volatile long segments;

    /** The capacity must be a power of two. */
    Ring(int capacity, int maxSegments) {
        bytes = new byte[capacity];
        starts = new long[maxSegments + 1];
        times = new long[starts.length];
        periods = new ProgramPeriod[starts.length];
    }

    long position() {
        return position;
    }

    void put(int code) {
        if (position == claimed) {
            claimed = position + CLAIM;
            VarHandle.storeStoreFence();
        }
        bytes[indexOf(position++)] = (byte) code;
    }

    void putNumber(long number) {
        long rest = (number << 1) ^ (number >> 63);
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            put((int) rest | 0x80);
        }
        put((int) rest);
    }

    /** The last byte may change after it is published, so it must make sense either way. */
    void replaceLast(int code) {
        bytes[indexOf(position - 1)] = (byte) code;
    }

    void beginSegment(ProgramPeriod period, long time) {
        long count = segments;
        int entry = entryOf(count);
        VarHandle.storeStoreFence();
        starts[entry] = position;
        times[entry] = time;
        periods[entry] = period;
        segments = count + 1;
    }

    /** Lets readers see all that has been put. */
    void publish() {
        published = position;
    }

    /** Gives up the oldest segments if the texts of their programs take too much room. */
    void limitPeriods() {
        long text = 0;
        ProgramPeriod newer = periods[entryOf(segments - 1)];
        for (long i = segments - 2; i >= Math.max(0, segments - starts.length); i--) {
            ProgramPeriod period = periods[entryOf(i)];
            if (period != null && !period.equals(newer)) {
                text += period.text().length();
                newer = period;
            }
            if (text > MAX_OLD_TEXT) {
                periods[entryOf(i)] = null;
            }
        }
    }

    /** Any thread: the segments that reach past this time, oldest first. */
    List<Segment> copy(long from) {
        Deque<Segment> copies = new ArrayDeque<>();
        copy(from, copies::addFirst);
        return List.copyOf(copies);
    }

    /** Any thread: the same one by one, the newest first. */
    void copy(long from, Consumer<Segment> taker) {
        long end = published;
        for (long i = segments - 1; i >= 0; i--) {
            long start = starts[entryOf(i)];
            long time = times[entryOf(i)];
            ProgramPeriod period = periods[entryOf(i)];
            if (period == null || !isIntact(i, start)) {
                break;
            }
            if (start < end) {
                byte[] copy = copy(start, (int) (end - start));
                if (!isIntact(i, start)) {
                    break;
                }
                taker.accept(new Segment(period, time, copy));
                end = start;
                if (time < from) {
                    break;
                }
            }
        }
    }
    /**
     * The end of a segment.
     *
     * @param start the segment's position on the ring
     * @param offset how many of its bytes are left out
     */
    record Piece(Segment segment, long start, int offset) {}

    /** Any thread: what is kept from a position on, oldest first. The byte before comes again, as it may have changed. */
    List<Piece> since(long from) {
        Deque<Piece> pieces = new ArrayDeque<>();
        long end = published;
        for (long i = segments - 1; i >= 0 && end >= from; i--) {
            long start = starts[entryOf(i)];
            long time = times[entryOf(i)];
            ProgramPeriod period = periods[entryOf(i)];
            if (period == null || !isIntact(i, start)) {
                break;
            }
            if (start < end) {
                long first = Math.max(start, from - 1);
                byte[] copy = copy(first, (int) (end - first));
                if (!isIntact(i, start)) {
                    break;
                }
                pieces.addFirst(new Piece(new Segment(period, time, copy), start, (int) (first - start)));
                end = start;
            }
        }
        return List.copyOf(pieces);
    }

    /** Any thread: the time at which the oldest segment begins, or the fallback. */
    long oldestTime(long fallback) {
        long oldest = fallback;
        for (long i = segments - 1; i >= 0; i--) {
            long time = times[entryOf(i)];
            if (periods[entryOf(i)] == null || !isIntact(i, starts[entryOf(i)])) {
                break;
            }
            oldest = time;
        }
        return oldest;
    }

    private byte[] copy(long start, int length) {
        byte[] copy = new byte[length];
        int beforeWrap = Math.min(length, bytes.length - indexOf(start));
        System.arraycopy(bytes, indexOf(start), copy, 0, beforeWrap);
        System.arraycopy(bytes, 0, copy, beforeWrap, length - beforeWrap);
        return copy;
    }

    private boolean isIntact(long segment, long start) {
        VarHandle.acquireFence();
        return segment > segments - starts.length && start >= claimed - bytes.length;
    }

    private int indexOf(long place) {
        return (int) place & (bytes.length - 1);
    }

    private int entryOf(long segment) {
        return (int) (segment % starts.length);
    }
}
