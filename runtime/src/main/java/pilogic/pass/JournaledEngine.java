package pilogic.pass;

import java.util.Arrays;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.Journal;
import pilogic.hal.Internal;

/** The running engine behind its journal: whatever is done to the one, the other hears. For the scan thread. */
@Internal
public final class JournaledEngine {
    private final Journal journal;
    private final boolean[] isDriven = new boolean[Connector.COUNT];
    private PreparedEngine prepared;
    private Engine engine;

    public JournaledEngine(PreparedEngine first, Journal journal) {
        prepared = first;
        engine = first.engine;
        this.journal = journal;
    }

    void begin(PreparedEngine next) {
        prepared = next;
        engine = next.engine;
        Arrays.fill(isDriven, false);
        for (Connector connector : engine.layout().program().outputs().keySet()) {
            isDriven[connector.index()] = true;
        }
        journal.begin(engine);
    }

    public boolean isDriven(int slot) {
        return slot < isDriven.length && isDriven[slot];
    }

    public long get(int slot) {
        return engine.get(slot);
    }

    public void set(int slot, long value) {
        engine.set(slot, value);
        journal.set(slot, value);
    }

    /** Sets a value unless it is there already, to keep the journal short. */
    public void update(int slot, long value) {
        if (engine.get(slot) != value) {
            set(slot, value);
        }
    }

    void scan(long elapsed, long wall) {
        prepared.scan(elapsed, wall);
        journal.scanned(elapsed, wall);
    }

    void rest(long elapsed, long wall) {
        engine.rest();
        journal.rested(elapsed, wall);
    }

    /** While no scan or rest runs. The next would begin with it anyway, so the journal need not hear. */
    void exchangeMemory() {
        engine.exchangeMemory();
    }

    void forced(Force force, boolean isForced) {
        journal.forced(force.slot, force.value, isForced);
    }

    void drove(int[] terminals) {
        journal.drove(terminals);
    }

    void restart() {
        engine.restart();
        journal.restarted();
    }
}
