package pilogic.knx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.boards.chips.Wires.Wire;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Input;
import pilogic.hal.Output;
import pilogic.net.Redial;

/** Serves a board's group objects through one tunnel. */
final class KnxBus implements Driver {
    private static final long STEP_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private final Settings chip;
    private final List<GroupObject> objects = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final List<Input> busStates = new ArrayList<>();
    private final Redial redial = new Redial();
    private @Nullable Tunnel tunnel;

    KnxBus(Settings chip, Wires wires, List<GroupObject> others) {
        this.chip = chip;
        for (Wire<Output> wire : wires.outputs()) {
            objects.add(new GroupOutput(wire));
            channels.add(wire.channel());
        }
        for (Wire<Input> wire : wires.inputs()) {
            if (KnxType.isBusState(wire.pin().settings())) {
                busStates.add(wire.channel());
            } else {
                objects.add(new GroupInput(wire));
                channels.add(wire.channel());
            }
        }
        objects.addAll(others);
        showBusState(0);
    }

    /** The bus state is not among them: it is 0 when they fail. */
    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public void setUp() throws IOException {
        showBusState(0);
        if (tunnel != null) {
            tunnel.close();
            tunnel = null;
        }
        redial.await();
        Tunnel opened = KnxType.connect(chip);
        tunnel = opened;
        objects.forEach(GroupObject::connected);
        opened.listen(this::hear);
        showBusState(1);
    }

    @Override
    public long step() throws IOException {
        Tunnel open = Objects.requireNonNull(tunnel);
        for (GroupObject object : objects) {
            open.watch();
            for (Telegram telegram : due(object)) {
                open.transmit(telegram);
                channels.stream().filter(Output.class::isInstance).forEach(output -> output.awaitTurn(GRACE_MILLIS));
                // The bus does not echo, yet an input may listen to an output's address.
                if (telegram.service() == Telegram.Service.WRITE) {
                    hear(telegram);
                }
            }
            object.sent();
        }
        open.watch();
        return STEP_NS;
    }

    @Override
    public void finish() {
        if (tunnel != null) {
            tunnel.leave();
        }
    }

    private synchronized List<Telegram> due(GroupObject object) {
        return object.due(System.nanoTime());
    }

    private synchronized void hear(Telegram telegram) {
        objects.forEach(object -> object.heard(telegram));
    }

    private void showBusState(int state) {
        busStates.forEach(input -> input.set(state, Channel.UNTIL_FAILED));
    }
}
