package pilogic.boards.chips;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilogic.boards.Connector.Kind;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.hal.Driver;
import pilogic.hal.Machine;
import pilogic.hal.Platform;
import pilogic.hal.drivers.Max31865;
import pilogic.hal.drivers.Pace;
import pilogic.hal.drivers.Span;

final class Max31865Type extends SpiChipType {
    /** What a LOGO! AM 2 PT100 turns into 0..1000. */
    private static final Span MODULE_RANGE = new Span(-50, 200);

    enum Sensor {
        PT100,
        PT1000
    }

    private static final Key<Sensor> SENSOR =
            Key.choice("sensor", "pt100 or pt1000", Sensor.class).orElse("pt100");
    private static final Key<Integer> WIRES =
            Key.integer("wires", "how the probe is wired: 2, 3 or 4", 2, 4).orElse("2");
    private static final Key<Double> REFERENCE = Key.of(
            "reference",
            "the reference resistor's ohms; 430, or 4300 for a PT1000, unless given",
            text -> Scalars.scaled(text, 2, 20_000, 1_000_000) / 100.0);
    private static final Key<Boolean> MAINS = Key.of(
                    "mains", "the hum to reject: 50 or 60 Hz", text -> Scalars.choice(text, List.of("50", "60")) == 0)
            .offering("50", "60")
            .orElse("50");
    private static final Key<Long> POLL =
            Key.time("poll", "the pause between two readings", 1, Times.HOUR).orElse("500ms");

    @Override
    public String summary() {
        return "A PT100 or PT1000 probe, on SPI";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(BUS, SELECT, SENSOR, WIRES, REFERENCE, MAINS, POLL);
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.AI, Kind.NAI);
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        return List.of(Ds18b20Type.CELSIUS);
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        return "temperature";
    }

    @Override
    public Gauge gauge(Pin pin, Naming name) {
        Optional<Span> span = pin.settings().find(Ds18b20Type.CELSIUS);
        return span.isEmpty() && pin.kind() == Kind.NAI
                ? Gauge.quantity(pin, "°C", name)
                : Gauge.span(pin, span.orElse(MODULE_RANGE), "°C", name);
    }

    @Override
    Platform.Spi connect(Chip chip, Machine machine) {
        return machine.platform()
                .spiInMode1(chip.settings().get(BUS), chip.settings().get(SELECT));
    }

    @Override
    Driver driver(Settings chip, Wires wires, Platform.Spi device) {
        double nominal = chip.get(SENSOR) == Sensor.PT100 ? 100 : 1000;
        return new Max31865(
                device,
                new Max31865.Circuit(
                        nominal, chip.find(REFERENCE).orElse(4.3 * nominal), chip.get(WIRES) == 3, chip.get(MAINS)),
                wires.inputs().stream().map(Wires.Wire::channel).toList(),
                new Pace(chip.get(POLL)));
    }
}
