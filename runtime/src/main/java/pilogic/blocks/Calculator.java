package pilogic.blocks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.Formula.Operation;
import pilogic.hal.Internal;

/** Works out a formula in exact fractions. It allocates only when one outgrows both 62 bits and all before it. */
@Internal
public final class Calculator {
    /** The result of a division by zero. */
    public static final long UNDEFINED = Long.MIN_VALUE;

    /** Products below this can be added without overflow. */
    private static final long SAFE = 1L << 62;

    private final Operation[] operations;
    private final Cell[] arguments;
    private final long[] numerators;
    private final long[] denominators;
    private @Nullable WideFractions wide;

    public Calculator(Formula formula, Cell[] settings, Cell[] operands) {
        List<Formula.Term> terms = formula.terms();
        operations = terms.stream().map(Formula.Term::operation).toArray(Operation[]::new);
        arguments = terms.stream().map(term -> cellOf(term, settings, operands)).toArray(Cell[]::new);
        numerators = new long[terms.size()];
        denominators = new long[terms.size()];
    }

    /** The value rounded once, or {@link #UNDEFINED}. One far beyond 16 bits may come back smaller, but still beyond. */
    public long result() {
        int top = -1;
        for (int i = 0; i < operations.length; i++) {
            if (isPush(operations[i])) {
                numerators[++top] = arguments[i].get();
                denominators[top] = 1;
            } else if (operations[i] == Operation.DIVIDE && numerators[top] == 0) {
                return UNDEFINED;
            } else if (!combine(operations[i], --top)) {
                wide = wide == null ? new WideFractions() : wide;
                return resultIn(wide);
            }
        }
        return Arithmetic.divide(numerators[0], denominators[0]);
    }

    /** Replaces a fraction by its combination with the next; false if that does not fit. */
    private boolean combine(Operation operation, int at) {
        long rightNumerator = operation == Operation.DIVIDE ? denominators[at + 1] : numerators[at + 1];
        long rightDenominator = operation == Operation.DIVIDE ? numerators[at + 1] : denominators[at + 1];
        boolean isSum = operation == Operation.ADD || operation == Operation.SUBTRACT;
        long left = Arithmetic.multiply(numerators[at], isSum ? rightDenominator : rightNumerator);
        long right = isSum ? Arithmetic.multiply(rightNumerator, denominators[at]) : 0;
        long denominator = Arithmetic.multiply(denominators[at], rightDenominator);
        if (!isSafe(left) || !isSafe(right) || !isSafe(denominator)) {
            return false;
        }
        long numerator = operation == Operation.SUBTRACT ? left - right : left + right;
        long common = denominator == 1 ? 1 : greatestCommonDivisor(numerator, denominator);
        numerators[at] = numerator / common;
        denominators[at] = denominator / common;
        return true;
    }

    private long resultIn(WideFractions stack) {
        int top = -1;
        for (int i = 0; i < operations.length; i++) {
            if (isPush(operations[i])) {
                stack.set(++top, arguments[i].get());
            } else if (operations[i] == Operation.DIVIDE && stack.isZero(top)) {
                return UNDEFINED;
            } else {
                stack.combine(operations[i], --top);
            }
        }
        return stack.rounded();
    }

    private static Cell cellOf(Formula.Term term, Cell[] settings, Cell[] operands) {
        if (term.operation() == Operation.SETTING || term.operation() == Operation.OPERAND) {
            return (term.operation() == Operation.SETTING ? settings : operands)[(int) term.argument()];
        }
        Cell number = new Cell();
        number.set(term.argument());
        return number;
    }

    private static boolean isPush(Operation operation) {
        return operation.compareTo(Operation.ADD) < 0;
    }

    private static boolean isSafe(long value) {
        return -SAFE < value && value < SAFE;
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
    }

    /** The result, and then whether it divides by zero. */
    public List<LogicTerm> express(Logic logic) {
        LogicTerm[] above = new LogicTerm[operations.length];
        LogicTerm[] below = new LogicTerm[operations.length];
        LogicTerm isUndefined = LogicTerm.FALSE;
        int top = -1;
        for (int i = 0; i < operations.length; i++) {
            if (isPush(operations[i])) {
                above[++top] = logic.get(arguments[i]);
                below[top] = LogicTerm.of(1);
                continue;
            }
            top--;
            boolean divides = operations[i] == Operation.DIVIDE;
            isUndefined = divides ? isUndefined.or(above[top + 1].equalTo(0)) : isUndefined;
            above[top] = switch (operations[i]) {
                case ADD -> above[top].times(below[top + 1]).plus(above[top + 1].times(below[top]));
                case SUBTRACT -> above[top].times(below[top + 1]).minus(above[top + 1].times(below[top]));
                case MULTIPLY -> above[top].times(above[top + 1]);
                default -> above[top].times(below[top + 1]);
            };
            below[top] = below[top].times(divides ? above[top + 1] : below[top + 1]);
        }
        return List.of(above[0].dividedBy(below[0]), isUndefined);
    }
}
