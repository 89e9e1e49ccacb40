package pilogic.s7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Source;
import pilogic.control.Running;
import pilogic.net.FrameServer;
import pilogic.net.Peer;
import pilogic.net.Plant;

/** One controller stands in for a LOGO! beside another. */
class S7DeviceTest {
    private static Board board(int port, String pins) {
        String text =
                "extends: sim\nchips: {logo: {type: s7, host: 127.0.0.1, port: %d, poll: 5ms, timeout: 0, on-fault: hold}}\npins:\n"
                                .formatted(port)
                        + pins.indent(2);
        return Board.read(new Source("board", text), ChipTypes.standard().with("s7", S7Type::new));
    }

    @Test
    void readsAndWritesByAddressAndByConnector() throws IOException {
        try (Running far = new Running(Plant.PROGRAM);
                FrameServer server = S7Server.open(far.controller(), Peer.anyPort(false))) {
            try (Running near = new Running("outputs: {M1: I1}", board(server.port(), """
        NI1: {chip: logo, address: Q1}
        NI2..NI24: {chip: logo, address: [%s]}
        NAI1: {chip: logo, address: AI2}
        NAI2: {chip: logo, address: DB200.DBW4}
        NAI3: {chip: logo, address: VW2000}
        NQ1: {chip: logo, address: M3}
        NAQ1: {chip: logo, address: VD20}
        """.formatted(
                    IntStream.range(0, 23).mapToObj(i -> "V" + (30 + i) + ".3").collect(Collectors.joining(", ")))))) {
                far.controller().set(Map.of("I1", "1", "AI2", "512", "VW4", "-7", "V52.3", "1"), true);
                near.controller().set(Map.of("NQ1", "1", "NAQ1", "-300"), true);
                Map.of("NI1", 1, "NI24", 1, "NI23", 0, "NAI1", 512, "NAI2", -7, "NAI3.fault", 1, "NAI2.fault", 0)
                        .forEach(near::await);
                Map.of("M3", 1, "VW20", -1, "VW22", -300).forEach(far::await);
                assertThat(near.controller().status().alarms())
                        .singleElement()
                        .asString()
                        .contains("VW2000 is refused");
            }
            assertThat(far.get("M3")).as("safe once its controller has ended").isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NI1: {chip: logo, address: VW2}               | is a number, and this terminal a bit
        NAI1: {chip: logo, address: V2.8}             | there is no V2.8
        NAI1: {chip: logo, address: pump}             | is not an S7 address
        NAI1: {chip: logo, address: VW2, as: float32} | does not fit the size
        NAQ1..NAQ2: {chip: logo, address: [VW2, VW3]} | both on DB1.DBX3.0
        """)
    void refusesABadBinding(String pin, String message) {
        assertThatThrownBy(() -> board(102, pin)).hasMessageContaining(message);
    }
}
