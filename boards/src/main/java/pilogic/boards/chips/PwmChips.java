package pilogic.boards.chips;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the header's PWM among the kernel's chips, whose numbers change with its version. */
final class PwmChips {
    /** The device is named for its address: RP1's on a Pi 5, else that of PWM0 in the processor. */
    private static final Pattern HEADER = Pattern.compile("1f00098000\\.pwm|\\p{XDigit}{2}20c000\\.pwm");

    static final List<Integer> LINES = List.of(12, 13, 18, 19);

    private PwmChips() {}

    static Optional<Path> ofHeader(Path folder) {
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .map(folder::resolve)
                .filter(chip -> HEADER.matcher(deviceOf(chip)).matches())
                .findFirst();
    }

    /** Whether the Pi has it for some other purpose, such as its fan. */
    static boolean isBuiltIn(Path chip) {
        return deviceOf(chip).endsWith(".pwm");
    }

    /** Before the Pi 5, two lines shared each of two channels. */
    static int channelOf(int line, Path header) {
        return deviceOf(header).startsWith("1f") ? LINES.indexOf(line) : LINES.indexOf(line) % 2;
    }

    private static String deviceOf(Path chip) {
        try {
            return Files.readSymbolicLink(chip.resolve("device")).getFileName().toString();
        } catch (IOException none) {
            return "";
        }
    }
}
