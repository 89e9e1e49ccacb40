package pilogic.mqtt;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Optional;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.Settings;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.net.RemoteKeys;

/** How one terminal's value is written in the messages of its topic. */
final class Payload {
    private static final JsonFactory JSON = new JsonFactory();
    private static final int MAX_VALUE_LENGTH = 200;

    private final Settings pin;
    private final boolean isAnalog;

    Payload(Pin pin) {
        this.pin = pin.settings();
        this.isAnalog = pin.kind().isAnalog();
    }

    String format(int value) {
        if (isAnalog) {
            return Scalars.format(value, pin.get(RemoteKeys.DECIMALS));
        }
        return pin.get(value == 0 ? MqttTopicType.OFF : MqttTopicType.ON);
    }

    /** Empty if it is JSON without the field: devices often send only what has changed. */
    Optional<Double> parse(String message) {
        Optional<String> field = pin.find(MqttTopicType.FIELD);
        return (field.isPresent() ? pick(message, field.get()) : Optional.of(message))
                .map(text -> valueOf(text.strip()));
    }

    private double valueOf(String text) {
        if (text.length() > MAX_VALUE_LENGTH) {
            throw new BadInputException("the value is longer than " + MAX_VALUE_LENGTH + " characters");
        } else if (isAnalog) {
            return Scalars.decimal(text).doubleValue();
        } else if (text.equalsIgnoreCase(pin.get(MqttTopicType.ON))) {
            return 1;
        } else if (text.equalsIgnoreCase(pin.get(MqttTopicType.OFF))) {
            return 0;
        }
        return Scalars.bit(text) ? 1 : 0;
    }

    private static Optional<String> pick(String json, String field) {
        try (JsonParser in = JSON.createParser(json)) {
            in.nextToken();
            return pickInside(in, field);
        } catch (IOException broken) {
            throw new BadInputException("the message is not JSON");
        }
    }

    /** A dot parts two names, unless the message has a name with that dot in it, such as PM2.5. */
    private static Optional<String> pickInside(JsonParser in, String path) throws IOException {
        if (in.currentToken() == null || !in.currentToken().isStructStart()) {
            return Optional.empty();
        }
        boolean isList = in.currentToken() == JsonToken.START_ARRAY;
        for (int index = 0; !in.nextToken().isStructEnd(); index++) {
            String name = isList ? Integer.toString(index) : in.currentName();
            if (!isList) {
                in.nextToken();
            }
            if (path.equals(name)) {
                return Optional.of(in.getText());
            } else if (path.startsWith(name + ".") || path.startsWith(name + "/")) {
                Optional<String> found = pickInside(in, path.substring(name.length() + 1));
                if (found.isPresent()) {
                    return found;
                }
            }
            in.skipChildren();
        }
        return Optional.empty();
    }
}
