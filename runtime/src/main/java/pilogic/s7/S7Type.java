package pilogic.s7;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import pilogic.boards.yaml.Scalars;
import pilogic.hal.Device;
import pilogic.hal.HardwareException;
import pilogic.hal.Internal;
import pilogic.hal.Machine;
import pilogic.net.Encoding;
import pilogic.net.Numbers;
import pilogic.net.RemoteKeys;

/** The chip type {@code s7}: terminals in the memory of a LOGO! or another controller that serves S7. */
@Internal
public final class S7Type implements ChipType {
    static final Key<Long> REPEAT = RemoteKeys.repeat("1s");
    static final Key<Long> ANSWER_TIME = RemoteKeys.answerTime("1s");
    private static final Key<Integer> PORT = RemoteKeys.port(S7Server.PORT);
    private static final Key<Integer> RACK =
            Key.integer("rack", "its rack", 0, 7).orElse("0");
    private static final Key<Integer> SLOT = Key.integer(
                    "slot", "its slot: 2 for a LOGO! 8 or S7-300, 1 for an S7-1200", 0, 31)
            .orElse("2");
    private static final Key<Integer> TSAP =
            Key.of("tsap", "in place of 'rack' and 'slot': its TSAP, such as 20.00", S7Type::tsap);
    private static final Key<Integer> LOCAL_TSAP =
            Key.of("local-tsap", "the TSAP that it expects of us", S7Type::tsap).orElse("01.00");
    private static final Key<Boolean> MODEL = Key.of(
                    "model",
                    "0ba8 or 0ba7, for addresses such as Q1",
                    text -> Scalars.choice(text, List.of("0ba8", "0ba7")) == 1)
            .offering("0ba8", "0ba7")
            .orElse("0ba8");
    private static final Key<String> ADDRESS =
            Key.text("address", "such as V0.1, VW2, DB7.DBD4, or a LOGO!'s Q1").required();

    @Override
    public String summary() {
        return "A LOGO! or another controller, through S7";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                RemoteKeys.HOST, PORT, RACK, SLOT, TSAP, LOCAL_TSAP, MODEL, RemoteKeys.POLL, REPEAT, ANSWER_TIME);
    }

    @Override
    public Set<Kind> kinds() {
        return RemoteKeys.KINDS;
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        return Stream.concat(Stream.<Key<?>>of(ADDRESS), kind.isAnalog() ? Numbers.keys(kind).stream() : Stream.empty())
                .toList();
    }

    @Override
    public Port port(Settings chip) {
        if (chip.has(TSAP) && (chip.has(RACK) || chip.has(SLOT))) {
            throw chip.refusal(TSAP, "give either 'tsap', or 'rack' and 'slot'", null);
        }
        return Port.at(chip.get(RemoteKeys.HOST) + ":" + chip.get(PORT));
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        RequestItem item = item(chip, pin);
        String address = pin.get(ADDRESS).strip().toUpperCase(Locale.ROOT);
        Numbers.check(pin);
        if (item.isBit() == kind.isAnalog()) {
            throw pin.refusal(
                    ADDRESS,
                    address
                            + (item.isBit()
                                    ? " is a bit, and this terminal a number"
                                    : " is a number, and this terminal a bit"),
                    null);
        } else if (pin.has(Encoding.AS) && 2 * pin.get(Encoding.AS).words() != item.bytes()) {
            throw pin.refusal(
                    Encoding.AS, "that does not fit the size of " + address, "VW2 has 16 bits, and VD2 has 32");
        }
        return address;
    }

    @Override
    public List<String> covers(Pin pin) {
        RequestItem item = item(pin.chip().settings(), pin.settings());
        String area = item.area() == 0x84
                ? "DB" + item.block() + ".DBX"
                : "IQM".substring(item.area() - 0x81, item.area() - 0x80);
        return IntStream.range(item.bitAddress(), item.bitAddress() + (item.isBit() ? 1 : 8 * item.bytes()))
                .mapToObj(bit -> area + bit / 8 + "." + bit % 8)
                .toList();
    }

    @Override
    public Gauge gauge(Pin pin, Naming name) {
        return Numbers.gauge(pin, name);
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public String examine(Chip chip, Machine machine) {
        try {
            connect(chip.settings()).close();
            return "grants a connection";
        } catch (IOException failure) {
            String[] parts = String.valueOf(failure.getMessage()).split("; ", 2);
            throw new HardwareException(parts[0], parts[parts.length - 1]);
        }
    }

    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        return machine.attach("S7 " + chip.name(), new S7Device(chip.settings(), wires));
    }

    static S7Client connect(Settings chip) throws IOException {
        return new S7Client(
                new InetSocketAddress(chip.get(RemoteKeys.HOST), chip.get(PORT)),
                chip.get(LOCAL_TSAP),
                chip.find(TSAP).orElse(0x100 + 32 * chip.get(RACK) + chip.get(SLOT)),
                chip.get(ANSWER_TIME).intValue());
    }

    static RequestItem item(Settings chip, Settings pin) {
        return AddressReader.parse(pin.get(ADDRESS), chip.get(MODEL));
    }

    /** Bits and bytes have no sign. */
    static Encoding encoding(RequestItem item, Settings pin) {
        return pin.find(Encoding.AS)
                .orElse(item.bytes() == 1 ? Encoding.UINT16 : item.bytes() == 2 ? Encoding.INT16 : Encoding.INT32);
    }

    private static int tsap(String text) {
        if (!text.strip().matches("\\p{XDigit}{1,2}\\.\\p{XDigit}{2}|0[xX]\\p{XDigit}{1,4}")) {
            throw new BadInputException("'" + text + "' is not a TSAP", "write it as Soft Comfort does, such as 20.00");
        }
        return Integer.parseInt(text.strip().replaceAll("0[xX]|\\.", ""), 16);
    }
}
