package pilogic.modbus;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.hal.Channel;
import pilogic.hal.Driver;

/**
 * Serves a device's terminals. Reads and writes take turns, so neither starves the other however slowly it answers. An
 * address that it refuses fails only the terminals there.
 */
final class ModbusDevice implements Driver {
    private final Settings chip;
    private final Wires wires;
    private final List<Channel> channels;
    private final Polling polling;
    private final Writing writing;
    private @Nullable ModbusClient client;
    private boolean hasReadLast;

    ModbusDevice(Settings chip, Wires wires) {
        this.chip = chip;
        this.wires = wires;
        channels = wires.channels();
        polling = new Polling(Bound.sorted(wires.inputs()), chip.get(ModbusDeviceType.POLL));
        writing = new Writing(Bound.sorted(wires.outputs()), chip.get(ModbusDeviceType.REPEAT));
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public void setUp() throws IOException {
        finish();
        client = ModbusDeviceType.connect(chip);
        polling.restart();
        hasReadLast = false;
    }

    @Override
    public long step() throws IOException {
        ModbusClient device = Objects.requireNonNull(client);
        boolean mayRead = polling.waitNs() <= 0;
        boolean mayWrite = writing.waitNs() <= 0;
        if (mayRead || mayWrite) {
            long beganNs = System.nanoTime();
            hasReadLast = mayRead && !(mayWrite && hasReadLast);
            if (hasReadLast) {
                polling.request(device);
            } else {
                writing.request(device);
            }
            allowFor(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - beganNs));
        } else if (writing.hasRefused()) {
            // A refused output stays pending, which would bring the next step at once. Any new value ends the pause.
            LockSupport.parkNanos(Math.min(polling.waitNs(), writing.waitNs()));
        }
        return Math.min(polling.waitNs(), writing.waitNs());
    }

    @Override
    public void finish() throws IOException {
        if (client != null) {
            client.close();
        }
    }

    /** The device has answered, so a terminal that only waits for its turn is not failing. */
    private void allowFor(long answerMillis) {
        long next = answerMillis + GRACE_MILLIS;
        wires.inputs().forEach(wire -> wire.channel().awaitTurn(chip.get(ModbusDeviceType.POLL) + next));
        wires.outputs().forEach(wire -> wire.channel().awaitTurn(next));
    }
}
