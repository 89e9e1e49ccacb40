package pilogic.mqtt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilogic.control.Alarms;
import pilogic.control.Controller;
import pilogic.control.Plc;
import pilogic.control.Snapshot;
import pilogic.mqtt.BrokerLink.Message;
import pilogic.net.Redial;

/** Shows a controller on an MQTT broker, and takes commands from there. It tries to connect for as long as it is open. */
public final class MqttDoor implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(MqttDoor.class);
    private static final long SAMPLE_NS = TimeUnit.MILLISECONDS.toNanos(25);
    private static final long CLOSE_MILLIS = 1500;
    private static final int MAX_LEFTOVERS = 2000;
    private static final int MAX_LEFTOVER_TOPIC = 500;
    private static final String OFFLINE = "offline";

    private final Controller controller;
    private final Broker broker;
    private final Topics topics;
    private final boolean isReadOnly;
    private final CommandThread commands;

    private final Twins twins;
    private final Thread thread = new Thread(this::run, "MQTT");
    private final BlockingQueue<Message> leftovers = new ArrayBlockingQueue<>(MAX_LEFTOVERS);
    private final AtomicReference<@Nullable String> refusal = new AtomicReference<>();
    private final AtomicBoolean mustRepeat = new AtomicBoolean();

    private final AtomicBoolean isCalledOffline = new AtomicBoolean();
    private volatile Catalog catalog;
    private volatile boolean isClosed;
    private String lastProblem = "";

    private MqttDoor(Controller controller, Broker broker, Topics topics, boolean isReadOnly) {
        this.controller = controller;
        this.broker = broker;
        this.topics = topics;
        this.isReadOnly = isReadOnly;
        catalog = new Catalog(
                controller.snapshot().layout(),
                isReadOnly,
                controller.board().pins().keySet());
        twins = new Twins(topics, controller instanceof Plc plc ? plc.alarms() : new Alarms());
        commands = new CommandThread(controller, () -> catalogOf(controller.snapshot()), refusal::set);
    }

    public static MqttDoor open(Controller controller, Broker broker, Topics topics, boolean isReadOnly) {
        MqttDoor door = new MqttDoor(controller, broker, topics, isReadOnly);
        door.commands.start();
        door.thread.setDaemon(true);
        door.thread.start();
        return door;
    }

    @Override
    public void close() {
        isClosed = true;
        commands.close();
        try {
            thread.join(CLOSE_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Catalog catalogOf(Snapshot scan) {
        if (!catalog.layout().equals(scan.layout())) {
            catalog = new Catalog(
                    scan.layout(), isReadOnly, controller.board().pins().keySet());
        }
        return catalog;
    }

    private void run() {
        String clientId = BrokerLink.newClientId();
        Message will = new Message(topics.status(), OFFLINE, true);
        Redial redial = new Redial();
        while (!isClosed) {
            BrokerLink link = null;
            try {
                redial.await();
                link = new BrokerLink(broker, clientId, will, this::receive);
                serve(link);
                link.publish(will, true);
                link.close();
            } catch (IOException | RuntimeException failure) {
                report(failure);
            } finally {
                if (link != null) {
                    link.drop();
                }
            }
        }
    }

    private void serve(BrokerLink link) throws IOException {
        for (String filter : filters()) {
            if (!link.subscribe(filter)) {
                LOG.warn("The MQTT broker does not let this user hear {}", filter);
            }
        }
        lastProblem = "";
        LOG.info("MQTT is connected to {} as pilogic/{}{}", broker, topics.id(), isReadOnly ? ", read-only" : "");
        Publisher publisher = new Publisher(link, topics, controller);
        twins.connected();
        while (!isClosed) {
            link.requireConnected();
            // During a stall it hears its own offline, which is no reason to say it again.
            boolean isMisreported = isCalledOffline.getAndSet(false) && publisher.isOnline();
            if (mustRepeat.getAndSet(false) || isMisreported || twins.hasJustLeft()) {
                publisher.forget();
            }
            Optional<Message> call = twins.call();
            if (call.isPresent()) {
                link.publish(call.get(), false);
            }
            Snapshot scan = controller.snapshot();
            publisher.update(catalogOf(scan), scan);
            for (Message left = leftovers.poll(); left != null; left = leftovers.poll()) {
                publisher.tidy(left);
            }
            String why = refusal.getAndSet(null);
            if (why != null) {
                link.publish(new Message(topics.error(), why, false), false);
            }
            LockSupport.parkNanos(SAMPLE_NS);
        }
    }

    /** Its own topics are among them, to learn what an earlier run has left there. */
    private List<String> filters() {
        List<String> filters = new ArrayList<>(
                List.of(topics.status(), topics.instance(), topics.state("+"), topics.availability("+")));
        if (!isReadOnly) {
            filters.add(topics.command("+"));
        }
        if (!topics.discovery().isEmpty()) {
            filters.addAll(List.of(topics.birth(), topics.config()));
        }
        return filters;
    }

    private void receive(Message message) {
        String topic = message.topic();
        if (topic.equals(topics.birth())) {
            // Home Assistant has started.
            mustRepeat.compareAndSet(false, message.text().equals("online") && !message.isRetained());
        } else if (topic.equals(topics.status())) {
            // The will of an earlier run's connection has come late.
            isCalledOffline.compareAndSet(false, message.text().equals(OFFLINE) && !message.isRetained());
        } else if (topic.equals(topics.instance())) {
            twins.hear(message);
        } else if (topics.isOwn(topic) && topic.endsWith("/set")) {
            commands.take(topics.nameIn(topic), message);
        } else if (message.isRetained() && topic.length() < MAX_LEFTOVER_TOPIC) {
            leftovers.offer(topic.equals(topics.config()) ? message : new Message(topic, "", true));
        }
    }

    private void report(Exception failure) {
        String problem = String.valueOf(failure.getMessage());
        if (!problem.equals(lastProblem) && !isClosed) {
            LOG.warn("MQTT cannot use {}: {}. It keeps trying", broker, problem);
            LOG.debug("The cause", failure);
        }
        lastProblem = problem;
    }
}
