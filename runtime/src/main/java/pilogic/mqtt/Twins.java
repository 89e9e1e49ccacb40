package pilogic.mqtt;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import pilogic.control.Alarms;
import pilogic.mqtt.BrokerLink.Message;

/**
 * Notices another controller with the same id. Each says who it is on connecting, and goes on doing so for as long as
 * it hears another. None of that is retained, so an earlier run is never taken for a twin.
 */
final class Twins {
    private static final long CALL_NS = TimeUnit.SECONDS.toNanos(3);
    private static final long SILENCE_NS = 4 * CALL_NS;
    private static final String ALARM = "mqtt id";

    private final Topics topics;
    private final Alarms alarms;
    private final String token = BrokerLink.newClientId();
    private boolean hasTwin;
    private boolean mustCall;
    private long heardNs;
    private long calledNs = System.nanoTime() - CALL_NS;

    Twins(Topics topics, Alarms alarms) {
        this.topics = topics;
        this.alarms = alarms;
    }

    synchronized void connected() {
        mustCall = true;
    }

    synchronized void hear(Message call) {
        if (!call.isRetained() && !call.text().isEmpty() && !call.text().equals(token)) {
            hasTwin = true;
            heardNs = System.nanoTime();
            alarms.raise(
                    ALARM,
                    "another controller uses the MQTT id '" + topics.id()
                            + "', so both take the same commands; give each its own --mqtt-id");
        }
    }

    /** What to publish now. */
    synchronized Optional<Message> call() {
        if (!mustCall && !(hasTwin && System.nanoTime() - calledNs >= CALL_NS)) {
            return Optional.empty();
        }
        mustCall = false;
        calledNs = System.nanoTime();
        return Optional.of(new Message(topics.instance(), token, false));
    }

    /** True once when the twin has gone, whose values the broker may still retain. */
    synchronized boolean hasJustLeft() {
        if (!hasTwin || System.nanoTime() - heardNs < SILENCE_NS) {
            return false;
        }
        hasTwin = false;
        alarms.clear(ALARM);
        return true;
    }
}
