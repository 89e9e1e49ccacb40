package pilogic.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pilogic.net.Plant.awaitValue;
import static pilogic.net.Plant.read;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Source;
import pilogic.control.Controller;
import pilogic.control.Running;
import pilogic.hal.drivers.Span;
import pilogic.net.Encoding;
import pilogic.net.FrameServer;
import pilogic.net.Listening;
import pilogic.net.Peer;
import pilogic.net.Plant;

/** One controller uses another as its remote I/O. */
class ModbusDeviceTest {
    private static final String PROGRAM = """
            cycle: 2ms
            outputs: {Q1: I1, NAQ1: AM1}
            """;

    private static Board board(int port, String pins) {
        String text = """
                extends: sim
                chips:
                  far: {type: modbus-tcp, host: 127.0.0.1, port: %d, poll: 5ms, timeout: 100ms, on-fault: 0}
                pins:
                """.formatted(port) + pins.indent(2);
        return Board.read(new Source("board", text), ChipTypes.standard().with("modbus-tcp", ModbusDeviceType::new));
    }

    @Test
    void exchangesValuesFallsBackAndRecovers() throws Exception {
        try (Running device = new Running(Plant.PROGRAM)) {
            Controller far = device.controller();
            FrameServer server = ModbusServer.open(far, Peer.anyPort(false));
            Board board = board(server.port(), """
                    I2: {chip: far, discrete: 4}
                    I3: {chip: far, discrete: 5, active: low}
                    AI1: {chip: far, holding: 0, raw: [0, 50000]}
                    NAI1: {chip: far, holding: 1, on-fault: -7}
                    NAI2: {chip: far, input: 7}
                    NAI3: {chip: far, input: 8}
                    Q1: {chip: far, coil: 8193}
                    Q2: {chip: far, coil: 9000}
                    NAQ1: {chip: far, holding: 528}
                    """);
            try (Running user = new Running(PROGRAM, board)) {
                Controller near = user.controller();
                far.set(Map.of("I5", "1", "VW0", "" + (short) 40_000, "VW2", "-5", "AI8", "77"), true);
                near.set(Map.of("I1", "1", "AM1", "-123"), true);
                Map.of("I2", 1, "I3", 1, "AI1", 800, "NAI1", -5, "NAI2", 77)
                        .forEach((name, value) -> awaitValue(near, name, value));
                awaitValue(far, "Q2", 1);
                awaitValue(far, "AM1", -123);

                // Addresses that the device lacks fail alone.
                awaitValue(near, "NAI3.fault", 1);
                awaitValue(near, "Q2.fault", 1);
                awaitValue(near, "NAI2.fault", 0);

                server.close();
                Map.of("I2", 0, "I2.fault", 1, "NAI1", -7, "Q1.fault", 1)
                        .forEach((name, value) -> awaitValue(near, name, value));
                far.set(Map.of("Q2", "0"), true);
                server = ModbusServer.open(
                        far, new Listening(new InetSocketAddress("127.0.0.1", server.port()), List.of(), false));
                Map.of("I2", 1, "I2.fault", 0, "NAI1", -5, "Q1.fault", 0)
                        .forEach((name, value) -> awaitValue(near, name, value));
                awaitValue(far, "Q2", 1);
            }
            assertThat(read(far, "Q2")).as("safe once its controller has ended").isZero();
            server.close();
        }
    }

    @Test
    void aWriteThatTimesOutIsNotLeftForTheKernelToDeliver() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                UnitLink link = new TcpLink("127.0.0.1", mute.getLocalPort())) {
            assertThatThrownBy(() -> new ModbusClient(link, 1, 100).write(Table.COIL, 0, 1))
                    .isInstanceOf(SocketTimeoutException.class);
            try (Socket device = mute.accept()) {
                assertThatThrownBy(device.getInputStream()::readAllBytes).hasMessageContaining("reset");
            }
        }
    }

    @Test
    void aScaledOutputSaturates() {
        DevicePoint point =
                new DevicePoint(Table.HOLDING, 0, Encoding.UINT16, false, Optional.of(new Span(4000, 20_000)));
        assertThat(IntStream.of(-1000, 0, 500, 1000, 30_000).map(point::toDevice))
                .containsExactly(0, 4000, 12_000, 20_000, 65_535);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            I1: {chip: far}                       | give exactly one of coil, discrete, holding, input
            I1: {chip: far, coil: 1, holding: 1}  | give exactly one of
            Q1: {chip: far, discrete: 1}          | unknown key 'discrete'
            Q1: {chip: far, coil: 65536}          | out of range

            NAI1: {chip: far, coil: 1, as: int32} | is for registers
            NAI1: {chip: far, input: 65535, as: int32} | beyond 65535
            NAI1: {chip: far, input: 1, word-order: low-first} | has no word order
            NAI1: {chip: far, input: 1, raw: [0, 9], decimals: 1} | leaves nothing
            NAQ1..NAQ2: {chip: far, holding: [0, 1], as: float32} | both on holding 1
            """)
    void refusesABadBinding(String pin, String message) {
        assertThatThrownBy(() -> board(502, pin)).hasMessageContaining(message);
    }
}
