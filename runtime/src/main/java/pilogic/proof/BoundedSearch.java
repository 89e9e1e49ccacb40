package pilogic.proof;

import java.util.List;
import java.util.stream.IntStream;

/** Looks for the goal among all runs of one step, then of two, and so on. It proves nothing. */
final class BoundedSearch {
    private BoundedSearch() {}

    /**
     * @param machine flagged, and with {@link TimeLeaps}
     * @throws Deadline.OutOfTime if it finds none
     */
    static List<InputStep> search(ScanModel machine, Deadline deadline) {
        SmtText smt = new SmtText(machine, "leap");
        try (Z3 z3 = new Z3(deadline)) {
            z3.send(smt.definition() + smt.declareState("declare-const", 0) + "(assert "
                    + smt.isState(0, machine.initial()) + ")");
            for (int step = 0; ; step++) {
                deadline.check();
                z3.send(smt.declareChoices("declare-const", step) + smt.declareState("declare-const", step + 1)
                        + "(assert " + smt.step(step) + ")(push)(assert " + smt.flag(step + 1) + ")");
                if (z3.isSatisfiable()) {
                    return IntStream.rangeClosed(0, step)
                            .mapToObj(each -> TimeLeaps.move(smt.inputsOf(z3, each)))
                            .toList();
                }
                z3.send("(pop)");
            }
        }
    }
}
