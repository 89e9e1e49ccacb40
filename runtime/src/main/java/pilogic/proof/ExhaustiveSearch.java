package pilogic.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.LogicTerm;

/** Visits every state of a small model, scan by scan. That settles what counts or blinks, on which Spacer is weak. */
final class ExhaustiveSearch {
    private static final int MAX_INPUTS = 10;
    private static final int MAX_NUMBERS = 2_000_000;

    private record SeenState(@Nullable SeenState before, int choice, List<Long> state) {}

    private final ScanModel model;
    private final List<FreeInput> inputs;
    private final ModelRunner runner;
    private final Set<List<Long>> seen = new HashSet<>();
    private final Deque<SeenState> open = new ArrayDeque<>();
    private final boolean isSmall;

    ExhaustiveSearch(ScanModel model) {
        this.model = model;
        inputs = model.inputsInUse();
        runner = new ModelRunner(model);
        isSmall = inputs.size() <= MAX_INPUTS
                && inputs.stream().allMatch(input -> input.unknown().isBit())
                && model.terms().stream().noneMatch(LogicTerm::isNonlinear);
        open.add(new SeenState(null, 0, LongStream.of(model.initial()).boxed().toList()));
    }

    /** Whether every state has been visited, and none met the goal. */
    boolean isDone() {
        return open.isEmpty();
    }

    /** Goes on until it has worked out about so many more terms. */
    Optional<List<InputStep>> search(long effort, Deadline deadline) {
        long states = isSmall ? (effort / (runner.size() + 200)) >> inputs.size() : 0;
        for (;
                states > 0
                        && !isDone()
                        && (long) seen.size() * model.registers().size() < MAX_NUMBERS
                        && !deadline.hasPassed();
                states--) {
            SeenState from = open.remove();
            for (int choice = 0; choice < 1 << inputs.size(); choice++) {
                long[] state = from.state.stream().mapToLong(Long::longValue).toArray();
                if (runner.advance(state, valuesOf(choice), 1) == 0) {
                    continue;
                }
                SeenState reached =
                        new SeenState(from, choice, LongStream.of(state).boxed().toList());
                if (runner.isAtGoal()) {
                    return Optional.of(stepsTo(reached));
                } else if (seen.add(reached.state)) {
                    open.add(reached);
                }
            }
        }
        return Optional.empty();
    }

    private long[] valuesOf(int choice) {
        long[] values = InputStep.rest(model.inputs());
        for (int i = 0; i < inputs.size(); i++) {
            values[inputs.get(i).index()] = choice >> i & 1;
        }
        return values;
    }

    private List<InputStep> stepsTo(SeenState last) {
        Deque<InputStep> steps = new ArrayDeque<>();
        for (SeenState each = last; each.before != null; each = each.before) {
            steps.addFirst(new InputStep(valuesOf(each.choice), 1));
        }
        return List.copyOf(steps);
    }
}
