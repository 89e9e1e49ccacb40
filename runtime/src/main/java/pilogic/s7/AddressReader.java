package pilogic.s7;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;

/** Reads a place in another controller's memory, as Siemens' tools write it. */
final class AddressReader {
    private static final int DATA_BLOCK = 0x84;
    private static final Pattern SPELLING =
            Pattern.compile("(?:DB(\\d{1,5})[.,](?:DB)?|([VIEQAM]))([XBWD]?)(\\d{1,5})(?:\\.([0-7]))?");

    private AddressReader() {}

    /** A LOGO! connector's name, such as Q1 or AI2, stands for its place in DB1. */
    static RequestItem parse(String text, boolean is0ba7) {
        Matcher parts = SPELLING.matcher(text.strip().toUpperCase(Locale.ROOT).replaceFirst("^%", ""));
        int bytes = !parts.matches()
                ? -1
                : switch (parts.group(3)) {
                    case "B" -> 1;
                    case "W" -> 2;
                    case "D" -> 4;
                    default -> 0;
                };
        if (bytes < 0 || (bytes == 0) != (parts.group(5) != null)) {
            return ofConnector(text, is0ba7);
        }
        int area = switch (Objects.requireNonNullElse(parts.group(2), "V")) {
            case "I", "E" -> 0x81;
            case "Q", "A" -> 0x82;
            case "M" -> 0x83;
            default -> DATA_BLOCK;
        };
        int block =
                parts.group(1) != null ? (int) Scalars.integer(parts.group(1), 0, 65_535) : area == DATA_BLOCK ? 1 : 0;
        int bit = bytes == 0 ? Integer.parseInt(parts.group(5)) : 0;
        return RequestItem.of(area, block, (int) Scalars.integer(parts.group(4), 0, 65_535) * 8 + bit, bytes);
    }

    private static RequestItem ofConnector(String text, boolean is0ba7) {
        Connector connector = Connector.find(text)
                .filter(found -> !found.kind().isMemory())
                .orElseThrow(() -> new BadInputException(
                        "'" + text + "' is not an S7 address",
                        "write V0.1, VW2, DB7.DBX0.0, DB7.DBD4 or M10.0, or a LOGO!'s Q1 or AI2"));
        int bitAddress = DataBlock.bitAddressOf(connector, is0ba7)
                .orElseThrow(() -> new BadInputException(
                        "a " + (is0ba7 ? "0BA7" : "0BA8") + " does not show " + connector + " to the network",
                        "map it to variable memory there"));
        return RequestItem.of(DATA_BLOCK, 1, bitAddress, connector.isAnalog() ? 2 : 0);
    }
}
