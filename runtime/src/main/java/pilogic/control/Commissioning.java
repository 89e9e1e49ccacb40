package pilogic.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.boards.chips.PinKeys;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;
import pilogic.plant.LivePlant;

/** What is done to a plant in STOP: changing its wiring, and trying its outputs one by one. */
@Internal
public final class Commissioning {
    public static final long LONGEST_PULSE_MILLIS = 10 * Times.SECOND;

    /** The old wiring's outputs could not be made safe, so nothing was changed. */
    public static final class UnreachedException extends BadInputException {
        UnreachedException(List<String> outputs) {
            super("nothing was changed, since these outputs cannot be made safe: " + String.join("; ", outputs));
        }
    }

    private final CurrentBoard wired;
    private final Scan scan;
    private final CommandQueue commands;
    private final Turns turns;
    private final ScanLoop loop;
    private final Clocks clocks;

    Commissioning(CurrentBoard wired, Scan scan, CommandQueue commands, Turns turns, ScanLoop loop, Clocks clocks) {
        this.wired = wired;
        this.scan = scan;
        this.commands = commands;
        this.turns = turns;
        this.loop = loop;
        this.clocks = clocks;
    }

    /** What is wrong with each terminal that is not in order. */
    public Map<Connector, String> troubles() {
        return wired.now().troubles();
    }

    /**
     * Makes the old wiring safe, lets it go, and claims the new. If that cannot be done, the old is claimed again.
     *
     * @param leavesUnreached whether to go on although some outputs cannot be made safe
     * @return those outputs
     */
    public List<String> rewire(Board next, boolean leavesUnreached) {
        List<String> unreached = new ArrayList<>();
        // Alone, so that no start can come in between.
        turns.alone(() -> {
            if (scan.frame().mode != Mode.STOP) {
                throw new BadInputException("the wiring can be changed only in STOP");
            }
            Io old = wired.now();
            Board before = wired.board();
            install(Board.sim().open(clocks::nanos), before);
            old.driveSafe();
            unreached.addAll(old.unreached());
            if (!unreached.isEmpty() && !leavesUnreached) {
                old.release();
                install(old, before);
                throw new UnreachedException(unreached);
            }
            old.close();
            claim(next, before);
        });
        return unreached;
    }

    /** Switches one output away from its safe value, or an analog one to the value, within the interlocks. */
    public void pulse(Connector output, Optional<Integer> value, long millis) {
        turns.inSequence(() -> {
            Board board = wired.board();
            if (!output.kind().isTerminal() || output.kind().isInput() || !board.has(output)) {
                throw new BadInputException("this board has no output " + output);
            }
            int level = output.isAnalog() ? value.orElse(PinKeys.FULL_SCALE / 2) : 1 - board.safeValue(output);
            Pulse pulse = new Pulse(output, level, Math.min(millis, LONGEST_PULSE_MILLIS), clocks);
            AtomicReference<String> obstacle = new AtomicReference<>("");
            commands.submitUrgently(
                    running -> {
                        obstacle.set(running.begin(pulse));
                        return true;
                    },
                    loop::wake);
            if (!"".equals(obstacle.get())) {
                throw new BadInputException(output + " was not switched: " + obstacle.get());
            }
        });
    }

    /** Whether the pulse on this output goes on. It ends unless this is called every second. */
    public boolean renew(Connector output) {
        return pulseOn(output).filter(Pulse::renew).isPresent();
    }

    /** Returns once a scan has ended it. */
    public void end(Connector output) {
        pulseOn(output).ifPresent(pulse -> {
            pulse.end();
            commands.submitUrgently(running -> true, loop::wake);
        });
    }

    /** The simulated machine that the controller works on, if any. */
    public Optional<LivePlant> plant() {
        return scan.plant();
    }

    /** Connects a simulated machine in place of any other, or none. */
    public void simulate(Optional<LivePlant> plant) {
        turns.inSequence(() -> {
            AtomicBoolean fits = new AtomicBoolean();
            commands.submitUrgently(
                    running -> {
                        fits.set(running.simulate(plant.orElse(null)));
                        return true;
                    },
                    loop::wake);
            if (!fits.get()) {
                throw LivePlant.misfit();
            }
        });
    }

    private Optional<Pulse> pulseOn(Connector output) {
        return scan.pulse().filter(pulse -> pulse.output.equals(output));
    }

    private void claim(Board next, Board before) {
        try {
            install(next.open(clocks::nanos), next);
        } catch (BadInputException refused) {
            try {
                install(before.open(clocks::nanos), before);
            } catch (BadInputException again) {
                // The stand-in switches nothing, and must not pass for the plant.
                wired.replace(wired.now(), Board.sim());
                throw new BadInputException(
                        "neither the new wiring nor the old could be claimed: " + again.getMessage(),
                        "mend that, and restart the controller");
            }
            throw refused;
        }
    }

    private void install(Io io, Board shown) {
        LoadedProgram loaded = scan.shown();
        CurrentBoard.fitting(io, loaded.program).run();
        Runnable rewiring = scan.rewiring(io);
        try {
            commands.submitUrgently(
                    running -> {
                        wired.replace(io, shown);
                        rewiring.run();
                        return true;
                    },
                    loop::wake);
        } catch (BusyException stalled) {
            io.driveSafe();
            throw stalled;
        }
        loaded.fit(shown);
    }
}
