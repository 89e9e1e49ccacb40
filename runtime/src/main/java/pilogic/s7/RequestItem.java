package pilogic.s7;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One variable that a read or a write names. */
record RequestItem(int syntax, int type, int count, int block, int area, int bitAddress) {
    static final int OK = 0xff;
    static final int DENIED = 0x03;
    static final int OUT_OF_RANGE = 0x05;
    static final int BAD_TYPE = 0x06;
    static final int BAD_LENGTH = 0x07;
    static final int NO_OBJECT = 0x0a;

    private static final int MARK = 0x12;
    private static final int LENGTH = 10;
    private static final int ANY_POINTER = 0x10;
    private static final int BIT = 1;

    // By type: none, BIT, BYTE, CHAR, WORD, INT, DWORD, DINT, REAL.
    private static final int[] WIDTHS = {0, 1, 1, 1, 2, 2, 4, 4, 4};
    private static final int[] TRANSPORTS = {0, 3, 4, 9, 4, 5, 4, 5, 7};

    static List<RequestItem> readAll(ByteBuffer parameters) throws JobException {
        List<RequestItem> items = new ArrayList<>();
        for (int left = u8(parameters); left > 0; left--) {
            if (u8(parameters) != MARK || u8(parameters) != LENGTH) {
                throw new JobException(JobException.MALFORMED);
            }
            items.add(new RequestItem(
                    u8(parameters),
                    u8(parameters),
                    parameters.getChar(),
                    parameters.getChar(),
                    u8(parameters),
                    u8(parameters) << 16 | parameters.getChar()));
        }
        if (items.isEmpty() || parameters.hasRemaining()) {
            throw new JobException(JobException.MALFORMED);
        }
        return items;
    }

    /** A single bit, or else so many bytes. */
    static RequestItem of(int area, int block, int bitAddress, int bytes) {
        return new RequestItem(ANY_POINTER, bytes == 0 ? BIT : BIT + 1, Math.max(1, bytes), block, area, bitAddress);
    }

    /** As a request names it. */
    Bytes encoded() {
        return new Bytes()
                .u8(MARK, LENGTH, syntax, type)
                .u16(count, block)
                .u8(area, bitAddress >> 16)
                .u16(bitAddress);
    }

    /** Whether data of this transport size states its length in bits, not bytes. */
    static boolean countsBits(int transport) {
        return transport >= 3 && transport <= 5;
    }

    /** {@link #OK}, or why it cannot be served. The other methods are for an item that can. */
    int verdict() {
        if (syntax != ANY_POINTER || type == 0 || type >= WIDTHS.length || (isBit() && count > 1)) {
            return BAD_TYPE;
        }
        Optional<DataBlock.Window> window = DataBlock.window(area);
        if (window.isEmpty()) {
            return NO_OBJECT;
        }
        boolean isInside = count > 0 && bitAddress / 8 + bytes() <= window.get().bytes();
        return isInside && (isBit() || bit() == 0) ? OK : OUT_OF_RANGE;
    }

    boolean isBit() {
        return type == BIT;
    }

    int bit() {
        return bitAddress % 8;
    }

    /** Its first byte in DB1. */
    int address() {
        return DataBlock.window(area).orElseThrow().first() + bitAddress / 8;
    }

    int bytes() {
        return count * WIDTHS[type];
    }

    /** How a reply marks its data. */
    int transport() {
        return TRANSPORTS[type];
    }

    private static int u8(ByteBuffer buffer) {
        return Byte.toUnsignedInt(buffer.get());
    }
}
