package pilogic.control;

import java.util.Map;
import pilogic.engine.Signal;
import pilogic.pass.JournaledEngine;

/** New values that reach one scan together. */
final class Write implements CommandQueue.Change {
    private final int[] slots;
    private final long[] values;
    private final boolean[] isBit;

    Write(Map<Signal, Long> changes) {
        slots = changes.keySet().stream().mapToInt(Signal::slot).toArray();
        values = changes.values().stream().mapToLong(Long::longValue).toArray();
        isBit = new boolean[slots.length];
        int i = 0;
        for (Signal signal : changes.keySet()) {
            isBit[i++] = signal.kind().isBit();
        }
    }

    @Override
    public boolean applyTo(Scan scan) {
        JournaledEngine engine = scan.engine();
        for (int i = 0; i < slots.length; i++) {
            if (isBit[i] && scan.isUnseen(slots[i]) && engine.get(slots[i]) != values[i]) {
                return false;
            }
        }
        for (int i = 0; i < slots.length; i++) {
            if (!engine.isDriven(slots[i])) {
                if (isBit[i] && engine.get(slots[i]) != values[i]) {
                    scan.markUnseen(slots[i]);
                }
                engine.set(slots[i], values[i]);
            }
        }
        return true;
    }
}
