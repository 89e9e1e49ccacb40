package pilogic.boards.chips;

import java.util.Optional;
import pilogic.hal.Device;
import pilogic.hal.Driver;
import pilogic.hal.Machine;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;
import pilogic.hal.Platform;

/** What all chips on SPI have in common. */
abstract class SpiChipType implements ChipType {
    static final Key<Integer> BUS =
            Key.integer("spi", "the bus: N in /dev/spidevN.M", 0, 10).orElse("0");
    static final Key<Integer> SELECT =
            Key.integer("cs", "the chip select: M in /dev/spidevN.M", 0, 2).orElse("0");

    private static final int BOOT_BUS_OF_A_PI_5 = 10;

    abstract Driver driver(Settings chip, Wires wires, Platform.Spi device);

    @Override
    public Port port(Settings chip) {
        if (chip.get(BUS) == BOOT_BUS_OF_A_PI_5) {
            throw chip.refusal(BUS, "SPI 10 leads to a Pi 5's boot memory, not to the header", "use SPI 0 or 1");
        }
        return Port.onBus("SPI " + chip.get(BUS) + "." + chip.get(SELECT), model -> overlay(chip, model));
    }

    @Override
    public final Optional<Overlay> overlay(Settings chip, PiModel model) {
        return Overlay.spi(model, chip.get(BUS), chip.get(SELECT));
    }

    @Override
    public final String examine(Chip chip, Machine machine) {
        connect(chip, machine);
        return "the bus is open; whether the chip is there shows only in its readings";
    }

    @Override
    public final Device open(Chip chip, Wires wires, Machine machine) {
        return machine.attach(
                "SPI " + chip.settings().get(BUS), driver(chip.settings(), wires, connect(chip, machine)));
    }

    Platform.Spi connect(Chip chip, Machine machine) {
        return machine.platform().spi(chip.settings().get(BUS), chip.settings().get(SELECT));
    }
}
