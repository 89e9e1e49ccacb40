package pilogic.boards;

import java.util.stream.IntStream;

/** The Pi's 40-pin header. */
final class Header {
    /** The header pin of each GPIO line, from GPIO0. */
    private static final int[] PINS = {
        27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13
    };

    static final int SIZE = 40;

    private Header() {}

    static boolean hasGpio(int line) {
        return line < PINS.length;
    }

    /** Which way a line's weak resistor pulls until config.txt is read. */
    static boolean isPulledUpAtPowerOn(int line) {
        return line <= 8;
    }

    /** The number of a line's pin, or a dash. */
    static String pinOf(int line) {
        return hasGpio(line) ? Integer.toString(PINS[line]) : "-";
    }

    /** The line on a pin; negative for power and ground. */
    static int lineAt(int pin) {
        return IntStream.range(0, PINS.length)
                .filter(line -> PINS[line] == pin)
                .findFirst()
                .orElse(-1);
    }

    static String nameOf(int pin) {
        return switch (pin) {
            case 1, 17 -> "3.3 V";
            case 2, 4 -> "5 V";
            default -> lineAt(pin) < 0 ? "GND" : "GPIO" + lineAt(pin);
        };
    }
}
