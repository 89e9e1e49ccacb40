package pilogic.cli;

import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.knx.KnxType;
import pilogic.modbus.ModbusDeviceType;
import pilogic.modbus.ModbusRtuType;
import pilogic.mqtt.MqttTopicType;

/** Every chip type that a board file may name: those on the Pi's buses, and the remote ones. */
final class KnownChips {
    private KnownChips() {}

    static ChipTypes all() {
        return ChipTypes.standard()
                .with("modbus-tcp", () -> new ModbusDeviceType())
                .with("modbus-rtu", () -> new ModbusRtuType())
                .with("mqtt", () -> new MqttTopicType())
                .with("knx", () -> new KnxType());
    }

    /** Loads a board by name or file. For {@code sim}, nothing else is loaded: start-up time counts. */
    static Board loadBoard(String nameOrFile) {
        return Board.SIM.equalsIgnoreCase(nameOrFile) ? Board.sim() : Board.load(nameOrFile, all());
    }
}
