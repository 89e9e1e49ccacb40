package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.LogicTerm.TermType;

/**
 * A machine in SMT-LIB, as a function that tells whether a step leads from one state to another. A term that is not
 * linear becomes a free number there, which allows more than the machine does.
 */
final class SmtText {
    final ScanModel machine;

    private final String function;
    private final List<FreeInput> inputs;
    private final List<LogicTerm> terms;
    private final List<LogicTerm> helpers;

    SmtText(ScanModel machine, String function) {
        this.machine = machine;
        this.function = function;
        inputs = machine.inputsInUse();
        terms = machine.terms();
        helpers = terms.stream()
                .filter(term -> term.isNonlinear() || term.operation() == TermType.QUOTIENT)
                .toList();
    }

    static String number(long value) {
        return value < 0 ? "(- " + Long.toUnsignedString(-value) + ")" : Long.toString(value);
    }

    static String all(Stream<String> truths) {
        return truths.collect(Collectors.joining(" ", "(and true ", ")"));
    }

    /** The names of the registers after so many steps. */
    List<String> state(int step) {
        return IntStream.range(0, machine.registers().size())
                .mapToObj(i -> "s" + step + "_" + i)
                .toList();
    }

    /** The last register, which is {@link ScanModel#flagged}'s. */
    String flag(int step) {
        return state(step).get(machine.registers().size() - 1);
    }

    String sorts() {
        return machine.registers().stream().map(each -> sortOf(each.unknown())).collect(Collectors.joining(" "));
    }

    /** The registers after so many steps, as the parameters of a function. */
    String parameters(int step) {
        return each(
                "(%s %s)",
                state(step),
                machine.registers().stream().map(StateVariable::unknown).toList());
    }

    /** With declare-const, or declare-var for Horn clauses. */
    String declareState(String command, int step) {
        return each(
                "(" + command + " %s %s)",
                state(step),
                machine.registers().stream().map(StateVariable::unknown).toList());
    }

    String declareChoices(String command, int step) {
        return each("(" + command + " %s %s)", choices(step), chosen());
    }

    /** That the inputs of this step lead from its state to the next. */
    String step(int step) {
        return Stream.of(state(step), choices(step), state(step + 1))
                .flatMap(List::stream)
                .collect(Collectors.joining(" ", "(" + function + " ", ")"));
    }

    String isState(int step, long[] values) {
        List<String> names = state(step);
        return all(IntStream.range(0, values.length)
                .mapToObj(i -> "(= " + names.get(i) + " " + literal(i, values[i]) + ")"));
    }

    /** The solver's inputs for a step, with a place for each of the machine's. */
    long[] inputsOf(Z3 z3, int step) {
        long[] values = InputStep.rest(machine.inputs());
        long[] found = z3.valuesOf(choices(step).subList(0, inputs.size()));
        for (int i = 0; i < found.length; i++) {
            values[inputs.get(i).index()] = found[i];
        }
        return values;
    }

    String definition() {
        Map<LogicTerm, String> names = new HashMap<>();
        List<String> state = state(0);
        List<String> choices = choices(0);
        List<LogicTerm> chosen = chosen();
        IntStream.range(0, state.size())
                .forEach(i -> names.put(machine.registers().get(i).unknown(), state.get(i)));
        IntStream.range(0, chosen.size()).forEach(i -> names.put(chosen.get(i), choices.get(i)));
        StringBuilder text = new StringBuilder("(define-fun " + function + " (" + parameters(0)
                + each("(%s %s)", choices, chosen) + parameters(1) + ") Bool\n");
        int lets = 0;
        for (LogicTerm term : terms) {
            if (!term.isNumber() && !names.containsKey(term)) {
                text.append("(let ((t")
                        .append(++lets)
                        .append(' ')
                        .append(formula(term, names))
                        .append("))\n");
                names.put(term, "t" + lets);
            }
        }
        return text + all(conditions(names).stream()) + ")".repeat(lets + 1);
    }

    private List<String> conditions(Map<LogicTerm, String> names) {
        List<String> conditions = new ArrayList<>(List.of(truth(machine.allowed(), names)));
        for (FreeInput input : inputs) {
            if (!input.unknown().isBit() && input.max() < Long.MAX_VALUE) {
                conditions.add("(<= %s %s %s)"
                        .formatted(number(input.min()), names.get(input.unknown()), number(input.max())));
            }
        }
        for (LogicTerm quotient : helpers) {
            if (!quotient.isNonlinear()) {
                long divisor = quotient.parts().get(1).number();
                conditions.add("(<= 0 (- %s (* %s %s)) %s)"
                        .formatted(
                                amount(quotient.parts().get(0), names),
                                number(divisor),
                                names.get(quotient),
                                number(divisor - 1)));
            }
        }
        List<String> after = state(1);
        for (int i = 0; i < after.size(); i++) {
            StateVariable register = machine.registers().get(i);
            String next = register.unknown().isBit() ? truth(register.next(), names) : amount(register.next(), names);
            conditions.add("(= " + after.get(i) + " " + next + ")");
        }
        return conditions;
    }

    private List<LogicTerm> chosen() {
        return Stream.concat(inputs.stream().map(FreeInput::unknown), helpers.stream())
                .toList();
    }

    private List<String> choices(int step) {
        return IntStream.range(0, inputs.size() + helpers.size())
                .mapToObj(i -> function + step + "_" + i)
                .toList();
    }

    private String literal(int register, long value) {
        return machine.registers().get(register).unknown().isBit() ? String.valueOf(value != 0) : number(value);
    }

    private static String formula(LogicTerm term, Map<LogicTerm, String> names) {
        List<LogicTerm> parts = term.parts();
        IntFunction<String> truth = i -> truth(parts.get(i), names);
        IntFunction<String> amount = i -> amount(parts.get(i), names);
        IntFunction<String> outcome = term.isBit() ? truth : amount;
        return switch (term.operation()) {
            case NOT -> "(not " + truth.apply(0) + ")";
            case AND -> "(and " + truth.apply(0) + " " + truth.apply(1) + ")";
            case CHOICE -> "(ite " + truth.apply(0) + " " + outcome.apply(1) + " " + outcome.apply(2) + ")";
            case AT_MOST -> "(<= " + amount.apply(0) + " " + amount.apply(1) + ")";
            case PLUS -> "(+ " + amount.apply(0) + " " + amount.apply(1) + ")";
            case TIMES -> "(* " + amount.apply(1) + " " + amount.apply(0) + ")";
            case NUMBER, UNKNOWN, QUOTIENT -> throw new IllegalStateException("a term without a name");
        };
    }

    private static String truth(LogicTerm bit, Map<LogicTerm, String> names) {
        return bit.isNumber() ? String.valueOf(bit.is(1)) : requireNonNull(names.get(bit));
    }

    private static String amount(LogicTerm term, Map<LogicTerm, String> names) {
        if (term.isNumber()) {
            return number(term.number());
        }
        return term.isBit() ? "(ite " + names.get(term) + " 1 0)" : requireNonNull(names.get(term));
    }

    private static String sortOf(LogicTerm term) {
        return term.isBit() ? "Bool" : "Int";
    }

    private static String each(String pattern, List<String> names, List<LogicTerm> terms) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> pattern.formatted(names.get(i), sortOf(terms.get(i))))
                .collect(Collectors.joining());
    }
}
