package pilogic.boards.chips;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.hal.CheckedI2c;
import pilogic.hal.Device;
import pilogic.hal.Driver;
import pilogic.hal.HardwareException;
import pilogic.hal.Machine;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;
import pilogic.hal.Platform;

/** What all chips on I2C have in common. */
abstract class I2cChipType implements ChipType {
    static final Key<Integer> BUS =
            Key.integer("i2c", "the bus: N in /dev/i2c-N", 0, 99).orElse("1");

    final Key<Integer> address;

    /** The chip's addresses are so many from each of the first ones. */
    I2cChipType(int usual, int count, int... firsts) {
        String ranges = IntStream.of(firsts)
                .mapToObj(first -> hex(first) + ".." + hex(first + count - 1))
                .collect(Collectors.joining(" or "));
        this.address = Key.of("address", ranges, text -> {
                    long given = Scalars.integer(text, 0, 255);
                    if (IntStream.of(firsts).noneMatch(first -> given >= first && given < first + count)) {
                        throw new BadInputException(
                                "this chip cannot have the address " + text,
                                "its addresses are " + ranges + ", with the 0x");
                    }
                    return (int) given;
                })
                .orElse(hex(usual));
    }

    abstract Driver driver(Settings chip, Wires wires, Platform.I2c device);

    @Override
    public Port port(Settings chip) {
        return Port.onBus(
                "I2C " + chip.get(BUS) + ", address " + hex(chip.get(address)), model -> overlay(chip, model));
    }

    @Override
    public final Optional<Overlay> overlay(Settings chip, PiModel model) {
        return Overlay.i2c(model, chip.get(BUS));
    }

    @Override
    public final String examine(Chip chip, Machine machine) {
        try {
            connect(chip, machine).transfer(new byte[1], 0, 1);
            return "answers";
        } catch (IOException failure) {
            throw new HardwareException(
                    String.valueOf(failure.getMessage()),
                    "check its power, SDA, SCL and address pins; 'i2cdetect -y "
                            + chip.settings().get(BUS) + "' lists what answers");
        }
    }

    @Override
    public final Device open(Chip chip, Wires wires, Machine machine) {
        return machine.attach(
                "I2C " + chip.settings().get(BUS), driver(chip.settings(), wires, connect(chip, machine)));
    }

    private Platform.I2c connect(Chip chip, Machine machine) {
        return new CheckedI2c(
                machine.platform(), chip.settings().get(BUS), chip.settings().get(address));
    }

    private static String hex(int address) {
        return "0x" + Integer.toHexString(address);
    }
}
