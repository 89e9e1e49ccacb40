package pilogic.pass;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.engine.Engine;
import pilogic.engine.IdleScans;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.program.Program;

/** An engine with what a {@link Pass} must know of its program, worked out before the scan thread gets it. */
@Internal
public final class PreparedEngine {
    final Engine engine;

    /** Whether the program's on-stop names the terminal with this index. */
    final boolean[] hasStopValue = new boolean[Io.TERMINALS];

    /** For a retained output, the slot that carries its value through STOP; negative for any other connector. */
    final int[] keptSlots = new int[Connector.COUNT];

    private final @Nullable IdleScans idleScans;

    /** @param mayIdle whether a pass in which nothing can change leaves the blocks out */
    public PreparedEngine(Engine engine, boolean mayIdle) {
        idleScans = mayIdle ? new IdleScans(engine) : null;
        this.engine = engine;
        Program program = engine.layout().program();
        program.onStop().keySet().stream()
                .filter(connector -> connector.kind().isTerminal())
                .forEach(connector -> hasStopValue[connector.index()] = true);
        Arrays.fill(keptSlots, -1);
        for (Signal signal : engine.layout().retained()) {
            program.retained().stream()
                    .filter(connector -> signal.name().startsWith(connector + "."))
                    .forEach(connector -> keptSlots[connector.index()] = signal.slot());
        }
    }

    void scan(long elapsed, long wall) {
        if (idleScans == null) {
            engine.scan(elapsed, wall);
        } else {
            idleScans.scan(elapsed, wall);
        }
    }
}
