package pilogic.boards;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pilogic.boards.chips.Pin;
import pilogic.boards.yaml.Times;
import pilogic.hal.Channel;
import pilogic.hal.Input;

/** Puts failing terminals into words, one line for each chip and cause. */
final class Faults {
    private final Map<String, List<String>> terminalsByCause = new LinkedHashMap<>();

    void add(Pin pin, Channel channel) {
        add(pin, causeOf(channel));
    }

    /** For an input that has failed before. */
    void add(Pin pin, Channel channel, long holdMillis) {
        String cause = channel.problem() == null ? "" : " (" + causeOf(channel) + ")";
        add(
                pin,
                "it keeps failing" + cause + ", and counts as failed until it has worked for "
                        + Times.format(holdMillis));
    }

    List<String> lines() {
        return terminalsByCause.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + " on " + entry.getKey())
                .toList();
    }

    private void add(Pin pin, String cause) {
        terminalsByCause
                .computeIfAbsent(pin.chip() + ": " + cause, key -> new ArrayList<>())
                .add(pin.name());
    }

    static String causeOf(Channel channel) {
        return Objects.requireNonNullElse(
                channel.problem(),
                channel instanceof Input input && !input.hasReading() ? "no answer yet" : "no answer in time");
    }
}
