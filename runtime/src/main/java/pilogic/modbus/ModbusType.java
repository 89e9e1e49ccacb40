package pilogic.modbus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.ChipType;
import pilogic.boards.chips.Gauge;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.Naming;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.Settings;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.net.Encoding;
import pilogic.net.Numbers;
import pilogic.net.RemoteKeys;

/** What Modbus devices have in common, whether on the network or on a serial line. */
interface ModbusType extends ChipType {
    Key<Integer> UNIT = Key.integer("unit", "its unit id", 0, 255).orElse("1");
    Key<Long> REPEAT = RemoteKeys.repeat("1s");
    Key<Writing.Functions> WRITE = Key.choice(
                    "write",
                    "single for functions 5 and 6, multiple for 15 and 16, or auto to find out",
                    Writing.Functions.class)
            .orElse("auto");
    Key<Boolean> SIGNED =
            Key.bit("signed", "whether the register holds -32768..32767, not 0..65535; true unless 'raw' needs more");
    Key<Boolean> WORD_ORDER = Key.of(
                    "word-order",
                    "high-first or low-first, for a number in two registers",
                    text -> Scalars.choice(text, List.of("high-first", "low-first")) == 1)
            .offering("high-first", "low-first")
            .orElse("high-first");

    @Override
    default Set<Kind> kinds() {
        return RemoteKeys.KINDS;
    }

    @Override
    default List<Key<?>> pinKeys(Kind kind) {
        List<Key<?>> keys = new ArrayList<>();
        tables(kind).forEach(table -> keys.add(address(table)));
        if (kind.isAnalog()) {
            keys.addAll(Numbers.keys(kind));
            keys.addAll(List.of(WORD_ORDER, SIGNED));
        }
        return keys;
    }

    @Override
    default String place(Settings chip, Kind kind, Settings pin) {
        return point(kind, pin).toString();
    }

    @Override
    default List<String> covers(Pin pin) {
        DevicePoint point = point(pin.kind(), pin.settings());
        return IntStream.range(point.address(), point.end())
                .mapToObj(address -> point.table().key() + " " + address)
                .toList();
    }

    @Override
    default Gauge gauge(Pin pin, Naming name) {
        return Numbers.gauge(pin, name);
    }

    @Override
    default boolean isRemote() {
        return true;
    }

    static DevicePoint point(Kind kind, Settings pin) {
        List<Table> named =
                tables(kind).stream().filter(table -> pin.has(address(table))).toList();
        if (named.size() != 1) {
            throw new BadInputException(
                    pin.position(),
                    "give exactly one of "
                            + tables(kind).stream().map(Table::key).collect(Collectors.joining(", ")),
                    "addresses count from 0, as in {chip: io, holding: 0}");
        }
        Numbers.check(pin);
        Table table = named.get(0);
        boolean fitsSigned = pin.find(Numbers.RAW)
                .map(span -> Math.max(span.low(), span.high()) <= Short.MAX_VALUE)
                .orElse(true);
        Encoding encoding =
                pin.find(Encoding.AS).orElse(pin.find(SIGNED).orElse(fitsSigned) ? Encoding.INT16 : Encoding.UINT16);
        DevicePoint point = new DevicePoint(
                table, pin.get(address(table)), encoding, pin.find(WORD_ORDER).orElse(false), Numbers.ofOutput(pin));
        if (pin.has(Encoding.AS) && (table.holdsBits() || pin.has(SIGNED))) {
            throw pin.refusal(
                    Encoding.AS,
                    table.holdsBits() ? "'as' is for registers, and this is a bit" : "give either 'as' or 'signed'",
                    null);
        } else if (pin.has(WORD_ORDER) && point.size() == 1) {
            throw pin.refusal(WORD_ORDER, "one register has no word order", "add as: int32, uint32 or float32");
        } else if (point.end() > 65_536) {
            throw pin.refusal(Encoding.AS, "its second register would lie beyond 65535", null);
        }
        return point;
    }

    private static List<Table> tables(Kind kind) {
        return Arrays.stream(Table.values())
                .filter(table -> kind.isInput() || table.isWritable())
                .toList();
    }

    private static Key<Integer> address(Table table) {
        return Key.integer(table.key(), "its address in that table, counted from 0", 0, 65_535);
    }
}
