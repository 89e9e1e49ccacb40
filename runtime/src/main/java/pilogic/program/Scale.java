package pilogic.program;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.hal.Internal;

/** What a whole number stands for: with one decimal and the unit °C, 215 is 21.5 °C. */
@Internal
public record Scale(int decimals, String unit) {
    public static final Scale PLAIN = new Scale(0, "");

    private static final Pattern QUANTITY =
            Pattern.compile("(?!0[xX])([-+\u2212]?[\\d.,]*\\d\\.?)\\h*(?![eE][-+]?\\d)([^\\d\\h.,:].*)");

    /** Whether the text is a number with a unit behind it. */
    public static boolean hasUnit(String text) {
        return QUANTITY.matcher(text.strip()).matches();
    }

    /** 21.0, with all its decimals. */
    public String number(long count) {
        return BigDecimal.valueOf(count, decimals).toPlainString();
    }

    /** 21.0 °C. */
    public String format(long count) {
        return (number(count) + " " + unit).strip();
    }

    /** Reads 21.5 or 21.5 °C as a count within a range. */
    public long parse(String text, long min, long max) {
        Matcher quantity = QUANTITY.matcher(text.strip());
        if (!quantity.matches()) {
            return decimals == 0 ? Scalars.integer(text, min, max) : Scalars.scaled(text, decimals, min, max);
        } else if (equals(PLAIN)) {
            throw new BadInputException(
                    "'" + text + "' has a unit, but nothing says what a count is worth here",
                    "write the count, or give 'unit' and 'decimals' to the block or the connector's name");
        } else if (!unit.isEmpty() && !plain(quantity.group(2)).equals(plain(unit))) {
            throw new BadInputException("'" + text + "' is not in " + unit);
        }
        return parse(quantity.group(1), min, max);
    }

    /**
     * Reads what a file has: a count, or a number with its unit.
     *
     * @param doubts hears of a count that looks like a measurement
     */
    public long parseWritten(String text, Kind kind, BiConsumer<String, String> doubts) {
        if (kind.form() != Kind.Form.NUMBER || kind.decimals() > 0) {
            return kind.parse(text);
        } else if (hasUnit(text)) {
            return parse(text, kind.min(), kind.max());
        } else if (decimals == 0 || !text.strip().matches("[-+\u2212]?\\d+[.,]\\d+")) {
            return kind.parse(text);
        }
        String meant = Scalars.decimal(text).movePointRight(decimals).toPlainString();
        String hint =
                "write " + meant + (unit.isEmpty() ? " for " + text.strip() : ", or " + text.strip() + " " + unit);
        if (Scalars.decimal(text).stripTrailingZeros().scale() > 0) {
            throw new BadInputException("expected a whole number, but found '" + text + "'", hint);
        }
        long count = kind.parse(text);
        if (count != 0) {
            doubts.accept(text.strip() + " is a count here, and stands for " + format(count), hint);
        }
        return count;
    }

    /** °C is also typed as ºC, ℃, C or ° c. */
    private static String plain(String unit) {
        return Normalizer.normalize(unit.replace('º', '°'), Normalizer.Form.NFKC)
                .replaceAll("[°\\h]", "")
                .toLowerCase(Locale.ROOT);
    }
}
