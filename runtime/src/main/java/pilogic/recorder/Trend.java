package pilogic.recorder;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.history.Cursor;
import pilogic.history.Merger;
import pilogic.history.Resolution;
import pilogic.history.SignalSpan;
import pilogic.history.StoredHistory;
import pilogic.history.Timeline;

/**
 * The past of some signals from a scan to years: the stored history up to a seam, and from there the flight record.
 * Times count milliseconds since the controller started, so those of earlier runs are negative.
 */
@Internal
public final class Trend {
    /** A number's thinned past: for each step in which it changed, from when to when, and its extremes and mean. */
    @Internal
    public record Band(
            String name, List<Long> from, List<Long> to, List<Long> min, List<Double> mean, List<Long> max) {}

    @Internal
    public record Drawing(History.Chart chart, List<Band> bands) {}

    /** Fetches the flight record from a time on. */
    @Internal
    public interface Fetcher {
        Recording from(long time) throws IOException;
    }

    private final Layout layout;
    private final ZoneId zone;
    private final List<Signal> signals;
    private final StoredHistory storedHistory;
    private final Timeline timeline;

    public Trend(Layout layout, ZoneId zone, List<String> names, StoredHistory storedHistory, Timeline timeline) {
        this.layout = layout;
        this.zone = zone;
        this.storedHistory = storedHistory;
        this.timeline = timeline;
        signals = History.signalsOf(names, layout);
    }

    /** Whether the store has all that a chart with this step can show. */
    public boolean isStored(long step) {
        return step >= Resolution.FINE.step && Tap.kept(layout).containsAll(signals);
    }

    /** @param seam the time from which the record is used */
    public Drawing draw(long from, long to, long step, long seam, Fetcher record) throws IOException {
        long first = Math.max(from, timeline.oldest());
        long[] end = {Math.min(to, timeline.latest()), 0};
        end[1] = end[0] + timeline.offset();
        List<Thinner> thinners = new ArrayList<>();
        List<Band> bands = new ArrayList<>();
        for (Signal signal : signals) {
            Thinner thinner = new Thinner(step);
            thinners.add(thinner);
            Band band = thin(
                    cursor(signal, Resolution.forStep(step), first, Math.min(end[0], seam - 1)), signal, step, thinner);
            if (!band.from.isEmpty()) {
                bands.add(band);
            }
        }
        if (to >= seam) {
            replay(record, Math.max(from, seam), to, (time, wall, values) -> {
                end[0] = time;
                end[1] = wall;
                for (int i = 0; i < values.length; i++) {
                    thinners.get(i).add(time, values[i]);
                }
            });
        }
        List<History.Trace> traces = IntStream.range(0, signals.size())
                .mapToObj(i ->
                        History.trace(signals.get(i), layout, thinners.get(i).finished()))
                .toList();
        long begin = traces.stream()
                .flatMap(trace -> trace.times().stream().limit(1))
                .reduce(end[0], Math::min);
        return new Drawing(new History.Chart(begin, end[0], end[1], traces), bands);
    }

    /** A row for each change. Where a number has been thinned, it has its mean. */
    public Summary.Content csv(long from, long to, long seam, Recording recording, boolean hasUnits)
            throws IOException {
        long first = Math.max(from, timeline.oldest());
        long last = Math.min(Math.min(to, timeline.latest()), seam - 1);
        List<Cursor> cursors = signals.stream()
                .map(signal -> cursor(signal, Resolution.FINE, first, last))
                .toList();
        Cursor.fetchAll(cursors);
        return out -> {
            out.write(Csv.header(signals, layout, hasUnits));
            long[][] written = new long[1][];
            History.Sink rows = (time, wall, values) -> {
                if (!Arrays.equals(values, written[0])) {
                    written[0] = values.clone();
                    out.write(Csv.row(wall, zone, signals, values, layout, hasUnits));
                }
            };
            playStored(cursors, first, last, rows);
            if (to >= seam) {
                replay(time -> recording, Math.max(from, seam), to, rows);
            }
            out.flush();
        };
    }

    /** The summaries of the same signals. */
    public Summary summary() {
        return new Summary(layout, zone, signals, storedHistory, timeline);
    }

    private Band thin(Cursor cursor, Signal signal, long step, Thinner thinner) throws IOException {
        Band band = new Band(
                Labels.name(signal),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        Consumer<SignalSpan> sink = span -> {
            thinner.add(span);
            if (!signal.kind().isBit() && span.low() != span.high()) {
                band.from.add(span.start());
                band.to.add(span.end());
                band.min.add(span.low());
                band.mean.add(Math.round(10 * span.mean()) / 10.0);
                band.max.add(span.high());
            }
        };
        Merger merger = new Merger(step, timeline.offset(), sink);
        SignalSpan start = cursor.next();
        if (start != null) {
            sink.accept(start);
        }
        for (SignalSpan span = cursor.next(); span != null; span = cursor.next()) {
            SignalSpan after = span.isMissing() ? cursor.peek() : null;
            // A gap of less than a step cannot be drawn, and a controller may have restarted thousands of times.
            if (after == null || after.start() - span.start() >= step) {
                merger.add(span);
            }
        }
        merger.flush();
        return band;
    }

    private void playStored(List<Cursor> cursors, long from, long to, History.Sink sink) throws IOException {
        long[] values = new long[cursors.size()];
        // A span whose end is still to be told: the value stays there for longer than the span took.
        @Nullable SignalSpan[] ending = new SignalSpan[values.length];
        for (long time = from; time <= to; ) {
            long next = Long.MAX_VALUE;
            for (int i = 0; i < values.length; i++) {
                Cursor cursor = cursors.get(i);
                SignalSpan open = ending[i];
                if (open != null && open.end() <= time) {
                    values[i] = open.last();
                    open = null;
                }
                SignalSpan span = cursor.peek();
                while (span != null && span.start() <= time) {
                    SignalSpan taken = Objects.requireNonNull(cursor.next());
                    span = cursor.peek();
                    values[i] =
                            taken.low() == taken.high() || signals.get(i).kind().isBit()
                                    ? taken.last()
                                    : Math.round(taken.mean());
                    long rest = (span == null ? to : span.start()) - taken.end();
                    open = rest > taken.end() - taken.start() && values[i] != taken.last() ? taken : null;
                }
                ending[i] = open;
                next = Math.min(
                        next, open != null ? Math.max(time + 1, open.end()) : span != null ? span.start() : next);
            }
            sink.scanned(time, time + timeline.offset(), values);
            time = next;
        }
    }

    private void replay(Fetcher record, long from, long to, History.Sink sink) throws IOException {
        if (!signals.isEmpty()) {
            new History(record.from(from), signals.stream().map(Signal::name).toList()).play(from, to, sink);
        }
    }

    private Cursor cursor(Signal signal, Resolution level, long from, long to) {
        return new Cursor(storedHistory, timeline, Tap.keyOf(signal), level, from, to);
    }
}
