package pilogic.mqtt;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.control.Controller;
import pilogic.control.Snapshot;
import pilogic.engine.Slots;
import pilogic.mqtt.BrokerLink.Message;

/** Keeps the broker's retained picture of a controller up to date, over one connection. */
final class Publisher {
    /** Measurements and running times may change in every scan; a dashboard needs them no more often than this. */
    private static final long SLOW_NS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Home Assistant's limit on a state. */
    private static final int MAX_STATE = 255;

    private static final String NO_MESSAGE = "-";

    private final BrokerLink link;
    private final Topics topics;

    private final Controller controller;
    private final Map<String, String> published = new HashMap<>();
    private Map<String, Entity> entities = Map.of();

    /** By availability topic. */
    private Map<String, Set<Connector>> terminals = Map.of();

    private boolean isOnline;
    private @Nullable Catalog catalog;
    private @Nullable Discovery discovery;
    private long nextSlowNs = System.nanoTime();

    Publisher(BrokerLink link, Topics topics, Controller controller) {
        this.controller = controller;
        this.link = link;
        this.topics = topics;
    }

    /** Publishes what has changed, all from this one scan. */
    void update(Catalog current, Snapshot scan) throws IOException {
        if (!current.equals(catalog)) {
            adopt(current);
        }
        boolean isSlowDue = System.nanoTime() - nextSlowNs >= 0;
        if (discovery != null && isSlowDue && !published.containsKey(topics.config())) {
            retain(topics.config(), discovery.config());
        }
        // A failure before what stands in for the value, and a recovery after the true one.
        publishAvailability(scan, false);

        for (Map.Entry<String, Entity> entry : entities.entrySet()) {
            Entity entity = entry.getValue();
            if (isSlowDue || entity.signal().kind().isBit() || entity.range() != null) {
                retain(entry.getKey(), entity.format(current.read(entity, scan)));
            }
        }
        retain(topics.mode(), scan.mode().name());
        if (isSlowDue) {
            nextSlowNs = System.nanoTime() + SLOW_NS;
            if (current.hasMessages()) {
                retain(
                        topics.message(),
                        shortened(current.message(scan)
                                .filter(text -> !text.isEmpty())
                                .orElse(NO_MESSAGE)));
            }
            publishAvailability(scan, true);
            isOnline = controller.isAlive();
            List<String> alarms = controller.status().alarms();
            retain(topics.alarms(), Discovery.json(alarms));
            retain(topics.problem(), alarms.isEmpty() ? "OFF" : "ON");
            // Last, so that nobody takes an earlier run's values for live ones.
            retain(topics.status(), isOnline ? "online" : "offline");
        }
    }

    /** Whether its latest word on the status topic is online. */
    boolean isOnline() {
        return isOnline;
    }

    private void publishAvailability(Snapshot scan, boolean isAvailable) throws IOException {
        for (Map.Entry<String, Set<Connector>> entry : terminals.entrySet()) {
            if (entry.getValue().stream().allMatch(terminal -> scan.get(Slots.fault(terminal)) == 0) == isAvailable) {
                retain(entry.getKey(), isAvailable ? "online" : "offline");
            }
        }
    }

    /** Has the next update publish everything. */
    void forget() {
        published.clear();
    }

    /** Clears away what an earlier program, perhaps in an earlier run, has left on the broker. */
    void tidy(Message left) throws IOException {
        if (discovery != null && left.topic().equals(topics.config())) {
            Optional<String> farewell = discovery.farewell(left.text());
            if (farewell.isPresent()) {
                link.publish(new Message(left.topic(), farewell.get(), true), true);
                link.publish(new Message(left.topic(), discovery.config(), true), true);
            }
        } else if (topics.isOwn(left.topic())
                && !entities.containsKey(left.topic())
                && !terminals.containsKey(left.topic())) {
            link.publish(new Message(left.topic(), "", true), false);
        }
    }

    private void adopt(Catalog current) throws IOException {
        List<String> earlierTopics = Stream.concat(entities.keySet().stream(), terminals.keySet().stream())
                .toList();
        Discovery earlier = discovery;
        catalog = current;
        discovery = topics.discovery().isEmpty() ? null : new Discovery(topics, current);
        entities = new LinkedHashMap<>();
        current.entities().forEach(entity -> entities.put(topics.state(entity.name()), entity));
        terminals = new LinkedHashMap<>();
        current.entities()
                .forEach(entity -> terminals.put(topics.availability(entity.name()), current.terminalsOf(entity)));
        terminals.values().removeIf(Set::isEmpty);

        if (earlier != null) {
            tidy(new Message(topics.config(), earlier.config(), true));
        }
        for (String topic : earlierTopics) {
            tidy(new Message(topic, "", true));
        }
        forget();
        nextSlowNs = System.nanoTime();
    }

    private void retain(String topic, String text) throws IOException {
        if (!text.equals(published.put(topic, text))) {
            link.publish(new Message(topic, text, true), false);
        }
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= MAX_STATE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_STATE));
    }
}
