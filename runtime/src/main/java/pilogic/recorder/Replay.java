package pilogic.recorder;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.Handover;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.program.Ids;
import pilogic.program.Program;

/**
 * Runs a recording through the engine from its first checkpoint on, and compares the outputs in every scan: with those
 * that were recorded, or with those of a changed program that is given the same inputs.
 */
public final class Replay {
    private static final int MAX_LISTED = 1000;

    /**
     * A run of scans in which an output differed. The values are those of its first scan.
     *
     * @param length in milliseconds, up to the scan in which they agreed again, or to the end
     */
    public record Difference(String output, String at, long length, String recorded, String replayed) {}

    /**
     * What came of it.
     *
     * @param differences the first thousand, in the order in which they began
     */
    public record Result(long scans, String from, String to, int programs, long count, List<Difference> differences) {}

    private record Open(int listed, long since, Difference difference) {}

    private final @Nullable Program changed;
    private final @Nullable Open[] open = new Open[Tape.OUTPUTS.size()];
    private final int[] outputSlots =
            Tape.OUTPUTS.stream().mapToInt(Connector::index).toArray();
    private final List<Difference> differences = new ArrayList<>();
    private long count;
    private long scans;
    private long firstWall;
    private long lastWall;
    private long lastTime;

    private Replay(@Nullable Program changed) {
        this.changed = changed;
    }

    public static Result of(Recording recording) {
        return new Replay(null).run(recording);
    }

    public static Result with(Recording recording, Program changed) {
        return new Replay(changed).run(recording);
    }

    private Result run(Recording recording) {
        TapePlayer original = null;
        TapePlayer other = null;
        int programs = 0;
        for (Segment segment : recording.segments()) {
            TapeReader reader;
            if (original != null && original.period.equals(segment.period())) {
                reader = new TapeReader(segment, (id, value) -> {});
            } else {
                programs++;
                original = new TapePlayer(segment.period());
                reader = original.cue(segment);
                if (changed != null) {
                    Engine engine = other == null ? takeOver(original, changed) : other.engine;
                    other = new TapePlayer(segment.period(), original.engine.layout(), engine);
                }
            }
            play(reader, original, other);
        }
        IntStream.range(0, open.length).forEach(this::close);
        ZoneId zone = recording.lastPeriod().zone();
        return new Result(
                scans,
                Labels.localTime(firstWall, zone),
                Labels.localTime(lastWall, zone),
                programs,
                count,
                differences);
    }

    /** Starts as a live change of program would. What an operator had set stays, unless the change concerns it. */
    private static Engine takeOver(TapePlayer original, Program changed) {
        Engine engine = Engine.of(changed, original.period.zone());
        new Handover(original.engine, engine).apply();
        Engine asWritten = original.period.newEngine();
        Map<String, Signal> before = new HashMap<>();
        parameters(asWritten).forEach(signal -> before.put(Ids.key(signal.name()), signal));
        parameters(engine).forEach(signal -> {
            Signal old = before.get(Ids.key(signal.name()));
            if (old != null && old.kind().equals(signal.kind()) && asWritten.get(old) == engine.get(signal)) {
                engine.restore(signal.slot(), original.engine.get(old));
            }
        });
        return engine;
    }

    private static Stream<Signal> parameters(Engine engine) {
        return engine.layout().signals().stream().filter(signal -> signal.role() == Signal.Role.PARAMETER);
    }

    private void play(TapeReader reader, TapePlayer original, @Nullable TapePlayer other) {
        BitSet isRecorded = new BitSet();
        Arrays.stream(TapeWriter.drivenOutputs(original.engine.layout().program()))
                .forEach(isRecorded::set);
        TapePlayer replayed = other == null ? original : other;
        TapeReader.Listener listener = other == null ? original : both(original, other);
        while (reader.next(listener)) {
            original.scan(reader);
            if (other != null) {
                other.scan(reader);
            }
            lastWall = reader.wall();
            lastTime = reader.time();
            firstWall = scans++ == 0 ? lastWall : firstWall;
            for (int i = 0; i < outputSlots.length; i++) {
                long recorded = isRecorded.get(i) ? reader.output(i) : original.engine.get(outputSlots[i]);
                if (recorded == replayed.engine.get(outputSlots[i])) {
                    close(i);
                } else if (open[i] == null) {
                    open(i, recorded, replayed);
                }
            }
        }
    }

    private void open(int output, long recorded, TapePlayer replayed) {
        Layout layout = replayed.engine.layout();
        Signal signal = layout.signal(outputSlots[output]);
        Difference difference = new Difference(
                Labels.of(signal, layout.program()),
                Labels.localTime(lastWall, replayed.period.zone()),
                0,
                Labels.value(signal.kind(), recorded),
                Labels.value(signal.kind(), replayed.engine.get(signal)));
        open[output] = new Open(differences.size(), lastTime, difference);
        if (count++ < MAX_LISTED) {
            differences.add(difference);
        }
    }

    private void close(int output) {
        Open run = open[output];
        if (run != null && run.listed < MAX_LISTED) {
            Difference begun = run.difference;
            differences.set(
                    run.listed,
                    new Difference(begun.output, begun.at, lastTime - run.since, begun.recorded, begun.replayed));
        }
        open[output] = null;
    }

    private static TapeReader.Listener both(TapePlayer first, TapePlayer second) {
        return new TapeReader.Listener() {
            @Override
            public void set(int id, long value) {
                first.set(id, value);
                second.set(id, value);
            }

            @Override
            public void restart() {
                first.restart();
                second.restart();
            }
        };
    }
}
