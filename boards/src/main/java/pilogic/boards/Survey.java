package pilogic.boards;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.Words;
import pilogic.hal.CheckedI2c;
import pilogic.hal.HardwareException;
import pilogic.hal.Internal;
import pilogic.hal.Machine;
import pilogic.hal.Platform;
import pilogic.hal.drivers.KernelSensors;

/**
 * What can be found on a Pi without a board file. Looking reads one byte from each I2C address, and switches nothing.
 *
 * @param profile the likeliest, if anything speaks for one
 */
@Internal
public record Survey(List<String> finds, Optional<String> profile) {
    public static Survey of(Path root, boolean asksTheBus) {
        return of(root, asksTheBus ? answering(Board::raspberryPi) : List.of());
    }

    static Survey of(Path root, List<Integer> addresses) {
        Path sysfs = root.resolve("sys");
        List<String> finds = new ArrayList<>();
        String hat = read(sysfs.resolve("firmware/devicetree/base/hat/product"));
        Stream.of(read(sysfs.resolve("firmware/devicetree/base/model")), hat)
                .filter(text -> !text.isEmpty())
                .forEach(finds::add);
        if (!addresses.isEmpty()) {
            finds.add(addresses.stream()
                    .map(address -> "0x" + Integer.toHexString(address))
                    .collect(Collectors.joining(", ", "chips on I2C 1 at ", "")));
        }
        namesIn(sysfs.resolve("bus/w1/devices"))
                .filter(name -> name.startsWith("28-"))
                .forEach(id -> finds.add("a DS18B20, " + id));
        for (KernelSensors family : KernelSensors.values()) {
            family.list(sysfs).forEach(sensor -> finds.add("the kernel's sensor " + sensor.name()));
        }
        namesIn(root.resolve("dev/serial/by-id"))
                .forEach(name -> finds.add("a serial adapter, /dev/serial/by-id/" + name));
        return new Survey(finds, Optional.ofNullable(guess(Words.normalize(hat), addresses)));
    }

    private static @Nullable String guess(String hat, List<Integer> addresses) {
        if (hat.contains("automation")) {
            return hat.contains("phat") ? "automation-phat" : "automation-hat";
        } else if (hat.contains("piface")) {
            return "piface-digital-2";
        } else if (addresses.containsAll(List.of(0x20, 0x21))) {
            return "full";
        }
        return addresses.contains(0x3f) ? "sequent-8-relays" : null;
    }

    private static List<Integer> answering(Supplier<Platform> platform) {
        List<Integer> found = new ArrayList<>();
        try (Machine machine = new Machine(platform)) {
            new CheckedI2c(machine.platform(), 1, 0x08).requireFreeBus();
            // Expanders, sensors and converters lie here. The memories of HATs and modules, which lie above, are left
            // alone.
            for (int address = 0x20; address < 0x50; address++) {
                try {
                    machine.platform().i2c(1, address).transfer(new byte[1], 0, 1);
                    found.add(address);
                } catch (IOException | HardwareException nobody) {
                    // Or a driver of the kernel has it, and is listed by its name.
                }
            }
        } catch (IOException | HardwareException noBus) {
            // It is no Pi, or I2C is not switched on yet.
        }
        return found;
    }

    private static Stream<String> namesIn(Path folder) {
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1)
                    .replaceAll("\\p{Cc}", "")
                    .strip();
        } catch (IOException absent) {
            return "";
        }
    }
}
