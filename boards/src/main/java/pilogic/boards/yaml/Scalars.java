package pilogic.boards.yaml;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import pilogic.hal.Internal;

/** Types scalars as people write them. Each method throws {@link BadInputException} for what it cannot read. */
public final class Scalars {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d\\d?)?");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,16}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]000");

    /** The reader would take these for line breaks or plain spaces, or drop them. */
    private static final String UNSEEN = "\u2028\u2029\u00a0\ufeff";

    private Scalars() {}

    /** In double quotes, so that the reader gives the same text back wherever it stands. */
    @Internal
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(character -> {
            if (character == '\n') {
                quoted.append("\\n");
            } else if (isUnprintable(character) || UNSEEN.indexOf(character) >= 0) {
                quoted.append("\\u%04x".formatted(character));
            } else {
                quoted.append(character == '"' || character == '\\' ? "\\" : "").appendCodePoint(character);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isUnprintable(int character) {
        return Character.isISOControl(character)
                || Character.getType(character) == Character.SURROGATE
                || (character | 1) == 0xffff;
    }

    public static boolean bit(String text) {
        return switch (Words.normalize(text)) {
            case "1", "true", "on", "yes", "hi", "high" -> true;
            case "0", "false", "off", "no", "lo", "low" -> false;
            default -> throw new BadInputException(expected("on or off", text), "write 1, 0, true, false, on or off");
        };
    }

    /** A number with a decimal point or comma and perhaps an exponent, or a whole one in hexadecimal. 010 is ten. */
    public static BigDecimal decimal(String text) {
        String number = text.strip().replace('\u2212', '-');
        if (HEXADECIMAL.matcher(number).matches()) {
            return new BigDecimal(new BigInteger(number.substring(2), 16));
        }
        if (!DECIMAL.matcher(number).matches()) {
            throw new BadInputException(expected("a number", text));
        }
        return new BigDecimal(number.replace(',', '.'));
    }

    public static long integer(String text, long min, long max) {
        if (GROUPED.matcher(text.strip()).matches()) {
            throw new BadInputException(
                    "'" + text + "' could be a decimal or thousands", "write whole numbers without separators");
        }
        return scaled(text, 0, min, max);
    }

    /** A number with at most so many decimals, as a count of its last decimal place; min and max are such counts. */
    public static long scaled(String text, int decimals, long min, long max) {
        BigDecimal count = decimal(text).movePointRight(decimals);
        if (count.stripTrailingZeros().scale() > 0) {
            throw new BadInputException(
                    expected(decimals == 0 ? "a whole number" : "at most " + decimals + " decimals", text));
        }
        if (count.compareTo(BigDecimal.valueOf(min)) < 0 || count.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw new BadInputException(
                    text.strip() + " is out of range",
                    "the range is " + format(min, decimals) + ".." + format(max, decimals));
        }
        return count.longValueExact();
    }

    /** The reverse of {@link #scaled}, without trailing zeros. */
    public static String format(long count, int decimals) {
        return BigDecimal.valueOf(count, decimals).stripTrailingZeros().toPlainString();
    }

    /** The index of the word among the choices, which are in normal spelling. */
    public static int choice(String text, List<String> choices) {
        int index = choices.indexOf(Words.normalize(text));
        if (index < 0) {
            throw new BadInputException(
                    expected("one of " + String.join(", ", choices), text),
                    Words.nearest(text, choices)
                            .map(near -> "did you mean '" + near + "'?")
                            .orElse(null));
        }
        return index;
    }

    public static <E extends Enum<E>> E choice(String text, Class<E> choices) {
        E[] constants = choices.getEnumConstants();
        List<String> names = Arrays.stream(constants)
                .map(each -> Words.normalize(each.name()))
                .toList();
        return constants[choice(text, names)];
    }

    static String expected(String what, String found) {
        return "expected " + what + ", but found " + (found.isBlank() ? "nothing" : "'" + found + "'");
    }
}
