package pilogic.s7;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pilogic.control.Mode;
import pilogic.control.Snapshot;

/** What clients ask besides variables: who the controller is, whether it runs, and what time it has. */
final class Services {
    private static final int READ_LIST = 0x0401;
    private static final int READ_CLOCK = 0x0701;
    private static final int MODULE = 0x0011;
    private static final int ONE_MODULE_RECORD = 0x0111;
    private static final int COMPONENTS = 0x001c;
    private static final int MODE = 0x0424;
    private static final int UNKNOWN_LIST = 0xd401;
    private static final int OCTETS = 9;

    private Services() {}

    static ReplyParts answer(ByteBuffer parameters, ByteBuffer data, Snapshot scan) {
        byte[] head = new byte[8];
        parameters.get(head);
        int group = head[5] & 0x0f;
        int service = group << 8 | Byte.toUnsignedInt(head[6]);
        Optional<Bytes> found = Optional.empty();
        if (service == READ_LIST) {
            // The data's own header is skipped unread: PLC4X overstates the length in it.
            data.getInt();
            found = list(data.getChar(), data.getChar(), scan);
        } else if (service == READ_CLOCK) {
            found = Optional.of(clock(DataBlock.localTime(scan)));
        }
        int error = found.isPresent() ? 0 : service == READ_LIST ? UNKNOWN_LIST : JobException.NOT_IMPLEMENTED;
        return new ReplyParts(
                new Bytes()
                        .u8(0, 1, 0x12, 8, 0x12, 0x80 | group, head[6], head[7], 0, 0)
                        .u16(error),
                found.map(body -> new Bytes()
                                .u8(RequestItem.OK, OCTETS)
                                .u16(body.size())
                                .add(body))
                        .orElse(new Bytes().u8(RequestItem.NO_OBJECT, 0).u16(0)));
    }

    private static Optional<Bytes> list(int id, int index, Snapshot scan) {
        List<Bytes> records = switch (id) {
            case MODULE -> List.of(module(1), module(6), module(7));
            case ONE_MODULE_RECORD -> List.of(module(index));
            case COMPONENTS ->
                List.of(
                        component(1, scan.program().name()),
                        component(2, "pilogic"),
                        component(3, ""),
                        component(4, ""),
                        component(5, ""),
                        component(7, "pilogic"));
            case MODE ->
                List.of(new Bytes()
                        .u16(0x5144)
                        .u8(0xff, scan.mode() == Mode.RUN ? 8 : 4)
                        .add(new byte[16]));
            default -> List.of();
        };
        if (records.isEmpty()) {
            return Optional.empty();
        }
        Bytes list = new Bytes().u16(id, index, records.get(0).size(), records.size());
        records.forEach(list::add);
        return Optional.of(list);
    }

    /** An order number and a version, which is the LOGO! generation that is imitated. */
    private static Bytes module(int index) {
        return new Bytes().u16(index).text("pilogic 0BA8", 20, ' ').u16(0).u8('V', 8, 0, 0);
    }

    private static Bytes component(int index, String name) {
        return new Bytes().u16(index).text(name, 24, '\0').add(new byte[8]);
    }

    private static Bytes clock(LocalDateTime time) {
        Bytes bytes = new Bytes().u8(0);
        IntStream.of(
                        time.getYear() / 100,
                        time.getYear() % 100,
                        time.getMonthValue(),
                        time.getDayOfMonth(),
                        time.getHour(),
                        time.getMinute(),
                        time.getSecond(),
                        0,
                        DataBlock.weekday(time))
                .forEach(number -> bytes.u8((number / 10) << 4 | number % 10));
        return bytes;
    }
}
