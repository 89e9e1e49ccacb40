package pilogic.cli;

import pilogic.boards.Board;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.ChipTypes;
import pilogic.control.Controller;
import pilogic.knx.KnxType;
import pilogic.modbus.ModbusDeviceType;
import pilogic.modbus.ModbusRtuType;
import pilogic.mqtt.MqttTopicType;
import pilogic.s7.S7Type;

/** Every chip type that a board file may name: those on the Pi's buses, and the remote ones. */
final class KnownChips {
    private KnownChips() {}

    static ChipTypes all() {
        return ChipTypes.standard()
                .with("modbus-tcp", () -> new ModbusDeviceType())
                .with("modbus-rtu", () -> new ModbusRtuType())
                .with("s7", () -> new S7Type())
                .with("mqtt", () -> new MqttTopicType())
                .with("knx", () -> new KnxType());
    }

    /** Loads a board by name or file. For {@code sim}, nothing else is loaded: start-up time counts. */
    static Board loadBoard(String nameOrFile) {
        return Board.SIM.equalsIgnoreCase(nameOrFile) ? Board.sim() : Board.load(nameOrFile, all());
    }

    /** A board is opened before there is a controller, so a KNX bus that tells or takes the time gets that later. */
    static void shareClock(Controller controller) {
        for (Chip chip : controller.board().chips()) {
            if (chip.typeName().equals("knx")) {
                ((KnxType) chip.type()).shareClock(controller);
            }
        }
    }
}
