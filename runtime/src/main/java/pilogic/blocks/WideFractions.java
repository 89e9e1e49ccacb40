package pilogic.blocks;

import java.util.ArrayList;
import java.util.List;
import pilogic.blocks.Formula.Operation;

/** A stack of exact fractions of any size, which keeps its memory from one calculation to the next. */
final class WideFractions {
    private static final long HIGHEST_BIT = 1L << 61;

    private final List<Fraction> stack = new ArrayList<>();
    private final WideNumber first = new WideNumber();
    private final WideNumber second = new WideNumber();

    private record Fraction(WideNumber above, WideNumber below) {}

    void set(int at, long value) {
        if (at == stack.size()) {
            stack.add(new Fraction(new WideNumber(), new WideNumber()));
        }
        stack.get(at).above.set(value);
        stack.get(at).below.set(1);
    }

    boolean isZero(int at) {
        return stack.get(at).above.sign() == 0;
    }

    /** Replaces a fraction by its combination with the next. */
    void combine(Operation operation, int at) {
        Fraction left = stack.get(at);
        Fraction right = stack.get(at + 1);
        first.setProduct(left.above, operation == Operation.MULTIPLY ? right.above : right.below);
        second.setProduct(left.below, operation == Operation.DIVIDE ? right.above : right.below);
        if (operation == Operation.ADD || operation == Operation.SUBTRACT) {
            first.addProduct(operation == Operation.ADD ? 1 : -1, left.below, right.above);
        }
        left.above.set(first);
        left.below.set(second);
    }

    /** The lowest fraction, with halves rounded away from zero, and cut to 62 bits. */
    long rounded() {
        Fraction fraction = stack.get(0);
        long size = 0;
        for (long bit = HIGHEST_BIT; bit > 0; bit >>= 1) {
            size += roundsToAtLeast(fraction, size + bit) ? bit : 0;
        }
        return size * fraction.above.sign() * fraction.below.sign();
    }

    /** Whether 2 |above| is at least (2 size - 1) |below|. */
    private boolean roundsToAtLeast(Fraction fraction, long size) {
        second.set(2L * fraction.above.sign());
        first.setProduct(fraction.above, second);
        second.set(2 * size - 1);
        first.addProduct(-fraction.below.sign(), fraction.below, second);
        return first.sign() >= 0;
    }
}
