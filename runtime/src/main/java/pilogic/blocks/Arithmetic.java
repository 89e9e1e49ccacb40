package pilogic.blocks;

import pilogic.hal.Internal;

/** The rounding, limits and threshold rule that all blocks share. */
public final class Arithmetic {
    private Arithmetic() {}

    /** The nearest integer to the quotient, with halves away from zero. */
    public static long divide(long dividend, long divisor) {
        long quotient = dividend / divisor;
        long rest = Math.abs(dividend % divisor);
        if (rest < Math.abs(divisor) - rest) {
            return quotient;
        }
        return (dividend < 0) == (divisor < 0) ? quotient + 1 : quotient - 1;
    }

    public static long clamp(long value, long min, long max) {
        return Math.max(min, Math.min(max, value));
    }

    /** Limits a value to the 16 bits of an analog output. */
    public static long saturate(long value) {
        return clamp(value, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    /** The product, or the nearest long to it. */
    public static long multiply(long a, long b) {
        long high = Math.multiplyHigh(a, b);
        long low = a * b;
        if (high == low >> 63) {
            return low;
        }
        return high < 0 ? -Long.MAX_VALUE : Long.MAX_VALUE;
    }

    /** The next Q after one that was 0 or 1: hysteresis if on is at least off, else a window. */
    @Internal
    public static long threshold(long value, long on, long off, long was) {
        if (on < off) {
            return exceeds(value, on - 1) & exceeds(off, value);
        }
        return exceeds(value, on + was * (off - on));
    }

    /** 1 or 0, without a jump that the processor would have to guess. */
    private static long exceeds(long value, long limit) {
        return (limit - value) >>> 63;
    }
}
