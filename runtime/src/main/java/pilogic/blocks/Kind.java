package pilogic.blocks;

import java.math.BigInteger;
import java.util.List;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;

/**
 * What a parameter, value or connector holds, and how it is written. Everything but a structure is one long.
 *
 * @param decimals a number is held as a count of its last decimal place: gain 0.25 is 25
 * @param choices a choice is held as its index here
 */
public record Kind(Form form, long min, long max, int decimals, List<String> choices) {
    /** The ways of writing a value. Those from CAMS on are structures, which cannot change while running. */
    public enum Form {
        BIT,
        NUMBER,
        TIME,
        CHOICE,
        POWER_OF_TWO,
        TIME_OF_DAY,
        DAYS,
        DATE,
        CAMS,
        FORMULA,
        LINES,
        SIGNALS,
        BLOCK,
        POINTS
    }

    public static final Kind BIT = of(Form.BIT, 0, 1);
    public static final Kind ANALOG = number(Short.MIN_VALUE, Short.MAX_VALUE);
    public static final Kind COUNT = number(0, 999_999);
    public static final Kind WIDE = number(-999_999_999, 999_999_999);
    public static final Kind TIME = time(0, Times.MAX);

    /** Seconds since midnight, or {@link Cam#NEVER}. */
    public static final Kind TIME_OF_DAY = of(Form.TIME_OF_DAY, Cam.NEVER, Dates.SECONDS_PER_DAY);

    /** A bit per day, Monday lowest. */
    public static final Kind DAYS = of(Form.DAYS, 0, 127);

    /** Decimal digits YYYYMMDD, in which year or month 0 stands for every one. */
    public static final Kind DATE = of(Form.DATE, 1, 9999_12_31);

    @Internal
    public static final Kind THRESHOLD = number(-20_000, 20_000);

    @Internal
    public static final Kind LEVEL = number(-10_000, 20_000);

    public static Kind number(long min, long max) {
        return of(Form.NUMBER, min, max);
    }

    public static Kind decimal(int decimals, long min, long max) {
        return new Kind(Form.NUMBER, min, max, decimals, List.of());
    }

    @Internal
    public static Kind time(long min, long max) {
        return of(Form.TIME, min, max);
    }

    @Internal
    public static Kind choice(String... choices) {
        return new Kind(Form.CHOICE, 0, choices.length - 1, 0, List.of(choices));
    }

    @Internal
    public static Kind structure(Form form) {
        return of(form, 0, 0);
    }

    @Internal
    public static Kind of(Form form, long min, long max) {
        return new Kind(form, min, max, 0, List.of());
    }

    public boolean isBit() {
        return form == Form.BIT;
    }

    public boolean isTime() {
        return form == Form.TIME;
    }

    public boolean isNumber() {
        return form == Form.NUMBER || form == Form.POWER_OF_TWO;
    }

    public boolean isStructure() {
        return form.compareTo(Form.CAMS) >= 0;
    }

    /** How many counts make one: 100 for a gain, 1 for a whole number. */
    public long scale() {
        return BigInteger.TEN.pow(decimals).longValueExact();
    }

    /** Reads a value as people write it, or throws {@link BadInputException}. */
    public long parse(String text) {
        return switch (form) {
            case BIT -> Scalars.bit(text) ? 1 : 0;
            case NUMBER -> decimals == 0 ? Scalars.integer(text, min, max) : Scalars.scaled(text, decimals, min, max);
            case TIME -> Times.parse(text, min, max);
            case CHOICE -> Scalars.choice(text.strip().replaceFirst("(?<=\\d) ", ""), choices);
            case POWER_OF_TWO -> parsePowerOfTwo(text);
            case TIME_OF_DAY -> Dates.parseTimeOfDay(text);
            case DAYS -> Dates.parseDays(text);
            case DATE -> Dates.parseDate(text);
            default -> throw new IllegalStateException(form + " is not a single value");
        };
    }

    /** The reverse of {@link #parse}. */
    public String format(long value) {
        return switch (form) {
            case TIME -> Times.format(value);
            case CHOICE -> choices.get((int) value);
            case TIME_OF_DAY -> Dates.formatTimeOfDay(value);
            case DAYS -> Dates.formatDays(value);
            case DATE -> Dates.formatDate(value);
            default -> Scalars.format(value, decimals);
        };
    }

    /** The valid value nearest to this one. */
    public long nearest(long value) {
        long limited = Arithmetic.clamp(value, min, max);
        return form == Form.POWER_OF_TWO ? Long.highestOneBit(limited + limited / 3) : limited;
    }

    private long parsePowerOfTwo(String text) {
        long number = Scalars.integer(text, min, max);
        if (Long.bitCount(number) != 1) {
            throw new BadInputException(number + " is not a power of two", "the nearest is " + nearest(number));
        }
        return number;
    }
}
