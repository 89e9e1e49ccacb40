package pilogic.s7;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import pilogic.boards.yaml.Times;

/** A connection to another controller's S7 server. After an {@link IOException} it is of no further use. */
final class S7Client implements AutoCloseable {
    private static final int LEAST_CONNECT_MILLIS = 1000;
    private static final int PDU = 240;
    private static final int REPLY_HEADER = 12;
    private static final int ITEM_BYTES = 12;
    private static final int READ = 4;
    private static final int WRITE = 5;

    /** An item's verdict, and if that is {@link RequestItem#OK}, its bytes as one number. */
    record Result(int verdict, int bits) {}

    private final Socket socket = new Socket();
    private final DataInputStream in;
    private final int mostItems;
    private char reference;

    S7Client(InetSocketAddress address, int localTsap, int remoteTsap, int answerMillis) throws IOException {
        try {
            socket.connect(address, Math.max(LEAST_CONNECT_MILLIS, answerMillis));
            socket.setSoTimeout(answerMillis);
            socket.setTcpNoDelay(true);
            in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        } catch (IOException failure) {
            socket.close();
            throw new IOException(
                    (failure instanceof UnknownHostException ? "unknown host" : failure.getMessage())
                            + "; check its host, port and cable",
                    failure);
        }
        try {
            send(new Bytes()
                    .u8(17, 0xe0)
                    .u16(0, 1)
                    .u8(0, 0xc0, 1, 10, 0xc1, 2)
                    .u16(localTsap)
                    .u8(0xc2, 2)
                    .u16(remoteTsap));
            require((receive().get(1) & 0xf0) == 0xd0);
            ByteBuffer granted = job(new Bytes().u8(0xf0, 0).u16(1, 1, PDU), new Bytes());
            mostItems = Math.max(1, (Math.min(PDU, granted.getChar(REPLY_HEADER + 6)) - REPLY_HEADER) / ITEM_BYTES);
        } catch (IOException | IndexOutOfBoundsException failure) {
            socket.close();
            throw new IOException(
                    "it grants no S7 connection; check 'rack' and 'slot' or 'tsap', and that it allows S7 access",
                    failure);
        }
    }

    /** How many items one request may read. */
    int mostItems() {
        return mostItems;
    }

    List<Result> read(List<RequestItem> items) throws IOException {
        Bytes parameters = new Bytes().u8(READ, items.size());
        items.forEach(item -> parameters.add(item.encoded()));
        ByteBuffer reply = answerTo(READ, items.size(), job(parameters, new Bytes()));
        List<Result> results = new ArrayList<>();
        for (RequestItem item : items) {
            // Each item but the last is filled up to an even length.
            reply.position(Math.min(reply.limit(), reply.position() + reply.position() % 2));
            require(reply.remaining() >= 4);
            int verdict = Byte.toUnsignedInt(reply.get());
            boolean countsBits = RequestItem.countsBits(reply.get());
            int length = reply.getChar();
            int bytes = verdict != RequestItem.OK ? 0 : countsBits ? (length + 7) / 8 : length;
            require(verdict != RequestItem.OK || (bytes == item.bytes() && reply.remaining() >= bytes));
            int bits = 0;
            for (int i = 0; i < bytes; i++) {
                bits = bits << 8 | Byte.toUnsignedInt(reply.get());
            }
            results.add(new Result(verdict, bits));
        }
        return results;
    }

    /** Returns the verdict. A bit is written alone, so its neighbours keep what others have written. */
    int write(RequestItem item, int bits) throws IOException {
        Bytes data = new Bytes().u8(0, item.transport()).u16(item.isBit() ? 1 : 8 * item.bytes());
        for (int i = item.bytes() - 1; i >= 0; i--) {
            data.u8(bits >> (8 * i));
        }
        ByteBuffer reply = answerTo(WRITE, 1, job(new Bytes().u8(WRITE, 1).add(item.encoded()), data));
        require(reply.hasRemaining());
        return Byte.toUnsignedInt(reply.get());
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private static ByteBuffer answerTo(int function, int items, ByteBuffer reply) throws IOException {
        require(reply.limit() >= REPLY_HEADER + 2 && reply.getChar(REPLY_HEADER) == (function << 8 | items));
        return reply.position(REPLY_HEADER + 2);
    }

    private ByteBuffer job(Bytes parameters, Bytes data) throws IOException {
        ByteBuffer unit;
        try {
            send(new Bytes()
                    .u8(2, 0xf0, 0x80, 0x32, 1)
                    .u16(0, ++reference, parameters.size(), data.size())
                    .add(parameters)
                    .add(data));
            do {
                unit = receive();
            } while (unit.limit() == 3);
        } catch (IOException failure) {
            // After a plain close the kernel would go on sending it, and an old "on" could overtake the next "off".
            socket.setSoLinger(true, 0);
            throw failure instanceof EOFException
                    ? new IOException("it closed the connection")
                    : failure instanceof SocketTimeoutException
                            ? new IOException("no answer within " + Times.format(socket.getSoTimeout())
                                    + "; give a slow device more 'answer-time'")
                            : failure;
        }
        ByteBuffer reply = unit.position(3).slice();
        require(reply.limit() >= REPLY_HEADER && reply.get(0) == 0x32 && reply.getChar(4) == reference);
        if (reply.getChar(10) != 0) {
            throw new IOException("it refuses with error %04x; an S7-1200 or 1500 must permit PUT/GET"
                    .formatted((int) reply.getChar(10)));
        }
        return reply;
    }

    private void send(Bytes unit) throws IOException {
        socket.getOutputStream().write(S7Server.packet(unit));
    }

    private ByteBuffer receive() throws IOException {
        return ByteBuffer.wrap(S7Server.readUnit(in));
    }

    private static void require(boolean fits) throws ProtocolException {
        if (!fits) {
            throw new ProtocolException("its reply does not fit the request");
        }
    }
}
