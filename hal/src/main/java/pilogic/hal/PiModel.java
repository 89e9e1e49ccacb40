package pilogic.hal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The generations of Raspberry Pi, as far as their buses differ. */
@Internal
public enum PiModel {
    /** The Pi 2 and 3, and the Zero 2. */
    PI3,
    PI4,
    PI5;

    /** From the device tree, whose words are such as "Raspberry Pi 400" and "Raspberry Pi Compute Module 5". */
    public static PiModel of(Platform platform) {
        try {
            String words = Files.readString(
                    platform.sysfs().resolve("firmware/devicetree/base/model"), StandardCharsets.ISO_8859_1);
            Matcher number =
                    Pattern.compile("Raspberry Pi (?:Compute Module )?(\\d)").matcher(words);
            int generation = number.find() ? Integer.parseInt(number.group(1)) : 0;
            return generation >= 5 ? PI5 : generation == 4 ? PI4 : PI3;
        } catch (IOException unknown) {
            return PI3;
        }
    }

    /** The line of config.txt after which lines count for this generation alone. */
    public String filter() {
        return "[pi" + number() + "]";
    }

    public int number() {
        return ordinal() + 3;
    }
}
