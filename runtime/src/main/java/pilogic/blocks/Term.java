package pilogic.blocks;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import pilogic.hal.Internal;

/**
 * A whole number as a formula of unknowns. As in a cell, a truth is 0 or 1. Terms are simplified as they are made, and
 * two that are written alike are one object.
 */
@Internal
public final class Term {
    /** A QUOTIENT is rounded down, and is 0 unless its divisor is positive. */
    public enum Operation {
        NUMBER,
        UNKNOWN,
        NOT,
        AND,
        CHOICE,
        AT_MOST,
        PLUS,
        TIMES,
        QUOTIENT
    }

    /** A choice among at most this many numbers is calculated with one by one, which leaves mere logic. */
    private static final int FEW = 256;

    private static final Map<Term, WeakReference<Term>> MADE = new WeakHashMap<>();

    public static final Term FALSE = of(0);
    public static final Term TRUE = of(1);

    private static long unknowns;

    private final Operation operation;
    private final long number;
    private final List<Term> parts;
    private final boolean isBit;
    private final int outcomes;
    private final int hash;

    private Term(Operation operation, long number, boolean isBit, List<Term> parts) {
        this.operation = operation;
        this.number = number;
        this.isBit = isBit;
        this.parts = parts;
        hash = (31 * parts.hashCode() + Long.hashCode(number)) * 0x9e3779b1 + operation.ordinal();
        outcomes = switch (operation) {
            case NUMBER -> 1;
            case CHOICE -> isBit ? 2 : Math.min(FEW + 1, parts.get(1).outcomes + parts.get(2).outcomes);
            default -> isBit ? 2 : FEW + 1;
        };
    }

    public static Term of(long number) {
        return made(Operation.NUMBER, number, number == 0 || number == 1);
    }

    /** One that differs from every other. */
    public static synchronized Term unknown(boolean isBit) {
        return new Term(Operation.UNKNOWN, unknowns++, isBit, List.of());
    }

    /** The terms and all their parts, each once and after its own parts. */
    public static List<Term> inOrder(Collection<Term> terms) {
        return inOrder(terms, new HashSet<>());
    }

    /** Leaves out those that have been seen, and adds the rest to them. */
    public static List<Term> inOrder(Collection<Term> terms, Set<Term> seen) {
        List<Term> order = new ArrayList<>();
        Deque<Term> open = new ArrayDeque<>(terms);
        while (!open.isEmpty()) {
            Term term = open.getFirst();
            int waiting = open.size();
            if (!seen.contains(term)) {
                term.parts.stream().filter(part -> !seen.contains(part)).forEach(open::addFirst);
            }
            if (open.size() == waiting && seen.add(open.removeFirst())) {
                order.add(term);
            }
        }
        return order;
    }

    public Operation operation() {
        return operation;
    }

    /** The value of a NUMBER. */
    public long number() {
        return number;
    }

    /** A CHOICE has its condition first. */
    public List<Term> parts() {
        return parts;
    }

    public boolean isBit() {
        return isBit;
    }

    public boolean isNumber() {
        return operation == Operation.NUMBER;
    }

    public boolean is(long value) {
        return isNumber() && number == value;
    }

    /** Whether it multiplies two unknowns or divides by one, which is beyond the solver. */
    public boolean isNonlinear() {
        return (operation == Operation.TIMES || operation == Operation.QUOTIENT)
                && !parts.get(1).isNumber();
    }

    /** The same operation on other parts. */
    public Term with(List<Term> others) {
        return switch (operation) {
            case NUMBER, UNKNOWN -> this;
            case NOT -> others.get(0).not();
            case AND -> others.get(0).and(others.get(1));
            case CHOICE -> others.get(0).choose(others.get(1), others.get(2));
            case AT_MOST -> others.get(0).atMost(others.get(1));
            case PLUS -> others.get(0).plus(others.get(1));
            case TIMES -> others.get(0).times(others.get(1));
            case QUOTIENT -> others.get(0).over(others.get(1));
        };
    }

    public Term isOn() {
        return isBit ? this : equalTo(FALSE).not();
    }

    public Term not() {
        Term truth = isOn();
        if (truth.isNumber()) {
            return of(1 - truth.number);
        }
        return truth.operation == Operation.NOT ? truth.parts.get(0) : made(Operation.NOT, 0, true, truth);
    }

    public Term and(Term other) {
        Term left = isOn();
        Term right = other.isOn();
        if (left.is(0) || right.is(0) || left.negates(right) || right.negates(left)) {
            return FALSE;
        } else if (left.is(1) || left.equals(right)) {
            return right;
        }
        return right.is(1) ? left : made(Operation.AND, 0, true, left, right);
    }

    public Term or(Term other) {
        return not().and(other.not()).not();
    }

    /** The first if this is on, else the second. */
    public Term choose(Term ifOn, Term ifOff) {
        if (!isBit) {
            return isOn().choose(ifOn, ifOff);
        } else if (isNumber() || ifOn.equals(ifOff)) {
            return is(0) ? ifOff : ifOn;
        } else if (operation == Operation.NOT) {
            return not().choose(ifOff, ifOn);
        } else if (ifOn.isBit && ifOff.isBit && ifOn.isNumber()) {
            return ifOn.is(1) ? or(ifOff) : not().and(ifOff);
        } else if (ifOn.isBit && ifOff.isBit && ifOff.isNumber()) {
            return ifOff.is(1) ? not().or(ifOn) : and(ifOn);
        }
        return made(Operation.CHOICE, 0, ifOn.isBit && ifOff.isBit, this, ifOn, ifOff);
    }

    public Term atMost(Term other) {
        if (equals(other) || (isNumber() && other.isNumber())) {
            return number <= other.number ? TRUE : FALSE;
        } else if (isFew() && other.isNumber()) {
            return eachOutcome(each -> each.atMost(other));
        } else if (isNumber() && other.isFew()) {
            return other.eachOutcome(this::atMost);
        }
        return made(Operation.AT_MOST, 0, true, this, other);
    }

    public Term atLeast(Term other) {
        return other.atMost(this);
    }

    public Term below(Term other) {
        return atLeast(other).not();
    }

    public Term above(Term other) {
        return atMost(other).not();
    }

    public Term equalTo(Term other) {
        if (equals(other)) {
            return TRUE;
        } else if (isBit && other.isBit) {
            return choose(other, other.not());
        } else if (isFew() && other.isNumber() && !isNumber()) {
            return eachOutcome(each -> each.equalTo(other));
        }
        return atMost(other).and(atLeast(other));
    }

    public Term equalTo(long other) {
        return equalTo(of(other));
    }

    public Term within(long min, long max) {
        return min == max ? equalTo(min) : atLeast(of(min)).and(atMost(of(max)));
    }

    /** @throws ArithmeticException if two numbers add up to more than a long */
    public Term plus(Term other) {
        if (isNumber()) {
            return other.isNumber() ? of(Math.addExact(number, other.number)) : other.plus(this);
        } else if (other.is(0)) {
            return this;
        }
        return isFew() && other.isNumber()
                ? eachOutcome(each -> each.plus(other))
                : made(Operation.PLUS, 0, false, this, other);
    }

    public Term minus(Term other) {
        return plus(other.times(-1));
    }

    /** A factor that is a number comes second. */
    public Term times(Term other) {
        if (isNumber()) {
            return other.isNumber() ? of(Math.multiplyExact(number, other.number)) : other.times(this);
        } else if (other.is(0) || other.is(1)) {
            return other.is(0) ? other : this;
        } else if (!other.isNumber() && other.isFew()) {
            return other.eachOutcome(this::times);
        }
        return isFew() ? eachOutcome(each -> each.times(other)) : made(Operation.TIMES, 0, false, this, other);
    }

    public Term times(long factor) {
        return times(of(factor));
    }

    /** See {@link Operation#QUOTIENT}. */
    public Term over(Term divisor) {
        if (!divisor.isNumber()) {
            return divisor.isFew()
                    ? divisor.eachOutcome(this::over)
                    : made(Operation.QUOTIENT, 0, false, this, divisor);
        } else if (divisor.number <= 1) {
            return divisor.number == 1 ? this : FALSE;
        } else if (isNumber()) {
            return of(Math.floorDiv(number, divisor.number));
        }
        return isFew() ? eachOutcome(each -> each.over(divisor)) : made(Operation.QUOTIENT, 0, false, this, divisor);
    }

    /** As {@link Arithmetic#divide}. */
    public Term dividedBy(Term divisor) {
        if (divisor.is(1)) {
            return this;
        }
        Term size = divisor.absolute();
        Term quotient = absolute().times(2).plus(size).over(size.times(2));
        return below(FALSE).equalTo(divisor.below(FALSE)).choose(quotient, quotient.times(-1));
    }

    public Term absolute() {
        return below(FALSE).choose(times(-1), this);
    }

    public Term min(Term other) {
        return atMost(other).choose(this, other);
    }

    public Term max(Term other) {
        return atLeast(other).choose(this, other);
    }

    public Term clamp(long min, long max) {
        return min(of(max)).max(of(min));
    }

    /** As {@link Arithmetic#saturate}. */
    public Term saturated() {
        return clamp(Short.MIN_VALUE, Short.MAX_VALUE);
    }

    /** As {@link Arithmetic#threshold}. */
    Term threshold(Term on, Term off, Term was) {
        return on.below(off).choose(atLeast(on).and(below(off)), was.choose(above(off), above(on)));
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Term that) || hash != that.hash) {
            return false;
        }
        return this == that || (operation == that.operation && number == that.number && parts.equals(that.parts));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    private boolean negates(Term other) {
        return operation == Operation.NOT && parts.get(0).equals(other);
    }

    private boolean isFew() {
        return outcomes <= FEW;
    }

    private Term eachOutcome(UnaryOperator<Term> calculation) {
        if (isNumber()) {
            return calculation.apply(this);
        }
        return isBit
                ? choose(calculation.apply(TRUE), calculation.apply(FALSE))
                : parts.get(0)
                        .choose(
                                parts.get(1).eachOutcome(calculation),
                                parts.get(2).eachOutcome(calculation));
    }

    private static synchronized Term made(Operation operation, long number, boolean isBit, Term... parts) {
        Term term = new Term(operation, number, isBit, List.of(parts));
        WeakReference<Term> earlier = MADE.get(term);
        Term same = earlier == null ? null : earlier.get();
        if (same != null) {
            return same;
        }
        MADE.put(term, new WeakReference<>(term));
        return term;
    }
}
