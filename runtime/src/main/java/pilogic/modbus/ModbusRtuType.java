package pilogic.modbus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.Port;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.hal.Device;
import pilogic.hal.HardwareException;
import pilogic.hal.Internal;
import pilogic.hal.Machine;
import pilogic.net.RemoteKeys;

/** The chip type {@code modbus-rtu}: terminals that are the coils and registers of a device on a serial line. */
@Internal
public final class ModbusRtuType implements ModbusType {
    private static final int LAST_UNIT = 255;
    private static final Key<Path> PORT =
            Key.path("port", "the serial port, such as /dev/ttyUSB0").required();
    private static final Key<Integer> BAUD = Key.integer("baud", "bits a second", 300, 1_000_000)
            .offering("2400", "4800", "9600", "19200", "38400", "115200")
            .orElse("9600");
    private static final Key<SerialLine.Parity> PARITY =
            Key.choice("parity", "none, even or odd", SerialLine.Parity.class).orElse("none");
    private static final Key<Integer> STOP_BITS =
            Key.integer("stop-bits", "1 or 2", 1, 2).orElse("1");
    private static final Key<Long> ANSWER_TIME = RemoteKeys.answerTime("500ms");

    @Override
    public String summary() {
        return "A Modbus RTU device on RS-485, such as a meter or a relay board";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PORT, BAUD, PARITY, STOP_BITS, UNIT, RemoteKeys.POLL, REPEAT, ANSWER_TIME, WRITE);
    }

    @Override
    public Port port(Settings chip) {
        if (chip.get(UNIT) == 0) {
            throw chip.refusal(
                    UNIT, "unit 0 speaks to all devices at once, and none answers", "the range is 1.." + LAST_UNIT);
        }
        String name = chip.get(PORT) + ", unit " + chip.get(UNIT);
        return chip.get(PORT).toString().equals("/dev/serial0")
                ? new Port(name, Map.of(14, "TXD", 15, "RXD"), List.of("dtparam=uart0=on", "enable_uart=1"))
                : Port.at(name);
    }

    @Override
    public Optional<String> clash(Chip chip, Chip other) {
        String both = "'" + chip.name() + "' and '" + other.name() + "' share "
                + chip.settings().get(PORT);
        if (!chip.settings().get(PORT).equals(other.settings().get(PORT))) {
            return Optional.empty();
        } else if (!format(chip.settings()).equals(format(other.settings()))) {
            return Optional.of(both + ", so they need the same baud, parity and stop-bits");
        }
        return Optional.of(both + ", so each needs its own unit")
                .filter(why -> chip.port().equals(other.port()));
    }

    /** Any answer will do, also that there is no such register. */
    @Override
    public String examine(Chip chip, Machine machine) {
        Settings keys = chip.settings();
        try (UnitLink link = link(keys)) {
            link.exchange(
                    keys.get(UNIT),
                    new byte[] {(byte) Table.HOLDING.readFunction(), 0, 0, 0, 2},
                    keys.get(ANSWER_TIME).intValue());
            return "answers";
        } catch (IOException failure) {
            throw explained(failure);
        }
    }

    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        Settings keys = chip.settings();
        Master master =
                machine.share("Modbus " + keys.get(PORT), Master.class, () -> new Master(chip.name(), link(keys)));
        master.add(new ModbusDevice(keys, wires, master.link(), keys.get(ANSWER_TIME), true));
        return master;
    }

    /** A link's failure has its fix behind a semicolon. */
    static HardwareException explained(IOException failure) {
        String[] parts = String.valueOf(failure.getMessage()).split("; ", 2);
        return new HardwareException(
                parts[0], parts.length > 1 ? parts[1] : "check 'port', and stop the controller if it is running");
    }

    private static UnitLink link(Settings chip) {
        return new RtuLink(new SerialLine(chip.get(PORT), format(chip)));
    }

    private static SerialLine.Format format(Settings chip) {
        return new SerialLine.Format(chip.get(BAUD), chip.get(PARITY), chip.get(STOP_BITS));
    }
}
