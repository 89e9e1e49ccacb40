package pilogic.net;

import pilogic.blocks.Arithmetic;
import pilogic.boards.chips.Key;
import pilogic.hal.Internal;

/** How a remote device holds a number. */
@Internal
public enum Encoding {
    INT16(Short.MIN_VALUE, Short.MAX_VALUE),
    UINT16(0, 0xffff),
    INT32(Integer.MIN_VALUE, Integer.MAX_VALUE),
    UINT32(0, 0xffff_ffffL),
    FLOAT32(0, 0);

    public static final Key<Encoding> AS = Key.choice("as", "how the device holds the number", Encoding.class);

    private final long min;
    private final long max;

    Encoding(long min, long max) {
        this.min = min;
        this.max = max;
    }

    public int words() {
        return this == INT16 || this == UINT16 ? 1 : 2;
    }

    public double decode(int bits) {
        return switch (this) {
            case INT16 -> (short) bits;
            case UINT16 -> bits & 0xffff;
            case INT32 -> bits;
            case UINT32 -> (double) Integer.toUnsignedLong(bits);
            // By way of its shortest digits, so that 230.45 is not rounded as 230.44999.
            case FLOAT32 -> Double.parseDouble(Float.toString(Float.intBitsToFloat(bits)));
        };
    }

    /** Saturates: a value that wrapped round would drive the device to its opposite end. */
    public int encode(double number) {
        return this == FLOAT32
                ? Float.floatToIntBits((float) number)
                : (int) Arithmetic.clamp(Math.round(number), min, max);
    }
}
