package pilogic.control;

import java.lang.invoke.VarHandle;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.engine.Engine;
import pilogic.engine.Image;
import pilogic.pass.Force;
import pilogic.pass.Pass;
import pilogic.store.Kept;

/** What a scan leaves for other threads. The scan never waits for a reader: one that it overtakes tries again. */
final class Frame {
    static final int[] OUTPUTS = Pass.outputs();

    final LoadedProgram loaded;
    final Image image;
    final int[] driven = new int[Io.TERMINALS];
    final boolean[] blocked = new boolean[Io.TERMINALS];
    long count;
    long wall;
    Mode mode = Mode.STOP;
    String halt = "";
    List<Force> forces = List.of();
    boolean isOkDown;
    boolean isEscDown;

    /** Odd while the scan writes. */
    private volatile long version;

    Frame(LoadedProgram loaded) {
        this.loaded = loaded;
        image = new Image(loaded.engine.layout());
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the scan thread writes.
    void beginWriting() {
        version |= 1;
        VarHandle.storeStoreFence();
    }

    @SuppressWarnings("NonAtomicVolatileUpdate")
    void endWriting() {
        version++;
    }

    /** A copy that no one else has; empty if the scan wrote here meanwhile. */
    Optional<Frame> copy() {
        Frame copy = new Frame(loaded);
        long before = version;
        image.copyTo(copy.image);
        System.arraycopy(driven, 0, copy.driven, 0, driven.length);
        System.arraycopy(blocked, 0, copy.blocked, 0, blocked.length);
        copy.count = count;
        copy.wall = wall;
        copy.mode = mode;
        copy.halt = halt;
        copy.forces = forces;
        copy.isOkDown = isOkDown;
        copy.isEscDown = isEscDown;
        VarHandle.loadLoadFence();
        return before % 2 == 0 && before == version ? Optional.of(copy) : Optional.empty();
    }

    /** Uses a copy up. */
    Snapshot toSnapshot() {
        Set<Connector> heldOff = new TreeSet<>();
        for (int index : OUTPUTS) {
            image.set(index, driven[index]);
            if (blocked[index]) {
                heldOff.add(Connector.at(index));
            }
        }
        Map<Connector, Long> forced = new TreeMap<>();
        forces.forEach(force -> forced.put(force.connector, force.value));
        Set<Io.Button> buttons = EnumSet.noneOf(Io.Button.class);
        if (isOkDown) {
            buttons.add(Io.Button.OK);
        }
        if (isEscDown) {
            buttons.add(Io.Button.ESC);
        }
        return new Snapshot(count, mode, wall, loaded.engine.zone(), image, forced, heldOff, buttons);
    }

    /** Uses a copy up. Forces are left out, since they must not outlive a restart. */
    Kept toKept() {
        if (forces.stream().noneMatch(force -> force.connector.kind().isMemory())) {
            forces.forEach(force -> image.set(force.slot, force.hidden));
            return loaded.retention.capture(image);
        }
        // A force on memory reaches the parameter or flag that lives there, and only an engine can take that back.
        Engine spare = new Engine(loaded.program, loaded.engine.zone());
        spare.restore(image);
        for (int i = forces.size() - 1; i >= 0; i--) {
            spare.set(forces.get(i).slot, forces.get(i).hidden);
        }
        spare.rest();
        return loaded.retention.capture(spare);
    }
}
