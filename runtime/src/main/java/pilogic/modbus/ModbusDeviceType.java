package pilogic.modbus;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.Port;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.hal.Device;
import pilogic.hal.Machine;
import pilogic.net.RemoteKeys;

/** The chip type {@code modbus-tcp}: terminals that are the coils and registers of a device on the network. */
public final class ModbusDeviceType implements ModbusType {
    private static final Key<Integer> PORT = RemoteKeys.port(ModbusServer.PORT);
    private static final Key<Long> ANSWER_TIME = RemoteKeys.answerTime("1s");

    @Override
    public String summary() {
        return "A Modbus TCP device, such as an I/O module or another controller";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(RemoteKeys.HOST, PORT, UNIT, RemoteKeys.POLL, REPEAT, ANSWER_TIME, WRITE);
    }

    @Override
    public Set<Kind> kinds() {
        return ModbusType.super.kinds();
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        return ModbusType.super.pinKeys(kind);
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        return ModbusType.super.place(chip, kind, pin);
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public Port port(Settings chip) {
        return Port.at(endpoint(chip) + ", unit " + chip.get(UNIT));
    }

    @Override
    public String examine(Chip chip, Machine machine) {
        try (TcpLink link = link(chip.settings())) {
            link.connect(chip.settings().get(ANSWER_TIME).intValue());
            return "accepts connections";
        } catch (IOException failure) {
            throw ModbusRtuType.explained(failure);
        }
    }

    /** Many gateways take one connection alone, so all units behind one share it. */
    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        Settings keys = chip.settings();
        Master master = machine.share(
                "Modbus " + endpoint(keys).toLowerCase(Locale.ROOT),
                Master.class,
                () -> new Master(chip.name(), link(keys)));
        master.add(new ModbusDevice(keys, wires, master.link(), keys.get(ANSWER_TIME), keys.has(ANSWER_TIME)));
        return master;
    }

    private static String endpoint(Settings chip) {
        return chip.get(RemoteKeys.HOST) + ":" + chip.get(PORT);
    }

    private static TcpLink link(Settings chip) {
        return new TcpLink(chip.get(RemoteKeys.HOST), chip.get(PORT));
    }
}
