package pilogic.mqtt;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pilogic.boards.chips.Wires;
import pilogic.boards.chips.Wires.Wire;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Input;
import pilogic.hal.Output;
import pilogic.mqtt.BrokerLink.Message;
import pilogic.net.Redial;

/**
 * Serves a board's terminals on one broker. Outputs are repeated, and an input is good only while messages keep coming:
 * that is how a controller notices that its partner has died although the broker lives.
 */
final class MqttTopics implements Driver {
    private static final long WATCH_NS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Broker broker;
    private final long repeatNs;
    private final Wires wires;
    private final Map<String, List<Wire<Input>>> inputs;
    private final String clientId = BrokerLink.newClientId();
    private final Redial redial = new Redial();
    private @Nullable BrokerLink link;
    private long nextRepeatNs;

    MqttTopics(Broker broker, long repeatMillis, Wires wires) {
        this.broker = broker;
        this.repeatNs = TimeUnit.MILLISECONDS.toNanos(repeatMillis);
        this.wires = wires;
        inputs = wires.inputs().stream().collect(Collectors.groupingBy(wire -> MqttTopicType.topic(wire.pin())));
    }

    @Override
    public List<Channel> channels() {
        return wires.channels();
    }

    @Override
    public void setUp() throws IOException {
        if (link != null) {
            link.drop();
        }
        redial.await();
        BrokerLink opened = new BrokerLink(broker, clientId, null, this::receive);
        link = opened;
        for (Map.Entry<String, List<Wire<Input>>> topic : inputs.entrySet()) {
            if (!opened.subscribe(topic.getKey())) {
                topic.getValue().forEach(wire -> wire.channel().fail("this user may not hear " + topic.getKey()));
            }
        }
        nextRepeatNs = System.nanoTime();
    }

    @Override
    public long step() throws IOException {
        BrokerLink open = Objects.requireNonNull(link);
        open.requireConnected();
        boolean repeats = repeatNs > 0 && System.nanoTime() - nextRepeatNs >= 0;
        if (repeats) {
            nextRepeatNs = System.nanoTime() + repeatNs;
        }
        Map<Message, Output> due = new LinkedHashMap<>();
        Set<Message> news = new HashSet<>();
        for (Wire<Output> wire : wires.outputs()) {
            Output output = wire.channel();
            boolean isNew = output.isPending();
            if (isNew || repeats) {
                String text = new Payload(wire.pin()).format(output.next());
                Message message = new Message(MqttTopicType.topic(wire.pin()), text, wire.get(MqttTopicType.RETAIN));
                due.put(message, output);
                if (isNew) {
                    news.add(message);
                }
            }
        }
        open.publish(List.copyOf(due.keySet()), news::contains);
        due.values().forEach(output -> output.written(Channel.UNTIL_FAILED));
        return repeatNs > 0 ? Math.min(WATCH_NS, nextRepeatNs - System.nanoTime()) : WATCH_NS;
    }

    @Override
    public void finish() {
        if (link != null) {
            link.close();
        }
    }

    private void receive(Message message) {
        for (Wire<Input> wire : inputs.getOrDefault(message.topic(), List.of())) {
            boolean holds = wire.get(MqttTopicType.RETAIN);
            // A retained message may be of any age, so it says nothing about a source that must be alive.
            if (holds || !message.isRetained()) {
                try {
                    new Payload(wire.pin())
                            .parse(message.text())
                            .ifPresentOrElse(
                                    value -> wire.channel().measure(value, holds ? Channel.UNTIL_FAILED : 0),
                                    () -> wire.channel()
                                            .suspect("the last message on " + message.topic() + " has no field "
                                                    + wire.get(MqttTopicType.FIELD)));
                } catch (BadInputException unreadable) {
                    wire.channel()
                            .fail(message.topic() + ": "
                                    + unreadable.problems().get(0).message());
                }
            }
        }
    }
}
