package pilogic.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Source;
import pilogic.control.Running;

/** Devices as public reports describe them. Each sits behind a gateway that takes one connection at a time. */
class GatewayTest {
    private static final ChipTypes TYPES =
            ChipTypes.standard().with("modbus-tcp", ModbusDeviceType::new).with("modbus-rtu", ModbusRtuType::new);

    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final AtomicIntegerArray registers = new AtomicIntegerArray(16);
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile int deadUnit;
    private volatile long answerMillis;
    private volatile boolean lacksSingleWrites;

    GatewayTest() throws IOException {
        Thread thread = new Thread(this::serve, "gateway");
        thread.setDaemon(true);
        thread.start();
    }

    @AfterEach
    void close() throws IOException {
        server.close();
    }

    @Test
    void unitsShareAConnectionAndADeadOneFailsAlone() {
        registers.set(0, 11);
        try (Running plc = start(
                "unit: 1, timeout: 0}\n  b: {AT, unit: 2, answer-time: 400ms, timeout: 0",
                "NAI1: {chip: a, input: 0}, NAI2: {chip: b, input: 0}")) {
            plc.await("NAI1", 11);
            plc.await("NAI2", 11);
            deadUnit = 2;
            requests.clear();
            Running.await("three tries", () -> {
                assertThat(plc.get("NAI1.fault")).isZero();
                return Collections.frequency(requests, "2:4") >= 3;
            });
            assertThat(plc.controller().status().alarms())
                    .singleElement()
                    .asString()
                    .contains("NAI2", "no answer within 400ms");
            assertThat(Collections.frequency(requests, "1:4"))
                    .as("the living unit keeps most turns")
                    .isGreaterThan(5);
        }
    }

    @ParameterizedTest
    @CsvSource({"auto, true, 16", "auto, false, 6", "multiple, false, 16"})
    void aLoneRegisterIsWrittenWithAFunctionThatWorks(String write, boolean lacks, int function) {
        lacksSingleWrites = lacks;
        try (Running plc = start("write: " + write, "NAQ1: {chip: a, holding: 3}, Q1: {chip: a, coil: 9}")) {
            plc.set("NAQ1", 1);
            plc.set("Q1", 1);
            Running.await("both", () -> registers.get(3) == 1 && registers.get(9) == 1);
            requests.clear();
            plc.set("NAQ1", 2);
            Running.await("the next", () -> registers.get(3) == 2);
            assertThat(requests).contains("1:" + function).doesNotContain("1:" + (22 - function));
            assertThat(plc.controller().status().alarms()).isEmpty();
        }
    }

    @Test
    void aSlowInverterIsGivenItsTime() {
        answerMillis = 1300;
        registers.set(0, 5);
        try (Running plc = start("answer-time: 3s", "NAI1: {chip: a, input: 0}")) {
            Running.await("two answers", () -> {
                assertThat(plc.get("NAI1.fault")).isZero();
                return requests.size() > 2;
            });
            assertThat(plc.get("NAI1")).isEqualTo(5);
        }
    }

    @Test
    void wideNumbersGoBothWaysInEitherWordOrder() {
        IntStream.range(0, 8)
                .forEach(i ->
                        registers.set(i, new int[] {0x4366, 0x7333, 0x86a0, 0x0001, 0xffff, 0xfffe, 0x7fc0, 0}[i]));
        try (Running plc = start("timeout: 0, on-fault: hold", """
        NAI1: {chip: a, input: 0, as: float32, decimals: 1},
          NAI2: {chip: a, input: 2, as: uint32, word-order: low-first, factor: 0.01},
          NAI3: {chip: a, input: 4, as: int32}, NAI4: {chip: a, input: 4, as: uint16}, NAI5: {chip: a, input: 6, as: float32},
          NAQ1: {chip: a, holding: 10, as: float32, decimals: 1}, NAQ2: {chip: a, holding: 12, as: int32, word-order: low-first}""")) {
            Map.of("NAI1", 2305, "NAI2", 1000, "NAI3", -2, "NAI4", 32_767, "NAI5.fault", 1)
                    .forEach(plc::await);
            assertThat(plc.controller().status().alarms())
                    .anyMatch(alarm -> alarm.startsWith("NAI4 saturates: a count of 65535"));
            plc.set("NAQ1", 215);
            plc.set("NAQ2", -3);
            Running.await("the registers", () -> registers.toString().endsWith(0x41ac + ", 0, 65533, 65535, 0, 0]"));
        }
    }

    @Test
    void theSerialProfilesLoadAndShareALineOnceTheyAgree() {
        for (String name : List.of("eastron-sdm120", "modbus-relay-8")) {
            assertThat(Board.load(name, TYPES).warnings()).isEmpty();
        }
        String both = "extends: [eastron-sdm120, modbus-relay-8]\n";
        assertThatThrownBy(() -> read(both)).hasMessageContaining("need the same baud");
        assertThatThrownBy(() -> read(both + "chips: {meter: {baud: 9600}}")).hasMessageContaining("its own unit");
        assertThat(read(read(both + "chips: {meter: {baud: 9600, unit: 2}}").text())
                        .pins())
                .hasSize(15);
    }

    private static Board read(String text) {
        return Board.read(new Source("board", text), TYPES);
    }

    private Running start(String keys, String pins) {
        return new Running(
                "outputs: {M1: I1}",
                read(("extends: sim\nchips:\n  a: {AT, " + keys + "}\npins: {" + pins + "}")
                        .replace(
                                "AT",
                                "type: modbus-tcp, host: 127.0.0.1, poll: 20ms, port: " + server.getLocalPort())));
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                while (true) {
                    byte[] frame = Frames.read(new DataInputStream(client.getInputStream()));
                    requests.add(frame[Frames.UNIT] + ":" + frame[Frames.HEADER]);
                    Thread.sleep(answerMillis);
                    if (frame[Frames.UNIT] != deadUnit) {
                        client.getOutputStream()
                                .write(Frames.wrap(
                                        Frames.transaction(frame), frame[Frames.UNIT], answer(Frames.body(frame))));
                    }
                }
            } catch (IOException | InterruptedException gone) {
                // The next client's turn.
            }
        }
    }

    /** All tables are the same sixteen registers. */
    private byte[] answer(ByteBuffer request) {
        byte function = request.get(0);
        int address = request.getChar(1);
        int count = request.getChar(3);
        if (function < Frames.WRITE_COIL) {
            ByteBuffer reply = ByteBuffer.allocate(2 + 2 * count).put(function).put((byte) (2 * count));
            IntStream.range(address, address + count).forEach(i -> reply.putShort((short) registers.get(i)));
            return reply.array();
        } else if (function >= Frames.WRITE_COILS) {
            IntStream.range(0, count)
                    .forEach(i -> registers.set(
                            address + i, function == Frames.WRITE_COILS ? request.get(6) : request.getChar(6 + 2 * i)));
        } else if (lacksSingleWrites) {
            return new byte[] {(byte) (function | Frames.REFUSED), ModbusException.ILLEGAL_FUNCTION};
        } else {
            registers.set(address, function == Frames.WRITE_COIL ? Integer.signum(count) : count);
        }
        byte[] echo = new byte[5];
        request.get(0, echo);
        return echo;
    }
}
