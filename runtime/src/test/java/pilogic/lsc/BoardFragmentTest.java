package pilogic.lsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pilogic.boards.Board;
import pilogic.boards.Wiring;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Source;
import pilogic.control.Running;
import pilogic.modbus.ModbusDeviceType;
import pilogic.modbus.ModbusServer;
import pilogic.net.FrameServer;
import pilogic.net.Peer;
import pilogic.net.Plant;
import pilogic.s7.S7Type;

class BoardFragmentTest {
    @Test
    void theFragmentIsABoardThatReachesItsDevice() throws Exception {
        try (Running device = new Running(Plant.PROGRAM);
                FrameServer server = ModbusServer.open(device.controller(), Peer.anyPort(false))) {
            BoardFragment fragment = new BoardFragment();
            Object far = YamlText.map("type", "modbus-tcp", "host", "127.0.0.1", "port", server.port(), "unit", 255);
            fragment.bind("NI1", far, "coil", 10);
            fragment.bind("NI2", far, "discrete", 3);
            fragment.bind("NQ1", far, "coil", 8256);
            fragment.bind("NAQ1", far, "holding", 5);
            Board board = Board.read(
                    new Source("fragment", fragment.text()),
                    ChipTypes.standard().with("modbus-tcp", ModbusDeviceType::new));
            String program = "blocks: {B1: {type: and, in: [NI1, NI2]}}\noutputs: {NQ1: B1, NAQ1: AM1}";
            try (Running user = new Running(program, board)) {
                device.controller().set(Map.of("V1.2", "1", "I4", "1"), true);
                user.controller().set(Map.of("AM1", "42"), true);
                Plant.awaitValue(device.controller(), "M1", 1);
                Plant.awaitValue(device.controller(), "VW10", 42);
            }
        }
    }

    @Test
    void anS7BindingBecomesAnS7Chip() {
        Path file = Path.of("../shared/lsc/austrisu+frostyICS/LOGO_-config.lsc");
        assumeTrue(Files.exists(file), "the folder ../shared/lsc is absent");
        String fragment = SoftComfort.read("config", Source.bytesOf(file), null).board();
        Board board = Board.read(
                new Source("fragment", fragment),
                ChipTypes.standard().with("s7", S7Type::new).with("modbus-tcp", ModbusDeviceType::new));
        assertThat(new Wiring(board).pinTable()).contains(List.of("NI5", "remote1 DB7.DBX0.0", "", "active high"));
        assertThat(fragment).contains("127.0.0.203", "10.01", "23.00");
    }
}
