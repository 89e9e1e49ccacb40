package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.HashMap;
import java.util.Map;

/** One request's connection between the controller and its worker. A stream on it is sent in pieces, and has an end. */
final class Pipe implements Closeable {
    /** From the worker: the name of a fact that it needs follows, or else the reply. */
    static final int ASKS = '?';

    static final int REPLIES = '!';

    private static final int PIECE = 8192;

    /** Small, since each request leaves three as garbage in the controller. Longer pieces go past it. */
    private static final int BUFFER = 512;

    final DataInputStream in;
    final DataOutputStream out;
    private final SocketChannel channel;

    Pipe(SocketChannel channel) {
        this.channel = channel;
        in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel), BUFFER));
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER));
    }

    void writeMap(Map<String, String> map) throws IOException {
        out.writeInt(map.size());
        for (Map.Entry<String, String> entry : map.entrySet()) {
            out.writeUTF(entry.getKey());
            byte[] value = entry.getValue().getBytes(UTF_8);
            out.writeInt(value.length);
            out.write(value);
        }
    }

    Map<String, String> readMap() throws IOException {
        Map<String, String> map = new HashMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            map.put(in.readUTF(), new String(in.readNBytes(in.readInt()), UTF_8));
        }
        return map;
    }

    /** If the body fails, no end is sent, so that the other side cannot take half for the whole. */
    void send(Reply.Body body) throws IOException {
        OutputStream pieces = new BufferedOutputStream(
                new OutputStream() {
                    @Override
                    public void write(int oneByte) throws IOException {
                        write(new byte[] {(byte) oneByte});
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        for (int done = 0; done < length; done += PIECE) {
                            out.writeShort(Math.min(PIECE, length - done));
                            out.write(bytes, offset + done, Math.min(PIECE, length - done));
                        }
                    }
                },
                BUFFER);
        body.writeTo(pieces);
        pieces.flush();
        out.writeShort(0);
        out.flush();
    }

    /** What the other side sends next. Closing it skips what is left. */
    InputStream receive() {
        return new InputStream() {
            private int left;
            private boolean hasEnded;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (left == 0 && !hasEnded) {
                    left = in.readUnsignedShort();
                    hasEnded = left == 0;
                }
                int count = Math.min(left, length);
                in.readFully(bytes, offset, count);
                left -= count;
                return hasEnded ? -1 : count;
            }

            @Override
            public void close() throws IOException {
                transferTo(OutputStream.nullOutputStream());
            }
        };
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
