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
public final class LogicTerm {
    /** A QUOTIENT is rounded down, and is 0 unless its divisor is positive. */
    public enum TermType {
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

    private static final Map<LogicTerm, WeakReference<LogicTerm>> MADE = new WeakHashMap<>();

    public static final LogicTerm FALSE = of(0);
    public static final LogicTerm TRUE = of(1);

    private static long unknowns;

    private final TermType operation;
    private final long number;
    private final List<LogicTerm> parts;
    private final boolean isBit;
    private final int outcomes;
    private final int hash;

    private LogicTerm(TermType operation, long number, boolean isBit, List<LogicTerm> parts) {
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

    public static LogicTerm of(long number) {
        return made(TermType.NUMBER, number, number == 0 || number == 1);
    }

    /** One that differs from every other. */
    public static synchronized LogicTerm unknown(boolean isBit) {
        return new LogicTerm(TermType.UNKNOWN, unknowns++, isBit, List.of());
    }

    /** The terms and all their parts, each once and after its own parts. */
    public static List<LogicTerm> inOrder(Collection<LogicTerm> terms) {
        return inOrder(terms, new HashSet<>());
    }

    /** Leaves out those that have been seen, and adds the rest to them. */
    public static List<LogicTerm> inOrder(Collection<LogicTerm> terms, Set<LogicTerm> seen) {
        List<LogicTerm> order = new ArrayList<>();
        Deque<LogicTerm> open = new ArrayDeque<>(terms);
        while (!open.isEmpty()) {
            LogicTerm term = open.getFirst();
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

    public TermType operation() {
        return operation;
    }

    /** The value of a NUMBER. */
    public long number() {
        return number;
    }

    /** A CHOICE has its condition first. */
    public List<LogicTerm> parts() {
        return parts;
    }

    public boolean isBit() {
        return isBit;
    }

    public boolean isNumber() {
        return operation == TermType.NUMBER;
    }

    public boolean is(long value) {
        return isNumber() && number == value;
    }

    /** Whether it multiplies two unknowns or divides by one, which is beyond the solver. */
    public boolean isNonlinear() {
        return (operation == TermType.TIMES || operation == TermType.QUOTIENT)
                && !parts.get(1).isNumber();
    }

    /** The same operation on other parts. */
    public LogicTerm with(List<LogicTerm> others) {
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

    public LogicTerm isOn() {
        return isBit ? this : equalTo(FALSE).not();
    }

    public LogicTerm not() {
        LogicTerm truth = isOn();
        if (truth.isNumber()) {
            return of(1 - truth.number);
        }
        return truth.operation == TermType.NOT ? truth.parts.get(0) : made(TermType.NOT, 0, true, truth);
    }

    public LogicTerm and(LogicTerm other) {
        LogicTerm left = isOn();
        LogicTerm right = other.isOn();
        if (left.is(0) || right.is(0) || left.negates(right) || right.negates(left)) {
            return FALSE;
        } else if (left.is(1) || left.equals(right)) {
            return right;
        }
        return right.is(1) ? left : made(TermType.AND, 0, true, left, right);
    }

    public LogicTerm or(LogicTerm other) {
        return not().and(other.not()).not();
    }

    /** The first if this is on, else the second. */
    public LogicTerm choose(LogicTerm ifOn, LogicTerm ifOff) {
        if (!isBit) {
            return isOn().choose(ifOn, ifOff);
        } else if (isNumber() || ifOn.equals(ifOff)) {
            return is(0) ? ifOff : ifOn;
        } else if (operation == TermType.NOT) {
            return not().choose(ifOff, ifOn);
        } else if (ifOn.isBit && ifOff.isBit && ifOn.isNumber()) {
            return ifOn.is(1) ? or(ifOff) : not().and(ifOff);
        } else if (ifOn.isBit && ifOff.isBit && ifOff.isNumber()) {
            return ifOff.is(1) ? not().or(ifOn) : and(ifOn);
        }
        return made(TermType.CHOICE, 0, ifOn.isBit && ifOff.isBit, this, ifOn, ifOff);
    }

    public LogicTerm atMost(LogicTerm other) {
        if (equals(other) || (isNumber() && other.isNumber())) {
            return number <= other.number ? TRUE : FALSE;
        } else if (isFew() && other.isNumber()) {
            return eachOutcome(each -> each.atMost(other));
        } else if (isNumber() && other.isFew()) {
            return other.eachOutcome(this::atMost);
        }
        return made(TermType.AT_MOST, 0, true, this, other);
    }

    public LogicTerm atLeast(LogicTerm other) {
        return other.atMost(this);
    }

    public LogicTerm below(LogicTerm other) {
        return atLeast(other).not();
    }

    public LogicTerm above(LogicTerm other) {
        return atMost(other).not();
    }

    public LogicTerm equalTo(LogicTerm other) {
        if (equals(other)) {
            return TRUE;
        } else if (isBit && other.isBit) {
            return choose(other, other.not());
        } else if (isFew() && other.isNumber() && !isNumber()) {
            return eachOutcome(each -> each.equalTo(other));
        }
        return atMost(other).and(atLeast(other));
    }

    public LogicTerm equalTo(long other) {
        return equalTo(of(other));
    }

    public LogicTerm within(long min, long max) {
        return min == max ? equalTo(min) : atLeast(of(min)).and(atMost(of(max)));
    }

    /** @throws ArithmeticException if two numbers add up to more than a long */
    public LogicTerm plus(LogicTerm other) {
        if (isNumber()) {
            return other.isNumber() ? of(Math.addExact(number, other.number)) : other.plus(this);
        } else if (other.is(0)) {
            return this;
        }
        return isFew() && other.isNumber()
                ? eachOutcome(each -> each.plus(other))
                : made(TermType.PLUS, 0, false, this, other);
    }

    public LogicTerm minus(LogicTerm other) {
        return plus(other.times(-1));
    }

    /** A factor that is a number comes second. */
    public LogicTerm times(LogicTerm other) {
        if (isNumber()) {
            return other.isNumber() ? of(Math.multiplyExact(number, other.number)) : other.times(this);
        } else if (other.is(0) || other.is(1)) {
            return other.is(0) ? other : this;
        } else if (!other.isNumber() && other.isFew()) {
            return other.eachOutcome(this::times);
        }
        return isFew() ? eachOutcome(each -> each.times(other)) : made(TermType.TIMES, 0, false, this, other);
    }

    public LogicTerm times(long factor) {
        return times(of(factor));
    }

    /** See {@link TermType#QUOTIENT}. */
    public LogicTerm over(LogicTerm divisor) {
        if (!divisor.isNumber()) {
            return divisor.isFew() ? divisor.eachOutcome(this::over) : made(TermType.QUOTIENT, 0, false, this, divisor);
        } else if (divisor.number <= 1) {
            return divisor.number == 1 ? this : FALSE;
        } else if (isNumber()) {
            return of(Math.floorDiv(number, divisor.number));
        }
        return isFew() ? eachOutcome(each -> each.over(divisor)) : made(TermType.QUOTIENT, 0, false, this, divisor);
    }

    /** As {@link Arithmetic#divide}. */
    public LogicTerm dividedBy(LogicTerm divisor) {
        if (divisor.is(1)) {
            return this;
        }
        LogicTerm size = divisor.absolute();
        LogicTerm quotient = absolute().times(2).plus(size).over(size.times(2));
        return below(FALSE).equalTo(divisor.below(FALSE)).choose(quotient, quotient.times(-1));
    }

    public LogicTerm absolute() {
        return below(FALSE).choose(times(-1), this);
    }

    public LogicTerm min(LogicTerm other) {
        return atMost(other).choose(this, other);
    }

    public LogicTerm max(LogicTerm other) {
        return atLeast(other).choose(this, other);
    }

    public LogicTerm clamp(long min, long max) {
        return min(of(max)).max(of(min));
    }

    /** As {@link Arithmetic#saturate}. */
    public LogicTerm saturated() {
        return clamp(Short.MIN_VALUE, Short.MAX_VALUE);
    }

    /** As {@link Arithmetic#threshold}. */
    public LogicTerm threshold(LogicTerm on, LogicTerm off, LogicTerm was) {
        return on.below(off).choose(atLeast(on).and(below(off)), was.choose(above(off), above(on)));
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof LogicTerm that) || hash != that.hash) {
            return false;
        }
        return this == that || (operation == that.operation && number == that.number && parts.equals(that.parts));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    private boolean negates(LogicTerm other) {
        return operation == TermType.NOT && parts.get(0).equals(other);
    }

    private boolean isFew() {
        return outcomes <= FEW;
    }

    private LogicTerm eachOutcome(UnaryOperator<LogicTerm> calculation) {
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

    private static synchronized LogicTerm made(TermType operation, long number, boolean isBit, LogicTerm... parts) {
        LogicTerm term = new LogicTerm(operation, number, isBit, List.of(parts));
        WeakReference<LogicTerm> earlier = MADE.get(term);
        LogicTerm same = earlier == null ? null : earlier.get();
        if (same != null) {
            return same;
        }
        MADE.put(term, new WeakReference<>(term));
        return term;
    }
}
