package pilogic.net;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Key;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;

/** What the chip types that are reached over a network have in common. */
public final class RemoteKeys {
    public static final Set<Kind> KINDS =
            Set.of(Kind.I, Kind.Q, Kind.AI, Kind.AQ, Kind.NI, Kind.NQ, Kind.NAI, Kind.NAQ);

    public static final Key<String> HOST =
            Key.of("host", "its name or IP address", RemoteKeys::host).required();

    public static final Key<Integer> DECIMALS = Key.integer(
                    "decimals", "the decimal places that the connector keeps: with 1, 21.5 is 215", 0, 3)
            .orElse("0");

    @Internal
    public static final Key<Long> POLL =
            Key.time("poll", "the pause between two readings", 1, Times.HOUR).orElse("100ms");

    private RemoteKeys() {}

    public static Key<Integer> port(int usual) {
        return Key.integer("port", "its port", 1, 65_535).orElse(String.valueOf(usual));
    }

    @Internal
    public static Key<Long> answerTime(String usual) {
        return Key.time("answer-time", "how long it may take to answer", 10, Times.MINUTE)
                .orElse(usual);
    }

    public static Key<Long> repeat(String usual) {
        return Key.time("repeat", "how often an unchanged output is sent again; 0 for never", 0, Times.DAY)
                .orElse(usual);
    }

    /** A remote number as a connector's count, saturating at 16 bits. */
    public static int toCount(BigDecimal number, int decimals) {
        return number.movePointRight(decimals)
                .max(BigDecimal.valueOf(Short.MIN_VALUE))
                .min(BigDecimal.valueOf(Short.MAX_VALUE))
                .setScale(0, RoundingMode.HALF_UP)
                .intValue();
    }

    private static String host(String text) {
        String host = text.strip();
        if (!host.matches("[\\w.-]+|\\[?\\p{XDigit}*:\\p{XDigit}*:[\\p{XDigit}:.]*]?")) {
            throw new BadInputException(
                    "'" + text + "' is not a host", "give a name or an IP address alone; a port goes under 'port'");
        }
        return host;
    }
}
