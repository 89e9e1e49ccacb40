package pilogic.modbus;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;

/** The requests to one unit. */
final class ModbusClient {
    static final String MISFIT = "its reply does not fit the request";

    private final UnitLink link;
    private final int unit;
    private final int answerMillis;

    ModbusClient(UnitLink link, int unit, long answerMillis) {
        this.link = link;
        this.unit = unit;
        this.answerMillis = (int) answerMillis;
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

    private static byte[] request(int function, int address, int operand) {
        return ByteBuffer.allocate(5)
                .put((byte) function)
                .putShort((short) address)
                .putShort((short) operand)
                .array();
    }

    private ByteBuffer exchange(byte[] request) throws IOException, ModbusException {
        ByteBuffer reply = link.exchange(unit, request, answerMillis);
        if (reply.get(0) == (byte) (request[0] | Frames.REFUSED) && reply.limit() == 2) {
            int code = Byte.toUnsignedInt(reply.get(1));
            if (code == ModbusException.NO_PATH || code == ModbusException.TARGET_SILENT) {
                throw new IOException("the gateway cannot reach this unit (exception " + code
                        + "); check its power, wires and 'unit'");
            }
            throw new ModbusException(code);
        }
        check(reply.get(0) == request[0]);
        return reply;
    }

    private void check(boolean fits) throws IOException {
        if (!fits) {
            link.distrust(unit);
            throw new ProtocolException(MISFIT);
        }
    }
}
