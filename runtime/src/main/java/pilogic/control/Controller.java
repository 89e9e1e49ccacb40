package pilogic.control;

import java.util.Map;
import java.util.Optional;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.hal.Internal;
import pilogic.plant.PlantState;
import pilogic.program.Program;
import pilogic.store.Carryover;

/**
 * The running controller, as every door sees it. Any thread but the scan's may call it.
 *
 * <p>A change returns once a scan has applied it, so the next {@link #snapshot()} shows it. All parts of one change
 * reach the same scan, and a bit that is switched on and off again is seen by two. A change throws {@link
 * BadInputException} if it is refused, and {@link BusyException} if it could not be applied in time.
 */
public interface Controller {
    /** The latest whole scan. It never waits for one. */
    Snapshot snapshot();

    Status status();

    /** False while the scan is stalled, and the snapshot therefore stale. */
    default boolean isAlive() {
        return true;
    }

    Board board();

    /**
     * Writes connectors as a fieldbus does. One that the program drives, or that the board reads from hardware, keeps
     * its value without complaint.
     */
    void write(Map<Connector, Long> values);

    /**
     * Makes an operator's changes, from names and values as people write them: {@code B2.t} to {@code 5s}, {@code I1}
     * to {@code on}.
     *
     * @param isAdmin whether protected blocks may be changed too
     */
    void set(Map<String, String> changes, boolean isAdmin);

    /** Drops an operator's value for a parameter, so that the program's own applies again. */
    void revert(String parameter, boolean isAdmin);

    /** Holds a connector at a value until it is released or the controller restarts. */
    void force(String connector, String value);

    void release(String connector);

    /** STOP goes ahead of all changes that wait, and a RUN among those is refused. */
    void setMode(Mode mode);

    /** Sets the controller's wall clock, in milliseconds since 1970, and so makes it trusted. */
    void setClock(long wall);

    /** Swaps the program between two scans, and stores it. */
    void load(Program program);

    /** As {@link #load(Program)}, in one step with whatever else is asked for. */
    @Internal
    default Carryover load(Program program, Loading how) {
        load(program);
        return Carryover.NONE;
    }

    /** Why the latest changes are not on disk, if they are known not to be. */
    @Internal
    default Optional<String> unsaved() {
        return Optional.empty();
    }

    /** The simulated machine that it works on, if any. */
    @Internal
    default Optional<PlantState> plant() {
        return Optional.empty();
    }

    /** Ends the alarms that tell of something past, such as a damaged file. It starts nothing. */
    @Internal
    default void acknowledge() {}
}
