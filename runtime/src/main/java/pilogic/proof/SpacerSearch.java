package pilogic.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Asks Z3's engine for Horn clauses, which either finds a run or a fact that rules out all. That fact is checked. */
final class SpacerSearch {
    private static final String QUERY = "(query goal :engine spacer :print-certificate true :xform.slice false"
            + " :xform.inline_linear false :xform.inline_eager false :xform.tail_simplifier_pve false %s)";
    private static final Pattern STATE = Pattern.compile("\\(reached(?:\\s++(?:\\d++|true|false|\\(- \\d++\\)))++\\)");

    private final SmtText scans;
    private final SmtText leaps;
    private final List<Lemma> lemmas;
    private final Deadline deadline;

    /** The machine is flagged, and the lemmas have been proved of it. */
    SpacerSearch(ScanModel machine, List<Lemma> lemmas, Deadline deadline) {
        scans = new SmtText(machine, "scan");
        leaps = new SmtText(TimeLeaps.of(machine), "leap");
        this.lemmas = lemmas;
        this.deadline = deadline;
    }

    /**
     * A run that meets the goal, or nothing if there is none.
     *
     * @throws Deadline.OutOfTime if it cannot tell
     */
    Optional<List<InputStep>> search(String options) {
        String reply;
        try (Z3 z3 = new Z3(deadline)) {
            reply = z3.send(clauses() + QUERY.formatted(options)).strip();
        }
        if (reply.startsWith("sat")) {
            return Optional.of(movesThrough(STATE.matcher(reply)
                    .results()
                    .map(state -> Z3.numbers(state.group()))
                    .toList()));
        } else if (reply.startsWith("unsat") && rulesOutGoal(reply.substring("unsat".length()))) {
            return Optional.empty();
        }
        throw new Deadline.OutOfTime();
    }

    private String clauses() {
        return leaps.definition() + "(declare-rel reached (" + leaps.sorts() + "))(declare-rel goal ())"
                + leaps.declareState("declare-var", 0) + leaps.declareChoices("declare-var", 0)
                + leaps.declareState("declare-var", 1)
                + "(rule (=> " + leaps.isState(0, leaps.machine.initial()) + " " + reached(0) + "))"
                + "(rule (=> (and " + reached(0) + " " + LemmaSearch.text(lemmas, leaps, 0) + " " + leaps.step(0) + ") "
                + reached(1) + "))"
                + "(rule (=> (and " + reached(0) + " " + leaps.flag(0) + ") goal))";
    }

    private String reached(int step) {
        return "(reached " + String.join(" ", leaps.state(step)) + ")";
    }

    /** Whether Spacer's fact holds at first, survives each single scan, and excludes the goal. */
    private boolean rulesOutGoal(String certificate) {
        try (Z3 z3 = new Z3(deadline)) {
            z3.send(scans.definition()
                    + scans.declareState("declare-const", 0)
                    + scans.declareChoices("declare-const", 0)
                    + scans.declareState("declare-const", 1)
                    + definitionIn(certificate));
            z3.send("(assert (or (and " + scans.isState(0, scans.machine.initial()) + " (not " + reached(0) + "))"
                    + "(and " + reached(0) + " " + LemmaSearch.text(lemmas, scans, 0) + " (or " + scans.flag(0)
                    + " (and " + scans.step(0) + " (not " + reached(1) + "))))))");
            return !z3.isSatisfiable();
        }
    }

    /** The certificate says "for all registers, reached = ...". This makes a function of that. */
    private String definitionIn(String certificate) {
        int head = certificate.indexOf("(= (reached ");
        if (head < 0) {
            throw new Deadline.OutOfTime();
        }
        int endOfHead = certificate.indexOf(')', head);
        List<String> names = List.of(certificate
                .substring(head + "(= (reached ".length(), endOfHead)
                .strip()
                .split("\\s+"));
        List<String> sorts = List.of(scans.sorts().split(" "));
        int start = certificate.lastIndexOf("(! ", head) + "(! ".length();
        int end = certificate.indexOf(":weight", head);
        String body = certificate.substring(start, head) + "(and true " + certificate.substring(endOfHead + 1, end);
        return IntStream.range(0, names.size())
                .mapToObj(i -> "(" + names.get(i) + " " + sorts.get(i) + ")")
                .collect(Collectors.joining(" ", "(define-fun reached (", ") Bool " + body + ")"));
    }

    /** Spacer tells the states of its run, in their order. This finds the inputs between them. */
    private List<InputStep> movesThrough(List<long[]> states) {
        List<InputStep> moves = new ArrayList<>();
        try (Z3 z3 = new Z3(deadline)) {
            z3.send(leaps.definition() + leaps.declareState("declare-const", 0)
                    + leaps.declareChoices("declare-const", 0) + leaps.declareState("declare-const", 1) + "(assert "
                    + leaps.step(0) + ")");
            long[] before = leaps.machine.initial();
            for (long[] state : states) {
                z3.send("(push)(assert " + leaps.isState(0, before) + ")(assert " + leaps.isState(1, state) + ")");
                if (!Arrays.equals(before, state) && z3.isSatisfiable()) {
                    moves.add(TimeLeaps.move(leaps.inputsOf(z3, 0)));
                    before = state;
                }
                z3.send("(pop)");
            }
        }
        return moves;
    }
}
