package pilogic.control;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.Handover;
import pilogic.engine.Journal;
import pilogic.engine.Signal;
import pilogic.store.Carryover;
import pilogic.store.Kept;

/** Swaps programs. A change is one command to the scan, so nothing can come between its parts. */
final class ProgramChanges {
    private final Scan scan;
    private final CommandQueue commands;
    private final Turns turns;
    private final CurrentBoard io;
    private final Journal journal;
    private final StateSaver stateSaver;

    ProgramChanges(
            Scan scan, CommandQueue commands, Turns turns, CurrentBoard io, Journal journal, StateSaver stateSaver) {
        this.scan = scan;
        this.commands = commands;
        this.turns = turns;
        this.io = io;
        this.journal = journal;
        this.stateSaver = stateSaver;
    }

    /** @param earlier values from before the running program, which take the place of what it would pass on */
    Carryover load(LoadedProgram next, Loading how, Kept earlier) {
        AtomicReference<Carryover> result = new AtomicReference<>(Carryover.NONE);
        turns.alone(() -> {
            Frame now = scan.frame();
            Kept orphaned = stateSaver.orphaned(now.loaded);
            Kept unsaved = stateSaver.unsavedDrops(now.loaded);
            Kept revived = how.isFresh()
                    ? Kept.NOTHING
                    : next.retention.holding(earlier.over(how.isRollback() ? unsaved : Kept.NOTHING)
                            .over(orphaned));
            Handover handover = new Handover(now.loaded.engine, next.engine);
            boolean goesOn = now.mode == Mode.RUN && !how.startsAnew();
            next.drops(last -> {
                Kept had = last.toKept();
                Kept kept = how.isFresh()
                        ? Kept.NOTHING
                        : last.loaded
                                .retention
                                .passedOn(had, next.retention, handover, goesOn)
                                .without(revived);
                result.set(new Carryover(
                        last.loaded.retention.describe(kept),
                        last.loaded.retention.describe(had.without(kept)),
                        next.retention.describe(revived)));
                return unsaved.over(orphaned).without(revived).over(had.without(kept));
            });
            if (!how.isFresh()) {
                next.retention
                        .overridesFrom(now.toKept())
                        .forEach((signal, value) -> next.engine.restore(signal.slot(), value));
            }
            Runnable carrying = how.isFresh() ? inputsAlone(now.loaded, next) : handover::apply;
            Runnable reviving = restoring(next.retention.reviving(revived), next.engine);
            next.isFresh = how.isFresh();
            swap(next, how.startsAnew(), carrying, reviving);
        });
        if (how.startsAnew()) {
            awaitFirstScan();
        }
        return Objects.requireNonNull(result.get());
    }

    /** For a program whose engine has been given the state of a backup. */
    void restore(LoadedProgram next) {
        turns.alone(() -> {
            next.isFresh = true;
            next.drops(Frame::toKept);
            swap(next, false, inputsAlone(scan.shown(), next), () -> {});
        });
    }

    private void swap(LoadedProgram next, boolean restarts, Runnable carrying, Runnable reviving) {
        journal.prepare(next.engine);
        Runnable fitting = CurrentBoard.fitting(io.now(), next.program);
        commands.submit(running -> {
            carrying.run();
            reviving.run();
            fitting.run();
            running.swap(next, restarts);
            return true;
        });
        next.dropped();
    }

    private void awaitFirstScan() {
        try {
            commands.submit(running -> true);
        } catch (BusyException late) {
            // The change has been made all the same.
        }
    }

    private static Runnable inputsAlone(LoadedProgram from, LoadedProgram to) {
        int[] inputs = to.engine.layout().signals().stream()
                .filter(signal -> signal.role() == Signal.Role.INPUT && signal.slot() < Connector.COUNT)
                .mapToInt(Signal::slot)
                .toArray();
        return () -> {
            for (int slot : inputs) {
                to.engine.restore(slot, from.engine.get(slot));
            }
        };
    }

    private static Runnable restoring(Map<Signal, Long> values, Engine engine) {
        int[] slots = values.keySet().stream().mapToInt(Signal::slot).toArray();
        long[] numbers = values.values().stream().mapToLong(Long::longValue).toArray();
        return () -> {
            for (int i = 0; i < slots.length; i++) {
                engine.restore(slots[i], numbers[i]);
            }
        };
    }
}
