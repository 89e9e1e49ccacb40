package pilogic.boards;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.ChipType;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.Port;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.hal.Channel;
import pilogic.hal.Device;
import pilogic.hal.Machine;
import pilogic.hal.Output;

/** Stands in for all of a real board's hardware. Outputs keep their safe values and interlocks; inputs are set by hand. */
record Rehearsal(Board real) implements ChipType {
    Board board() {
        Chip gpio = real.chips().get(0);
        Chip chip = new Chip("rehearsal", "rehearsal", this, gpio.settings(), port(gpio.settings()));
        Map<Connector, Pin> outputs = new TreeMap<>();
        real.pins().forEach((connector, pin) -> {
            if (!pin.kind().isInput()) {
                outputs.put(connector, new Pin(pin.name(), pin.kind(), chip, pin.place(), pin.settings()));
            }
        });
        // The text is what 'pilogic safe' would act on, and that must not be the real hardware.
        return new Board(
                real.name(),
                real.description(),
                real.unverified(),
                true,
                List.of(chip),
                Collections.unmodifiableMap(outputs),
                Map.of(),
                real.interlocks(),
                Optional.empty(),
                Optional.empty(),
                real.warnings(),
                Board.sim().text());
    }

    @Override
    public String summary() {
        return "Simulated terminals";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.Q, Kind.AQ, Kind.NQ, Kind.NAQ);
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        return List.of();
    }

    @Override
    public Port port(Settings chip) {
        return Port.at("nowhere");
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        return "nowhere";
    }

    @Override
    public boolean needsPi() {
        return false;
    }

    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        Output[] outputs = wires.outputs().stream().map(Wires.Wire::channel).toArray(Output[]::new);
        return new Device() {
            @Override
            public void sample() {
                flush();
            }

            @Override
            public void flush() {
                for (Output output : outputs) {
                    while (output.isPending()) {
                        output.next();
                        output.written(Channel.UNTIL_FAILED);
                    }
                }
            }

            @Override
            public void flushSafe() {
                for (Output output : outputs) {
                    output.safeLevelWritten();
                }
            }

            @Override
            public void close() {}
        };
    }
}
