package pilogic.s7;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.Connector.Kind;
import pilogic.control.Snapshot;
import pilogic.program.MemoryAddress;

/** A LOGO!'s DB1: variable memory, the clock, and the connectors in the layouts of both 0BA7 and 0BA8. */
final class DataBlock {
    /** The part of DB1 that an area shows. */
    record Window(int first, int bytes) {}

    /** Bytes that hold connectors of one kind. There may be room for more than exist. */
    private record Region(Kind kind, int first, int last) {}

    private static final int SIZE = 1470;
    private static final int CLOCK = 985;
    private static final int WEEKDAY = 998;

    private static final List<Region> REGIONS = List.of(
            new Region(Kind.V, 0, 850),
            new Region(Kind.I, 923, 925),
            new Region(Kind.AI, 926, 941),
            new Region(Kind.Q, 942, 943),
            new Region(Kind.AQ, 944, 947),
            new Region(Kind.M, 948, 951),
            new Region(Kind.AM, 952, 983),
            new Region(Kind.I, 1024, 1031),
            new Region(Kind.AI, 1032, 1063),
            new Region(Kind.Q, 1064, 1071),
            new Region(Kind.AQ, 1072, 1103),
            new Region(Kind.M, 1104, 1117),
            new Region(Kind.AM, 1118, 1245),
            new Region(Kind.NI, 1246, 1261),
            new Region(Kind.NAI, 1262, 1389),
            new Region(Kind.NQ, 1390, 1405),
            new Region(Kind.NAQ, 1406, 1469));

    /** Where a bit of DB1 lives: in a digital connector, or at this place of an analog one. */
    record Home(Connector connector, int shift) {}

    private DataBlock() {}

    /** The areas are inputs, outputs, flags, data blocks, and the S7-200's name for variable memory. A LOGO! 8 ignores a block's number. */
    static Optional<Window> window(int area) {
        return Optional.ofNullable(
                switch (area) {
                    case 0x81 -> new Window(1024, 8);
                    case 0x82 -> new Window(1064, 8);
                    case 0x83 -> new Window(1104, 14);
                    case 0x84, 0x87 -> new Window(0, SIZE);
                    default -> null;
                });
    }

    /** Where a LOGO! keeps a connector, as a bit address in DB1. A 0BA7 has no place for some. */
    static Optional<Integer> bitAddressOf(Connector connector, boolean is0ba7) {
        int bits = connector.offset() * (connector.isAnalog() ? 16 : 1);
        return REGIONS.stream()
                .filter(region -> region.kind == connector.kind()
                        && is0ba7 == (region.first < CLOCK)
                        && region.first + bits / 8 <= region.last)
                .map(region -> region.first * 8 + bits)
                .findFirst();
    }

    /** Null in a gap. */
    static @Nullable Home home(int address, int bit) {
        for (Region region : REGIONS) {
            if (address >= region.first && address <= region.last) {
                int inside = address - region.first;
                boolean isAnalog = region.kind.isAnalog();
                int offset = isAnalog ? inside / 2 : inside * 8 + bit;
                int shift = isAnalog ? (1 - inside % 2) * 8 + bit : 0;
                return offset < region.kind.count() ? new Home(new Connector(region.kind, offset), shift) : null;
            }
        }
        return null;
    }

    static int byteAt(Snapshot scan, int address) {
        if (address < MemoryAddress.BYTES) {
            return scan.image().memoryByte(address);
        } else if (address >= CLOCK && address <= WEEKDAY) {
            return clockByte(localTime(scan), address);
        }
        int value = 0;
        for (int bit = 0; bit < 8; bit++) {
            Home home = home(address, bit);
            if (home != null) {
                value |= (int) ((scan.get(home.connector) >> home.shift) & 1) << bit;
            }
        }
        return value;
    }

    static LocalDateTime localTime(Snapshot scan) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(scan.wall()), scan.zone());
    }

    /** Sunday is 1. */
    static int weekday(LocalDateTime time) {
        return time.getDayOfWeek().getValue() % 7 + 1;
    }

    /** In binary, not BCD. */
    private static int clockByte(LocalDateTime time, int address) {
        return switch (address) {
            case CLOCK -> time.getYear() % 100;
            case CLOCK + 1 -> time.getMonthValue();
            case CLOCK + 2 -> time.getDayOfMonth();
            case CLOCK + 3 -> time.getHour();
            case CLOCK + 4 -> time.getMinute();
            case CLOCK + 5 -> time.getSecond();
            case WEEKDAY -> weekday(time);
            default -> 0;
        };
    }
}
