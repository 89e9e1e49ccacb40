package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pilogic.blocks.LogicTerm;
import pilogic.proof.FreeInput.InputSort;

/**
 * One scan as formulas. The question is whether some run of allowed scans ends in one that meets the goal.
 *
 * @param inputs all that a {@link InputStep} has a place for, whether the formulas use them or not
 */
record ScanModel(List<FreeInput> inputs, List<StateVariable> registers, LogicTerm allowed, LogicTerm goal) {
    /** Every term, each after its parts. */
    List<LogicTerm> terms() {
        return LogicTerm.inOrder(
                Stream.concat(Stream.of(allowed, goal), registers.stream().map(StateVariable::next))
                        .toList());
    }

    List<FreeInput> inputsInUse() {
        Set<LogicTerm> terms = new HashSet<>(terms());
        return inputs.stream().filter(input -> terms.contains(input.unknown())).toList();
    }

    long[] initial() {
        return registers.stream().mapToLong(StateVariable::initial).toArray();
    }

    /** Without the registers on which neither the goal nor the assumptions depend. */
    ScanModel cone() {
        Map<LogicTerm, StateVariable> byUnknown = new HashMap<>();
        registers.forEach(register -> byUnknown.put(register.unknown(), register));
        Set<LogicTerm> seen = new HashSet<>();
        List<LogicTerm> open = List.of(allowed, goal);
        while (!open.isEmpty()) {
            open = LogicTerm.inOrder(open, seen).stream()
                    .filter(byUnknown::containsKey)
                    .map(unknown -> requireNonNull(byUnknown.get(unknown)).next())
                    .toList();
        }
        List<StateVariable> needed =
                registers.stream().filter(each -> seen.contains(each.unknown())).toList();
        return new ScanModel(inputs, needed, allowed, goal);
    }

    /** With a last register that is 1 once a scan has met the goal. */
    ScanModel flagged() {
        List<StateVariable> all = new ArrayList<>(registers);
        all.add(new StateVariable(LogicTerm.unknown(true), 0, goal, 0));
        return new ScanModel(inputs, all, allowed, goal);
    }

    /** What each of its terms becomes when unknowns are replaced. */
    UnaryOperator<LogicTerm> replacing(Map<LogicTerm, LogicTerm> replacements) {
        return replacing(terms(), replacements);
    }

    /** @param terms each after its parts */
    static UnaryOperator<LogicTerm> replacing(List<LogicTerm> terms, Map<LogicTerm, LogicTerm> replacements) {
        Map<LogicTerm, LogicTerm> made = new HashMap<>(replacements);
        UnaryOperator<LogicTerm> replaced = term -> requireNonNull(made.get(term));
        for (LogicTerm term : terms) {
            if (!made.containsKey(term)) {
                made.put(term, term.with(term.parts().stream().map(replaced).toList()));
            }
        }
        return replaced;
    }

    /** The one input of a sort that every question has. */
    FreeInput input(InputSort sort, String name) {
        return inputs.stream()
                .filter(input -> input.sort() == sort && input.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The same, with no power cut and no STOP. */
    ScanModel uninterrupted() {
        UnaryOperator<LogicTerm> replaced =
                replacing(Map.of(input(InputSort.RESTART, "").unknown(), LogicTerm.FALSE));
        List<StateVariable> steady = registers.stream()
                .map(each ->
                        new StateVariable(each.unknown(), each.initial(), replaced.apply(each.next()), each.pace()))
                .toList();
        return new ScanModel(inputs, steady, replaced.apply(allowed), replaced.apply(goal));
    }
}
