package pilogic.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import pilogic.hal.Internal;

/** Carries changes from the scan thread, which never waits or allocates here, to the thread that stores them. */
@Internal
public final class ChangeQueue {
    /** The most signals that one program may have kept. */
    public static final int MAX_SIGNALS = 1000;

    /** Half a minute of eight inputs that change in every scan of 10 ms. */
    private static final int CAPACITY = 1 << 15;

    // An entry is a value above a channel. The last channel gives the time of the entries that follow.
    private static final int CHANNEL_BITS = 16;
    private static final int TIME = (1 << CHANNEL_BITS) - 1;
    private static final long GAP = Long.MIN_VALUE >> CHANNEL_BITS;

    interface Sink {
        void changed(int channel, long time, long value);
    }

    private final long[] entries = new long[CAPACITY];
    private final List<String> keys = new ArrayList<>();
    private final Map<String, Integer> channels = new HashMap<>();
    private final AtomicLong head = new AtomicLong();
    private final AtomicLong reached = new AtomicLong(-1);
    private final AtomicLong offset = new AtomicLong();
    private volatile long tail;
    private volatile boolean hasOverflowed;
    private long position;
    private long putTime = -1;
    private long drainedTime;

    /** The key under which a signal is stored. One that turns from a bit into a number begins anew. */
    public static String keyOf(String name, String form) {
        return name + ":" + form;
    }

    static boolean isBit(String key) {
        return key.endsWith(":bit");
    }

    /** Not for the scan thread. Negative once all channels are taken. */
    public synchronized int channelOf(String key) {
        if (!channels.containsKey(key) && keys.size() < TIME) {
            channels.put(key, keys.size());
            keys.add(key);
        }
        return channels.getOrDefault(key, -1);
    }

    /** Scan thread: false if there is no room, so that the change must be offered again. */
    public boolean offer(int channel, long time, long value) {
        // The end of a signal is offered only once, so some room is left for it.
        if (position - tail > CAPACITY - 2 - (value == SignalSpan.MISSING ? 0 : 2 * MAX_SIGNALS)) {
            hasOverflowed = true;
            return false;
        }
        if (time != putTime) {
            putTime = time;
            put(TIME, time);
        }
        put(channel, Math.max(GAP, value));
        return true;
    }

    /** Scan thread: all changes up to this scan have been offered. */
    public void publish(long time, long wall) {
        offset.lazySet(wall - time);
        head.lazySet(position);
        reached.lazySet(time);
    }

    synchronized String key(int channel) {
        return keys.get(channel);
    }

    /** The wall clock less the time. */
    long offset() {
        return offset.get();
    }

    boolean hasBegun() {
        return reached.get() >= 0;
    }

    /** The time of the last change that was taken. */
    long drainedTime() {
        return drainedTime;
    }

    boolean takeOverflow() {
        boolean had = hasOverflowed;
        hasOverflowed = false;
        return had;
    }

    /** One thread at a time. Returns the time up to which all is now known. */
    long drain(Sink sink) {
        long time = reached.get();
        long end = head.get();
        for (long place = tail; place < end; place++) {
            long entry = entries[(int) place & (CAPACITY - 1)];
            long value = entry >> CHANNEL_BITS;
            if ((entry & TIME) == TIME) {
                drainedTime = value;
            } else {
                sink.changed((int) entry & TIME, drainedTime, value == GAP ? SignalSpan.MISSING : value);
            }
        }
        tail = end;
        return Math.max(time, drainedTime);
    }

    private void put(int channel, long value) {
        entries[(int) position++ & (CAPACITY - 1)] = value << CHANNEL_BITS | channel;
    }
}
