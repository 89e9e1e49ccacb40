package pilogic.mqtt;

import java.util.regex.Pattern;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Words;

/**
 * The topics of one controller.
 *
 * @param id what tells it from others on the broker
 * @param discovery the prefix that Home Assistant listens to; empty for no discovery
 */
public record Topics(String id, String discovery) {
    public static final String HOME_ASSISTANT = "homeassistant";

    private static final int MAX_LENGTH = 1000;

    public static String parseId(String text) {
        if (!text.strip().matches("[\\w-]{1,64}")) {
            throw new BadInputException("'" + text + "' cannot be an MQTT id", "use up to 64 of a-z, 0-9, _ and -");
        }
        return text.strip();
    }

    /** A prefix, or off for none. */
    public static String parseDiscovery(String text) {
        return switch (Words.normalize(text)) {
            case "off", "false", "no", "none" -> "";
            case "on", "true", "yes" -> HOME_ASSISTANT;
            default -> parseTopic(text).replaceFirst("/$", "");
        };
    }

    static String parseTopic(String text) {
        if (text.isBlank()
                || text.length() > MAX_LENGTH
                || Pattern.compile("[+#\\p{C}]").matcher(text).find()) {
            throw new BadInputException("'" + text + "' is not a topic", "name one topic in full, without + or #");
        }
        return text;
    }

    String status() {
        return base() + "status";
    }

    String error() {
        return base() + "error";
    }

    String mode() {
        return base() + "mode";
    }

    String message() {
        return base() + "message";
    }

    String alarms() {
        return base() + "alarms";
    }

    String problem() {
        return base() + "problem";
    }

    String instance() {
        return base() + "instance";
    }

    String availability(String name) {
        return base() + name + "/availability";
    }

    String state(String name) {
        return base() + name + "/state";
    }

    String command(String name) {
        return base() + name + "/set";
    }

    /** The name in a topic of {@link #state} or {@link #command}. */
    String nameIn(String topic) {
        return topic.substring(base().length(), topic.lastIndexOf('/'));
    }

    boolean isOwn(String topic) {
        return topic.startsWith(base());
    }

    String config() {
        return discovery + "/device/" + id + "/config";
    }

    String birth() {
        return discovery + "/status";
    }

    private String base() {
        return "pilogic/" + id + "/";
    }
}
