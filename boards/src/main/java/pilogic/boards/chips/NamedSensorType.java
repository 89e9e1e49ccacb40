package pilogic.boards.chips;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;
import pilogic.hal.drivers.FileSensor;
import pilogic.hal.drivers.KernelSensors;
import pilogic.hal.drivers.Pace;

/** A sensor of the kernel's whose name, channels and overlay are known. */
class NamedSensorType extends KernelSensorType {
    private final String name;
    private final String summary;
    private final List<String> quantities;
    private final List<String> channels;

    /** @param channels in pairs: a quantity, and the kernel's name for its channel */
    NamedSensorType(KernelSensors family, String name, String summary, String... channels) {
        super(family);
        this.name = name;
        this.summary = summary;
        this.quantities = IntStream.range(0, channels.length / 2)
                .mapToObj(i -> channels[2 * i])
                .toList();
        this.channels = IntStream.range(0, channels.length / 2)
                .mapToObj(i -> channels[2 * i + 1])
                .toList();
    }

    static ChipType bme280() {
        return new OnI2c(
                KernelSensors.IIO,
                "bme280",
                "Temperature, humidity and air pressure",
                List.of(0x76, 0x77),
                "temperature",
                "temp",
                "humidity",
                "humidityrelative",
                "pressure",
                "pressure");
    }

    static ChipType bh1750() {
        return new OnI2c(KernelSensors.IIO, "bh1750", "Light", List.of(0x23, 0x5c), "light", "illuminance");
    }

    static ChipType hygrometer(String name, Integer... addresses) {
        return new OnI2c(
                KernelSensors.HWMON,
                name,
                "Temperature and humidity",
                List.of(addresses),
                "temperature",
                "temp1",
                "humidity",
                "humidity1");
    }

    static ChipType ina219() {
        return new Ina219();
    }

    static ChipType dht22() {
        return new Dht22();
    }

    static ChipType piTemperature() {
        return new NamedSensorType(
                KernelSensors.HWMON, "cpu_thermal", "The temperature of the Pi's processor", "temperature", "temp1");
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(Probe.poll(100, "2s"), SYSFS);
    }

    @Override
    public Port port(Settings chip) {
        return Port.at("the processor");
    }

    @Override
    final Key<String> channelKey() {
        return Key.of(
                        "channel",
                        String.join(", ", quantities),
                        text -> quantities.get(Scalars.choice(text, quantities)))
                .offering(quantities.toArray(String[]::new))
                .orElse(quantities.get(0));
    }

    @Override
    final String channel(Settings pin) {
        return channels.get(quantities.indexOf(pin.get(channelKey())));
    }

    @Override
    boolean matches(Settings chip, KernelSensors.Found found) {
        return found.name().equals(name);
    }

    @Override
    String fix(Chip chip) {
        List<String> config = chip.port().config();
        return config.isEmpty()
                ? "run it on a Raspberry Pi"
                : "check its wires, add '" + config.get(config.size() - 1)
                        + "' to /boot/firmware/config.txt and reboot";
    }

    final String kernelName() {
        return name;
    }

    private static class OnI2c extends NamedSensorType {
        final Key<Integer> address;
        private final boolean hasOneAddress;

        OnI2c(KernelSensors family, String name, String what, List<Integer> addresses, String... channels) {
            super(family, name, what + ", on I2C", channels);
            List<String> choices = addresses.stream()
                    .map(each -> "0x" + Integer.toHexString(each))
                    .toList();
            hasOneAddress = addresses.size() == 1;
            address = Key.of("address", "its address on the bus", text -> {
                        int given = (int) Scalars.integer(text, 0, 255);
                        if (!addresses.contains(given)) {
                            throw new BadInputException(
                                    "this chip cannot have the address " + text,
                                    "choose from " + String.join(", ", choices));
                        }
                        return given;
                    })
                    .offering(choices.toArray(String[]::new))
                    .orElse(choices.get(0));
        }

        @Override
        public List<Key<?>> keys() {
            return Stream.concat(Stream.<Key<?>>of(I2cChipType.BUS, address), super.keys().stream())
                    .toList();
        }

        @Override
        public Port port(Settings chip) {
            Port bus = onI2c(chip, chip.get(address));
            int number = chip.get(I2cChipType.BUS);
            String overlay = "dtoverlay=i2c-sensor," + kernelName()
                    + (hasOneAddress ? "" : ",addr=0x" + Integer.toHexString(chip.get(address)))
                    + (number == 1 ? "" : ",i2c" + number);
            return bus.config().isEmpty()
                    ? bus
                    : new Port(bus.name(), bus.lines(), List.of(bus.config().get(0), overlay));
        }

        @Override
        public final Optional<Overlay> overlay(Settings chip, PiModel model) {
            return Overlay.i2c(model, chip.get(I2cChipType.BUS));
        }

        @Override
        final boolean matches(Settings chip, KernelSensors.Found found) {
            return super.matches(chip, found) && found.isOn(i2cName(chip, chip.get(address)));
        }

        /** Without an overlay, the kernel can be told of a chip through a file. */
        @Override
        String fix(Chip chip) {
            return chip.port().config().size() == 2
                    ? super.fix(chip)
                    : "check its wires, and run 'echo %s 0x%x | sudo tee /sys/bus/i2c/devices/i2c-%d/new_device' at each boot"
                            .formatted(
                                    kernelName(),
                                    chip.settings().get(address),
                                    chip.settings().get(I2cChipType.BUS));
        }
    }

    private static final class Ina219 extends OnI2c {
        private static final Key<Long> SHUNT = Key.of(
                        "shunt", "its shunt, in ohms", text -> Scalars.scaled(text, 6, 1, 100_000_000))
                .orElse("0.1");

        Ina219() {
            super(
                    KernelSensors.HWMON,
                    "ina219",
                    "Direct voltage, current and power",
                    IntStream.range(0x40, 0x50).boxed().toList(),
                    "voltage",
                    "in1",
                    "current",
                    "curr1",
                    "power",
                    "power1");
        }

        @Override
        public List<Key<?>> keys() {
            return Stream.concat(Stream.<Key<?>>of(SHUNT), super.keys().stream())
                    .toList();
        }

        @Override
        public Port port(Settings chip) {
            return onI2c(chip, chip.get(address));
        }

        /** The kernel assumes a shunt of its own, which only root could change. */
        @Override
        double read(Settings chip, Path device, String channel) throws IOException {
            double reading = super.read(chip, device, channel);
            return channel.equals("in1")
                    ? reading
                    : reading * FileSensor.number(device.resolve("shunt_resistor")) / chip.get(SHUNT);
        }
    }

    private static final class Dht22 extends NamedSensorType {
        private static final Key<Integer> LINE =
                Key.integer("gpio", "the line of its data wire", 0, 27).orElse("4");
        private static final long LEAST_PAUSE_MILLIS = 2100;

        /** The kernel times its bits by interrupts, and often misses one. */
        private static final int TRIES = 8;

        Dht22() {
            super(
                    KernelSensors.IIO,
                    "dht11",
                    "Temperature and humidity, on one GPIO line; also the DHT11",
                    "temperature",
                    "temp",
                    "humidity",
                    "humidityrelative");
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(LINE, Probe.poll(LEAST_PAUSE_MILLIS, "5s"), SYSFS);
        }

        @Override
        public Port port(Settings chip) {
            int line = chip.get(LINE);
            return new Port("GPIO" + line, Map.of(line, "DATA"), List.of("dtoverlay=dht11,gpiopin=" + line));
        }

        /** The overlay names the device after its line, in hexadecimal. */
        @Override
        boolean matches(Settings chip, KernelSensors.Found found) {
            String line = Integer.toHexString(chip.get(LINE));
            return List.of("dht11@" + line, line + ".dht11", "dht11").contains(found.name());
        }

        @Override
        FileSensor driver(List<FileSensor.Feed> feeds, Pace pace) {
            return new FileSensor(feeds, pace, TRIES, LEAST_PAUSE_MILLIS);
        }
    }
}
