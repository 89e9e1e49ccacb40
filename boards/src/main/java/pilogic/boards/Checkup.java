package pilogic.boards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.GpioType;
import pilogic.boards.chips.Pin;
import pilogic.hal.CheckedI2c;
import pilogic.hal.HardwareException;
import pilogic.hal.Internal;
import pilogic.hal.Machine;
import pilogic.hal.Platform;
import pilogic.hal.SystemClock;

/** Looks whether a board could run on this machine. It claims no line and changes no chip, so a controller may run. */
public final class Checkup {
    public enum Verdict {
        OK,
        WARN,
        FAIL
    }

    /** One thing that was looked at, and what to do if it is not in order. */
    public record Finding(
            Verdict verdict, String text, @Nullable String fix) {
        public static Finding ok(String text) {
            return new Finding(Verdict.OK, text, null);
        }
    }

    private final Machine machine;
    private final List<Finding> findings = new ArrayList<>();

    private Checkup(Machine machine) {
        this.machine = machine;
    }

    public static List<Finding> of(Board board) {
        return of(board, Board::raspberryPi);
    }

    /** What can be said without a board: whether GPIO and the usual buses can be used. */
    public static List<Finding> ofMachine() {
        try (Machine machine = new Machine(Board::raspberryPi)) {
            Checkup checkup = new Checkup(machine);
            if (checkup.isPi()) {
                Platform pi = machine.platform();
                checkup.reach(Verdict.FAIL, "GPIO", () -> pi.userOf(0));
                checkup.reach(Verdict.WARN, "I2C 1", () -> requireFreeI2c(pi));
                checkup.reach(Verdict.WARN, "SPI 0.0", () -> pi.spi(0, 0));
            }
            return checkup.findings;
        }
    }

    static List<Finding> of(Board board, Supplier<Platform> platform) {
        try (Machine machine = new Machine(platform)) {
            Checkup checkup = new Checkup(machine);
            checkup.examineFile(board);
            List<Pin> lines = board.allPins().stream().filter(Pin::isOnGpio).toList();
            boolean needsPi = !lines.isEmpty()
                    || board.allChips().stream().anyMatch(chip -> chip.type().needsPi());
            if (!needsPi || checkup.isPi()) {
                checkup.examineLines(lines);
                board.allChips().forEach(checkup::examine);
                checkup.examineModel(board);
            } else {
                board.allChips().stream().filter(chip -> !chip.type().needsPi()).forEach(checkup::examine);
            }
            return checkup.findingsFor(board);
        }
    }

    /** For a board that this process has open. Only the failing chips are looked at, and none that takes a connection. */
    @Internal
    public static List<Finding> ofRunning(Board board, Predicate<Chip> isFailing) {
        try (Machine machine = new Machine(Board::raspberryPi)) {
            Checkup checkup = new Checkup(machine);
            checkup.examineFile(board);
            board.allChips().stream()
                    .filter(chip -> !chip.type().isRemote() && isFailing.test(chip))
                    .forEach(checkup::examine);
            return checkup.findingsFor(board);
        }
    }

    /** Nothing on a machine without a config.txt. */
    @Internal
    public static Optional<Finding> ofBootConfig(Board board) {
        return BootConfig.find(Path.of("/")).flatMap(file -> ofBootConfig(board, file));
    }

    static Optional<Finding> ofBootConfig(Board board, Path file) {
        List<String> flaws = new ArrayList<>();
        try {
            BootConfig config = BootConfig.read(file);
            config.outdated(board).forEach(line -> flaws.add("still has " + line + " from an earlier wiring"));
            List<String> missing = config.missing(board);
            if (!missing.isEmpty()) {
                flaws.add("lacks " + String.join(" and ", missing).replace('\n', ' '));
            }
        } catch (IOException unreadable) {
            return Optional.empty();
        }
        return flaws.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        Verdict.WARN,
                        file + " " + String.join(", and ", flaws),
                        "run 'sudo pilogic setup', or change the lines yourself, and reboot"));
    }

    /** Whether the system's clock can be believed. */
    @Internal
    public static Finding ofClock() {
        SystemClock.Trust trust = SystemClock.examine();
        return trust == SystemClock.Trust.NONE
                ? new Finding(
                        Verdict.WARN,
                        "clock: neither NTP nor an RTC vouches for it",
                        "run 'sudo timedatectl set-ntp true', fit an RTC, or use 'pilogic clock' after each start")
                : Finding.ok("clock: kept by " + trust);
    }

    private List<Finding> findingsFor(Board board) {
        Wiring wiring = new Wiring(board);
        return findings.stream()
                .map(found ->
                        found.fix == null ? found : new Finding(found.verdict, found.text, wiring.widened(found.fix)))
                .toList();
    }

    private void examineFile(Board board) {
        board.warnings().forEach(doubt -> findings.add(new Finding(Verdict.WARN, doubt.summary(), null)));
        if (!board.unverified().isEmpty()) {
            findings.add(new Finding(
                    Verdict.WARN, "unverified pin map: " + board.unverified(), "try each output without its load"));
        }
        board.allPins().stream()
                .filter(pin -> pin.isOnGpio() && !pin.kind().isInput())
                .forEach(this::examinePowerOn);
    }

    private static void requireFreeI2c(Platform pi) {
        try {
            new CheckedI2c(pi, 1, 0x08).requireFreeBus();
        } catch (IOException stuck) {
            throw new HardwareException(
                    String.valueOf(stuck.getMessage()), "look for a short, or switch the chips off and on");
        }
    }

    private void examineModel(Board board) {
        try {
            Conflicts.requireNone(board, machine);
        } catch (HardwareException wrong) {
            findings.add(new Finding(Verdict.FAIL, String.valueOf(wrong.getMessage()), wrong.fix()));
        }
    }

    private boolean isPi() {
        return look(Verdict.FAIL, "machine", () -> {
            machine.platform();
            return "a Raspberry Pi";
        });
    }

    private void examinePowerOn(Pin output) {
        int gpio = output.settings().get(GpioType.GPIO);
        boolean isPulledUp = Header.isPulledUpAtPowerOn(gpio);
        if (Header.hasGpio(gpio) && output.safe() == 0 && isPulledUp != output.isActiveLow()) {
            findings.add(new Finding(
                    Verdict.WARN,
                    output.name() + ": for some seconds after power-on, the Pi pulls " + output.place()
                            + " weakly towards on",
                    "if the load switches then, fit 10 kilohms to " + (isPulledUp ? "ground" : "3.3 V")));
        }
    }

    private void examineLines(List<Pin> pins) {
        if (pins.isEmpty()
                || !reach(Verdict.FAIL, "GPIO", () -> machine.platform().userOf(0))) {
            return;
        }
        for (Pin pin : pins) {
            int gpio = pin.settings().get(GpioType.GPIO);
            look(Verdict.FAIL, pin.name(), () -> {
                String user = machine.platform().userOf(gpio).orElse(null);
                if (user != null) {
                    throw HardwareException.busyLine(gpio, user);
                }
                return pin.place() + " is free";
            });
        }
    }

    private void examine(Chip chip) {
        look(Verdict.FAIL, chip.toString(), () -> chip.type().examine(chip, machine));
    }

    private boolean reach(Verdict ifNot, String subject, Runnable opening) {
        return look(ifNot, subject, () -> {
            opening.run();
            return "present, and this user may use it";
        });
    }

    private boolean look(Verdict ifWrong, String subject, Supplier<String> check) {
        try {
            findings.add(Finding.ok(subject + ": " + check.get()));
            return true;
        } catch (HardwareException wrong) {
            findings.add(new Finding(ifWrong, subject + ": " + wrong.getMessage(), wrong.fix()));
            return false;
        }
    }
}
