package pilogic.modbus;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import pilogic.hal.Driver;
import pilogic.hal.Input;

/** Reads a device's inputs in rounds, one request at a time. */
final class Polling {
    private final List<List<Bound<Input>>> runs = new ArrayList<>();
    private final Deque<List<Bound<Input>>> round = new ArrayDeque<>();
    private final long pauseMillis;
    private long nextRoundNs;

    /** Neighbours share a request. Gaps are never read, since many devices refuse them. */
    Polling(List<Bound<Input>> inputs, long pauseMillis) {
        this.pauseMillis = pauseMillis;
        List<Bound<Input>> run = new ArrayList<>();
        for (Bound<Input> input : inputs) {
            if (run.isEmpty()
                    || !input.adjoins(run.get(run.size() - 1))
                    || input.point().end() - run.get(0).point().address()
                            > input.point().table().mostRead()) {
                run = new ArrayList<>();
                runs.add(run);
            }
            run.add(input);
        }
    }

    void restart() {
        round.clear();
        nextRoundNs = System.nanoTime();
    }

    /** Zero or less if a request is due. */
    long waitNs() {
        return runs.isEmpty() ? TimeUnit.HOURS.toNanos(1) : round.isEmpty() ? nextRoundNs - System.nanoTime() : 0;
    }

    void request(ModbusClient device) throws IOException {
        if (round.isEmpty()) {
            round.addAll(runs);
        }
        List<Bound<Input>> run = round.remove();
        DevicePoint first = run.get(0).point();
        int count = run.stream().mapToInt(input -> input.point().end()).max().orElseThrow() - first.address();
        try {
            ByteBuffer data = device.read(first.table(), first.address(), count);
            for (Bound<Input> input : run) {
                input.channel().measure(input.point().read(data, first.address()), pauseMillis + Driver.GRACE_MILLIS);
            }
        } catch (ModbusException refusal) {
            if (run.size() == 1) {
                run.get(0).fail(refusal);
            } else {
                round.addFirst(run.subList(run.size() / 2, run.size()));
                round.addFirst(run.subList(0, run.size() / 2));
            }
        }
        nextRoundNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pauseMillis);
    }
}
