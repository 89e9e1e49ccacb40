package pilogic.s7;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.boards.chips.Wires.Wire;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Input;
import pilogic.hal.Output;
import pilogic.net.Numbers;
import pilogic.net.RemoteKeys;

/** Serves the terminals on another controller. Reads and writes take turns, and an address that it refuses fails alone. */
final class S7Device implements Driver {
    private static final long REFUSAL_PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long NEVER_NS = TimeUnit.HOURS.toNanos(1);

    private static final class Target {
        final Wire<Output> wire;
        long triedNs = System.nanoTime();

        Target(Wire<Output> wire) {
            this.wire = wire;
        }
    }

    private final Settings chip;
    private final Wires wires;
    private final List<RequestItem> items;
    private final List<Target> targets;
    private final long pollMillis;
    private final long repeatNs;
    private @Nullable S7Client client;
    private int nextInput;
    private long nextRoundNs;
    private boolean hasReadLast;

    S7Device(Settings chip, Wires wires) {
        this.chip = chip;
        this.wires = wires;
        items = wires.inputs().stream()
                .map(wire -> S7Type.item(chip, wire.pin().settings()))
                .toList();
        targets = wires.outputs().stream().map(Target::new).toList();
        pollMillis = chip.get(RemoteKeys.POLL);
        repeatNs = TimeUnit.MILLISECONDS.toNanos(chip.get(S7Type.REPEAT));
    }

    @Override
    public List<Channel> channels() {
        return wires.channels();
    }

    @Override
    public void setUp() throws IOException {
        finish();
        allowFor(2 * chip.get(S7Type.ANSWER_TIME));
        client = S7Type.connect(chip);
        nextInput = 0;
        nextRoundNs = System.nanoTime();
    }

    @Override
    public long step() throws IOException {
        S7Client device = Objects.requireNonNull(client);
        Optional<Target> due = targets.stream()
                .filter(target -> waitNs(target) <= 0)
                .min((one, other) -> Long.signum(one.triedNs - other.triedNs));
        hasReadLast = readWaitNs() <= 0 && !(due.isPresent() && hasReadLast);
        if (hasReadLast) {
            read(device);
        } else if (due.isPresent()) {
            write(device, due.get());
        } else if (wires.outputs().stream().anyMatch(wire -> wire.channel().problem() != null)) {
            // A refused output stays pending, which would bring the next step at once. Any new value ends the pause.
            LockSupport.parkNanos(waitNs());
        }
        return waitNs();
    }

    @Override
    public void finish() throws IOException {
        if (client != null) {
            client.close();
        }
    }

    private void read(S7Client device) throws IOException {
        allowFor(chip.get(S7Type.ANSWER_TIME));
        for (S7Client.Result result :
                device.read(items.subList(nextInput, Math.min(items.size(), nextInput + device.mostItems())))) {
            Wire<Input> wire = wires.inputs().get(nextInput);
            if (result.verdict() == RequestItem.OK) {
                wire.channel()
                        .measure(
                                S7Type.encoding(items.get(nextInput), wire.pin().settings())
                                        .decode(result.bits()),
                                pollMillis + GRACE_MILLIS);
            } else {
                refuse(wire, result.verdict());
            }
            nextInput++;
        }
        if (nextInput == items.size()) {
            nextInput = 0;
            nextRoundNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pollMillis);
        }
    }

    private void write(S7Client device, Target target) throws IOException {
        allowFor(chip.get(S7Type.ANSWER_TIME));
        Settings pin = target.wire.pin().settings();
        RequestItem item = S7Type.item(chip, pin);
        int bits = S7Type.encoding(item, pin)
                .encode(Numbers.toDevice(
                        Numbers.ofOutput(pin), target.wire.channel().next()));
        int verdict = device.write(item, item.bytes() == 1 ? Math.min(bits, item.isBit() ? 1 : 0xff) : bits);
        target.triedNs = System.nanoTime();
        if (verdict == RequestItem.OK) {
            target.wire.channel().written(Channel.UNTIL_FAILED);
        } else {
            refuse(target.wire, verdict);
        }
    }

    private static void refuse(Wire<?> wire, int verdict) {
        wire.channel()
                .fail(wire.pin().place() + " is refused: "
                        + switch (verdict) {
                            case RequestItem.OUT_OF_RANGE ->
                                "it lies beyond the memory there, or in an optimized block";
                            case RequestItem.NO_OBJECT -> "there is no such block";
                            case RequestItem.DENIED -> "access is denied";
                            default -> "error " + verdict;
                        });
    }

    private long waitNs() {
        return targets.stream().mapToLong(this::waitNs).reduce(readWaitNs(), Math::min);
    }

    private long readWaitNs() {
        return items.isEmpty() ? NEVER_NS : nextRoundNs - System.nanoTime();
    }

    private long waitNs(Target target) {
        Output output = target.wire.channel();
        long sinceNs = System.nanoTime() - target.triedNs;
        if (output.problem() != null) {
            return REFUSAL_PAUSE_NS - sinceNs;
        }
        return output.isPending() ? 0 : repeatNs > 0 ? repeatNs - sinceNs : NEVER_NS;
    }

    /** A terminal that only waits for its turn is not failing. */
    private void allowFor(long millis) {
        wires.inputs().forEach(wire -> wire.channel().awaitTurn(pollMillis + millis + GRACE_MILLIS));
        wires.outputs().forEach(wire -> wire.channel().awaitTurn(millis + GRACE_MILLIS));
    }
}
