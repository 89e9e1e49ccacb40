package pilogic.hal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Says what to do about a kernel file that is missing or out of reach. */
public final class DeviceFiles {
    private DeviceFiles() {}

    /** @param configLine the line of config.txt that makes the file appear */
    public static void requirePresent(Path file, String configLine) {
        if (!Files.exists(file)) {
            throw new HardwareException(
                    file + " does not exist", "add '" + configLine + "' to /boot/firmware/config.txt and reboot");
        }
    }

    /** @param overlay empty if this Pi has no such bus of its own */
    @Internal
    public static void requireBus(Path file, Optional<Overlay> overlay) {
        if (overlay.isPresent()) {
            requirePresent(file, overlay.get().config());
        } else if (!Files.exists(file)) {
            throw new HardwareException(
                    file + " does not exist, and this model of Pi has no such bus",
                    "use I2C 1, or SPI 0 or 1, which every model has");
        }
    }

    /** The overlay gives the kernel the bus. Programs get it from a module that Raspberry Pi OS Lite does not load. */
    @Internal
    public static void requireI2c(Path file, Path sysfs, Optional<Overlay> overlay) {
        if (!Files.exists(file) && !Files.exists(sysfs.resolve("class/i2c-dev"))) {
            boolean isOn = Files.exists(
                    sysfs.resolve("bus/i2c/devices").resolve(file.getFileName().toString()));
            String first = overlay.filter(any -> !isOn)
                    .map(each -> ", add '" + each.config() + "' to /boot/firmware/config.txt")
                    .orElse("");
            throw new HardwareException(
                    file + " does not exist: the kernel module i2c-dev is not loaded",
                    "run 'echo i2c-dev | sudo tee /etc/modules-load.d/i2c-dev.conf'" + first + " and reboot");
        }
        requireBus(file, overlay);
    }
    /** @param group the group that Raspberry Pi OS gives the file */
    public static void requireWritable(Path file, String group) {
        if (!Files.isWritable(file)) {
            String user = System.getProperty("user.name");
            throw new HardwareException(
                    "no permission to use " + file,
                    "run 'sudo usermod -aG " + group + " " + user + "', then log in again or restart the service");
        }
    }
}
