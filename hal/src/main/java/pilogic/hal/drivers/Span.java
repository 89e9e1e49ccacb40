package pilogic.hal.drivers;

import pilogic.hal.Internal;

/** The two quantities, such as volts or degrees, that the analog values 0 and 1000 stand for. */
public record Span(double low, double high) {
    private static final int FULL_SCALE = 1000;

    /** All of a converter's range, as fractions of it. */
    public static final Span WHOLE = new Span(0, 1);

    /** The same span as fractions of a full scale. */
    public Span over(double fullScale) {
        return new Span(low / fullScale, high / fullScale);
    }

    /** Leaves a quantity as it is. */
    @Internal
    public static final Span UNSCALED = new Span(0, FULL_SCALE);

    /** Goes beyond 0 and 1000, so that the terminal can tell when it saturates. */
    @Internal
    public double valueOf(double quantity) {
        return equals(UNSCALED) ? quantity : (quantity - low) / (high - low) * FULL_SCALE;
    }

    /** For a span of fractions: the part of so many steps that a value stands for. */
    long steps(int value, long steps) {
        return Math.max(0, Math.min(steps, Math.round((low + (high - low) * value / FULL_SCALE) * steps)));
    }
}
