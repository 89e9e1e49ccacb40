package pilogic.boards.chips;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Wires.Wire;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.hal.Channel;
import pilogic.hal.Input;
import pilogic.hal.drivers.Analog;
import pilogic.hal.drivers.Span;

/** What all chips that turn volts into numbers, or numbers into volts, have in common. */
interface Converter extends ChipType {
    Key<Long> POLL = Key.time("poll", "the pause between two rounds of readings", 1, Times.MINUTE)
            .orElse("20ms");
    Key<Integer> VREF = Key.of("vref", "the reference, in volts", text -> millivolts(text, 250, 5500))
            .orElse("3.3");
    Key<Span> VOLTS = Key.span("volts", "the voltages at the chip for 0 and 1000; its whole range unless given");

    Key<Span> MILLIAMPS =
            Key.span("milliamps", "in place of 'volts': a loop's currents for 0 and 1000, such as [4, 20]");
    Key<Double> SHUNT = Key.of(
                    "shunt",
                    "the ohms that turn the loop's current into a voltage",
                    text -> Scalars.scaled(text, 2, 100, 100_000) / 100.0)
            .orElse("120");

    /** Transmitters signal their own failure with currents beyond these, as NAMUR NE 43 has it. */
    Input.Plausible LIVE_LOOP = new Input.Plausible(
            3.6,
            "the loop is broken, with less than 3.6 mA; check its wires and supply",
            21,
            "the loop is shorted, with more than 21 mA; check its wires and 'shunt'");

    static int millivolts(String text, int min, int max) {
        return (int) Scalars.scaled(text.replaceFirst("(?i)\\s*v$", ""), 3, min, max);
    }

    int channelCount();

    int fullScaleMillivolts(Settings chip);

    default Key<Integer> channelKey() {
        Key<Integer> key = Key.integer("channel", "0.." + (channelCount() - 1), 0, channelCount() - 1);
        return channelCount() == 1 ? key.orElse("0") : key.required();
    }

    @Override
    default Set<Kind> kinds() {
        return Set.of(Kind.AI, Kind.NAI);
    }

    @Override
    default List<Key<?>> pinKeys(Kind kind) {
        return kind.isInput()
                ? List.of(channelKey(), VOLTS, MILLIAMPS, SHUNT, Gauge.READS)
                : List.of(channelKey(), VOLTS);
    }

    @Override
    default Gauge gauge(Pin pin, Naming name) {
        return pin.settings()
                .find(MILLIAMPS)
                .map(loop -> Gauge.span(pin, loop, "mA", name))
                .orElseGet(() -> Gauge.span(pin, Span.UNSCALED, "", name));
    }

    @Override
    default String place(Settings chip, Kind kind, Settings pin) {
        if (pin.has(MILLIAMPS) && pin.has(VOLTS)) {
            throw pin.refusal(MILLIAMPS, "give either 'volts' or 'milliamps'", null);
        } else if (pin.has(SHUNT) && !pin.has(MILLIAMPS)) {
            throw pin.refusal(SHUNT, "'shunt' is for a current loop", "add milliamps: [4, 20]");
        }
        for (Span loop : pin.find(MILLIAMPS).stream().toList()) {
            double most = Math.max(loop.low(), loop.high());
            if (Math.min(loop.low(), loop.high()) < 0 || most * pin.get(SHUNT) > fullScaleMillivolts(chip)) {
                throw pin.refusal(
                        MILLIAMPS,
                        "with this shunt, the currents go beyond this chip's 0.."
                                + Scalars.format(fullScaleMillivolts(chip), 3) + " V",
                        "20 mA through 120 ohms are 2.4 V");
            }
        }
        return "channel " + pin.get(channelKey());
    }

    @Override
    default Optional<String> doubt(Pin pin) {
        int fullScale = fullScaleMillivolts(pin.chip().settings());
        return pin.settings()
                .find(VOLTS)
                .filter(span -> Math.min(span.low(), span.high()) < 0
                        || Math.round(Math.max(span.low(), span.high()) * 1000) > fullScale)
                .map(span -> "'volts' goes beyond this chip's 0.." + Scalars.format(fullScale, 3)
                        + " V; it means the voltage at the chip, behind any divider");
    }

    default <C extends Channel> Analog<C> analog(Settings chip, Wire<C> wire) {
        Span span = wire.pin()
                .settings()
                .find(VOLTS)
                .map(volts -> volts.over(fullScaleMillivolts(chip) / 1000.0))
                .orElse(Span.WHOLE);
        return new Analog<>(wire.get(channelKey()), span, wire.channel());
    }

    default List<Analog<Input>> analogInputs(Settings chip, Wires wires) {
        return wires.inputs().stream()
                .map(wire -> wire.pin().settings().has(MILLIAMPS) ? loop(chip, wire) : analog(chip, wire))
                .toList();
    }

    /** It gives milliamps. A loop that begins at 0 mA cannot tell a break from a reading. */
    private Analog<Input> loop(Settings chip, Wire<Input> wire) {
        Span currents = wire.get(MILLIAMPS);
        if (Math.min(currents.low(), currents.high()) >= 4 && Math.max(currents.low(), currents.high()) <= 20) {
            wire.channel().believe(LIVE_LOOP);
        }
        return new Analog<>(
                wire.get(channelKey()),
                Span.UNSCALED.over(fullScaleMillivolts(chip) / wire.get(SHUNT)),
                wire.channel());
    }
}
