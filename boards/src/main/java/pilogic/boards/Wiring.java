package pilogic.boards;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.GpioType;
import pilogic.boards.chips.Pin;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;

/** A board as the person with the screwdriver needs it: tables with header pin numbers, and lines for config.txt. */
public final class Wiring {
    private final Board board;

    public Wiring(Board board) {
        this.board = board;
    }

    /** Such as "I1..I3, Q1, Q2". */
    public String terminals() {
        List<String> runs = new ArrayList<>();
        for (Kind kind : List.of(Kind.I, Kind.AI, Kind.Q, Kind.AQ, Kind.NI, Kind.NAI, Kind.NQ, Kind.NAQ)) {
            List<Connector> present = kind.all().stream()
                    .filter(kind.compareTo(Kind.NI) < 0 ? board::has : board::isBound)
                    .toList();
            for (int from = 0, to = 0; from < present.size(); from = ++to) {
                while (to + 1 < present.size()
                        && present.get(to + 1).offset() == present.get(to).offset() + 1) {
                    to++;
                }
                runs.add(present.get(from) + (to == from ? "" : ".." + present.get(to)));
            }
        }
        return String.join(", ", runs);
    }

    /** A heading, then a row for each pin. */
    public List<List<String>> pinTable() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Terminal", "Wired to", "Header pin", "Settings"));
        for (Pin pin : board.allPins()) {
            rows.add(List.of(
                    pin.name(),
                    pin.isOnGpio() ? pin.place() : pin.chip().name() + " " + pin.place(),
                    pin.isOnGpio() ? Header.pinOf(pin.settings().get(GpioType.GPIO)) : "",
                    settings(pin)));
        }
        return rows;
    }

    /** A heading, then a row for each chip. */
    public List<List<String>> chipTable() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Chip", "Type", "At", "Header pins"));
        for (Chip chip : board.allChips()) {
            String pins = new TreeMap<>(chip.port().lines())
                    .entrySet().stream()
                            .map(line -> line.getValue() + " " + Header.pinOf(line.getKey()))
                            .collect(Collectors.joining(", "));
            rows.add(List.of(chip.name(), chip.typeName(), chip.port().name(), pins));
        }
        return rows;
    }

    /** A pin of the 40-pin header, and what the board has on it. */
    @Internal
    public record HeaderPin(int number, String name, List<String> users) {}

    @Internal
    public List<HeaderPin> header() {
        return IntStream.rangeClosed(1, Header.SIZE)
                .mapToObj(number -> new HeaderPin(number, Header.nameOf(number), usersOf(Header.lineAt(number))))
                .toList();
    }

    private List<String> usersOf(int line) {
        Stream<String> terminals = board.allPins().stream()
                .filter(pin -> pin.isOnGpio() && pin.settings().get(GpioType.GPIO) == line)
                .map(Pin::name);
        Stream<String> buses = board.allChips().stream()
                .filter(chip -> chip.port().lines().containsKey(line))
                .map(chip -> chip.name() + " " + chip.port().lines().get(line));
        return Stream.concat(terminals, buses).toList();
    }

    public List<String> interlocks() {
        return board.interlocks().stream()
                .map(interlock -> "At most one of "
                        + interlock.outputs().stream().map(Connector::toString).collect(Collectors.joining(", "))
                        + ", with a dead time of " + Times.format(interlock.deadTimeMillis()))
                .toList();
    }

    /** The lines that switch the buses on, and those that hold each GPIO output at its safe level during boot. */
    public List<String> configLines() {
        Set<String> lines = new LinkedHashSet<>();
        board.allChips().forEach(chip -> chip.port().config().forEach(line -> lines.add(widened(line))));
        for (boolean isHigh : new boolean[] {true, false}) {
            String held = board.allPins().stream()
                    .filter(pin -> pin.isOnGpio() && !pin.kind().isInput())
                    .filter(pin -> (pin.isActiveLow() == (pin.safe() == 0)) == isHigh)
                    .map(pin -> pin.settings().get(GpioType.GPIO).toString())
                    .collect(Collectors.joining(","));
            if (!held.isEmpty()) {
                lines.add("gpio=" + held + "=op," + (isHigh ? "dh" : "dl"));
            }
        }
        return List.copyOf(lines);
    }

    /** The text, with each SPI overlay in it replaced by the one that serves all of this board's chips on that bus. */
    String widened(String text) {
        String result = text;
        for (String line : board.allChips().stream()
                .flatMap(chip -> chip.port().config().stream())
                .sorted()
                .toList()) {
            if (line.matches("dtoverlay=spi\\d-\\dcs")) {
                result = result.replaceAll(line.replaceFirst("\\dcs", "[0-9]cs"), line);
            }
        }
        return result;
    }

    private static String settings(Pin pin) {
        List<String> words = new ArrayList<>();
        if (!pin.kind().isAnalog()) {
            words.add(pin.isActiveLow() ? "active low" : "active high");
        }
        for (String key : List.of(
                "pull",
                "debounce",
                "fast",
                "volts",
                "milliamps",
                "celsius",
                "percent",
                "span",
                "reads",
                "as",
                "factor",
                "decimals",
                "safe",
                "on-fault",
                "timeout")) {
            pin.settings().asWritten(key).ifPresent(text -> words.add(key + " " + text));
        }
        return String.join(", ", words);
    }
}
