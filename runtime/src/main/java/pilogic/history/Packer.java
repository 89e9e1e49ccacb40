package pilogic.history;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * Spans as bytes, which are part of the file format. Each begins with its distance from the one before and its type,
 * and numbers are zigzag varints. Two packed sequences, one after the other, are a packed sequence.
 */
final class Packer {
    private static final int ORIGIN = 0;
    private static final int OFF = 1;
    private static final int ON = 2;
    private static final int GAP = 3;
    private static final int CHANGE = 4;
    private static final int RANGE = 5;
    private static final int TYPE_BITS = 3;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private long first;
    private long time;
    private long value;

    void add(SignalSpan span) {
        if (bytes.size() == 0) {
            first = span.start();
            time = first;
            put(first << TYPE_BITS | ORIGIN);
        }
        int type = typeOf(span);
        put((span.start() - time) << TYPE_BITS | type);
        time = span.end();
        if (type == CHANGE || type == RANGE) {
            put(span.last() - value);
            value = span.last();
        }
        if (type == RANGE) {
            long length = span.end() - span.start();
            put(length);
            put(value - span.low());
            put(span.high() - value);
            put(Math.round(span.area() - (double) span.low() * length));
            put(span.rises());
        }
    }

    int size() {
        return bytes.size();
    }

    /** When the first span begins. */
    long start() {
        return first;
    }

    /** When the last span ends. */
    long end() {
        return time;
    }

    byte[] toBytes() {
        return bytes.toByteArray();
    }

    static void unpack(byte[] packed, Consumer<SignalSpan> sink) {
        ByteBuffer in = ByteBuffer.wrap(packed);
        long time = 0;
        long value = 0;
        while (in.hasRemaining()) {
            long head = take(in);
            time += head >> TYPE_BITS;
            switch ((int) head & ((1 << TYPE_BITS) - 1)) {
                case ORIGIN -> {
                    time = head >> TYPE_BITS;
                    value = 0;
                }
                case OFF -> sink.accept(SignalSpan.change(time, 0));
                case ON -> sink.accept(new SignalSpan(time, time, 1, 1, 0, 1, 1));
                case GAP -> sink.accept(SignalSpan.change(time, SignalSpan.MISSING));
                case CHANGE -> {
                    value += take(in);
                    sink.accept(SignalSpan.change(time, value));
                }
                default -> {
                    value += take(in);
                    long length = take(in);
                    long low = value - take(in);
                    long high = value + take(in);
                    sink.accept(new SignalSpan(
                            time, time + length, low, high, take(in) + (double) low * length, value, take(in)));
                    time += length;
                }
            }
        }
    }

    private static int typeOf(SignalSpan span) {
        if (span.isMissing()) {
            return GAP;
        } else if (span.start() != span.end() || span.low() != span.high()) {
            return RANGE;
        }
        return span.rises() > 0 ? ON : span.last() == 0 ? OFF : CHANGE;
    }

    private void put(long number) {
        long rest = (number << 1) ^ (number >> 63);
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            bytes.write((int) rest | 0x80);
        }
        bytes.write((int) rest);
    }

    private static long take(ByteBuffer in) {
        long bits = 0;
        int next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = in.get();
            bits |= (long) (next & 0x7f) << shift;
        }
        return (bits >>> 1) ^ -(bits & 1);
    }
}
