package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.LogicTerm.TermType;

/**
 * Makes a machine easier without changing what it does. A register with one value becomes that number, one with a few
 * becomes bits, and one that only takes multiples of a number is counted in those.
 */
final class ModelReduction {
    private static final int FEW = 10;

    /** Stands for more than a few values. */
    private static final Set<Long> MANY = Set.of();

    private ModelReduction() {}

    static ScanModel of(ScanModel machine, Deadline deadline) {
        return scaled(enumerated(machine.cone(), deadline).cone(), deadline);
    }

    static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    private static ScanModel enumerated(ScanModel machine, Deadline deadline) {
        Map<LogicTerm, Set<Long>> values =
                fixedPoint(machine, Set::of, ModelReduction::valuesOf, ModelReduction::union, deadline);
        Map<LogicTerm, LogicTerm> replacements = new HashMap<>();
        Map<LogicTerm, Map<Long, LogicTerm>> bits = new HashMap<>();
        for (StateVariable register : machine.registers()) {
            Set<Long> few = requireNonNull(values.get(register.unknown()));
            if (few.size() == 1 || (!few.isEmpty() && !register.unknown().isBit())) {
                Map<Long, LogicTerm> own = new TreeMap<>();
                few.stream()
                        .filter(value -> value != register.initial())
                        .sorted()
                        .forEach(value -> own.put(value, LogicTerm.unknown(true)));
                LogicTerm chosen = LogicTerm.of(register.initial());
                for (Map.Entry<Long, LogicTerm> bit : own.entrySet()) {
                    chosen = bit.getValue().choose(LogicTerm.of(bit.getKey()), chosen);
                }
                replacements.put(register.unknown(), chosen);
                bits.put(register.unknown(), own);
            }
        }
        UnaryOperator<LogicTerm> replaced = machine.replacing(replacements);
        List<StateVariable> registers = new ArrayList<>();
        for (StateVariable register : machine.registers()) {
            LogicTerm next = replaced.apply(register.next());
            Map<Long, LogicTerm> own = bits.get(register.unknown());
            if (own == null) {
                registers.add(new StateVariable(register.unknown(), register.initial(), next, register.pace()));
            } else {
                own.forEach((value, bit) -> registers.add(new StateVariable(bit, 0, next.equalTo(value), 0)));
            }
        }
        return new ScanModel(
                machine.inputs(), registers, replaced.apply(machine.allowed()), replaced.apply(machine.goal()));
    }

    private static ScanModel scaled(ScanModel machine, Deadline deadline) {
        Map<LogicTerm, Long> strides =
                fixedPoint(machine, Math::abs, ModelReduction::strideOf, ModelReduction::gcd, deadline);
        Map<LogicTerm, LogicTerm> replacements = new HashMap<>();
        Function<StateVariable, Long> strideOf = register -> register.unknown().isBit()
                ? 1
                : Math.max(1, gcd(requireNonNull(strides.get(register.unknown())), register.pace()));
        machine.registers()
                .forEach(register ->
                        replacements.put(register.unknown(), register.unknown().times(strideOf.apply(register))));
        UnaryOperator<LogicTerm> replaced = machine.replacing(replacements);
        List<StateVariable> registers = new ArrayList<>();
        for (StateVariable register : machine.registers()) {
            long stride = strideOf.apply(register);
            LogicTerm next = divided(replaced.apply(register.next()), stride, new HashMap<>());
            registers.add(
                    new StateVariable(register.unknown(), register.initial() / stride, next, register.pace() / stride));
        }
        return new ScanModel(
                machine.inputs(), registers, replaced.apply(machine.allowed()), replaced.apply(machine.goal()));
    }

    /** Something that is true of each term in every scan. An unknown that is no register is left to the rule. */
    private static <T> Map<LogicTerm, T> fixedPoint(
            ScanModel machine,
            Function<Long, T> ofNumber,
            BiFunction<LogicTerm, List<T>, T> rule,
            BiFunction<T, T, T> join,
            Deadline deadline) {
        Map<LogicTerm, T> facts = new HashMap<>();
        machine.registers().forEach(register -> facts.put(register.unknown(), ofNumber.apply(register.initial())));
        List<LogicTerm> terms = machine.terms().stream()
                .filter(term -> !facts.containsKey(term))
                .toList();
        Function<LogicTerm, T> factOf = term -> requireNonNull(facts.get(term));
        for (boolean hasGrown = true; hasGrown; ) {
            deadline.check();
            for (LogicTerm term : terms) {
                facts.put(
                        term,
                        term.isNumber()
                                ? ofNumber.apply(term.number())
                                : rule.apply(
                                        term, term.parts().stream().map(factOf).toList()));
            }
            hasGrown = false;
            for (StateVariable register : machine.registers()) {
                T joined = join.apply(factOf.apply(register.unknown()), factOf.apply(register.next()));
                hasGrown |= !joined.equals(facts.put(register.unknown(), joined));
            }
        }
        return facts;
    }

    private static Set<Long> valuesOf(LogicTerm term, List<Set<Long>> parts) {
        Set<Long> off = Set.of(0L);
        Set<Long> on = Set.of(1L);
        if (term.operation() == TermType.CHOICE) {
            Set<Long> condition = parts.get(0);
            return condition.equals(on)
                    ? parts.get(1)
                    : condition.equals(off) ? parts.get(2) : union(parts.get(1), parts.get(2));
        } else if (term.operation() == TermType.AND && parts.contains(off)) {
            return off;
        } else if (!parts.isEmpty() && parts.stream().allMatch(values -> values.size() == 1)) {
            List<LogicTerm> numbers = parts.stream()
                    .map(values -> LogicTerm.of(values.iterator().next()))
                    .toList();
            return Set.of(term.with(numbers).number());
        }
        return term.isBit() ? Set.of(0L, 1L) : MANY;
    }

    private static Set<Long> union(Set<Long> one, Set<Long> other) {
        Set<Long> both = new HashSet<>(one);
        both.addAll(other);
        return one.isEmpty() || other.isEmpty() || both.size() > FEW ? MANY : both;
    }

    /** A number that divides every value of the term. */
    private static long strideOf(LogicTerm term, List<Long> parts) {
        return switch (term.operation()) {
            case CHOICE -> gcd(parts.get(1), parts.get(2));
            case PLUS -> gcd(parts.get(0), parts.get(1));
            case TIMES -> Math.multiplyExact(parts.get(0), parts.get(1));
            default -> 1;
        };
    }

    /** The divisor must divide every value of the term. */
    private static LogicTerm divided(LogicTerm term, long divisor, Map<LogicTerm, LogicTerm> done) {
        LogicTerm known = divisor == 1 ? term : done.get(term);
        if (known != null) {
            return known;
        }
        List<LogicTerm> parts = term.parts();
        LogicTerm quotient = term.over(LogicTerm.of(divisor));
        if (term.operation() == TermType.CHOICE) {
            quotient = parts.get(0).choose(divided(parts.get(1), divisor, done), divided(parts.get(2), divisor, done));
        } else if (term.operation() == TermType.PLUS) {
            quotient = divided(parts.get(0), divisor, done).plus(divided(parts.get(1), divisor, done));
        } else if (term.operation() == TermType.TIMES && !term.isNonlinear()) {
            long common = gcd(parts.get(1).number(), divisor);
            quotient = divided(parts.get(0), divisor / common, new HashMap<>())
                    .times(parts.get(1).number() / common);
        }
        done.put(term, quotient);
        return quotient;
    }
}
