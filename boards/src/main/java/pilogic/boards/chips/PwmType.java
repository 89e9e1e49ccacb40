package pilogic.boards.chips;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Wires.Wire;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.hal.Device;
import pilogic.hal.DeviceFiles;
import pilogic.hal.HardwareException;
import pilogic.hal.Machine;
import pilogic.hal.Output;
import pilogic.hal.drivers.Analog;
import pilogic.hal.drivers.Pwm;
import pilogic.hal.drivers.Span;

final class PwmType implements ChipType {
    private static final Key<Integer> CHIP = Key.integer(
                    "pwmchip", "N in /sys/class/pwm/pwmchipN, for a chip that is not the Pi's own", 0, 99)
            .orElse("0");
    private static final Key<List<Integer>> LINES = Key.ofNode(
                    "gpio", "the line or two that config.txt gives to PWM: 12, 13, 18 or 19", PwmType::lines)
            .orElse("18");
    private static final Key<Integer> FREQUENCY =
            Key.integer("frequency", "in hertz", 1, 100_000).orElse("1000");
    private static final Key<Integer> PIN =
            Key.integer("pin", "which of the chip's 'gpio' lines, if it has two", 0, 53);
    private static final Key<Integer> CHANNEL =
            Key.integer("channel", "in place of 'pin': 0 for GPIO12 and 18, 1 for GPIO13 and 19", 0, 3);
    private static final Key<Span> PERCENT =
            Key.span("percent", "the duty cycles for 0 and 1000; [0, 100] unless given");

    @Override
    public String summary() {
        return "Analog outputs from the Pi's hardware PWM";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(CHIP, LINES, FREQUENCY);
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.AQ);
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        return List.of(PIN, CHANNEL, PERCENT);
    }

    @Override
    public Port port(Settings chip) {
        List<Integer> lines = chip.get(LINES);
        Map<Integer, String> roles = new HashMap<>();
        StringBuilder overlay = new StringBuilder(lines.size() == 1 ? "dtoverlay=pwm" : "dtoverlay=pwm-2chan");
        for (int line : lines) {
            String suffix = roles.isEmpty() ? "" : "2";
            overlay.append(",pin" + suffix + "=" + line + ",func" + suffix + "=" + (line < 18 ? 4 : 2));
            roles.put(line, "PWM");
        }
        return new Port("pwmchip" + chip.get(CHIP), Map.copyOf(roles), List.of(overlay.toString()));
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        if (pin.has(CHANNEL) == pin.has(PIN) && (pin.has(PIN) || chip.get(LINES).size() > 1)) {
            throw pin.refusal(
                    PIN,
                    "give either 'pin' or 'channel'",
                    "such as pin: " + chip.get(LINES).get(0));
        } else if (pin.has(PIN) && !chip.get(LINES).contains(pin.get(PIN))) {
            throw pin.refusal(PIN, "this chip's 'gpio' does not list " + pin.get(PIN), null);
        }
        return pin.has(CHANNEL)
                ? "channel " + pin.get(CHANNEL)
                : "GPIO" + line(chip, pin).orElseThrow();
    }

    @Override
    public String examine(Chip chip, Machine machine) {
        return folder(chip, machine) + " can be used";
    }

    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        Path folder = folder(chip, machine);
        Map<Integer, Wire<Output>> byChannel = new LinkedHashMap<>();
        for (Wire<Output> wire : wires.outputs()) {
            Wire<Output> other = byChannel.put(channel(wire.pin(), folder), wire);
            if (other != null) {
                throw new HardwareException(
                        wire.pin().name() + " and " + other.pin().name() + " would share one PWM channel on this Pi",
                        "take one of GPIO12 and 18, and one of GPIO13 and 19");
            }
        }
        List<Device> workers = new ArrayList<>();
        byChannel.forEach((channel, wire) -> workers.add(
                machine.attach("PWM", new Pwm(folder, chip.settings().get(FREQUENCY), analog(channel, wire)))));
        return workers.get(0);
    }

    /** The line that a pin means. Its 'channel' may be counted as on a Pi 5, or as on an earlier one. */
    private static Optional<Integer> line(Settings chip, Settings pin) {
        List<Integer> lines = chip.get(LINES);
        if (!pin.has(CHANNEL)) {
            return Optional.of(pin.find(PIN).orElse(lines.get(0)));
        }
        int channel = pin.get(CHANNEL);
        return Stream.of(channel, channel ^ 2)
                .map(PwmChips.LINES::get)
                .filter(lines::contains)
                .findFirst();
    }

    private static int channel(Pin pin, Path folder) {
        Optional<Integer> line = line(pin.chip().settings(), pin.settings());
        boolean isDerived = line.isPresent()
                && (PwmChips.isBuiltIn(folder) || !pin.settings().has(CHANNEL));
        return isDerived
                ? PwmChips.channelOf(line.get(), folder)
                : pin.settings().get(CHANNEL);
    }

    private static Analog<Output> analog(int channel, Wire<Output> wire) {
        Span span = wire.pin()
                .settings()
                .find(PERCENT)
                .map(percent -> percent.over(100))
                .orElse(Span.WHOLE);
        return new Analog<>(channel, span, wire.channel());
    }

    private static Path folder(Chip chip, Machine machine) {
        Path chips = machine.platform().sysfs().resolve("class/pwm");
        Path numbered = chips.resolve(chip.port().name());
        boolean isAddOn = chip.settings().has(CHIP) && Files.exists(numbered) && !PwmChips.isBuiltIn(numbered);
        // Without the overlay a Pi 5 has its fan's chip alone, which must not be taken for the header's.
        Path folder = isAddOn
                ? numbered
                : PwmChips.ofHeader(chips)
                        .orElse(PwmChips.isBuiltIn(numbered) ? chips.resolve("the header's chip") : numbered);
        DeviceFiles.requirePresent(folder, chip.port().config().get(0));
        DeviceFiles.requireWritable(folder.resolve("export"), "gpio");
        return folder;
    }

    private static List<Integer> lines(Node value) {
        List<Integer> lines = value.items().stream()
                .map(item -> (int) Scalars.integer(item.text(), 0, 53))
                .distinct()
                .toList();
        if (lines.isEmpty() || lines.size() > 2 || !PwmChips.LINES.containsAll(lines)) {
            throw new BadInputException("hardware PWM is on one or two of GPIO12, 13, 18 and 19");
        }
        return lines;
    }
}
