package pilogic.boards.chips;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Wires.Wire;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.hal.Device;
import pilogic.hal.DeviceFiles;
import pilogic.hal.HardwareException;
import pilogic.hal.Input;
import pilogic.hal.Machine;
import pilogic.hal.drivers.Analog;
import pilogic.hal.drivers.Ds18b20;
import pilogic.hal.drivers.Pace;
import pilogic.hal.drivers.Span;

final class Ds18b20Type implements ChipType {
    private static final Span WHOLE_RANGE = new Span(-55, 125);
    private static final String WIRING_FIX = "check its wires and the 4.7 kΩ pull-up to 3.3 V";
    private static final Key<String> ID =
            Key.of("id", "such as 28-0316a2794bff; a lone probe needs none", Ds18b20Type::id);
    private static final Key<Integer> LINE =
            Key.integer("gpio", "the line of the 1-Wire bus", 0, 27).orElse("4");
    private static final Key<Long> POLL =
            Key.time("poll", "the pause between two readings", 1, Times.HOUR).orElse("1s");
    static final Key<Span> CELSIUS =
            Key.span("celsius", "the temperatures for 0 and 1000; on an NAI, leave it out to get degrees");

    @Override
    public String summary() {
        return "A temperature probe, on 1-Wire";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(ID, LINE, POLL);
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.AI, Kind.NAI);
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        return List.of(CELSIUS);
    }

    /** Programs that scale an NAI themselves give its name no unit, and go on getting 0..1000. */
    @Override
    public Gauge gauge(Pin pin, Naming name) {
        boolean givesDegrees = pin.kind() == Kind.NAI && !pin.settings().has(CELSIUS) && !name.equals(Naming.NONE);
        return givesDegrees
                ? Gauge.quantity(pin, "°C", name)
                : Gauge.span(pin, pin.settings().find(CELSIUS).orElse(WHOLE_RANGE), "°C", name);
    }

    @Override
    public Port port(Settings chip) {
        int line = chip.get(LINE);
        return new Port(
                "1-Wire" + chip.find(ID).map(id -> " " + id).orElse(""),
                Map.of(line, "DQ"),
                List.of("dtoverlay=w1-gpio,gpiopin=" + line));
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        return "temperature";
    }

    @Override
    public String examine(Chip chip, Machine machine) {
        List<String> found;
        try {
            found = Ds18b20.probes(devices(chip, machine));
        } catch (IOException failure) {
            throw new HardwareException("cannot list " + failure.getMessage(), "allow this process to read /sys");
        }
        Optional<String> id = chip.settings().find(ID);
        if (id.map(found::contains).orElse(found.size() == 1)) {
            String probe = id.orElseGet(() -> found.get(0));
            try {
                Ds18b20.examine(devices(chip, machine), probe);
                return "found " + probe;
            } catch (IOException failure) {
                throw new HardwareException(probe + ": " + failure.getMessage(), WIRING_FIX);
            }
        }
        throw found.isEmpty()
                ? new HardwareException("no probe is on the bus", WIRING_FIX)
                : new HardwareException("the bus has " + String.join(", ", found), "give one of these as its 'id'");
    }

    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        Wire<Input> wire = wires.inputs().get(0);
        Settings keys = chip.settings();
        Analog<Input> input = new Analog<>(0, Span.UNSCALED, wire.channel());
        return machine.attach(
                chip.port().name(),
                new Ds18b20(devices(chip, machine), keys.find(ID).orElse(null), input, new Pace(keys.get(POLL))));
    }

    private static Path devices(Chip chip, Machine machine) {
        Path devices = machine.platform().sysfs().resolve("bus/w1/devices");
        DeviceFiles.requirePresent(devices, chip.port().config().get(0));
        return devices;
    }

    private static String id(String text) {
        String id = text.strip().toLowerCase(Locale.ROOT);
        if (!id.matches("28-\\p{XDigit}{12}")) {
            throw new BadInputException(
                    "'" + text + "' is not a DS18B20's id",
                    "it is 28- and twelve hex digits, as 'ls /sys/bus/w1/devices' shows");
        }
        return id;
    }
}
