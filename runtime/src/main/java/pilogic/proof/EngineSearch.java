package pilogic.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilogic.blocks.BlockType;
import pilogic.proof.FreeInput.InputSort;

/** Where the model is only rough, tries random runs of the real engine, half of them like the model's own. */
final class EngineSearch {
    private static final int MAX_STEPS = 24;
    private static final Duration FOR_ONE_RUN = Duration.ofMillis(300);
    private static final Duration FOR_SHRINKING = Duration.ofSeconds(1);

    private final ProofQuestion question;
    private final List<InputStep> hint;
    private final List<FreeInput> inputs;
    private final List<FreeInput> unseen;
    private final RandomInputs dice;
    private final boolean setsClock;

    EngineSearch(ProofQuestion question, ScanModel model, List<InputStep> hint) {
        this.question = question;
        this.hint = hint;
        Set<FreeInput> used = Set.copyOf(model.inputsInUse());
        inputs = question.whole.inputs().stream()
                .filter(input -> input.sort() != InputSort.GUESS && input.sort() != InputSort.SHIFT)
                .filter(input -> input.sort() != InputSort.RESTART || used.contains(input))
                .toList();
        unseen = inputs.stream().filter(input -> !used.contains(input)).toList();
        dice = new RandomInputs(question.whole, inputs);
        setsClock = question.programs.stream()
                .flatMap(program -> program.blocks().stream())
                .anyMatch(block -> block.type().family() == BlockType.Family.CLOCKS);
    }

    /** @param end by when a run that was found must have been made short */
    Optional<EngineRun> search(Deadline deadline, Deadline end) {
        for (int trial = 0; !deadline.hasPassed(); trial++) {
            int longest = Math.min(26, 6 + trial / 8);
            Optional<EngineRun> run = play(trial % 2 == 0 ? likeHint(longest) : atRandom(longest), deadline);
            if (run.isPresent()) {
                Deadline soon = end.share(0.5).within(FOR_SHRINKING);
                List<InputStep> shorter = RunShrinker.shrink(
                        run.get().steps,
                        question.world,
                        inputs,
                        steps -> play(steps, soon).map(each -> each.steps),
                        soon);
                return play(shorter, end).or(() -> run);
            }
        }
        return Optional.empty();
    }

    private Optional<EngineRun> play(List<InputStep> steps, Deadline deadline) {
        return EngineRun.toGoal(question, steps, setsClock, deadline.within(FOR_ONE_RUN));
    }

    /** What the model's run leaves open is chosen by chance, and its steps last longer. */
    private List<InputStep> likeHint(int longest) {
        List<InputStep> steps = new ArrayList<>();
        long[] chosen = InputStep.rest(question.whole.inputs());
        for (InputStep step : hint) {
            long[] values = step.values.clone();
            for (FreeInput input : unseen) {
                chosen[input.index()] =
                        steps.isEmpty() || dice.random.nextBoolean() ? dice.valueOf(input) : chosen[input.index()];
                values[input.index()] = chosen[input.index()];
            }
            steps.add(new InputStep(values, step.scans + dice.ofAnySize(longest) - 1));
        }
        return steps;
    }

    private List<InputStep> atRandom(int longest) {
        List<InputStep> steps = new ArrayList<>();
        long[] values = likeHint(0).get(0).values;
        for (int count = dice.random.nextInt(MAX_STEPS); count >= 0; count--) {
            values = dice.after(values);
            steps.add(new InputStep(values, dice.ofAnySize(longest)));
        }
        return steps;
    }
}
