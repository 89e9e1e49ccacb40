package pilogic.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Source;
import pilogic.control.Running;

class SlowDeviceTest {
    @ParameterizedTest
    @CsvSource({"1, false, 25", "2, false, 45", "1, true, 45"})
    void sixteenCoilsThatFollowASteadyInputSwitchOnce(int spacing, boolean refusesSharedWrites, int requests)
            throws IOException {
        try (SlowDevice device = new SlowDevice(100);
                Running running = start(device, 16, spacing)) {
            device.refusesSharedWrites = refusesSharedWrites;
            Set<String> alarms = new HashSet<>();
            Running.await("the requests", () -> {
                alarms.addAll(running.controller().status().alarms());
                return device.functions.size() > requests && device.coilsOn() == 16;
            });
            assertThat(device.switchings).hasValue(16);
            assertThat(alarms).isEmpty();
            if (spacing == 1 && !refusesSharedWrites) {
                assertThat(device.functions).doesNotContain(Frames.WRITE_COIL);
            }
        }
    }

    @Test
    void aDeviceThatIgnoresSharedWritesGetsSingleOnes() throws IOException {
        try (SlowDevice device = new SlowDevice(1)) {
            device.ignoresSharedWrites = true;
            try (Running running = start(device, 4, 1)) {
                Running.await("the coils", () -> device.coilsOn() == 4 && running.get("Q1.fault") == 0);
            }
            assertThat(device.coilsOn()).isZero();
        }
    }

    private static Running start(SlowDevice device, int outputs, int spacing) {
        ChipTypes types = ChipTypes.standard().with("modbus-tcp", ModbusDeviceType::new);
        return new Running(
                SlowDevice.following(outputs), Board.read(new Source("board", device.board(outputs, spacing)), types));
    }
}
