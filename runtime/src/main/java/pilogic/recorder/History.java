package pilogic.recorder;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.program.Scale;

/**
 * The past of some signals, worked out by running a recording again. Outputs are as their terminals were given them.
 * Times are as {@link Recorder#latestTime()}.
 */
public final class History {
    public static final int MAX_SIGNALS = 32;

    /**
     * Traces between the first and the last scan of a span.
     *
     * @param wall the wall clock at the last scan
     */
    public record Chart(long from, long to, long wall, List<Trace> traces) {}

    /**
     * A signal keeps each value from its time to the next. A value is null while the program lacked the signal.
     *
     * @param form bit, time or number
     * @param decimals how many of a value's digits are shown after the point
     */
    public record Trace(
            String name,
            String label,
            String form,
            int decimals,
            String unit,
            List<Long> times,
            List<@Nullable Long> values) {}

    interface Sink {
        void scanned(long time, long wall, long[] values) throws IOException;
    }

    private final Recording recording;
    private final List<Signal> signals;
    private final Layout layout;
    private final TapePlayer latest;

    /** Refuses names that the latest program does not have. With no names, takes its inputs and outputs. */
    public History(Recording recording, List<String> names) {
        if (names.size() > MAX_SIGNALS) {
            throw new BadInputException("too many signals: the limit is " + MAX_SIGNALS);
        }
        this.recording = recording;
        latest = new TapePlayer(recording.lastPeriod());
        layout = latest.engine.layout();
        signals = signalsOf(names, layout);
    }

    static List<Signal> signalsOf(List<String> names, Layout layout) {
        return names.isEmpty()
                ? terminals(layout)
                : names.stream().map(layout::reading).toList();
    }

    /** Of the changes within each step of time, only the lowest, the highest and the last are kept. */
    public Chart chart(long from, long to, long step) throws IOException {
        List<Thinner> thinners = Stream.generate(() -> new Thinner(Math.max(1, step)))
                .limit(signals.size())
                .toList();
        long[] span = {Long.MAX_VALUE, from, 0};
        play(from, to, (time, wall, values) -> {
            span[0] = Math.min(span[0], time);
            span[1] = time;
            span[2] = wall;
            for (int i = 0; i < values.length; i++) {
                thinners.get(i).add(time, values[i]);
            }
        });
        List<Trace> traces = IntStream.range(0, signals.size())
                .mapToObj(i -> trace(signals.get(i), layout, thinners.get(i).finished()))
                .toList();
        return new Chart(Math.min(span[0], span[1]), span[1], span[2], traces);
    }

    /** A row for the first scan, and for each one in which any of the signals changed. */
    public void writeCsv(long from, long to, Writer out) throws IOException {
        writeCsv(from, to, false, out);
    }

    /** @param hasUnits whether in the form for spreadsheets */
    @Internal
    public void writeCsv(long from, long to, boolean hasUnits, Writer out) throws IOException {
        out.write(Csv.header(signals, layout, hasUnits));
        long[][] written = new long[1][];
        play(from, to, (time, wall, values) -> {
            if (!Arrays.equals(values, written[0])) {
                written[0] = values.clone();
                out.write(Csv.row(wall, latest.period.zone(), signals, values, layout, hasUnits));
            }
        });
        out.flush();
    }

    void play(long from, long to, Sink sink) throws IOException {
        List<Segment> segments = recording.segments();
        long[] values = new long[signals.size()];
        int[] outputs = signals.stream()
                .mapToInt(signal ->
                        Labels.connectorOf(signal).map(Tape.OUTPUTS::indexOf).orElse(-1))
                .toArray();
        TapePlayer player = latest;
        for (int i = 0; i < segments.size() && segments.get(i).time() <= to; i++) {
            if (i + 1 < segments.size() && segments.get(i + 1).time() < from) {
                continue;
            }
            ProgramPeriod period = segments.get(i).period();
            if (!period.equals(player.period)) {
                player = period.equals(latest.period) ? latest : new TapePlayer(period);
            }
            int[] slots = slotsIn(player.engine.layout());
            TapeReader reader = player.cue(segments.get(i));
            while (reader.next(player) && reader.time() <= to) {
                player.scan(reader);
                if (reader.time() >= from) {
                    for (int column = 0; column < slots.length; column++) {
                        long value = slots[column] < 0 ? Csv.MISSING : player.engine.get(slots[column]);
                        values[column] = outputs[column] < 0 ? value : reader.terminal(outputs[column], value);
                    }
                    sink.scanned(reader.time(), reader.wall(), values);
                }
            }
        }
    }

    private int[] slotsIn(Layout other) {
        return signals.stream()
                .mapToInt(signal -> {
                    try {
                        Signal same = other.reading(signal.name());
                        return same.kind().equals(signal.kind()) ? same.slot() : -1;
                    } catch (BadInputException absent) {
                        return -1;
                    }
                })
                .toArray();
    }

    static Trace trace(Signal signal, Layout layout, Thinner points) {
        Scale scale = signal.kind().isNumber() ? layout.scale(signal) : Scale.PLAIN;
        return new Trace(
                Labels.name(signal),
                Labels.of(signal, layout.program()),
                Labels.form(signal.kind()),
                scale.decimals(),
                scale.unit(),
                points.times,
                points.values);
    }

    private static List<Signal> terminals(Layout layout) {
        return layout.program().mentions().keySet().stream()
                .filter(connector -> connector.kind().isTerminal())
                .sorted()
                .limit(MAX_SIGNALS)
                .map(layout::signal)
                .toList();
    }
}
