package pilogic.mqtt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.ChipType;
import pilogic.boards.chips.Gauge;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.Naming;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.Port;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Device;
import pilogic.hal.HardwareException;
import pilogic.hal.Internal;
import pilogic.hal.Machine;
import pilogic.net.RemoteKeys;

/** The chip type {@code mqtt}: terminals that are topics on a broker. That is how controllers share signals. */
public final class MqttTopicType implements ChipType {
    static final Key<Long> REPEAT = RemoteKeys.repeat("250ms");
    static final Key<Boolean> RETAIN = Key.bit(
                    "retain",
                    "an output is retained; an input takes a retained value, and keeps it while the broker is there")
            .orElse("false");
    static final Key<String> FIELD = Key.text("field", "where the value is in a JSON message, such as state.power");
    static final Key<String> ON = Key.text("on", "the payload for 1").orElse("ON");
    static final Key<String> OFF = Key.text("off", "the payload for 0").orElse("OFF");

    private static final Key<String> TOPIC =
            Key.of("topic", "such as gates/1/open", Topics::parseTopic).required();
    private static final Key<Broker> URL = Key.of("url", "mqtt://HOST:PORT, or mqtts:// for TLS", Broker::parse)
            .required();
    private static final Key<String> PREFIX =
            Key.of("prefix", "stands before each of its topics, such as gates/1", Topics::parseTopic);
    private static final Key<String> USER = Key.text("user", "the name to log in with");
    private static final Key<Path> PASSWORD_FILE = Key.path("password-file", "a file that holds the password");
    private static final Key<Path> CA = Key.path("ca", "the PEM file of the authority to trust for TLS");

    @Override
    public String summary() {
        return "Topics on an MQTT broker, such as those of other controllers";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(URL, PREFIX, USER, PASSWORD_FILE, CA, REPEAT);
    }

    @Override
    public Set<Kind> kinds() {
        return RemoteKeys.KINDS;
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        List<Key<?>> keys = new ArrayList<>(List.of(TOPIC, RETAIN));
        keys.addAll(kind.isAnalog() ? List.of(RemoteKeys.DECIMALS) : List.of(ON, OFF));
        if (kind.isInput()) {
            keys.add(FIELD);
        }
        return keys;
    }

    @Override
    public Port port(Settings chip) {
        return Port.at(chip.get(URL).toString());
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        if (!kind.isAnalog() && pin.get(ON).equalsIgnoreCase(pin.get(OFF))) {
            throw pin.refusal(ON, "'on' and 'off' are the same payload", null);
        }
        return "topic " + pin.get(TOPIC);
    }

    @Internal
    @Override
    public Gauge gauge(Pin pin, Naming name) {
        return Gauge.fixed(pin, pin.settings().get(RemoteKeys.DECIMALS), name);
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public String examine(Chip chip, Machine machine) {
        try {
            new BrokerLink(broker(chip), BrokerLink.newClientId(), null, message -> {}).close();
            return "accepts the login";
        } catch (IOException | BadInputException failure) {
            throw new HardwareException(String.valueOf(failure.getMessage()), "check its url, login and certificate");
        }
    }

    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        return machine.attach(
                "MQTT " + chip.name(),
                new MqttTopics(broker(chip), chip.settings().get(REPEAT), wires));
    }

    static String topic(Pin pin) {
        return pin.chip()
                        .settings()
                        .find(PREFIX)
                        .map(prefix -> prefix.endsWith("/") ? prefix : prefix + "/")
                        .orElse("")
                + pin.settings().get(TOPIC);
    }

    private static Broker broker(Chip chip) {
        Settings keys = chip.settings();
        return keys.get(URL).with(keys.find(USER), keys.find(PASSWORD_FILE), keys.find(CA));
    }
}
