package pilogic.boards.chips;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import pilogic.boards.Connector.Kind;
import pilogic.boards.yaml.Times;
import pilogic.hal.Device;
import pilogic.hal.HardwareException;
import pilogic.hal.Machine;
import pilogic.hal.drivers.FileSensor;
import pilogic.hal.drivers.Pace;

/** A number that another program, or the kernel, keeps in a file. */
final class FileType implements Probe {
    private static final long RETRY_MILLIS = 100;
    private static final Key<Path> PATH =
            Key.path("path", "the file, which holds one number").required();
    private static final Key<Long> POLL = Probe.poll(10, "1s");
    private static final Key<Long> MAX_AGE = Key.time(
            "max-age", "it fails once the file has not been written for this long", Times.SECOND, 7 * Times.DAY);

    @Override
    public String summary() {
        return "A number in a file";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PATH, POLL, MAX_AGE);
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.I, Kind.NI, Kind.AI, Kind.NAI);
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        return kind.isAnalog() ? List.of(Gauge.FACTOR, Gauge.DECIMALS, Ds18b20Type.CELSIUS, PERCENT, SPAN) : List.of();
    }

    @Override
    public Port port(Settings chip) {
        return Port.at(chip.get(PATH).toString());
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        checkSpan(pin);
        return "number";
    }

    @Override
    public String unit(Settings pin) {
        return "";
    }

    @Override
    public Gauge gauge(Pin pin, Naming name) {
        return pin.settings()
                .find(Gauge.DECIMALS)
                .filter(any -> SPANS.stream().noneMatch(pin.settings()::has))
                .map(decimals -> Gauge.fixed(pin, decimals, name))
                .orElseGet(() -> Probe.super.gauge(pin, name));
    }

    @Override
    public String examine(Chip chip, Machine machine) {
        try {
            return "holds " + read(chip.settings());
        } catch (IOException failure) {
            throw new HardwareException(
                    String.valueOf(failure.getMessage()),
                    "check 'path' and what writes it; the service cannot see /home or /tmp");
        }
    }

    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        List<FileSensor.Feed> feeds = wires.inputs().stream()
                .map(wire -> new FileSensor.Feed(
                        () -> read(chip.settings())
                                * wire.pin().settings().find(Gauge.FACTOR).orElse(1.0),
                        wire.channel()))
                .toList();
        // A file is empty for a moment while it is rewritten.
        return machine.attach(
                "file " + chip.name(),
                new FileSensor(feeds, new Pace(chip.settings().get(POLL)), 2, RETRY_MILLIS));
    }

    private static double read(Settings chip) throws IOException {
        Path file = chip.get(PATH);
        double number = FileSensor.number(file);
        if (chip.has(MAX_AGE)
                && System.currentTimeMillis() - Files.getLastModifiedTime(file).toMillis() > chip.get(MAX_AGE)) {
            throw new IOException(file + " has not been written for " + Times.format(chip.get(MAX_AGE)));
        }
        return number;
    }
}
