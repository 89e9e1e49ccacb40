package pilogic.hal;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One value that the scan and a device exchange without a lock, with its age and quality. A device may call from any
 * thread, but its calls on one channel must not overlap.
 */
public abstract sealed class Channel permits Input, Output {
    /** As a time of validity: the value holds until {@link #fail} is called. */
    public static final long UNTIL_FAILED = TimeUnit.DAYS.toMillis(100 * 365);

    /** How long a device may take over its first exchange before it counts as failing. */
    private static final long FIRST_EXCHANGE_MILLIS = 2000;

    private final LongSupplier clockNs;
    private final boolean isAnalog;
    private final int inversion;
    private volatile long goodUntilNs;
    private volatile @Nullable String problem;

    Channel(boolean isAnalog, boolean isActiveLow, LongSupplier clockNs) {
        this.isAnalog = isAnalog;
        this.inversion = isActiveLow ? 1 : 0;
        this.clockNs = clockNs;
        this.goodUntilNs = clockNs.getAsLong() + TimeUnit.MILLISECONDS.toNanos(FIRST_EXCHANGE_MILLIS);
    }

    /** For the device: the exchange has failed. The terminal's timeout runs from the first such call. */
    public void fail(String why) {
        problem = why;
        long now = nowNs();
        if (goodUntilNs - now >= 0) {
            goodUntilNs = now - 1;
        }
    }

    /** For the device: what to blame, should the channel time out before its next good exchange. */
    @Internal
    public final void suspect(String why) {
        problem = why;
    }

    /** For the device: the next exchange may take this long, and until then nothing is wrong. */
    public final void expectWithin(long millis) {
        goodUntilNs = nowNs() + TimeUnit.MILLISECONDS.toNanos(millis);
    }

    /** For a device that answers, but serves its channels in turn: one that has not failed may wait this much longer. */
    @Internal
    public void awaitTurn(long millis) {
        if (problem == null && overdueNs(nowNs() + TimeUnit.MILLISECONDS.toNanos(millis)) > 0) {
            expectWithin(millis);
        }
    }
    /** For how long the channel has been failing or silent; zero or less while it is good. */
    public final long overdueNs(long nowNs) {
        return nowNs - goodUntilNs;
    }

    /** Why the last exchange failed; null if it did not, or has not ended. */
    public final @Nullable String problem() {
        return problem;
    }

    public final boolean isAnalog() {
        return isAnalog;
    }

    final void succeed(long validMillis) {
        expectWithin(validMillis);
        problem = null;
    }

    /** Turns a logical value into an electrical level, or back. */
    final int convert(int value) {
        return isAnalog ? value : (value == 0 ? 0 : 1) ^ inversion;
    }

    final long nowNs() {
        return clockNs.getAsLong();
    }
}
