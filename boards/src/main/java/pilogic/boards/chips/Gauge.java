package pilogic.boards.chips;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.hal.Internal;
import pilogic.hal.drivers.Span;

/**
 * How a device's number becomes an analog input's count.
 *
 * @param slack by how much it may pass a limit without counting as saturated, since sensors are noisy at their ends
 * @param doubt why the program's name would show the count wrongly; empty if it would not, or nobody can tell
 */
@Internal
public record Gauge(double gain, double offset, int min, int max, int slack, String doubt) {
    public static final Key<Span> READS =
            Key.span("reads", "what the two ends of its span stand for, in the unit of its name");
    public static final Key<Double> FACTOR =
            Key.of("factor", "multiplies the number: 0.1 for one that counts tenths", Gauge::factor);

    public static final Key<Integer> DECIMALS =
            Key.integer("decimals", "the decimal places that the connector keeps: with 1, 21.5 is 215", 0, 3);

    private static final int SPAN_SLACK = 20;

    /** The number is the count. */
    public static Gauge plain(Pin pin) {
        return linear(pin, 1, 0, "");
    }

    /** The number is in this unit, if that is known. The count is the same quantity as the name shows it. */
    public static Gauge quantity(Pin pin, String unit, Naming name) {
        double counts = Math.pow(10, name.decimals());
        OptionalDouble zero = Units.convert(0, unit, name.unit());
        if (zero.isEmpty()) {
            boolean differs = !unit.isEmpty() && !name.unit().isEmpty();
            return linear(pin, counts, 0, differs ? "is measured in " + unit + ", which is not " + name.unit() : "");
        }
        double size = Units.convert(1, unit, name.unit()).orElseThrow() - zero.getAsDouble();
        return linear(pin, size * counts, zero.getAsDouble() * counts, "");
    }

    /** The count keeps so many of the number's decimals, whatever the name says. */
    public static Gauge fixed(Pin pin, int decimals, Naming name) {
        return linear(pin, Math.pow(10, decimals), 0, mismatch(decimals, name));
    }

    /** What is wrong if a terminal keeps other decimals than its name shows; empty if nothing is. */
    public static String mismatch(int decimals, Naming name) {
        return name.equals(Naming.NONE) || decimals == name.decimals()
                ? ""
                : "has 'decimals: %d' on the board and %d in its name, so 20 shows as %s"
                        .formatted(decimals, name.decimals(), shown(20 * Math.pow(10, decimals), name));
    }

    /** The span's ends are 0 and 1000, unless the pin says what it {@link #READS} there. */
    public static Gauge span(Pin pin, Span span, String unit, Naming name) {
        Span ends = pin.settings()
                .find(READS)
                .map(reads -> reads.over(Math.pow(10, -name.decimals())))
                .orElse(Span.UNSCALED);
        double gain = (ends.high() - ends.low()) / (span.high() - span.low());
        double offset = ends.low() - span.low() * gain;
        if (pin.settings().has(READS)) {
            return linear(pin, gain, offset, "");
        }
        return new Gauge(gain, offset, 0, PinKeys.FULL_SCALE, SPAN_SLACK, doubtOf(span, unit, name));
    }

    /** Rounded with halves away from zero, but not limited. */
    public double count(double number) {
        double count = number * gain + offset;
        // The nudge keeps 1.005 from counting as 100.49999 hundredths.
        return Math.copySign(Math.floor(Math.abs(count) + 0.500_000_001), count);
    }

    private static String doubtOf(Span span, String unit, Naming name) {
        if (unit.isEmpty() || Units.convert(0, unit, name.unit()).isEmpty()) {
            return "";
        }
        boolean holds20 = Math.min(span.low(), span.high()) < 20 && 20 < Math.max(span.low(), span.high());
        for (double sample : new double[] {holds20 ? 20 : (span.low() + span.high()) / 2, span.high()}) {
            double meant = Units.convert(sample, unit, name.unit()).orElseThrow() * Math.pow(10, name.decimals());
            if (Math.abs(span.valueOf(sample) - meant) > 0.5) {
                return "is scaled from %s..%s %s to 0..1000, so its name shows %s %s as %s"
                        .formatted(
                                number(span.low()),
                                number(span.high()),
                                unit,
                                number(sample),
                                unit,
                                shown(span.valueOf(sample), name));
            }
        }
        return "";
    }

    private static Gauge linear(Pin pin, double gain, double offset, String doubt) {
        return new Gauge(gain, offset, PinKeys.min(pin.kind()), PinKeys.max(pin.kind()), 0, doubt);
    }

    private static String shown(double count, Naming name) {
        return (BigDecimal.valueOf(Math.round(count), name.decimals()).toPlainString() + " " + name.unit()).strip();
    }

    private static String number(double value) {
        return Scalars.format(Math.round(value * 1000), 3);
    }

    private static double factor(String text) {
        BigDecimal factor = Scalars.decimal(text);
        if (factor.signum() == 0) {
            throw new BadInputException("a factor of 0 would leave nothing of the number");
        }
        return factor.doubleValue();
    }
}
