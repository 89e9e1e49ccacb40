package pilogic.proof;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Lets the ways of searching take turns, the cheap ones first. */
final class ModelSearch {
    private static final long FIRST_EFFORT = 5_000_000;
    private static final long MORE_EFFORT = 50_000_000;
    private static final Duration FIRST_TURN = Duration.ofMillis(1200);

    private final ScanModel model;
    private final Deadline deadline;
    private final RandomSearch random;
    private final ExhaustiveSearch exhaustive;

    private List<Lemma> lemmas = List.of();

    private ModelSearch(ScanModel model, Deadline deadline) {
        this.model = model;
        this.deadline = deadline;
        random = new RandomSearch(model);
        exhaustive = new ExhaustiveSearch(model);
    }

    /**
     * A run that meets the model's goal, or nothing if there is none.
     *
     * @throws Deadline.OutOfTime if it cannot tell
     */
    static Optional<List<InputStep>> search(ScanModel model, Deadline deadline) {
        return model.goal().is(0) ? Optional.empty() : new ModelSearch(model.flagged(), deadline).takeTurns();
    }

    private Optional<List<InputStep>> takeTurns() {
        long effort = FIRST_EFFORT;
        Duration turn = FIRST_TURN;
        for (int round = 0; ; round++, effort = MORE_EFFORT << Math.min(round, 20), turn = turn.multipliedBy(2)) {
            deadline.check();
            Optional<List<InputStep>> found = random.search(effort, deadline.within(turn.dividedBy(2)));
            found = found.isPresent() ? found : exhaustive.search(effort, deadline.within(turn.dividedBy(2)));
            if (found.isPresent()
                    || exhaustive.isDone()
                    || isRuledOutAtOnce(deadline.within(turn))
                    || findLemmas(deadline.within(turn))) {
                return found;
            }
            try {
                return new SpacerSearch(model, lemmas, deadline.within(turn)).search(":spacer.random_seed " + round);
            } catch (Deadline.OutOfTime tooHard) {
                deadline.check();
            }
            try {
                return Optional.of(BoundedSearch.search(TimeLeaps.of(model), deadline.within(turn.dividedBy(2))));
            } catch (Deadline.OutOfTime tooDeep) {
                deadline.check();
            }
        }
    }

    /** Whether no scan meets the goal, whatever state it begins in. An interlock is often as plain as that. */
    private boolean isRuledOutAtOnce(Deadline end) {
        SmtText smt = new SmtText(model, "scan");
        try (Z3 z3 = new Z3(end)) {
            z3.send(smt.definition() + smt.declareState("declare-const", 0) + smt.declareChoices("declare-const", 0)
                    + smt.declareState("declare-const", 1) + "(assert " + smt.step(0) + ")(assert " + smt.flag(1)
                    + ")");
            return !z3.isSatisfiable();
        } catch (Deadline.OutOfTime tooLarge) {
            return false;
        }
    }

    /** Returns whether they rule out the goal. */
    private boolean findLemmas(Deadline end) {
        try {
            lemmas = LemmaSearch.proved(model, random.samples(), end);
        } catch (Deadline.OutOfTime tooMany) {
            return false;
        }
        return lemmas.contains(LemmaSearch.neverFlagged(model));
    }
}
