package pilogic.boards;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pilogic.boards.Connector.Kind;
import pilogic.boards.Io.Button;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.chips.GpioType;
import pilogic.boards.chips.Pin;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.hal.Internal;
import pilogic.hal.Platform;
import pilogic.hal.pi4j.Pi4jPlatform;

/**
 * A valid board file: which terminal is which pin. It is immutable, and only {@link #open} touches hardware.
 *
 * @param unverified what is in doubt about the pin map; empty if nothing is
 * @param isSimulated whether it is {@code sim} or extends it, so that terminals that are not bound exist all the same
 * @param pins the terminals that are bound to hardware or to a remote device, in their order
 * @param text a file that means the same and needs no other. It holds whatever passwords the original does
 */
public record Board(
        String name,
        String description,
        String unverified,
        boolean isSimulated,
        List<Chip> chips,
        Map<Connector, Pin> pins,
        Map<Button, Pin> buttons,
        List<Interlock> interlocks,
        Optional<Pin> led,
        Optional<Chip> display,
        List<Problem> warnings,
        String text) {

    public static final String SIM = "sim";

    /** The board without hardware. */
    public static Board sim() {
        return new Board(
                SIM,
                "Simulated: no hardware is read or switched",
                "",
                true,
                List.of(),
                Map.of(),
                Map.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                "format: 1\nname: sim\nextends: sim\n");
    }

    /** Loads {@code sim}, a shipped profile, or else a file. Throws {@code BadInputException} with all its errors. */
    public static Board load(String nameOrFile, ChipTypes types) {
        return SIM.equalsIgnoreCase(nameOrFile) ? sim() : read(Profiles.locate(nameOrFile), types);
    }

    public static Board read(Source source, ChipTypes types) {
        return new BoardReader(types).read(source);
    }

    /** What stored state belongs to. It outlives edits of the file, but not a new name or a change from simulated. */
    public String identity() {
        return (isSimulated ? "simulated:" : "real:") + name;
    }

    /** Whether a program can use the connector here. Only I, AI, Q and AQ can be lacking. */
    public boolean has(Connector connector) {
        Kind kind = connector.kind();
        boolean needsPin = kind == Kind.I || kind == Kind.AI || kind == Kind.Q || kind == Kind.AQ;
        return isRehearsed() ? real().has(connector) : isSimulated || !needsPin || isBound(connector);
    }

    /** The same terminals, safe values and interlocks, with nothing behind them. */
    @Internal
    public Board rehearsed() {
        return chips.isEmpty() ? this : new Rehearsal(this).board();
    }

    @Internal
    public boolean isRehearsed() {
        return !chips.isEmpty() && chips.get(0).type() instanceof Rehearsal;
    }

    /** The board that this one rehearses, or else itself. */
    @Internal
    public Board real() {
        return isRehearsed() ? ((Rehearsal) chips.get(0).type()).real() : this;
    }

    /** Whether hardware or a remote device serves it. An input that the board has but does not bind is set by hand. */
    public boolean isBound(Connector connector) {
        return pins.containsKey(connector) && !isRehearsed();
    }

    public boolean isFast(Connector connector) {
        Pin pin = pins.get(connector);
        return pin != null && pin.isFast();
    }

    public int safeValue(Connector output) {
        Pin pin = pins.get(output);
        return pin == null ? 0 : pin.safe();
    }

    /** The chips that the file lists, and the display. */
    public List<Chip> allChips() {
        return Stream.concat(chips.stream(), display.stream())
                .filter(chip -> !chip.typeName().equals(GpioType.NAME))
                .toList();
    }

    /** The bound terminals, the buttons and the LED. */
    public List<Pin> allPins() {
        List<Pin> all = new ArrayList<>(pins.values());
        all.addAll(buttons.values());
        led.ifPresent(all::add);
        return all;
    }

    /**
     * Claims the hardware, with every output at its safe level. Throws {@code BadInputException}, saying what to do,
     * if that cannot be done; a chip that merely does not answer shows as a fault.
     */
    public Io open() {
        return open(Board::raspberryPi, System::nanoTime);
    }

    /** As {@link #open()}, on a given monotonic clock. */
    @Internal
    public Io open(LongSupplier clockNs) {
        return open(Board::raspberryPi, clockNs);
    }
    /** As {@link #open()}, on a given platform and monotonic clock. */
    public Io open(Supplier<Platform> platform, LongSupplier clockNs) {
        return new Io(this, OpenHardware.open(this, OpenHardware.Purpose.CONTROL, platform, clockNs), clockNs);
    }

    /**
     * Writes every output's safe level from outside a controller, as far as each can be reached, and lets go again.
     * Returns what could not be done.
     */
    public List<Problem> writeSafeLevels(long timeoutMillis) {
        return writeSafeLevels(Board::raspberryPi, timeoutMillis);
    }

    List<Problem> writeSafeLevels(Supplier<Platform> platform, long timeoutMillis) {
        try (OpenHardware session = OpenHardware.open(this, OpenHardware.Purpose.SAFE, platform, System::nanoTime)) {
            List<Problem> failures = new ArrayList<>(session.refusals());
            session.awaitOutputs(timeoutMillis)
                    .forEach(line -> failures.add(new Problem(true, null, "cannot write " + line, null)));
            return failures;
        }
    }

    static Platform raspberryPi() {
        return Pi4jPlatform.open();
    }
}
