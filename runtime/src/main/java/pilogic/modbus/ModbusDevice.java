package pilogic.modbus;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.hal.Driver;
import pilogic.net.RemoteKeys;

/**
 * Serves one unit's terminals. Reads and writes take turns, so neither starves the other however slowly it answers. An
 * address that it refuses fails only the terminals there.
 */
final class ModbusDevice {
    private static final long RETRY_NS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Wires wires;
    private final ModbusClient client;
    private final Polling polling;
    private final Writing writing;
    private final long pollMillis;
    private final long answerMillis;
    private final boolean isPatient;
    private boolean hasReadLast;
    private int failures;
    private long retryNs;

    /** @param isPatient whether its terminals' timeouts begin only once its time to answer is over */
    ModbusDevice(Settings chip, Wires wires, UnitLink link, long answerMillis, boolean isPatient) {
        this.wires = wires;
        this.answerMillis = answerMillis;
        this.isPatient = isPatient;
        client = new ModbusClient(link, chip.get(ModbusType.UNIT), answerMillis);
        pollMillis = chip.get(RemoteKeys.POLL);
        polling = new Polling(Bound.sorted(wires.inputs()), pollMillis);
        writing = new Writing(Bound.sorted(wires.outputs()), chip.get(ModbusType.REPEAT), chip.get(ModbusType.WRITE));
        polling.restart();
    }

    long answerMillis() {
        return answerMillis;
    }

    boolean isPatient() {
        return isPatient;
    }

    /** Whether it has failed more than once in a row. */
    boolean isDead() {
        return failures > 1;
    }

    /** Zero or less if a request is due. A lone glitch is mended at once. */
    long waitNs() {
        long dueNs = Math.min(polling.waitNs(), writing.waitNs());
        return isDead() ? Math.max(dueNs, retryNs - System.nanoTime()) : dueNs;
    }

    void request() throws IOException {
        hasReadLast = polling.waitNs() <= 0 && !(writing.waitNs() <= 0 && hasReadLast);
        if (hasReadLast) {
            polling.request(client);
        } else {
            writing.request(client);
        }
        failures = 0;
    }

    void fail(String why) {
        wires.channels().forEach(channel -> channel.fail(why));
        failures = Math.min(2, failures + 1);
        retryNs = System.nanoTime() + RETRY_NS;
        polling.restart();
        hasReadLast = false;
    }

    /** A terminal that only waits for its turn is not failing. */
    void allowFor(long millis) {
        wires.inputs().forEach(wire -> wire.channel().awaitTurn(pollMillis + millis + Driver.GRACE_MILLIS));
        wires.outputs().forEach(wire -> wire.channel().awaitTurn(millis + Driver.GRACE_MILLIS));
    }
}
