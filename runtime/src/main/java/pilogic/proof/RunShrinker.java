package pilogic.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import pilogic.boards.yaml.Times;
import pilogic.proof.FreeInput.InputSort;

/** Makes a run that meets a goal shorter and plainer, for as long as it still does. */
final class RunShrinker {
    private static final int FEW = 12;
    private static final long LONGEST = 1L << 36;

    private final Surroundings world;
    private final List<FreeInput> inputs;
    private final Function<List<InputStep>, Optional<List<InputStep>>> upToGoal;
    private final Deadline deadline;
    private List<InputStep> moves;

    private RunShrinker(
            List<InputStep> moves,
            Surroundings world,
            List<FreeInput> inputs,
            Function<List<InputStep>, Optional<List<InputStep>>> upToGoal,
            Deadline deadline) {
        this.world = world;
        this.moves = moves;
        this.inputs = inputs;
        this.upToGoal = upToGoal;
        this.deadline = deadline;
    }

    /** @param upToGoal cuts moves off where they meet the goal, or tells that they do not */
    static List<InputStep> shrink(
            List<InputStep> moves,
            Surroundings world,
            List<FreeInput> inputs,
            Function<List<InputStep>, Optional<List<InputStep>>> upToGoal,
            Deadline deadline) {
        RunShrinker shrinker = new RunShrinker(moves, world, inputs, upToGoal, deadline);
        for (int round = 0; round < 3; round++) {
            shrinker.dropMoves();
            shrinker.stretchMoves();
            shrinker.calmInputs();
            shrinker.calmMoves();
            shrinker.joinMoves();
            shrinker.shortenMoves();
            shrinker.startLater();
        }
        return shrinker.moves;
    }

    private void calmInputs() {
        for (FreeInput input : inputs) {
            if (moves.stream().anyMatch(move -> move.values[input.index()] != input.rest())
                    && !accept(moves.stream()
                            .map(move -> move.with(input, input.rest()))
                            .toList())
                    && !input.sort().isEvent) {
                long last = moves.get(moves.size() - 1).values[input.index()];
                accept(moves.stream().map(move -> move.with(input, last)).toList());
            }
        }
    }

    /** Where time must pass, a few long moves may do the work of many short ones. */
    private void stretchMoves() {
        for (long factor = 1 << 16; factor > 1 && moves.size() > FEW && !deadline.hasPassed(); factor /= 2) {
            long times = factor;
            upToGoal.apply(moves.stream()
                            .map(move -> move.lasting(Math.min(LONGEST, move.scans * times)))
                            .toList())
                    .filter(stretched -> stretched.size() < moves.size())
                    .ifPresent(stretched -> moves = stretched);
        }
    }

    private void dropMoves() {
        // What came before a restart seldom matters.
        for (int i = moves.size() - 1; i > 0 && !deadline.hasPassed(); i--) {
            i = startsAnew(moves.get(i)) && accept(replaced(0, i)) ? 0 : i;
        }
        for (int size = Integer.highestOneBit(moves.size()); size > 0; size /= 2) {
            for (int from = 0; from + size <= moves.size() && !deadline.hasPassed(); ) {
                from += accept(without(from, size)) ? 0 : size;
            }
        }
    }

    /** Leaves each input as it was in the move before, where that will do. */
    private void calmMoves() {
        for (int i = 0; i < moves.size() && !deadline.hasPassed(); i++) {
            for (FreeInput input : inputs) {
                if (i >= moves.size()) {
                    return;
                }
                long calm = i == 0 || input.sort().isEvent ? input.rest() : moves.get(i - 1).values[input.index()];
                long value = moves.get(i).values[input.index()];
                if (value != calm
                        && !accept(replaced(i, 1, moves.get(i).with(input, calm)))
                        && !input.unknown().isBit()) {
                    round(i, input, value);
                }
            }
        }
    }

    /** Tries whole hours of the clock before odd milliseconds, and hundreds of a value before odd counts. */
    private void round(int index, FreeInput input, long value) {
        long[] units = input.sort() == InputSort.CLOCK
                ? LongStream.of(Times.HOUR, Times.MINUTE, Times.SECOND)
                        .map(unit -> unit * (input.max() + 1) / CalendarLogic.WEEK)
                        .toArray()
                : new long[] {100, 10};
        for (long unit : units) {
            long rounded = value - value % unit;
            if (rounded == value
                    || (rounded >= input.min()
                            && rounded <= input.max()
                            && accept(replaced(index, 1, moves.get(index).with(input, rounded))))) {
                return;
            }
        }
    }

    private void joinMoves() {
        for (int i = moves.size() - 1; i > 0 && !deadline.hasPassed(); i = Math.min(i, moves.size()) - 1) {
            InputStep first = moves.get(i - 1);
            if (Arrays.equals(InputStep.afterEvents(first.values, inputs), moves.get(i).values)) {
                accept(replaced(i - 1, 2, first.lasting(first.scans + moves.get(i).scans)));
            }
        }
    }

    private void shortenMoves() {
        for (int i = 0; i < moves.size() - 1 && !deadline.hasPassed(); i++) {
            long tooFew = 0;
            long tried = 1;
            while (i < moves.size() - 1 && tooFew + 1 < moves.get(i).scans && !deadline.hasPassed()) {
                if (!accept(replaced(i, 1, moves.get(i).lasting(tried)))) {
                    tooFew = tried;
                }
                tried = i < moves.size() ? (tooFew + moves.get(i).scans) / 2 : 0;
            }
        }
    }

    /** Sets the clock forward instead of waiting for it. */
    private void startLater() {
        Optional<FreeInput> clock =
                inputs.stream().filter(input -> input.sort() == InputSort.CLOCK).findFirst();
        for (int i = 0; i < moves.size() && clock.isPresent(); i++) {
            for (long spared = moves.get(i).scans - 1; spared > 0 && i < moves.size() && !deadline.hasPassed(); ) {
                spared = spared < moves.get(i).scans && accept(sparing(spared, i, clock.get())) ? spared : spared / 2;
            }
        }
    }

    private List<InputStep> sparing(long scans, int index, FreeInput clock) {
        List<InputStep> changed = replaced(index, 1, moves.get(index).lasting(moves.get(index).scans - scans));
        int start = index;
        while (start > 0 && !startsAnew(changed.get(start))) {
            start--;
        }
        long later = changed.get(start).values[clock.index()]
                + scans * world.cycle / CalendarLogic.unit(world.cycle, world.premises);
        changed.set(start, changed.get(start).with(clock, later % (clock.max() + 1)));
        return changed;
    }

    private boolean startsAnew(InputStep move) {
        return inputs.stream().anyMatch(input -> input.sort() == InputSort.RESTART && move.values[input.index()] == 1);
    }

    /** The last move takes over their time, as far as it is needed. */
    private List<InputStep> without(int from, int count) {
        List<InputStep> rest = replaced(from, count);
        long scans = moves.subList(from, from + count).stream()
                .mapToLong(move -> move.scans)
                .sum();
        if (!rest.isEmpty()) {
            InputStep last = rest.remove(rest.size() - 1);
            rest.add(last.lasting(last.scans + scans));
        }
        return rest;
    }

    private List<InputStep> replaced(int from, int count, InputStep... others) {
        List<InputStep> changed = new ArrayList<>(moves.subList(0, from));
        changed.addAll(List.of(others));
        changed.addAll(moves.subList(from + count, moves.size()));
        return changed;
    }

    private boolean accept(List<InputStep> candidate) {
        Optional<List<InputStep>> reaching = deadline.hasPassed() ? Optional.empty() : upToGoal.apply(candidate);
        reaching.ifPresent(shorter -> moves = shorter);
        return reaching.isPresent();
    }
}
