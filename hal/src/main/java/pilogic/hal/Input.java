package pilogic.hal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A value on its way from a device to the scan. */
public final class Input extends Channel {
    private final AtomicLong rises = new AtomicLong();

    /** The bits of the analog value as a double, or else the number of changes of level, whose lowest bit is the level. */
    private volatile long state;

    private volatile boolean hasReading;

    private volatile @Nullable Plausible plausible;

    /** Readings outside these limits are failures, such as the 0 mA of a broken loop. */
    @Internal
    public record Plausible(double low, String belowMeans, double high, String aboveMeans) {}

    public Input(boolean isAnalog, boolean isActiveLow, LongSupplier clockNs) {
        super(isAnalog, isActiveLow, clockNs);
    }

    /**
     * For the device: a good reading.
     *
     * @param reading a level as it is on the wire, or an analog value
     * @param validMillis when the next reading is overdue; {@link #UNTIL_FAILED} for a source that reports changes only
     */
    public void set(int reading, long validMillis) {
        long before = state;
        state = isAnalog() ? Double.doubleToRawLongBits(reading) : before + ((before ^ convert(reading)) & 1);
        succeed(validMillis);
        hasReading = true;
    }

    /** For the device: as {@link #set}, for a number that is neither rounded nor limited. */
    @Internal
    public void measure(double reading, long validMillis) {
        Plausible limits = plausible;
        if (!Double.isFinite(reading)) {
            fail("its reading is not a number");
        } else if (limits != null && (reading < limits.low || reading > limits.high)) {
            fail(reading < limits.low ? limits.belowMeans : limits.aboveMeans);
        } else if (isAnalog()) {
            state = Double.doubleToRawLongBits(reading);
            succeed(validMillis);
            hasReading = true;
        } else {
            set(reading == 0 ? 0 : 1, validMillis);
        }
    }

    @Internal
    public void believe(Plausible limits) {
        plausible = limits;
    }

    /** The last good reading of an analog input, as the device gave it. */
    @Internal
    public double quantity() {
        return Double.longBitsToDouble(state);
    }

    /** For the device: a fast input has gone to its active level so many times more. */
    public void countRises(int count) {
        rises.addAndGet(count);
    }

    public boolean hasReading() {
        return hasReading;
    }

    /** The last good reading, with its polarity applied. */
    public int value() {
        return isAnalog() ? (int) Math.rint(quantity()) : (int) state & 1;
    }

    /** How often a digital value has changed, starting from 0. */
    public long changes() {
        return state;
    }

    public long rises() {
        return rises.get();
    }
}
