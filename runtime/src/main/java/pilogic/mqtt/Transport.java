package pilogic.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;

/** The socket under Paho. It is ours so that what comes in is bounded, and so that closing it never waits. */
final class Transport implements NetworkModule {
    private static final int TIMEOUT_MILLIS = 5000;

    private final Broker broker;
    private final Socket plain = new Socket();
    private final InputStream in;
    private final OutputStream out;

    Transport(Broker broker) throws IOException {
        this.broker = broker;
        try {
            plain.connect(new InetSocketAddress(broker.host(), broker.port()), TIMEOUT_MILLIS);
            plain.setTcpNoDelay(true);
            plain.setSoTimeout(TIMEOUT_MILLIS);
            Socket socket = broker.isTls() ? BrokerTls.secure(plain, broker) : plain;
            plain.setSoTimeout(0);
            in = new BoundedPackets(socket.getInputStream());
            out = socket.getOutputStream();
        } catch (IOException | RuntimeException failure) {
            plain.close();
            throw new IOException(
                    failure instanceof UnknownHostException ? "unknown host" : failure.getMessage(), failure);
        }
    }

    @Override
    public void start() {}

    @Override
    public InputStream getInputStream() {
        return in;
    }

    @Override
    public OutputStream getOutputStream() {
        return out;
    }

    @Override
    public void stop() throws IOException {
        plain.close();
    }

    @Override
    public String getServerURI() {
        return broker.toString();
    }
}
