package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.LogicTerm.TermType;

/** Runs a {@link ScanModel} on numbers, and passes over the scans in which nothing but running times changes. */
final class ModelRunner {
    private final ScanModel machine;
    private final List<FreeInput> inputs;
    private final Map<LogicTerm, Integer> places = new HashMap<>();
    private final TermType[] operations;
    private final int[] parts;
    private final long[] values;

    /** What each term gains in a scan. */
    private final long[] slopes;

    private final int[] inputPlaces;
    private final int[] befores;
    private final int[] afters;
    private final int allowed;
    private final int goal;

    private long maxRounds = Long.MAX_VALUE;

    ModelRunner(ScanModel machine) {
        this.machine = machine;
        inputs = machine.inputsInUse();
        List<LogicTerm> roots = new ArrayList<>(machine.terms());
        machine.registers().forEach(register -> roots.add(register.unknown()));
        List<LogicTerm> terms = LogicTerm.inOrder(roots);
        operations = new TermType[terms.size()];
        parts = new int[3 * terms.size()];
        values = new long[terms.size()];
        slopes = new long[terms.size()];
        for (LogicTerm term : terms) {
            int place = places.size();
            places.put(term, place);
            operations[place] = term.operation();
            values[place] = term.number();
            for (int i = 0; i < term.parts().size(); i++) {
                parts[3 * place + i] = placeOf(term.parts().get(i));
            }
        }
        inputPlaces =
                inputs.stream().mapToInt(input -> placeOf(input.unknown())).toArray();
        befores = machine.registers().stream()
                .mapToInt(each -> placeOf(each.unknown()))
                .toArray();
        afters = machine.registers().stream()
                .mapToInt(each -> placeOf(each.next()))
                .toArray();
        allowed = placeOf(machine.allowed());
        goal = placeOf(machine.goal());
    }

    /** The work of one scan. */
    int size() {
        return values.length;
    }

    /**
     * Runs one scan, and as many more as are just like it, up to a limit. Returns how many they were, or 0 if the
     * assumptions forbid the scan. The state is changed in place.
     */
    long advance(long[] state, long[] given, long limit) {
        for (int i = 0; i < inputPlaces.length; i++) {
            values[inputPlaces[i]] = given[inputs.get(i).index()];
        }
        for (int i = 0; i < state.length; i++) {
            values[befores[i]] = state[i];
        }
        calculate();
        if (values[allowed] == 0) {
            return 0;
        }
        long scans = limit > 1 && !isAtGoal() ? 1 + alikeAfterThis(limit - 1) : 1;
        for (int i = 0; i < state.length; i++) {
            state[i] += scans * (values[afters[i]] - state[i]);
        }
        return scans;
    }

    /** After {@link #advance}. */
    boolean isAtGoal() {
        return values[goal] != 0;
    }

    /**
     * The moves up to the first scan that meets the goal; empty if none does, or if one is forbidden. It also gives up
     * on moves that take much more work than the last that got there.
     */
    Optional<List<InputStep>> upToGoal(List<InputStep> moves, Deadline deadline) {
        long[] state = machine.initial();
        long rounds = 0;
        for (int i = 0; i < moves.size(); i++) {
            InputStep move = moves.get(i);
            long[] later = InputStep.afterEvents(move.values, inputs);
            for (long done = 0; done < move.scans; ) {
                long scans = done == 0 ? advance(state, move.values, 1) : advance(state, later, move.scans - done);
                done += scans;
                if (scans == 0 || ++rounds > maxRounds || (rounds % 1024 == 0 && deadline.hasPassed())) {
                    return Optional.empty();
                } else if (isAtGoal()) {
                    maxRounds = 2 * rounds + 200;
                    List<InputStep> reaching = new ArrayList<>(moves.subList(0, i));
                    reaching.add(move.lasting(done));
                    return Optional.of(reaching);
                }
            }
        }
        return Optional.empty();
    }

    private int placeOf(LogicTerm term) {
        return requireNonNull(places.get(term));
    }

    private void calculate() {
        for (int i = 0; i < values.length; i++) {
            long first = values[parts[3 * i]];
            long second = values[parts[3 * i + 1]];
            values[i] = switch (operations[i]) {
                case NUMBER, UNKNOWN -> values[i];
                case NOT -> first ^ 1;
                case AND -> first & second;
                case CHOICE -> first != 0 ? second : values[parts[3 * i + 2]];
                case AT_MOST -> first <= second ? 1 : 0;
                case PLUS -> first + second;
                case TIMES -> first * second;
                case QUOTIENT -> second > 0 ? Math.floorDiv(first, second) : 0;
            };
        }
    }

    /** For how many further scans every register gains what it just has, and no comparison turns. */
    private long alikeAfterThis(long limit) {
        for (int i = 0; i < befores.length; i++) {
            slopes[befores[i]] = values[afters[i]] - values[befores[i]];
            if (slopes[befores[i]] != 0 && machine.registers().get(i).unknown().isBit()) {
                return 0;
            }
        }
        long alike = limit;
        for (int i = 0; i < values.length && alike > 0; i++) {
            alike = Math.min(alike, follow(i));
        }
        for (int i = 0; i < befores.length; i++) {
            if (slopes[afters[i]] != slopes[befores[i]]) {
                return 0;
            }
        }
        return alike;
    }

    /** Works out a term's slope, and returns for how many further scans it lasts. */
    private long follow(int place) {
        int first = parts[3 * place];
        int second = parts[3 * place + 1];
        switch (operations[place]) {
            case CHOICE -> slopes[place] = slopes[values[first] != 0 ? second : parts[3 * place + 2]];
            case PLUS -> slopes[place] = slopes[first] + slopes[second];
            case TIMES -> {
                slopes[place] = slopes[first] * values[second] + slopes[second] * values[first];
                return slopes[first] != 0 && slopes[second] != 0 ? 0 : Long.MAX_VALUE;
            }
            case AT_MOST -> {
                long room = values[second] - values[first];
                long closing = slopes[first] - slopes[second];
                return room >= 0 ? lasts(room, closing) : lasts(-room - 1, -closing);
            }
            case QUOTIENT -> {
                long divisor = Math.max(1, values[second]);
                long rest = Math.floorMod(values[first], divisor);
                return slopes[second] != 0
                        ? 0
                        : Math.min(lasts(divisor - 1 - rest, slopes[first]), lasts(rest, -slopes[first]));
            }
            default -> {}
        }
        return Long.MAX_VALUE;
    }

    private static long lasts(long room, long closing) {
        return closing > 0 ? Math.max(0, room / closing) : Long.MAX_VALUE;
    }
}
