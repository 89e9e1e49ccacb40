package pilogic.net;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.net.Peer.word;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pilogic.control.Running;
import pilogic.modbus.ModbusPeer;
import pilogic.modbus.ModbusServer;
import pilogic.s7.S7Peer;
import pilogic.s7.S7Server;

/** Sixteen clients, half on each protocol, each with a word of memory that only it writes. */
@Tag("soak")
class SoakTest {
    private static final int CLIENTS = 16;
    private static final int REQUESTS = 100_000;

    private final AtomicInteger answered = new AtomicInteger();

    @Test
    @Timeout(300)
    void everyRequestIsAnsweredRightly() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try (Running running = new Running(Plant.PROGRAM);
                FrameServer modbus = ModbusServer.open(running.controller(), Peer.anyPort(false));
                FrameServer s7 = S7Server.open(running.controller(), Peer.anyPort(false))) {
            List<Callable<Void>> clients = IntStream.range(0, CLIENTS)
                    .<Callable<Void>>mapToObj(id -> () -> id % 2 == 0 ? modbus(modbus.port(), id) : s7(s7.port(), id))
                    .toList();
            for (Future<Void> client : threads.invokeAll(clients)) {
                client.get();
            }
            assertThat(answered).hasValue(REQUESTS);
            assertThat(running.controller().status().timing().faults()).isZero();
        } finally {
            threads.shutdownNow();
        }
    }

    private Void modbus(int port, int id) throws IOException {
        Random random = new Random(id);
        String stored = "0000";
        try (ModbusPeer client = new ModbusPeer(port)) {
            for (int i = 0; i < REQUESTS / CLIENTS; i++, answered.incrementAndGet()) {
                switch (random.nextInt(10)) {
                    case 0 -> {
                        stored = word(random.nextInt());
                        assertThat(client.ask("06" + word(id) + stored)).isEqualTo("06" + word(id) + stored);
                    }
                    case 1 -> assertThat(client.ask("03 7000 0001")).isEqualTo("8302");
                    case 2, 3, 4 -> assertFromOneScan(client.ask("01 2040 0040").substring(4));
                    default -> assertThat(client.ask("03" + word(id) + "0001")).isEqualTo("0302" + stored);
                }
            }
        }
        return null;
    }

    private Void s7(int port, int id) throws IOException {
        Random random = new Random(id);
        String stored = "0000";
        try (S7Peer client = new S7Peer(port)) {
            for (int i = 0; i < REQUESTS / CLIENTS; i++, answered.incrementAndGet()) {
                switch (random.nextInt(10)) {
                    case 0 -> {
                        stored = word(random.nextInt());
                        assertThat(client.write(2 * id, stored)).isEqualTo("ff");
                    }
                    case 1 ->
                        assertThat(client.job("0401" + S7Peer.bytesAt(0, 1000), ""))
                                .isEqualTo("8500");
                    case 2, 3, 4 -> assertFromOneScan(client.read(S7Peer.bytesAt(1104, 8)));
                    default ->
                        assertThat(client.read(S7Peer.bytesAt(2 * id, 2))).isEqualTo(stored);
                }
            }
        }
        return null;
    }

    /** M20, M21 and M63 all flip in every scan. M8 is on in the first. */
    private static void assertFromOneScan(String flags) {
        assertThat(flags.substring(2)).isIn("00000000000000", "00180000000040");
    }
}
