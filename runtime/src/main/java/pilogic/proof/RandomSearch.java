package pilogic.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Looks for the goal by random runs, which go on from each state that was new. It proves nothing. */
final class RandomSearch {
    private static final int MAX_PLACES = 50_000;
    private static final int MAX_SAMPLES = 20_000;
    private static final int MAX_MOVES = 50_000;
    private static final int MOVES_PER_WALK = 12;

    /** As good as for ever. */
    private static final long LONGEST_WAIT = 1L << 36;

    /** A state, and the moves that lead to it. */
    private record ReachedState(@Nullable ReachedState before, InputStep move, int depth, List<Long> state) {}

    private final ScanModel machine;
    private final ModelRunner evaluator;
    private final List<FreeInput> inputs;
    private final RandomInputs dice;
    private final List<ReachedState> places = new ArrayList<>();
    private final Set<Long> known = new HashSet<>();
    private final Set<List<Long>> samples = new LinkedHashSet<>();
    private long work;

    RandomSearch(ScanModel machine) {
        this.machine = machine;
        evaluator = new ModelRunner(machine);
        inputs = machine.inputsInUse();
        dice = new RandomInputs(machine, inputs);
        places.add(new ReachedState(
                null, new InputStep(InputStep.rest(machine.inputs()), 0), 0, boxed(machine.initial())));
        samples.add(places.get(0).state());
    }

    /** States that can be reached, the initial one among them. */
    Collection<List<Long>> samples() {
        return samples;
    }

    /** Goes on until the deadline, or until it has worked out so many more terms. */
    Optional<List<InputStep>> search(long effort, Deadline deadline) {
        for (long end = work + effort; work < end && !deadline.hasPassed(); ) {
            // The newest places are the least explored.
            int back = (int) (dice.random.nextBoolean() ? dice.ofAnySize(6) - 1 : dice.random.nextInt(places.size()));
            Optional<ReachedState> found = walk(places.get(Math.max(0, places.size() - 1 - back)));
            if (found.isPresent()) {
                return found.map(RandomSearch::movesTo);
            }
        }
        return Optional.empty();
    }

    private Optional<ReachedState> walk(ReachedState from) {
        ReachedState place = from;
        // Now and then two moves take turns for long, as a counter needs.
        boolean repeats = dice.random.nextInt(50) == 0;
        long length = repeats ? dice.ofAnySize(12) : MOVES_PER_WALK;
        long[][] turns = {dice.after(place.move.values), place.move.values};
        for (int i = 0; i < length && place.depth < MAX_MOVES; i++) {
            long[] values = repeats ? turns[i % 2] : dice.after(place.move.values);
            long[] state = place.state.stream().mapToLong(Long::longValue).toArray();
            long scans = run(
                    state,
                    values,
                    repeats || dice.random.nextBoolean() ? 0 : dice.ofAnySize(dice.random.nextInt(40) == 0 ? 12 : 3));
            if (scans == 0) {
                continue;
            }
            place = new ReachedState(place, new InputStep(values, scans), place.depth + 1, boxed(state));
            if (evaluator.isAtGoal()) {
                return Optional.of(place);
            }
            note(place, state);
        }
        return Optional.empty();
    }

    /** One scan, and then so many stretches of scans that are alike. Returns 0 if one was forbidden. */
    private long run(long[] state, long[] values, long stretches) {
        long scans = evaluator.advance(state, values, 1);
        long[] later = InputStep.afterEvents(values, inputs);
        work += evaluator.size() + 200;
        for (long i = 0; i < stretches && scans > 0 && !evaluator.isAtGoal(); i++) {
            long[] before = state.clone();
            boolean stopsShort = i == stretches - 1 && dice.random.nextInt(4) == 0;
            long more = evaluator.advance(state, later, stopsShort ? dice.ofAnySize(16) : LONGEST_WAIT);
            work += 2L * evaluator.size();
            if (more == 0) {
                return 0;
            } else if (!evaluator.isAtGoal() && Arrays.equals(before, state)) {
                break;
            }
            scans += more;
        }
        return scans;
    }

    private void note(ReachedState place, long[] state) {
        long kind = 0;
        for (int i = 0; i < state.length; i++) {
            boolean isTime = machine.registers().get(i).pace() != 0;
            kind = (kind + (isTime ? Long.signum(state[i]) : state[i])) * 0x9e3779b97f4a7c15L + i;
        }
        boolean isNew = places.size() < MAX_PLACES && known.add(kind);
        if (isNew) {
            places.add(place);
        }
        if (samples.size() < (isNew ? 2 : 1) * MAX_SAMPLES) {
            samples.add(place.state);
        }
    }

    private static List<InputStep> movesTo(ReachedState last) {
        List<InputStep> moves = new ArrayList<>();
        for (ReachedState place = last; place.before != null; place = place.before) {
            moves.add(place.move);
        }
        Collections.reverse(moves);
        return moves;
    }

    private static List<Long> boxed(long[] state) {
        return LongStream.of(state).boxed().toList();
    }
}
