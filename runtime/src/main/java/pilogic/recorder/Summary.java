package pilogic.recorder;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.history.Cursor;
import pilogic.history.Resolution;
import pilogic.history.StoredHistory;
import pilogic.history.Tally;
import pilogic.history.Timeline;

/** The stored history of some signals, summed up by the day or by any other period. Times are as in {@link Trend}. */
@Internal
public final class Summary {
    private static final int MAX_ROWS = 1_000_000;

    /**
     * A bit's days.
     *
     * @param runTime the milliseconds for which it was on
     * @param switchings how often it went on
     */
    @Internal
    public record Use(String name, String label, List<Long> runTime, List<Long> switchings) {}

    @Internal
    public record Days(List<LocalDate> dates, List<Use> signals) {}

    private final Layout layout;
    private final ZoneId zone;
    private final List<Signal> signals;
    private final StoredHistory storedHistory;
    private final Timeline timeline;

    Summary(Layout layout, ZoneId zone, List<Signal> signals, StoredHistory storedHistory, Timeline timeline) {
        this.layout = layout;
        this.zone = zone;
        this.signals = signals;
        this.storedHistory = storedHistory;
        this.timeline = timeline;
    }

    /** For the kept bits, each whole day of the controller's calendar that the span touches. */
    public Days days(long from, long to) throws IOException {
        List<Long> bounds = bounds(from, to, Times.DAY);
        List<Signal> kept = Tap.kept(layout);
        List<Use> uses = new ArrayList<>();
        for (Signal signal : signals) {
            if (signal.kind().isBit() && kept.contains(signal)) {
                Use use = new Use(
                        Labels.name(signal), Labels.of(signal, layout.program()), new ArrayList<>(), new ArrayList<>());
                Tally tally = new Tally(cursor(signal, Resolution.QUARTER, bounds));
                for (long end : bounds.subList(1, bounds.size())) {
                    Tally.Sum sum = tally.until(Math.min(end, timeline.latest() + 1));
                    use.runTime.add(Math.round(sum.area()));
                    use.switchings.add(sum.rises());
                }
                uses.add(use);
            }
        }
        return new Days(
                bounds.subList(0, bounds.size() - 1).stream()
                        .map(time -> local(time).toLocalDate())
                        .toList(),
                uses);
    }

    /** A row for each period: a number's minimum, mean and maximum, and a bit's run time and switchings. */
    public Content csv(long from, long to, long period, boolean hasUnits) throws IOException {
        List<Long> bounds = bounds(from, to, period);
        Resolution level = period % Resolution.QUARTER.step == 0
                ? Resolution.QUARTER
                : period % Resolution.MINUTE.step == 0 ? Resolution.MINUTE : Resolution.FINE;
        List<Cursor> cursors =
                signals.stream().map(signal -> cursor(signal, level, bounds)).toList();
        Cursor.fetchAll(cursors);
        List<Tally> tallies = cursors.stream().map(Tally::new).toList();
        return out -> {
            out.write(Csv.header(
                    "time",
                    signals.stream().flatMap(signal -> titles(signal, hasUnits)).toList()));
            for (int row = 1; row < bounds.size(); row++) {
                List<String> cells = new ArrayList<>();
                for (int i = 0; i < signals.size(); i++) {
                    cells.addAll(cells(
                            signals.get(i),
                            tallies.get(i).until(Math.min(bounds.get(row), timeline.latest() + 1)),
                            hasUnits));
                }
                out.write(Csv.line(Csv.time(bounds.get(row - 1) + timeline.offset(), zone, hasUnits), cells));
            }
            out.flush();
        };
    }

    /** A file whose request has been found sound. */
    @Internal
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private Stream<String> titles(Signal signal, boolean hasUnits) {
        return (signal.kind().isBit() ? Stream.of(" run time [s]", " switchings") : Stream.of(" min", " mean", " max"))
                .map(detail -> Csv.title(signal, detail, layout, hasUnits));
    }

    private List<String> cells(Signal signal, Tally.Sum sum, boolean hasUnits) {
        if (sum.known() == 0) {
            return Collections.nCopies(signal.kind().isBit() ? 2 : 3, "");
        } else if (signal.kind().isBit()) {
            return List.of(Scalars.format(Math.round(sum.area()), 3), Long.toString(sum.rises()));
        }
        return Stream.of(sum.low(), Math.round(sum.area() / sum.known()), sum.high())
                .map(value -> Csv.cell(signal, value, layout, hasUnits))
                .toList();
    }

    /** Where the periods begin, counted from midnight, and where the last ends. Days follow summer time. */
    private List<Long> bounds(long from, long to, long period) {
        long last = Math.max(timeline.oldest(), Math.min(to, timeline.latest()));
        long first = Math.min(last, Math.max(from, timeline.oldest()));
        if ((last - first) / period > MAX_ROWS) {
            throw new BadInputException(
                    "that would be more than " + MAX_ROWS + " rows", "choose a longer period or a shorter span");
        }
        LocalDate day = local(first).toLocalDate();
        long start = midnight(day) + (first - midnight(day)) / period * period;
        List<Long> bounds = new ArrayList<>();
        for (long i = 0; bounds.size() < 2 || bounds.get(bounds.size() - 1) <= last; i++) {
            bounds.add(period % Times.DAY == 0 ? midnight(day.plusDays(i * period / Times.DAY)) : start + i * period);
        }
        return bounds;
    }

    private Cursor cursor(Signal signal, Resolution level, List<Long> bounds) {
        long end = Math.min(bounds.get(bounds.size() - 1), timeline.latest());
        return new Cursor(storedHistory, timeline, Tap.keyOf(signal), level, bounds.get(0), end);
    }

    private ZonedDateTime local(long time) {
        return Instant.ofEpochMilli(time + timeline.offset()).atZone(zone);
    }

    private long midnight(LocalDate day) {
        return day.atStartOfDay(zone).toInstant().toEpochMilli() - timeline.offset();
    }
}
