package pilogic.modbus;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;

/** A connection to a Modbus TCP device. After an {@link IOException} it is closed, so no late reply can be mistaken. */
final class ModbusClient implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 1000;

    private final Socket socket = new Socket();
    private final DataInputStream in;
    private final int unit;
    private char transaction;

    ModbusClient(String host, int port, int unit) throws IOException {
        this.unit = unit;
        try {
            socket.connect(new InetSocketAddress(host, port), TIMEOUT_MILLIS);
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.setTcpNoDelay(true);
            in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        } catch (IOException failure) {
            socket.close();
            throw failure instanceof UnknownHostException ? new IOException("unknown host " + host) : failure;
        }
    }

    /** The values, packed as {@link Table#get} reads them. */
    ByteBuffer read(Table table, int address, int count) throws IOException, ModbusException {
        ByteBuffer reply = exchange(request(table.readFunction(), address, count));
        int bytes = table.bytesFor(count);
        check(reply.limit() == 2 + bytes && Byte.toUnsignedInt(reply.get(1)) == bytes);
        return reply.slice(2, bytes);
    }

    void write(Table table, int address, int value) throws IOException, ModbusException {
        byte[] request = table.holdsBits()
                ? request(Frames.WRITE_COIL, address, value == 0 ? 0 : Frames.COIL_ON)
                : request(Frames.WRITE_REGISTER, address, value);
        check(exchange(request).equals(ByteBuffer.wrap(request)));
    }

    /** Neighbours, in one request. */
    void write(Table table, int address, int[] values) throws IOException, ModbusException {
        ByteBuffer data = ByteBuffer.allocate(table.bytesFor(values.length));
        for (int i = 0; i < values.length; i++) {
            table.put(data, i, table.holdsBits() && values[i] != 0 ? 1 : values[i]);
        }
        byte[] head = request(table.holdsBits() ? Frames.WRITE_COILS : Frames.WRITE_REGISTERS, address, values.length);
        ByteBuffer request = ByteBuffer.allocate(head.length + 1 + data.limit())
                .put(head)
                .put((byte) data.limit())
                .put(data);
        check(exchange(request.array()).equals(ByteBuffer.wrap(head)));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private static byte[] request(int function, int address, int operand) {
        return ByteBuffer.allocate(5)
                .put((byte) function)
                .putShort((short) address)
                .putShort((short) operand)
                .array();
    }

    private ByteBuffer exchange(byte[] request) throws IOException, ModbusException {
        byte[] frame;
        try {
            socket.getOutputStream().write(Frames.wrap(++transaction, unit, request));
            frame = Frames.read(in);
        } catch (IOException failure) {
            // After a plain close the kernel would go on sending it, and an old "on" could overtake the next "off".
            socket.setSoLinger(true, 0);
            close();
            throw failure instanceof EOFException ? new IOException("the device closed the connection") : failure;
        }
        ByteBuffer reply = Frames.body(frame);
        check(Frames.transaction(frame) == transaction);
        if (reply.get(0) == (byte) (request[0] | Frames.REFUSED) && reply.limit() == 2) {
            throw new ModbusException(Byte.toUnsignedInt(reply.get(1)));
        }
        check(reply.get(0) == request[0]);
        return reply;
    }

    private void check(boolean fits) throws IOException {
        if (!fits) {
            close();
            throw new ProtocolException("its reply does not fit the request");
        }
    }
}
