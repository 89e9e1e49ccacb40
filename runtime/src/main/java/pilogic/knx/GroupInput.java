package pilogic.knx;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import pilogic.boards.chips.Wires.Wire;
import pilogic.hal.Channel;
import pilogic.hal.Input;

/** An input that follows a group address. KNX sends only changes, so a value holds for as long as the bus is up. */
final class GroupInput implements GroupObject {
    private static final long ASK_NS = TimeUnit.SECONDS.toNanos(5);
    private static final long LONGEST_ASK_NS = TimeUnit.MINUTES.toNanos(5);

    private final Wire<Input> wire;
    private final Input input;
    private final Group group;
    private final boolean asks;
    private final long pulseNs;
    private final int restLevel;
    private boolean isKnown;
    private long askPauseNs;
    private long nextAskNs;
    private boolean isPulsing;
    private long pulseEndNs;

    GroupInput(Wire<Input> wire) {
        this.wire = wire;
        input = wire.channel();
        group = wire.get(KnxType.GROUP);
        asks = wire.pin().settings().find(KnxType.READ).orElse(input.isAnalog());
        pulseNs = TimeUnit.MILLISECONDS.toNanos(
                wire.pin().settings().find(KnxType.PULSE).orElse(0L));
        restLevel = wire.pin().isActiveLow() ? 1 : 0;
    }

    /** A push button's release may have been missed, so what cannot be asked for begins at 0. */
    @Override
    public void connected() {
        isKnown = !asks;
        isPulsing = false;
        askPauseNs = ASK_NS;
        nextAskNs = System.nanoTime();
        if (!asks) {
            input.set(restLevel, Channel.UNTIL_FAILED);
        }
    }

    @Override
    public void heard(Telegram telegram) {
        // The answer to somebody else's question is no press of a button.
        boolean counts = telegram.service() == Telegram.Service.WRITE
                || (telegram.service() == Telegram.Service.RESPONSE && asks);
        if (!counts || !telegram.group().equals(group)) {
            return;
        }
        Optional<Double> value = valueOf(telegram);
        isKnown = value.isPresent() || !asks;
        if (value.isEmpty()) {
            input.fail(group + " carries no valid value of this input's datapoint type");
        } else if (pulseNs == 0 || value.get() != restLevel) {
            input.measure(value.get(), Channel.UNTIL_FAILED);
            isPulsing = pulseNs > 0;
            pulseEndNs = System.nanoTime() + pulseNs;
        }
    }

    @Override
    public List<Telegram> due(long nowNs) {
        if (isPulsing && nowNs - pulseEndNs >= 0) {
            isPulsing = false;
            input.set(restLevel, Channel.UNTIL_FAILED);
        }
        if (isKnown || nowNs - nextAskNs < 0) {
            return List.of();
        }
        nextAskNs = nowNs + askPauseNs;
        askPauseNs = Math.min(2 * askPauseNs, LONGEST_ASK_NS);
        return List.of(Telegram.read(group));
    }

    private Optional<Double> valueOf(Telegram telegram) {
        if (!input.isAnalog()) {
            return Optional.of(telegram.at(0))
                    .filter(bit -> telegram.isShort() && bit <= 1)
                    .map(Integer::doubleValue);
        }
        return wire.get(KnxType.DPT).decode(telegram.data().array()).filter(number -> !telegram.isShort());
    }
}
