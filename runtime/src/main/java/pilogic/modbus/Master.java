package pilogic.modbus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import pilogic.hal.Device;

/** The worker of one connection or serial line. Its units take turns, and dead ones get a quarter of its time at most. */
final class Master implements Device {
    private static final long CLOSE_MILLIS = 1000;
    private static final int RESTS_PER_ATTEMPT = 3;

    private final UnitLink link;
    private final List<ModbusDevice> units = new CopyOnWriteArrayList<>();
    private final Thread thread;
    private volatile boolean isClosed;
    private long deadRestUntilNs = System.nanoTime();

    Master(String name, UnitLink link) {
        this.link = link;
        thread = new Thread(this::run, "bus Modbus " + name);
        thread.setDaemon(true);
    }

    UnitLink link() {
        return link;
    }

    void add(ModbusDevice unit) {
        units.add(unit);
        if (units.size() == 1) {
            thread.start();
        }
        flush();
    }

    @Override
    public void flush() {
        LockSupport.unpark(thread);
    }

    @Override
    public void close() {
        isClosed = true;
        flush();
        try {
            thread.join(CLOSE_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        // Whoever has waited longest comes first.
        List<ModbusDevice> queue = new ArrayList<>();
        try (link) {
            while (!isClosed) {
                for (int i = queue.size(); i < units.size(); i++) {
                    queue.add(units.get(i));
                }
                long soonestNs = Long.MAX_VALUE;
                for (int i = 0; i < queue.size() && soonestNs > 0; i++) {
                    soonestNs = Math.min(soonestNs, waitNs(queue.get(i)));
                    if (soonestNs <= 0) {
                        ModbusDevice unit = queue.remove(i);
                        queue.add(unit);
                        serve(unit);
                    }
                }
                LockSupport.parkNanos(soonestNs);
            }
        }
    }

    private long waitNs(ModbusDevice unit) {
        boolean holdsOthersUp = unit.isDead() && !units.stream().allMatch(ModbusDevice::isDead);
        return holdsOthersUp ? Math.max(unit.waitNs(), deadRestUntilNs - System.nanoTime()) : unit.waitNs();
    }

    private void serve(ModbusDevice unit) {
        long beganNs = System.nanoTime();
        for (ModbusDevice each : units) {
            if (!each.equals(unit) || unit.isPatient()) {
                each.allowFor(unit.answerMillis() + link.overheadMillis());
            }
        }
        try {
            unit.request();
            unit.allowFor(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - beganNs));
        } catch (LinkDownException down) {
            units.forEach(each -> each.fail(String.valueOf(down.getMessage())));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            // The worker outlives anything, since only it can make these outputs safe.
            unit.fail(Objects.requireNonNullElse(failure.getMessage(), "the driver failed"));
            long nowNs = System.nanoTime();
            if (unit.isDead()) {
                deadRestUntilNs = nowNs + RESTS_PER_ATTEMPT * (nowNs - beganNs);
            }
        }
    }
}
