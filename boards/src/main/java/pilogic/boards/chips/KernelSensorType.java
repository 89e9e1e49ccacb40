package pilogic.boards.chips;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pilogic.boards.Connector.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Device;
import pilogic.hal.HardwareException;
import pilogic.hal.Machine;
import pilogic.hal.Overlay;
import pilogic.hal.drivers.FileSensor;
import pilogic.hal.drivers.KernelSensors;
import pilogic.hal.drivers.Pace;

/** The chip types {@code iio} and {@code hwmon}: any sensor that the kernel has a driver for. */
class KernelSensorType implements Probe {
    static final Key<Path> SYSFS = Key.path("sysfs", "where the kernel's files are, if not in /sys");
    private static final Key<String> NAME =
            Key.text("name", "as the device's file 'name' has it").required();
    private static final Key<Integer> ADDRESS =
            Key.integer("address", "its I2C address, to tell two of one name apart", 0x03, 0x77);
    private static final Key<String> DEVICE =
            Key.text("device", "in place of 'address': what it hangs on, such as spi0.1");
    private static final Key<String> CHANNEL = Key.of(
                    "channel",
                    "the kernel's name for it, such as temp1 or humidityrelative",
                    KernelSensorType::channelName)
            .required();
    private static final Key<Long> POLL = Probe.poll(10, "2s");
    private static final long RETRY_MILLIS = 250;

    final KernelSensors family;

    KernelSensorType(KernelSensors family) {
        this.family = family;
    }

    @Override
    public String summary() {
        return "Any sensor with " + (family == KernelSensors.IIO ? "an IIO" : "a hwmon") + " driver in the kernel";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(NAME, I2cChipType.BUS, ADDRESS, DEVICE, POLL, SYSFS);
    }

    @Override
    public final Set<Kind> kinds() {
        return Set.of(Kind.AI, Kind.NAI);
    }

    @Override
    public final List<Key<?>> pinKeys(Kind kind) {
        return List.of(channelKey(), Ds18b20Type.CELSIUS, PERCENT, SPAN);
    }

    @Override
    public Port port(Settings chip) {
        if (chip.has(ADDRESS) && chip.has(DEVICE)) {
            throw chip.refusal(DEVICE, "give either 'address' or 'device'", null);
        }
        return chip.find(ADDRESS)
                .map(address -> onI2c(chip, address))
                .orElseGet(() -> Port.at(chip.get(NAME)
                        + chip.find(DEVICE).map(device -> " on " + device).orElse("")));
    }

    @Override
    public final String place(Settings chip, Kind kind, Settings pin) {
        checkSpan(pin);
        return pin.get(channelKey());
    }

    @Override
    public final String unit(Settings pin) {
        return family.unitOf(channel(pin)).name();
    }

    @Override
    public final String examine(Chip chip, Machine machine) {
        try {
            Path device = find(chip);
            return "found as " + device.getFileName() + ", with " + String.join(", ", family.channels(device));
        } catch (IOException missing) {
            throw new HardwareException(absence(chip), fix(chip));
        }
    }

    @Override
    public final Device open(Chip chip, Wires wires, Machine machine) {
        List<FileSensor.Feed> feeds = wires.inputs().stream()
                .map(wire -> new FileSensor.Feed(
                        () -> read(
                                chip.settings(), find(chip), channel(wire.pin().settings())),
                        wire.channel()))
                .toList();
        return machine.attach(
                "sensor " + chip.name(), driver(feeds, new Pace(chip.settings().get(POLL))));
    }

    FileSensor driver(List<FileSensor.Feed> feeds, Pace pace) {
        return new FileSensor(feeds, pace, 2, RETRY_MILLIS);
    }

    Key<String> channelKey() {
        return CHANNEL;
    }

    /** As the kernel names it. */
    String channel(Settings pin) {
        return pin.get(CHANNEL);
    }

    double read(Settings chip, Path device, String channel) throws IOException {
        return family.read(device, channel);
    }

    boolean matches(Settings chip, KernelSensors.Found found) {
        return found.name().equals(chip.get(NAME))
                && chip.find(ADDRESS)
                        .map(address -> i2cName(chip, address))
                        .or(() -> chip.find(DEVICE))
                        .map(found::isOn)
                        .orElse(true);
    }

    String fix(Chip chip) {
        return "load its overlay or module, and check its 'name' and 'address'";
    }

    static Port onI2c(Settings chip, int address) {
        int bus = chip.get(I2cChipType.BUS);
        return Port.onBus(
                "I2C " + bus + ", address 0x" + Integer.toHexString(address), model -> Overlay.i2c(model, bus));
    }

    static String i2cName(Settings chip, int address) {
        return "%d-%04x".formatted(chip.get(I2cChipType.BUS), address);
    }

    /** Anew for each reading: a driver that is loaded again takes another number, and another may get the old one. */
    private Path find(Chip chip) throws IOException {
        List<KernelSensors.Found> found = all(chip).stream()
                .filter(each -> matches(chip.settings(), each))
                .toList();
        if (found.size() != 1) {
            throw new IOException(absence(chip) + "; " + fix(chip));
        }
        return found.get(0).folder();
    }

    private String absence(Chip chip) {
        List<KernelSensors.Found> all = all(chip);
        boolean isAmbiguous = all.stream().anyMatch(each -> matches(chip.settings(), each));
        return (isAmbiguous ? "the kernel has several such sensors" : "the kernel has no such sensor")
                + (all.isEmpty()
                        ? ""
                        : all.stream()
                                .map(each -> each.name() + " on " + each.parent())
                                .collect(Collectors.joining(", ", " (it has ", ")")));
    }

    private List<KernelSensors.Found> all(Chip chip) {
        return family.list(chip.settings().find(SYSFS).orElse(Path.of("/sys")));
    }

    private static String channelName(String text) {
        String name = text.strip().replaceAll("^in_|_(input|raw)$", "");
        if (!name.matches("[a-z][\\w-]{0,60}")) {
            throw new BadInputException(
                    "'" + text + "' is not a channel", "'pilogic doctor' lists a sensor's channels");
        }
        return name;
    }
}
