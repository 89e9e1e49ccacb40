package pilogic.boards;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.GpioType;
import pilogic.boards.chips.Pin;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Problems;
import pilogic.hal.HardwareException;
import pilogic.hal.Machine;
import pilogic.hal.Overlay;
import pilogic.hal.PiModel;

/** Finds what a board uses twice: an address, a chip's pin, or a line that a bus needs. */
final class Conflicts {
    private Conflicts() {}

    /** What holds on every model is an error, and what holds on some a warning. */
    static void check(List<Chip> chips, List<Pin> pins, Problems problems) {
        checkPorts(chips, problems);
        checkPlaces(pins, problems);
        checkLines(chips, pins, chip -> chip.port().lines(), problems);
        for (PiModel model : problems.hasErrors() ? new PiModel[0] : PiModel.values()) {
            on(model, chips, pins).forEach(error -> problems.warn(error.position(), error.message(), error.hint()));
        }
    }

    /** Refuses a board that does not fit the Pi at hand. One that fits every model needs none for this. */
    static void requireNone(Board board, Machine machine) {
        if (Arrays.stream(PiModel.values())
                .anyMatch(model -> !on(model, board.allChips(), board.allPins()).isEmpty())) {
            for (Problem error : on(PiModel.of(machine.platform()), board.allChips(), board.allPins())) {
                throw new HardwareException(error.message(), "choose another line or bus");
            }
        }
    }

    private static List<Problem> on(PiModel model, List<Chip> chips, List<Pin> pins) {
        Problems found = new Problems();
        checkLines(
                chips,
                pins,
                chip -> chip.type()
                        .overlay(chip.settings(), model)
                        .map(Overlay::lines)
                        .orElse(chip.port().lines()),
                found);
        return found.errors().stream()
                .map(error -> new Problem(
                        true, error.position(), "on a Pi " + model.number() + ", " + error.message(), error.hint()))
                .toList();
    }

    private static void checkPorts(List<Chip> chips, Problems problems) {
        for (Chip chip : chips) {
            chips.stream()
                    .takeWhile(earlier -> !earlier.equals(chip))
                    .filter(earlier -> !chip.type().isRemote() && chip.port().overlaps(earlier.port()))
                    .findFirst()
                    .ifPresent(first -> problems.error(
                            chip.settings().position(),
                            "'" + chip.name() + "' and '" + first.name() + "' are both at "
                                    + chip.port().name()));
            chips.stream()
                    .takeWhile(earlier -> !earlier.equals(chip))
                    .filter(earlier -> earlier.typeName().equals(chip.typeName()))
                    .flatMap(earlier -> chip.type().clash(chip, earlier).stream())
                    .findFirst()
                    .ifPresent(why -> problems.error(chip.settings().position(), why));
            if (chip.port().name().matches("(I2C|SPI) .*")
                    && chip.port().config().isEmpty()) {
                problems.warn(
                        chip.settings().position(),
                        "no Pi has " + chip.port().name() + " of its own, so its lines are not checked",
                        "it takes a multiplexer or an overlay of yours");
            }
        }
    }

    private static void checkPlaces(List<Pin> pins, Problems problems) {
        Map<String, Pin> places = new HashMap<>();
        for (Pin pin : pins) {
            boolean mayShare = !pin.chip().type().needsPi() && pin.kind().isInput();
            for (String covered :
                    mayShare ? List.<String>of() : pin.chip().type().covers(pin)) {
                Pin first = places.putIfAbsent(pin.chip().name() + " " + covered, pin);
                if (first != null) {
                    String place = covered
                            + (pin.isOnGpio() ? "" : " of '" + pin.chip().name() + "'");
                    problems.error(
                            pin.settings().position(), pin.name() + " and " + first.name() + " are both on " + place);
                    break;
                }
            }
            if (pin.isOnGpio() && !Header.hasGpio(pin.settings().get(GpioType.GPIO))) {
                problems.warn(
                        pin.settings().position(),
                        pin.place() + " is not on the 40-pin header",
                        "'gpio' takes BCM numbers, not header pins");
            }
        }
    }

    private static void checkLines(
            List<Chip> chips, List<Pin> pins, Function<Chip, Map<Integer, String>> linesOf, Problems problems) {
        Map<Integer, Use> uses = new HashMap<>();
        for (Chip chip : chips) {
            new TreeMap<>(linesOf.apply(chip)).forEach((line, role) -> {
                Use use = new Use(chip, role);
                Use other = uses.putIfAbsent(line, use);
                if (other != null && !other.isSharedWith(use)) {
                    problems.error(chip.settings().position(), other.denies(chip.name(), line));
                }
            });
        }
        for (Pin pin : pins.stream().filter(Pin::isOnGpio).toList()) {
            int line = pin.settings().get(GpioType.GPIO);
            Use use = uses.get(line);
            if (use != null) {
                problems.error(pin.settings().position(), use.denies(pin.name(), line), "choose another line");
            }
        }
    }

    /** What a chip's bus takes a line for. */
    private record Use(Chip chip, String role) {
        boolean isSharedWith(Use other) {
            return role.equals(other.role) && bus().equals(other.bus());
        }

        String denies(String user, int line) {
            return user + " needs GPIO" + line + ", which is " + role + " for '" + chip.name() + "'";
        }

        /** Two SPI buses of a Pi 4 lie on the same lines. */
        private String bus() {
            return chip.port().name().startsWith("SPI") ? chip.port().name().split("\\.", 2)[0] : "";
        }
    }
}
