package pilogic.boards;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.Hd44780Type;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.Wires;
import pilogic.boards.chips.Wires.Wire;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Problem;
import pilogic.hal.Device;
import pilogic.hal.HardwareException;
import pilogic.hal.Input;
import pilogic.hal.Machine;
import pilogic.hal.Output;
import pilogic.hal.Platform;
import pilogic.hal.drivers.Hd44780;

/** A board's hardware while it is open: a device for each chip, and a channel for each pin. */
final class OpenHardware implements AutoCloseable {
    enum Purpose {
        /** All or nothing. */
        CONTROL,
        /** Outputs alone, and as many as can be reached. */
        SAFE
    }

    private final Machine machine;
    private final LongSupplier clockNs;
    private final Set<Device> devices = new LinkedHashSet<>();
    private final Map<String, Wire<Input>> inputs = new LinkedHashMap<>();
    private final Map<String, Wire<Output>> outputs = new LinkedHashMap<>();
    private final Set<Problem> refusals = new LinkedHashSet<>();
    private Optional<Hd44780> display = Optional.empty();

    private OpenHardware(Supplier<Platform> platform, LongSupplier clockNs) {
        this.machine = new Machine(platform);
        this.clockNs = clockNs;
    }

    static OpenHardware open(Board board, Purpose purpose, Supplier<Platform> platform, LongSupplier clockNs) {
        OpenHardware session = new OpenHardware(platform, clockNs);
        if (purpose == Purpose.CONTROL) {
            session.attempt(() -> Conflicts.requireNone(board, session.machine));
        }
        for (Chip chip : session.refusals.isEmpty() ? board.chips() : List.<Chip>of()) {
            session.openChip(chip, board.allPins(), purpose);
        }
        if (purpose == Purpose.CONTROL) {
            board.display().ifPresent(session::openDisplay);
        }
        if (purpose == Purpose.CONTROL && !session.refusals.isEmpty()) {
            session.close();
            throw new BadInputException(session.refusals());
        }
        return session;
    }

    List<Device> devices() {
        return List.copyOf(devices);
    }

    /** By the terminal's name. */
    Map<String, Wire<Input>> inputs() {
        return inputs;
    }

    Map<String, Wire<Output>> outputs() {
        return outputs;
    }

    Optional<Hd44780> display() {
        return display;
    }

    /** Why chips could not be opened. */
    List<Problem> refusals() {
        return List.copyOf(refusals);
    }

    /**
     * Waits until every output is confirmed, or no device has been at work on them for this long. Returns a line for each
     * chip and cause whose outputs are not.
     */
    List<String> awaitOutputs(long patienceMillis) {
        long progressNs = System.nanoTime();
        int fewest = Integer.MAX_VALUE;
        while (true) {
            List<Wire<Output>> pending = outputs.values().stream()
                    .filter(wire -> wire.channel().isPending())
                    .toList();
            if (pending.size() < fewest
                    || pending.stream().anyMatch(wire -> wire.channel().awaitsItsTurn())) {
                fewest = Math.min(fewest, pending.size());
                progressNs = System.nanoTime();
            }
            if (pending.isEmpty() || System.nanoTime() - progressNs >= TimeUnit.MILLISECONDS.toNanos(patienceMillis)) {
                Faults unconfirmed = new Faults();
                pending.forEach(wire -> unconfirmed.add(wire.pin(), wire.channel()));
                return unconfirmed.lines();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    @Override
    public void close() {
        devices.forEach(Device::close);
        machine.close();
    }

    private void openChip(Chip chip, List<Pin> pins, Purpose purpose) {
        List<Wire<Input>> in = new ArrayList<>();
        List<Wire<Output>> out = new ArrayList<>();
        for (Pin pin : pins) {
            boolean isAnalog = pin.kind().isAnalog();
            if (pin.chip().equals(chip) && !pin.kind().isInput()) {
                out.add(new Wire<>(pin, new Output(isAnalog, pin.isActiveLow(), pin.safe(), clockNs)));
            } else if (pin.chip().equals(chip) && purpose == Purpose.CONTROL) {
                in.add(new Wire<>(pin, new Input(isAnalog, pin.isActiveLow(), clockNs)));
            }
        }
        // A remote chip may have work without pins, such as telling the time.
        if (in.isEmpty() && out.isEmpty() && !(chip.type().isRemote() && purpose == Purpose.CONTROL)) {
            return;
        }
        attempt(() -> {
            devices.add(chip.type().open(chip, new Wires(List.copyOf(in), List.copyOf(out)), machine));
            in.forEach(wire -> inputs.put(wire.pin().name(), wire));
            out.forEach(wire -> outputs.put(wire.pin().name(), wire));
        });
    }

    private void openDisplay(Chip chip) {
        Hd44780Type type = new Hd44780Type(driver -> display = Optional.of(driver));
        attempt(() -> devices.add(type.open(chip, new Wires(List.of(), List.of()), machine)));
    }

    private void attempt(Runnable opening) {
        try {
            opening.run();
        } catch (HardwareException failure) {
            refusals.add(new Problem(true, null, String.valueOf(failure.getMessage()), failure.fix()));
        } catch (BadInputException failure) {
            refusals.addAll(failure.problems());
        }
    }
}
