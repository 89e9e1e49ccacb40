package pilogic.modbus;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A connection to a Modbus TCP device or gateway. After a failure it is made anew, so no late reply can be mistaken. */
final class TcpLink implements UnitLink {
    private static final int LEAST_CONNECT_MILLIS = 1000;

    private final String host;
    private final int port;
    private @Nullable Socket socket;
    private char transaction;

    TcpLink(String host, int port) {
        this.host = host;
        this.port = port;
    }

    Socket connect(int answerMillis) throws IOException {
        Socket open = socket;
        if (open != null) {
            return open;
        }
        open = new Socket();
        try {
            open.connect(new InetSocketAddress(host, port), Math.max(LEAST_CONNECT_MILLIS, answerMillis));
            open.setTcpNoDelay(true);
        } catch (IOException failure) {
            open.close();
            throw new LinkDownException(
                    (failure instanceof UnknownHostException ? "unknown host " + host : failure.getMessage())
                            + "; check its host, port and cable");
        }
        socket = open;
        return open;
    }

    @Override
    public ByteBuffer exchange(int unit, byte[] request, int answerMillis) throws IOException {
        Socket open = connect(answerMillis);
        try {
            open.setSoTimeout(answerMillis);
            open.getOutputStream().write(Frames.wrap(++transaction, unit, request));
            byte[] frame = Frames.read(new DataInputStream(open.getInputStream()));
            if (Frames.transaction(frame) != transaction) {
                throw new ProtocolException(ModbusClient.MISFIT);
            }
            return Frames.body(frame);
        } catch (IOException failure) {
            // After a plain close the kernel would go on sending it, and an old "on" could overtake the next "off".
            try (open) {
                socket = null;
                open.setSoLinger(true, 0);
            }
            throw failure instanceof EOFException
                    ? new IOException("the device closed the connection")
                    : failure instanceof SocketTimeoutException
                            ? UnitLink.silence(answerMillis, "check 'unit', or give a slow device more 'answer-time'")
                            : failure;
        }
    }

    @Override
    public void distrust(int unit) {
        close();
    }

    @Override
    public long overheadMillis() {
        return 0;
    }

    @Override
    public void close() {
        try (Socket open = socket) {
            if (open != null) {
                socket = null;
            }
        } catch (IOException gone) {
            // Nothing is left to let go of.
        }
    }
}
