package pilogic.hal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * A value on its way from the scan to a device. It begins at its safe value. A device that finds it {@link #isPending
 * pending} takes {@link #next}, writes that, and calls {@link #written} or {@link #fail}.
 */
public final class Output extends Channel {
    // A request is one word, so that it changes atomically: its serial number, the latch, and 16 bits of value.
    private static final long VALUE = 0xffff;
    private static final long LATCHED = 1L << 16;
    private static final int SERIAL_SHIFT = 17;
    private static final long UNCONFIRMED = -1;

    /** A pulse that could not be delivered for this long is dropped: it must not fire after an outage. */
    private static final long PULSE_LIFE_NS = TimeUnit.SECONDS.toNanos(1);

    private final int safe;
    private final AtomicLong wanted;
    private volatile long requestedNs;
    private volatile long lastLatchSerial;
    private volatile long taken;
    private volatile long writtenSerial;
    private volatile long confirmed = UNCONFIRMED;
    private volatile long confirmedNs;
    private volatile boolean wasEverConfirmed;
    private volatile long turnDueNs;

    public Output(boolean isAnalog, boolean isActiveLow, int safe, LongSupplier clockNs) {
        super(isAnalog, isActiveLow, clockNs);
        this.safe = safe;
        this.wanted = new AtomicLong(word(0, safe));
        this.requestedNs = nowNs();
        this.confirmedNs = requestedNs;
        this.turnDueNs = requestedNs;
    }

    /** Asks for a value, unless the output is latched. Returns whether that changed anything. */
    public boolean request(int value) {
        while (true) {
            long before = wanted.get();
            if ((before & LATCHED) != 0 || (short) before == value) {
                return false;
            }
            requestedNs = nowNs();
            if (wanted.compareAndSet(before, word(serial(before) + 1, value))) {
                return true;
            }
        }
    }

    /** Asks for the safe value, drops any undelivered pulse, and ignores requests until {@link #release}. */
    public void latchSafe() {
        long before;
        long after;
        do {
            before = wanted.get();
            after = word(serial(before) + ((short) before == safe ? 0 : 1), safe) | LATCHED;
        } while (!wanted.compareAndSet(before, after));
        lastLatchSerial = serial(after);
    }

    public void release() {
        long before;
        do {
            before = wanted.get();
        } while (!wanted.compareAndSet(before, before & ~LATCHED));
    }

    /** The value last asked for, before its polarity is applied. */
    public int value() {
        return (short) wanted.get();
    }

    /** Whether the device has yet to confirm the value last asked for. True at first, and after a failure. */
    public boolean isPending() {
        return confirmed != (wanted.get() & ~LATCHED);
    }

    public boolean wasEverConfirmed() {
        return wasEverConfirmed;
    }

    /** When the device last confirmed something new. */
    public long confirmedNs() {
        return confirmedNs;
    }

    @Internal
    @Override
    public void awaitTurn(long millis) {
        super.awaitTurn(millis);
        if (problem() == null) {
            turnDueNs = nowNs() + TimeUnit.MILLISECONDS.toNanos(millis);
        }
    }

    /** Whether the device has said that it is at work, and will come to this output. */
    @Internal
    public boolean awaitsItsTurn() {
        return problem() == null && nowNs() - turnDueNs < 0;
    }
    /**
     * For the device: what to write now, as a level on the wire or an analog value. After a pulse that was shorter
     * than the device's round, this is the pulse, and the output stays pending for its end.
     */
    public int next() {
        long latest = wanted.get();
        long behind = serial(latest) - writtenSerial;
        boolean replays = !isAnalog()
                && behind > 1
                && (latest & LATCHED) == 0
                && writtenSerial >= lastLatchSerial
                && nowNs() - requestedNs < PULSE_LIFE_NS;
        int back = replays ? 1 + (int) (behind & 1) : 0;
        int value = (short) latest ^ (back & 1);
        taken = word(serial(latest) - back, value);
        return convert(value);
    }

    /**
     * For the device: what {@link #next} gave is now on the terminal.
     *
     * @param validMillis when the device's next check of it is overdue, or {@link #UNTIL_FAILED}
     */
    public void written(long validMillis) {
        writtenSerial = serial(taken);
        confirm(taken, validMillis);
    }

    /** For the device: the level on the wire, or the analog value, that is safe. */
    public int safeLevel() {
        return convert(safe);
    }

    /** For a device that has written {@link #safeLevel} out of turn, from whatever thread. */
    public void safeLevelWritten() {
        long latest = wanted.get() & ~LATCHED;
        confirm((short) latest == safe ? latest : UNCONFIRMED, UNTIL_FAILED);
    }

    /** The level is unknown from now on, so the output is pending again. */
    @Override
    public void fail(String why) {
        confirmed = UNCONFIRMED;
        super.fail(why);
    }

    private void confirm(long request, long validMillis) {
        succeed(validMillis);
        if (confirmed != request) {
            confirmedNs = nowNs();
            confirmed = request;
            wasEverConfirmed = true;
        }
    }

    private static long word(long serial, int value) {
        return serial << SERIAL_SHIFT | (value & VALUE);
    }

    private static long serial(long word) {
        return word >>> SERIAL_SHIFT;
    }
}
