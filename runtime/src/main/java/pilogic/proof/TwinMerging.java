package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import pilogic.blocks.LogicTerm;

/**
 * Makes one of registers that begin alike and are worked out alike, and of the guesses of blocks that are fed alike.
 * What two programs have in common then drops out of their comparison.
 */
final class TwinMerging {
    /** Blocks of the same shape give the same value for as long as their operands have always been equal. */
    record GuessBasis(List<Object> shape, List<LogicTerm> operands) {}

    private TwinMerging() {}

    static ScanModel of(ScanModel model, Map<LogicTerm, GuessBasis> guesses, Deadline deadline) {
        Map<LogicTerm, GuessBasis> bases = new LinkedHashMap<>(guesses);
        model.registers()
                .forEach(each -> bases.put(
                        each.unknown(),
                        new GuessBasis(
                                List.of(each.unknown().isBit(), each.initial(), each.pace()), List.of(each.next()))));
        List<LogicTerm> roots = new ArrayList<>(List.of(model.allowed(), model.goal()));
        bases.values().forEach(basis -> roots.addAll(basis.operands()));
        List<LogicTerm> terms = LogicTerm.inOrder(roots);
        // All of one shape are taken for twins at first, and parted as their operands turn out to differ.
        Map<LogicTerm, LogicTerm> twins = firstOfEach(
                bases.keySet(), unknown -> requireNonNull(bases.get(unknown)).shape());
        while (true) {
            deadline.check();
            Map<LogicTerm, LogicTerm> before = twins;
            UnaryOperator<LogicTerm> replaced = ScanModel.replacing(terms, before);
            twins = firstOfEach(
                    bases.keySet(),
                    unknown -> List.of(
                            requireNonNull(before.get(unknown)),
                            requireNonNull(bases.get(unknown)).operands().stream()
                                    .map(replaced)
                                    .toList()));
            if (twins.equals(before)) {
                List<StateVariable> registers = model.registers().stream()
                        .filter(each -> each.unknown().equals(requireNonNull(before.get(each.unknown()))))
                        .map(each -> new StateVariable(
                                each.unknown(), each.initial(), replaced.apply(each.next()), each.pace()))
                        .toList();
                return new ScanModel(
                        model.inputs(), registers, replaced.apply(model.allowed()), replaced.apply(model.goal()));
            }
        }
    }

    private static Map<LogicTerm, LogicTerm> firstOfEach(
            Collection<LogicTerm> unknowns, Function<LogicTerm, Object> likeness) {
        Map<Object, LogicTerm> firsts = new HashMap<>();
        Map<LogicTerm, LogicTerm> twins = new HashMap<>();
        unknowns.forEach(
                unknown -> twins.put(unknown, firsts.computeIfAbsent(likeness.apply(unknown), key -> unknown)));
        return twins;
    }
}
