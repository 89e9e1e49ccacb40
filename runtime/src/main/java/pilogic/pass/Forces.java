package pilogic.pass;

import java.util.Arrays;
import java.util.List;
import pilogic.boards.Connector;
import pilogic.hal.Internal;

/** Lays the forces over the engine's connectors. For the scan thread; loops are indexed, so as not to allocate. */
@Internal
public final class Forces {
    private final JournaledEngine engine;
    private final boolean[] isForced = new boolean[Connector.COUNT];
    private List<Force> all = List.of();
    private boolean areLaid;

    Forces(JournaledEngine engine) {
        this.engine = engine;
    }

    public List<Force> all() {
        return all;
    }

    public boolean holds(int slot) {
        return isForced[slot];
    }

    /** Only while they are lifted. */
    public void replace(List<Force> others) {
        Arrays.fill(isForced, false);
        for (int i = 0; i < all.size(); i++) {
            engine.forced(all.get(i), false);
        }
        all = others;
        for (int i = 0; i < all.size(); i++) {
            isForced[all.get(i).slot] = true;
            engine.forced(all.get(i), true);
        }
    }

    /** Uncovers the true values, for commands and restarts to act on. */
    public void lift() {
        for (int i = all.size() - 1; areLaid && i >= 0; i--) {
            engine.update(all.get(i).slot, all.get(i).hidden);
        }
        areLaid = false;
    }

    /** Before a scan, so that the program reads them. */
    void lay() {
        for (int i = 0; !areLaid && i < all.size(); i++) {
            Force force = all.get(i);
            force.hidden = engine.get(force.slot);
            engine.update(force.slot, force.value);
        }
        areLaid = true;
    }

    /** After a scan, which may have written over them. */
    void mend() {
        for (int i = 0; i < all.size(); i++) {
            Force force = all.get(i);
            if (engine.get(force.slot) != force.value || engine.isDriven(force.slot)) {
                force.hidden = engine.get(force.slot);
                engine.update(force.slot, force.value);
            }
        }
    }

    /** After a scan and {@link #mend}: a forced value that was retained would come back after its release. */
    void keepOutOf(int[] keptSlots) {
        for (int i = 0; i < all.size(); i++) {
            Force force = all.get(i);
            if (keptSlots[force.slot] >= 0) {
                engine.update(keptSlots[force.slot], force.hidden);
            }
        }
    }
}
