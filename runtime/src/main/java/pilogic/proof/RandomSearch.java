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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.LogicTerm;
import pilogic.proof.FreeInput.InputSort;

/** Looks for the goal by random runs, which go on from each state that was new. It proves nothing. */
final class RandomSearch {
    private static final int MAX_STATES = 50_000;
    private static final int MAX_NUMBERS = 1_500_000;
    private static final int MOVES_PER_WALK = 12;
    private static final int SHORT_WALK = 6;
    private static final int MAX_STRETCHES = 64;
    private static final int MAX_LAPS = 500;
    private static final int SMALL = 12;

    /** As good as for ever. */
    private static final long LONGEST_WAIT = 1L << 36;

    /** A state, and the moves that lead to it. */
    private record ReachedState(@Nullable ReachedState before, InputStep move, int depth, List<Long> state) {}

    private final ScanModel machine;
    private final ModelRunner evaluator;
    private final List<FreeInput> inputs;
    private final RandomInputs dice;
    private final List<ReachedState> places = new ArrayList<>();

    /** For each register, where it was highest. */
    private final List<ReachedState> records;

    private final int[] numbers;

    /** How many states it may keep, and how many moves a run may have. */
    private final int room;

    private final Set<Long> known = new HashSet<>();
    private final Set<List<Long>> samples = new LinkedHashSet<>();
    private long work;
    private long recordsSet;
    private @Nullable ReachedState reached;

    RandomSearch(ScanModel machine) {
        this.machine = machine;
        room = Math.min(MAX_STATES, MAX_NUMBERS / machine.registers().size());
        evaluator = new ModelRunner(machine);
        inputs = machine.inputsInUse();
        dice = new RandomInputs(machine, inputs);
        places.add(new ReachedState(
                null, new InputStep(InputStep.rest(machine.inputs()), 0), 0, boxed(machine.initial())));
        samples.add(places.get(0).state());
        records = new ArrayList<>(Collections.nCopies(machine.registers().size(), places.get(0)));
        Set<LogicTerm> ofClock = timesOfDay(machine);
        numbers = IntStream.range(0, records.size())
                .filter(i -> !machine.registers().get(i).unknown().isBit()
                        && !ofClock.contains(machine.registers().get(i).next()))
                .toArray();
    }

    /** States that can be reached, the initial one among them. */
    Collection<List<Long>> samples() {
        return samples;
    }

    /** Goes on until the deadline, or until it has worked out so many more terms. */
    Optional<List<InputStep>> search(long effort, Deadline deadline) {
        for (long end = work + effort; work < end && reached == null && !deadline.hasPassed(); ) {
            // The newest places are the least explored.
            int back = (int) (dice.random.nextBoolean() ? dice.ofAnySize(6) - 1 : dice.random.nextInt(places.size()));
            ReachedState place = numbers.length > 0 && dice.random.nextBoolean()
                    ? walk(nearRecord(), 1 + dice.random.nextInt(SHORT_WALK))
                    : walk(places.get(Math.max(0, places.size() - 1 - back)), MOVES_PER_WALK);
            repeat(place, 1 + dice.random.nextInt(SHORT_WALK), deadline);
        }
        return Optional.ofNullable(reached).map(last -> movesTo(last, room));
    }

    /** The numbers that are worked out from the clock. They reach their highest by mere waiting. */
    private static Set<LogicTerm> timesOfDay(ScanModel machine) {
        Set<LogicTerm> times =
                new HashSet<>(List.of(machine.input(InputSort.CLOCK, "").unknown()));
        for (LogicTerm term : machine.terms()) {
            if (!term.isBit() && term.parts().stream().anyMatch(times::contains)) {
                times.add(term);
            }
        }
        return times;
    }

    /** A few moves short of it, since a record is often set just before all is lost. */
    private ReachedState nearRecord() {
        ReachedState place = records.get(numbers[dice.random.nextInt(numbers.length)]);
        for (int back = dice.random.nextInt(3); back > 0 && place.before != null; back--) {
            place = place.before;
        }
        return place;
    }

    private ReachedState walk(ReachedState from, int moves) {
        ReachedState place = from;
        for (int i = 0; i < moves && place.depth < room && reached == null; i++) {
            long[] values = dice.after(place.move.values);
            long[] state = place.state.stream().mapToLong(Long::longValue).toArray();
            long stretches = dice.random.nextBoolean() ? 0 : dice.ofAnySize(dice.random.nextInt(10) == 0 ? 8 : 3);
            long scans = run(state, values, stretches);
            place = scans == 0 ? place : note(place, new InputStep(values, scans), state);
        }
        return place;
    }

    /** Makes the last few moves again and again, for as long as that brings a number higher than it has been. */
    private void repeat(ReachedState from, int moves, Deadline deadline) {
        List<InputStep> lap = movesTo(from, moves);
        ReachedState place = from;
        for (long before = -1; before != recordsSet && !deadline.hasPassed(); ) {
            before = recordsSet;
            for (InputStep move : lap) {
                long[] state = place.state.stream().mapToLong(Long::longValue).toArray();
                long scans = reached == null && place.depth < room ? rerun(state, move) : 0;
                if (scans == 0) {
                    return;
                }
                place = note(place, move.lasting(scans), state);
            }
        }
    }

    /** As {@link #run}, but for a move's own number of scans at the most. */
    private long rerun(long[] state, InputStep move) {
        long[] later = InputStep.afterEvents(move.values, inputs);
        long scans = 0;
        for (int i = 0; i < MAX_STRETCHES && scans < move.scans && (i == 0 || !evaluator.isAtGoal()); i++) {
            long more = evaluator.advance(state, i == 0 ? move.values : later, i == 0 ? 1 : move.scans - scans);
            work += evaluator.size() + 100;
            if (more == 0) {
                return 0;
            }
            scans += more;
        }
        return scans;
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

    private ReachedState note(ReachedState before, InputStep move, long[] state) {
        ReachedState place = new ReachedState(before, move, before.depth + 1, boxed(state));
        long kind = 0;
        for (int i = 0; i < state.length; i++) {
            boolean isTime = machine.registers().get(i).pace() != 0;
            // Of a number, only its size makes a state new.
            long sort = isTime
                    ? Long.signum(state[i])
                    : Math.min(state[i], SMALL + Long.SIZE - Long.numberOfLeadingZeros(state[i]));
            kind = (kind + Math.max(-SMALL, sort)) * 0x9e3779b97f4a7c15L + i;
        }
        boolean isNew = places.size() < room && known.add(kind);
        if (isNew) {
            places.add(place);
        }
        if (samples.size() < (noteRecords(place) || isNew ? 2 : 1) * room / 3) {
            samples.add(place.state);
        }
        reached = evaluator.isAtGoal() ? place : null;
        return place;
    }

    /** Going on from the highest that a number has been fills a counter, or keeps an output on for hours. */
    private boolean noteRecords(ReachedState place) {
        long before = recordsSet;
        for (int i : numbers) {
            long record = records.get(i).state.get(i);
            // A time that creeps up scan by scan would only make runs long.
            if (place.state.get(i) > record + (machine.registers().get(i).pace() == 0 ? 0 : record / MAX_LAPS)) {
                recordsSet++;
                records.set(i, place);
            }
        }
        return recordsSet > before;
    }

    /** The last so many. */
    private static List<InputStep> movesTo(ReachedState last, int most) {
        List<InputStep> moves = new ArrayList<>();
        for (ReachedState place = last; place.before != null && moves.size() < most; place = place.before) {
            moves.add(place.move);
        }
        Collections.reverse(moves);
        return moves;
    }

    private static List<Long> boxed(long[] state) {
        return LongStream.of(state).boxed().toList();
    }
}
