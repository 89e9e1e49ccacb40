package pilogic.recorder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.history.ChangeQueue;
import pilogic.history.SignalSpan;
import pilogic.program.Program;

/** Notices the changes of one program's kept signals. Only its constructor allocates. */
final class Tap {
    private final ChangeQueue queue;
    private final Engine engine;
    private final int[] slots;
    private final int[] channels;
    private final boolean[] isOutput;
    private final long[] told;
    private final BitSet own = new BitSet();

    Tap(ChangeQueue queue, Engine engine) {
        this.queue = queue;
        this.engine = engine;
        List<Signal> signals = kept(engine.layout()).stream()
                .filter(signal -> queue.channelOf(keyOf(signal)) >= 0)
                .toList();
        slots = signals.stream().mapToInt(Signal::slot).toArray();
        channels = signals.stream()
                .mapToInt(signal -> queue.channelOf(keyOf(signal)))
                .toArray();
        Arrays.stream(channels).forEach(own::set);
        told = new long[slots.length];
        Arrays.fill(told, SignalSpan.MISSING);
        isOutput = new boolean[slots.length];
        for (int i = 0; i < slots.length; i++) {
            isOutput[i] = Labels.connectorOf(signals.get(i))
                    .filter(Tape.OUTPUTS::contains)
                    .isPresent();
        }
    }

    /** The terminals in use, and whatever is exposed or named. */
    static List<Signal> kept(Layout layout) {
        Program program = layout.program();
        return Stream.of(
                        program.mentions().keySet().stream()
                                .filter(each -> each.kind().isTerminal())
                                .sorted()
                                .map(layout::signal),
                        program.exposed().keySet().stream().map(layout::reading),
                        program.names().keySet().stream().sorted().map(layout::signal))
                .flatMap(Function.identity())
                .distinct()
                .limit(ChangeQueue.MAX_SIGNALS)
                .toList();
    }

    static String keyOf(Signal signal) {
        return ChangeQueue.keyOf(signal.name(), Labels.form(signal.kind()));
    }

    /** @param terminals what the outputs were given, if that is known */
    void sample(long time, long wall, int @Nullable [] terminals) {
        for (int i = 0; i < slots.length; i++) {
            long value = isOutput[i] && terminals != null ? terminals[slots[i]] : engine.get(slots[i]);
            if (value != told[i] && queue.offer(channels[i], time, value)) {
                told[i] = value;
            }
        }
        queue.publish(time, wall);
    }

    /** Ends the signals that the next program does not keep. */
    void yieldTo(Tap next, long time) {
        for (int channel : channels) {
            if (!next.own.get(channel)) {
                queue.offer(channel, time, SignalSpan.MISSING);
            }
        }
    }
}
