package pilogic.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilogic.boards.Io;

/**
 * One connection to a broker. Its session is clean, so nothing that was sent during an outage arrives afterwards. One
 * thread uses it, and makes a new one after any failure.
 */
final class BrokerLink implements AutoCloseable {
    static final int MAX_PAYLOAD = 256 * 1024;

    private static final Logger LOG = LoggerFactory.getLogger(BrokerLink.class);
    private static final int KEEP_ALIVE_SECONDS = 10;
    private static final long REPLY_MILLIS = 10_000;
    private static final long GOODBYE_MILLIS = 500;
    private static final int REFUSED = 0x80;

    /** @param isRetained whether the broker had kept it from before the subscription */
    record Message(String topic, String text, boolean isRetained) {
        static final String TOO_LONG = "(too long)";
    }

    private final Transport transport;
    private final MqttAsyncClient client;
    private volatile boolean isClosed;

    /**
     * @param will what the broker is to publish if the connection breaks
     * @param receiver called by a thread of the connection, which it must not hold up for long
     */
    BrokerLink(Broker broker, String clientId, @Nullable Message will, Consumer<Message> receiver) throws IOException {
        transport = new Transport(broker);
        try {
            client = new MqttAsyncClient("tcp://broker", clientId, new MemoryPersistence()) {
                @Override
                protected NetworkModule[] createNetworkModules(String address, MqttConnectOptions options) {
                    return new NetworkModule[] {transport};
                }
            };
        } catch (MqttException failure) {
            transport.stop();
            throw explained(failure);
        }
        client.setCallback(new Callback(receiver));
        try {
            client.connect(options(broker, will)).waitForCompletion(REPLY_MILLIS);
        } catch (MqttException failure) {
            drop();
            throw explained(failure);
        }
    }

    /** Short enough for any broker. Keep it over reconnections, so that the broker drops the old connection. */
    static String newClientId() {
        return "pilogic" + HexFormat.of().toHexDigits(new SecureRandom().nextLong());
    }

    /** Returns whether the broker allows it. */
    boolean subscribe(String filter) throws IOException {
        try {
            IMqttToken token = client.subscribe(filter, 1);
            token.waitForCompletion(REPLY_MILLIS);
            return token.getGrantedQos()[0] != REFUSED;
        } catch (MqttException failure) {
            throw explained(failure);
        }
    }

    /** Returns once it is sent, or if it is to be confirmed, once the broker has it. So nothing ever piles up. */
    void publish(Message message, boolean isConfirmed) throws IOException {
        publish(List.of(message), any -> isConfirmed);
    }

    /** Sends all before it waits, so that they cost a distant broker one round trip together. */
    void publish(List<Message> messages, Predicate<Message> isConfirmed) throws IOException {
        try {
            List<IMqttToken> sent = new ArrayList<>();
            for (Message message : messages) {
                sent.add(client.publish(
                        message.topic,
                        message.text.getBytes(UTF_8),
                        isConfirmed.test(message) ? 1 : 0,
                        message.isRetained));
            }
            for (IMqttToken token : sent) {
                token.waitForCompletion(REPLY_MILLIS);
            }
        } catch (MqttException failure) {
            throw explained(failure);
        }
    }

    void requireConnected() throws IOException {
        if (!client.isConnected()) {
            throw new IOException("the connection to the broker is lost");
        }
    }

    /** Says goodbye, so that the will is dropped. */
    @Override
    public void close() {
        try {
            if (client.isConnected()) {
                client.disconnect(0).waitForCompletion(GOODBYE_MILLIS);
            }
        } catch (MqttException failure) {
            LOG.debug("The broker heard no goodbye", failure);
        }
        drop();
    }

    /** Lets go at once. */
    void drop() {
        if (isClosed) {
            return;
        }
        isClosed = true;
        try {
            transport.stop();
            client.disconnectForcibly(0, 1, false);
            client.close(true);
        } catch (IOException | MqttException | RuntimeException failure) {
            LOG.debug("The connection was half closed already", failure);
        }
    }

    private static MqttConnectOptions options(Broker broker, @Nullable Message will) {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setCleanSession(true);
        options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        options.setMaxInflight(Io.TERMINALS);
        if (!broker.user().isEmpty()) {
            options.setUserName(broker.user());
            options.setPassword(broker.password().toCharArray());
        }
        if (will != null) {
            options.setWill(will.topic, will.text.getBytes(UTF_8), 1, will.isRetained);
        }
        return options;
    }

    private static IOException explained(MqttException failure) {
        return new IOException(
                switch (failure.getReasonCode()) {
                    case MqttException.REASON_CODE_FAILED_AUTHENTICATION, MqttException.REASON_CODE_NOT_AUTHORIZED ->
                        "the broker refuses the login; check the user and password";
                    case MqttException.REASON_CODE_CONNECTION_LOST, MqttException.REASON_CODE_CLIENT_NOT_CONNECTED ->
                        "the connection to the broker is lost";
                    default -> failure.getMessage();
                },
                failure);
    }

    private final class Callback implements MqttCallback {
        private final Consumer<Message> receiver;

        Callback(Consumer<Message> receiver) {
            this.receiver = receiver;
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            byte[] payload = message.getPayload();
            String text = payload.length > MAX_PAYLOAD ? Message.TOO_LONG : new String(payload, UTF_8);
            if (!isClosed) {
                receiver.accept(new Message(topic, text, message.isRetained()));
            }
        }

        @Override
        public void connectionLost(Throwable cause) {}

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
