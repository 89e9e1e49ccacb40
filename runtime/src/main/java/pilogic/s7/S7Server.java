package pilogic.s7;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import pilogic.control.Controller;
import pilogic.net.Conversation;
import pilogic.net.FrameServer;
import pilogic.net.Limits;
import pilogic.net.Listening;

/** One S7 client's connection at the transport layer, ISO on TCP (RFC 1006). It accepts any pair of TSAPs. */
public final class S7Server implements Conversation {
    public static final int PORT = 102;

    private static final int VERSION = 3;
    private static final int PACKET_HEADER = 4;
    private static final int MAX_UNIT = 1024;
    private static final int CONNECT = 0xe0;
    private static final int CONFIRM = 0xd0;
    private static final int DATA = 0xf0;
    private static final int LAST = 0x80;
    private static final int UNIT_SIZE = 0xc0;
    private static final int CALLED_TSAP = 0xc2;

    /** As a power of two: {@link #MAX_UNIT}. */
    private static final int LARGEST_UNIT_SIZE = 10;

    private final S7Session session;
    private final ByteArrayOutputStream fragments = new ByteArrayOutputStream();
    private boolean isConnected;

    S7Server(Controller controller, boolean isReadOnly) {
        session = new S7Session(controller, isReadOnly);
    }

    public static FrameServer open(Controller controller, Listening listening) {
        return FrameServer.open("S7", listening, Limits.USUAL, () -> new S7Server(controller, listening.isReadOnly()));
    }

    @Override
    public byte[] read(DataInputStream in) throws IOException {
        return readUnit(in);
    }

    static byte[] readUnit(DataInputStream in) throws IOException {
        int header = in.readInt();
        int length = (header & 0xffff) - PACKET_HEADER;
        require(header >>> 24 == VERSION && length >= 3 && length <= MAX_UNIT, "not ISO on TCP");
        byte[] unit = new byte[length];
        in.readFully(unit);
        return unit;
    }

    @Override
    public byte[] answer(byte[] unit) throws IOException {
        int headerEnd = Byte.toUnsignedInt(unit[0]) + 1;
        require(headerEnd >= 3 && headerEnd <= unit.length, "a broken transport header");
        if ((unit[1] & 0xf0) == CONNECT && !isConnected) {
            isConnected = true;
            try {
                return confirm(ByteBuffer.wrap(unit, 2, headerEnd - 2));
            } catch (BufferUnderflowException cut) {
                throw new ProtocolException("a connection request is cut short");
            }
        }
        require(isConnected && (unit[1] & 0xf0) == DATA, "neither a connection request nor data");
        fragments.write(unit, headerEnd, unit.length - headerEnd);
        require(fragments.size() <= MAX_UNIT, "an endless request");
        // Some clients acknowledge a reply with an empty unit.
        if ((unit[2] & LAST) == 0 || fragments.size() == 0) {
            return SILENCE;
        }
        byte[] request = fragments.toByteArray();
        fragments.reset();
        return packet(new Bytes().u8(2, DATA, LAST).add(session.answer(request)));
    }

    /** Echoes the parameters that matter, in whatever order they came. */
    private static byte[] confirm(ByteBuffer request) {
        request.getShort();
        Bytes reply = new Bytes().u8(CONFIRM).u16(request.getChar(), 1).u8(0);
        request.get();
        while (request.hasRemaining()) {
            int code = Byte.toUnsignedInt(request.get());
            byte[] value = new byte[Byte.toUnsignedInt(request.get())];
            request.get(value);
            if (code == UNIT_SIZE && value.length == 1) {
                value[0] = (byte) Math.min(Byte.toUnsignedInt(value[0]), LARGEST_UNIT_SIZE);
            }
            if (code >= UNIT_SIZE && code <= CALLED_TSAP) {
                reply.u8(code, value.length).add(value);
            }
        }
        return packet(new Bytes().u8(reply.size()).add(reply));
    }

    static byte[] packet(Bytes unit) {
        return new Bytes()
                .u8(VERSION, 0)
                .u16(PACKET_HEADER + unit.size())
                .add(unit)
                .toByteArray();
    }

    private static void require(boolean isSound, String otherwise) throws ProtocolException {
        if (!isSound) {
            throw new ProtocolException(otherwise);
        }
    }
}
