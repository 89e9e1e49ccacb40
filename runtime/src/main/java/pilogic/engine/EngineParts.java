package pilogic.engine;

import java.time.ZoneOffset;
import java.util.Set;
import java.util.function.BiConsumer;
import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.engine.Signal.Role;
import pilogic.hal.Internal;
import pilogic.program.Origin;
import pilogic.program.Program;

/** The very cells and steps of which an {@link Engine} is made, laid open for proofs. */
@Internal
public final class EngineParts {
    private final Assembly parts;

    public EngineParts(Program program) {
        parts = new Assembly(program, ZoneOffset.UTC);
    }

    /** Whether {@link Engine#restart} sets it to 0. */
    public static boolean isLostAtRestart(Signal signal) {
        return !signal.isRetained()
                && !Set.of(Role.INPUT, Role.PARAMETER, Role.DERIVED).contains(signal.role());
    }

    public Layout layout() {
        return parts.layout;
    }

    /** Not for variable memory, which has no cells. */
    public Cell cell(Signal signal) {
        return parts.cell(signal.slot());
    }

    /** What a wire from there reads. For variable memory it adds a step, so ask before {@link #express}. */
    public Cell cell(Origin origin) {
        return parts.cell(origin);
    }

    /**
     * As {@link Engine#scan}, without the map of variable memory.
     *
     * @param steps expresses one step, and is told the id of its block if it has one
     */
    public void express(Logic logic, LogicTerm isFirst, BiConsumer<Block, String> steps) {
        logic.when(isFirst, () -> parts.atStart.express(logic));
        parts.loads.forEach(step -> steps.accept(step, ""));
        parts.early.forEach(step -> steps.accept(step, ""));
        for (int i = 0; i < parts.body.size(); i++) {
            steps.accept(parts.body.get(i), i < parts.owners.size() ? parts.owners.get(i) : "");
        }
        logic.when(isFirst, () -> parts.afterStart.express(logic));
        parts.drives.express(logic);
        parts.stores.forEach(step -> steps.accept(step, ""));
    }
}
