package pilogic.program;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import pilogic.blocks.Arithmetic;
import pilogic.blocks.Cam;
import pilogic.blocks.Formula;
import pilogic.blocks.Kind;
import pilogic.hal.Internal;

/** What a program gives for a parameter. */
public sealed interface Setting {
    /** What the block needs evaluated before it. */
    default List<Origin> operands() {
        return List.of();
    }

    /** Everything that it reads, also for display alone. */
    default List<Origin> origins() {
        return operands();
    }

    /** A value as its {@link Kind} holds it. */
    record Constant(long value) implements Setting {}

    /**
     * A value taken from elsewhere in every scan, times multiplier / divisor to convert its unit.
     *
     * @param max where the converted value stops
     */
    record Reference(Origin origin, long multiplier, long divisor, long max) implements Setting {
        public Reference(Origin origin, long multiplier, long divisor) {
            this(origin, multiplier, divisor, Long.MAX_VALUE);
        }

        public boolean hasMax() {
            return max != Long.MAX_VALUE;
        }

        public Reference upTo(long limit) {
            return new Reference(origin, multiplier, divisor, Math.min(max, limit));
        }

        /** The range that it has as a parameter of that kind. */
        public Kind within(Kind kind) {
            return new Kind(
                    kind.form(),
                    kind.min(),
                    Arithmetic.clamp(max, kind.min(), kind.max()),
                    kind.decimals(),
                    kind.choices());
        }

        public Reference times(long above, long below) {
            long product = Arithmetic.multiply(multiplier, above);
            long quotient = Arithmetic.multiply(divisor, below);
            long common = BigInteger.valueOf(product)
                    .gcd(BigInteger.valueOf(quotient))
                    .longValue();
            long limit = hasMax() ? Arithmetic.divide(Arithmetic.multiply(max, above), below) : max;
            return new Reference(origin, product / common, quotient / common, limit);
        }

        @Override
        public List<Origin> operands() {
            return List.of(origin);
        }
    }

    record Cams(List<Cam> cams) implements Setting {}

    /** A curve's table, from each input to its output. */
    @Internal
    record Points(List<Map.Entry<Long, Long>> points) implements Setting {}

    record Calculation(Formula formula, List<Origin> operands) implements Setting {}

    /** Values of another block that this one watches. */
    record Watched(List<Origin> operands) implements Setting {}

    /** The columns of a data log. */
    record Columns(List<Origin> origins) implements Setting {}

    record Lines(List<MessageLine> lines) implements Setting {
        @Override
        public List<Origin> origins() {
            return lines.stream().flatMap(line -> line.origins().stream()).toList();
        }
    }
}
