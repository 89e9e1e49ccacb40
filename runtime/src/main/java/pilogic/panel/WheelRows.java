package pilogic.panel;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Scalars;
import pilogic.engine.Signal;

/** From a signal's value to its wheels, and back. */
final class WheelRows {
    private static final List<String> SIGNS = List.of("+", "-");
    private static final String NEVER = "--";
    private static final String LETTERS =
            " ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789" + "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    private WheelRows() {}

    static WheelRow of(Signal signal, Moment now) {
        String text = Readings.format(signal, now.values());
        return of(signal.kind(), now.get(signal), text, Readings.decimals(signal, now.values()), isLong(signal, now));
    }

    /** @param isLong whether a time has five places for its hours */
    static WheelRow of(Kind kind, long value, int decimals, boolean isLong) {
        return of(kind, value, Readings.setting(kind, value, decimals), decimals, isLong);
    }

    /** A wheel for each character. As on the module, down goes from the space to A, and up to the signs. */
    static WheelRow letters(String text, int length) {
        WheelRow draft = new WheelRow();
        Text.padded(text, length).codePoints().mapToObj(Character::toString).forEach(face -> {
            Stream<String> letters =
                    new StringBuilder(LETTERS).reverse().chars().mapToObj(Character::toString);
            draft.wheel(Stream.concat(letters, Stream.of(face)).distinct().toList(), face);
        });
        return draft;
    }

    private static WheelRow of(Kind kind, long value, String text, int decimals, boolean isLong) {
        WheelRow draft = new WheelRow();
        if (kind.min() < 0 && (kind.isNumber() || kind.isTime())) {
            draft.wheel(SIGNS, value < 0 ? "-" : "+");
        }
        return switch (kind.form()) {
            case BIT -> draft.wheel(List.of("Off", "On"), text);
            case CHOICE -> draft.wheel(kind.choices(), text);
            case POWER_OF_TWO -> draft.wheel(powersOfTwo(kind), text);
            case TIME -> duration(draft, text.replace("-", ""), isLong);
            case TIME_OF_DAY -> timeOfDay(draft, text);
            case DAYS -> days(draft, text);
            case DATE -> date(draft, text);
            default -> number(draft, kind, Math.abs(value), decimals);
        };
    }

    /** What the wheels say, as {@link Actions#set} takes it. Refuses a value that the signal cannot have. */
    static String valueOf(WheelRow draft, Signal signal, Moment now) {
        return valueOf(draft, signal.kind(), Readings.decimals(signal, now.values()));
    }

    static String valueOf(WheelRow draft, Kind kind, int decimals) {
        String text = draft.text().replaceFirst("^\\+", "");
        if (kind.form() == Kind.Form.NUMBER) {
            return kind.format(Scalars.scaled(text, decimals, kind.min(), kind.max()));
        }
        boolean isNever = kind.form() == Kind.Form.TIME_OF_DAY && text.startsWith(NEVER);
        return kind.format(kind.parse(isNever ? "--:--" : text));
    }

    private static WheelRow number(WheelRow draft, Kind kind, long magnitude, int decimals) {
        int count = Long.toString(Math.max(kind.max(), -kind.min())).length();
        String digits = Text.digits(magnitude, Math.max(count, decimals + 1));
        int point = digits.length() - decimals;
        return draft.digits(decimals == 0 ? digits : digits.substring(0, point) + "." + digits.substring(point));
    }

    private static boolean isLong(Signal signal, Moment now) {
        return Parameters.partOf(signal, now.layout())
                .filter(part -> part.type().equals("hours-counter"))
                .isPresent();
    }

    private static WheelRow duration(WheelRow draft, String text, boolean isLong) {
        int unit = text.length() - 1;
        String digits = text.substring(0, unit);
        return draft.digits(isLong ? "0".repeat(Math.max(0, "99999:59".length() - unit)) + digits : digits)
                .wheel(List.of("s", "m", "h"), text.substring(unit));
    }

    private static WheelRow timeOfDay(WheelRow draft, String text) {
        List<String> hours = Stream.concat(WheelRow.numbers(0, 24, 2).stream(), Stream.of(NEVER))
                .toList();
        String rest = text.substring(3).replace('-', '0');
        return draft.wheel(hours, text.substring(0, 2))
                .fixed(":")
                .wheel(WheelRow.numbers(0, 5, 1), rest.substring(0, 1))
                .digits(rest.substring(1));
    }

    private static WheelRow days(WheelRow draft, String text) {
        for (int day = 0; day < 7; day++) {
            draft.wheel(List.of("-", "MTWTFSS".substring(day, day + 1)), text.substring(day, day + 1));
        }
        return draft;
    }

    /** 2027-03-01, 03-01 or **-01. */
    private static WheelRow date(WheelRow draft, String text) {
        int month = text.length() - "03-01".length();
        List<String> months = text.startsWith("**") ? List.of("**") : WheelRow.numbers(1, 12, 2);
        return draft.digits(text.substring(0, month))
                .wheel(months, text.substring(month, month + 2))
                .fixed("-")
                .wheel(WheelRow.numbers(1, 31, 2), text.substring(month + 3));
    }

    private static List<String> powersOfTwo(Kind kind) {
        return LongStream.iterate(kind.min(), power -> power <= kind.max(), power -> 2 * power)
                .mapToObj(Long::toString)
                .toList();
    }
}
