package pilogic.mqtt;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;

/**
 * Passes MQTT packets on, cutting off the end of any that is too long. Paho allocates whatever length a packet states,
 * so one large message on a subscribed topic would otherwise take the controller's whole heap.
 */
final class BoundedPackets extends InputStream {
    /** Room for the longest topic, so that a payload which was cut is still seen to be over the limit. */
    private static final int MAX_PACKET = 65_535 + 5 + BrokerLink.MAX_PAYLOAD;

    private static final int MORE = 0x80;

    private final DataInputStream in;
    private ByteArrayInputStream packet = new ByteArrayInputStream(new byte[0]);

    BoundedPackets(InputStream in) {
        this.in = new DataInputStream(new BufferedInputStream(in));
    }

    @Override
    public int read() throws IOException {
        return current().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return length == 0 ? 0 : current().read(bytes, offset, length);
    }

    @Override
    public int available() {
        return packet.available();
    }

    private InputStream current() throws IOException {
        if (packet.available() == 0) {
            ByteArrayOutputStream next = new ByteArrayOutputStream();
            next.write(in.readUnsignedByte());
            int length = readLength();
            byte[] body = new byte[Math.min(length, MAX_PACKET)];
            in.readFully(body);
            in.skipNBytes(length - (long) body.length);
            int rest = body.length;
            for (; rest >= MORE; rest /= MORE) {
                next.write(rest % MORE | MORE);
            }
            next.write(rest);
            next.writeBytes(body);
            packet = new ByteArrayInputStream(next.toByteArray());
        }
        return packet;
    }

    private int readLength() throws IOException {
        int length = 0;
        for (int shift = 0; shift < 28; shift += 7) {
            int digit = in.readUnsignedByte();
            length |= (digit % MORE) << shift;
            if (digit < MORE) {
                return length;
            }
        }
        throw new ProtocolException("it does not speak MQTT");
    }
}
