package pilogic.modbus;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Modbus TCP device with coils, discrete inputs that are all on, and a delay before each answer. */
public final class SlowDevice implements AutoCloseable {
    public final AtomicInteger switchings = new AtomicInteger();
    public final List<Integer> functions = new CopyOnWriteArrayList<>();
    public volatile boolean isMute;
    volatile boolean refusesSharedWrites;
    volatile boolean ignoresSharedWrites;

    private final BitSet coils = new BitSet();
    private final ServerSocket server = new ServerSocket(0, 4, InetAddress.getLoopbackAddress());
    private final long answerMillis;

    public SlowDevice(long answerMillis) throws IOException {
        this.answerMillis = answerMillis;
        Thread thread = new Thread(this::serve, "slow device");
        thread.setDaemon(true);
        thread.start();
    }

    /** I1, and Q1 onwards at coils that lie so far apart. */
    public String board(int outputs, int spacing) {
        return "name: far\nchips: {io: {type: modbus-tcp, host: 127.0.0.1, port: %d}}\npins:\n  I1: {chip: io, discrete: 0}\n"
                        .formatted(server.getLocalPort())
                + IntStream.range(0, outputs)
                        .mapToObj(i -> "  Q%d: {chip: io, coil: %d}\n".formatted(i + 1, i * spacing))
                        .collect(Collectors.joining());
    }

    public static String following(int outputs) {
        return IntStream.rangeClosed(1, outputs)
                .mapToObj(i -> "Q" + i + ": I1")
                .collect(Collectors.joining(", ", "outputs: {", "}"));
    }

    public synchronized int coilsOn() {
        return coils.cardinality();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                DataInputStream in = new DataInputStream(client.getInputStream());
                while (true) {
                    byte[] frame = Frames.read(in);
                    ByteBuffer request = Frames.body(frame);
                    Thread.sleep(answerMillis);
                    if (!isMute && !(ignoresSharedWrites && request.get(0) == Frames.WRITE_COILS)) {
                        client.getOutputStream().write(Frames.wrap(Frames.transaction(frame), 1, answer(request)));
                    }
                }
            } catch (IOException | InterruptedException gone) {
                // The next client's turn.
            }
        }
    }

    private synchronized byte[] answer(ByteBuffer request) {
        int function = request.get(0);
        functions.add(function);
        if (function == Frames.WRITE_COIL) {
            set(request.getChar(1), request.getChar(3) != 0);
        } else if (function != Frames.WRITE_COILS) {
            return new byte[] {(byte) function, 1, 1};
        } else if (refusesSharedWrites) {
            return new byte[] {(byte) (function | Frames.REFUSED), ModbusException.ILLEGAL_FUNCTION};
        } else {
            for (int i = 0; i < request.getChar(3); i++) {
                set(request.getChar(1) + i, (request.get(6 + i / 8) >> i % 8 & 1) == 1);
            }
        }
        byte[] echo = new byte[5];
        request.get(0, echo);
        return echo;
    }

    private void set(int coil, boolean isOn) {
        switchings.addAndGet(coils.get(coil) == isOn ? 0 : 1);
        coils.set(coil, isOn);
    }
}
