package pilogic.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import pilogic.boards.Board;
import pilogic.boards.yaml.Problem;

/** Takes no lock on the state folder: the controller that holds it may be the very one that has hung. */
@Command(description = "Writes the safe levels of the board that ran last. A Pi keeps driving its pins after a crash.")
final class SafeCommand implements Callable<Integer> {
    private static final long TIMEOUT_MILLIS = 5000;

    @Spec
    private CommandSpec spec;

    @Mixin
    private LastBoard choice;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<Board> found = choice.loadAll();
        if (found.isEmpty()) {
            out.println("No board has run from " + choice.stateFolder() + ", so there is nothing to make safe.");
            return Main.OK;
        }
        return found.stream().mapToInt(board -> makeSafe(board, out)).max().orElseThrow();
    }

    private int makeSafe(Board board, PrintWriter out) {
        List<Problem> failures = board.writeSafeLevels(TIMEOUT_MILLIS);
        failures.forEach(spec.commandLine().getErr()::println);
        out.println(
                board.allPins().isEmpty()
                        ? "Board " + board.name() + " is simulated, so there is nothing to make safe."
                        : failures.isEmpty()
                                ? "Board " + board.name() + ": every output is at its safe level."
                                : "Board " + board.name() + ": NOT every output could be made safe.");
        return failures.isEmpty() ? Main.OK : Main.FAILED;
    }
}
