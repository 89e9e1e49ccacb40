package pilogic.modbus;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;

/** Modbus RTU's envelope: the unit, the function with its data, and a checksum. */
final class RtuLink implements UnitLink {
    private static final int LONGEST_FRAME = 256;
    private static final int LATE_REPLY_MILLIS = 200;

    private final SerialLine line;

    /** The units that may still answer an earlier request. A reply does not say which register it is from. */
    private final BitSet owing = new BitSet();

    RtuLink(SerialLine line) {
        this.line = line;
    }

    @Override
    public ByteBuffer exchange(int unit, byte[] request, int answerMillis) throws IOException {
        try {
            ByteBuffer reply = ask(unit, request, answerMillis);
            if (owing.get(unit) && isRead(request[0])) {
                line.awaitQuiet(Math.min(answerMillis, LATE_REPLY_MILLIS));
                reply = ask(unit, request, answerMillis);
                owing.clear(unit);
            }
            return reply;
        } catch (IOException failure) {
            distrust(unit);
            throw failure;
        }
    }

    @Override
    public void distrust(int unit) {
        owing.set(unit);
    }

    @Override
    public long overheadMillis() {
        return line.millisFor(LONGEST_FRAME) + LATE_REPLY_MILLIS;
    }

    @Override
    public void close() {
        line.close();
    }

    static int checksum(byte[] bytes, int length) {
        int crc = 0xffff;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] & 0xff;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >> 1) ^ ((crc & 1) * 0xa001);
            }
        }
        return crc;
    }

    private ByteBuffer ask(int unit, byte[] request, int answerMillis) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(request.length + 3)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) unit)
                .put(request);
        line.send(frame.putShort((short) checksum(frame.array(), request.length + 1))
                .array());
        long deadlineNs =
                System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(line.millisFor(frame.limit()) + answerMillis);
        byte[] reply = new byte[LONGEST_FRAME + 4];
        int length;
        do {
            // Some adapters send a zero as they turn round, and another unit's reply may come late.
            do {
                if (!line.receive(reply, 0, 1, deadlineNs)) {
                    throw UnitLink.silence(
                            answerMillis, "check its power, A and B, 'unit', 'baud', 'parity' and 'answer-time'");
                }
            } while (reply[0] == 0);
            length = readRest(reply, deadlineNs);
        } while (Byte.toUnsignedInt(reply[0]) != unit);
        return ByteBuffer.wrap(reply, 1, length - 3).slice();
    }

    /** By the length that the frame states: a USB adapter's pauses say nothing of where it ends. */
    private int readRest(byte[] reply, long deadlineNs) throws IOException {
        long restNs = deadlineNs + TimeUnit.MILLISECONDS.toNanos(line.millisFor(LONGEST_FRAME));
        if (line.receive(reply, 1, 2, restNs)) {
            int length = reply[1] < 0 ? 5 : isRead(reply[1]) ? 5 + Byte.toUnsignedInt(reply[2]) : 8;
            if (line.receive(reply, 3, length - 3, restNs) && checksum(reply, length) == 0) {
                return length;
            }
        }
        throw new ProtocolException(
                "its answer is garbled; check 'baud', 'parity' and the termination, and that no other device has its unit");
    }

    private static boolean isRead(int function) {
        return function <= Table.INPUT.readFunction();
    }
}
