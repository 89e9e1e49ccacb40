package pilogic.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pilogic.blocks.Formula.Operation;

class WideFractionsTest {
    private static final Operation[] OPERATIONS = {
        Operation.ADD, Operation.SUBTRACT, Operation.MULTIPLY, Operation.DIVIDE
    };
    private static final BigDecimal LIMIT = BigDecimal.valueOf((1L << 62) - 1);

    private final WideFractions stack = new WideFractions();

    @Property(tries = 500, seed = "1")
    void everyStepOfAChainAgreesWithBigDecimal(@ForAll long seed) {
        Random random = new Random(seed);
        BigDecimal above = BigDecimal.ZERO;
        BigDecimal below = BigDecimal.ONE;
        stack.set(0, 0);
        for (int step = 0; step < 20; step++) {
            BigDecimal number = BigDecimal.valueOf(awkward(random));
            Operation operation = OPERATIONS[random.nextInt(number.signum() == 0 ? 3 : 4)];
            apply(operation, number.longValueExact());
            switch (operation) {
                case ADD -> above = above.add(number.multiply(below));
                case SUBTRACT -> above = above.subtract(number.multiply(below));
                case MULTIPLY -> above = above.multiply(number);
                default -> below = below.multiply(number);
            }
            BigDecimal whole = above.divide(below, 0, RoundingMode.HALF_UP);
            assertThat(stack.rounded())
                    .isEqualTo(whole.min(LIMIT).max(LIMIT.negate()).longValueExact());
            assertThat(stack.isZero(0)).isEqualTo(above.signum() == 0);
        }
    }

    @Property(tries = 100, seed = "2")
    void aHalfStaysAHalfHoweverWideItIsWritten(@ForAll short whole, @ForAll long seed) {
        long odd = 2L * whole + 1;
        long[] factors = new Random(seed).longs(30).toArray();
        stack.set(0, odd);
        for (Operation operation : new Operation[] {Operation.MULTIPLY, Operation.DIVIDE}) {
            for (long factor : factors) {
                apply(operation, factor);
            }
        }
        apply(Operation.DIVIDE, 2);
        assertThat(stack.rounded()).isEqualTo((odd + Long.signum(odd)) / 2);
    }

    private void apply(Operation operation, long number) {
        stack.set(1, number);
        stack.combine(operation, 0);
    }

    /** Half of these lie next to a power of two, where the carries are. */
    private static long awkward(Random random) {
        long nearPower = (1L << new int[] {0, 31, 32, 62, 63}[random.nextInt(5)]) + random.nextInt(3) - 1;
        long any = random.nextLong() >> random.nextInt(64);
        return (random.nextBoolean() ? nearPower : any) * (random.nextBoolean() ? 1 : -1);
    }
}
