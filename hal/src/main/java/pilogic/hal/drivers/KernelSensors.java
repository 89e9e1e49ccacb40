package pilogic.hal.drivers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import pilogic.hal.Internal;

/**
 * The two families of the kernel's sensor drivers. Files and units are those of sysfs-bus-iio and sysfs-class-hwmon in
 * the kernel's Documentation/ABI.
 */
@Internal
public enum KernelSensors {
    IIO("bus/iio/devices"),
    HWMON("class/hwmon");

    /** The kernel's number, times the factor, is in this unit. */
    public record Unit(String name, double factor) {}

    /** A device that the kernel has. Its folder's number changes from boot to boot. */
    public record Found(String name, Path folder) {
        /** Whether it hangs on the device so named, such as 1-0076 or spi0.1. */
        public boolean isOn(String parent) {
            for (Path part : folder) {
                if (part.toString().equals(parent)) {
                    return true;
                }
            }
            return false;
        }

        /** The name of what it hangs on. */
        public String parent() {
            int above = folder.getNameCount() - (folder.toString().matches(".*/hwmon/hwmon\\d+") ? 3 : 2);
            return folder.getName(Math.max(0, above)).toString();
        }
    }

    private final String folder;

    KernelSensors(String folder) {
        this.folder = folder;
    }

    public List<Found> list(Path sysfs) {
        List<Found> found = new ArrayList<>();
        for (String entry : namesIn(sysfs.resolve(folder))) {
            try {
                Path device = sysfs.resolve(folder).resolve(entry).toRealPath();
                found.add(new Found(Files.readString(device.resolve("name")).strip(), device));
            } catch (IOException nameless) {
                // A buffer, or a device that has just gone.
            }
        }
        return found;
    }

    /** Of a channel such as temp1 or humidityrelative. Its name is empty where the kernel's own is passed on. */
    public Unit unitOf(String channel) {
        return switch (typeOf(channel)) {
            case "temp" -> new Unit("°C", 1e-3);
            case "humidity", "humidityrelative" -> new Unit("%", 1e-3);
            case "in", "voltage" -> new Unit("V", 1e-3);
            case "curr", "current" -> new Unit("A", 1e-3);
            case "power" -> new Unit("W", this == IIO ? 1e-3 : 1e-6);
            case "energy" -> new Unit("J", this == IIO ? 1 : 1e-6);
            case "pressure" -> new Unit("hPa", 10);
            case "illuminance" -> new Unit("lx", 1);
            case "distance" -> new Unit("m", 1);
            case "concentration" -> new Unit("%", 1);
            case "fan" -> new Unit("rpm", 1);
            default -> new Unit("", 1);
        };
    }

    /** In the channel's {@link #unitOf unit}. */
    public double read(Path device, String channel) throws IOException {
        String stem = this == IIO ? "in_" + channel : channel;
        Path processed = device.resolve(stem + "_input");
        Path raw = device.resolve(stem + "_raw");
        if (Files.exists(processed)) {
            return FileSensor.number(processed) * unitOf(channel).factor;
        } else if (!Files.exists(raw)) {
            throw new IOException(
                    "it has no channel " + channel + "; choose from " + String.join(", ", channels(device)));
        }
        return (FileSensor.number(raw) + setting(device, channel, "offset", 0))
                * setting(device, channel, "scale", 1)
                * unitOf(channel).factor;
    }

    public List<String> channels(Path device) {
        return namesIn(device).stream()
                .filter(name -> name.matches(".*_(input|raw)"))
                .map(name -> name.replaceAll("^in_|_(input|raw)$", ""))
                .distinct()
                .toList();
    }

    /** A channel's own, or else that of all channels of its type. */
    private static double setting(Path device, String channel, String name, double usual) throws IOException {
        String type = typeOf(channel);
        for (String owner : List.of(channel, channel.contains("-") ? type + "-" + type : type)) {
            Path file = device.resolve("in_" + owner + "_" + name);
            if (Files.exists(file)) {
                return FileSensor.number(file);
            }
        }
        return usual;
    }

    private static String typeOf(String channel) {
        return channel.replaceFirst("[^a-z].*", "");
    }

    private static List<String> namesIn(Path folder) {
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted()
                .toList();
    }
}
