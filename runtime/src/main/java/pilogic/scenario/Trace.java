package pilogic.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Times;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.program.Program;

/** The history of the signals that a scenario is about, in a fixed amount of memory however long it runs. */
public final class Trace {
    /** The length is cut into about so many slices, each of which keeps only its extremes and its last value. */
    private static final int SLICES = 2000;

    private static final int MAX_ROWS = 40;

    /** The slice of time in which a signal changed. */
    record Change(long time, long lowest, long highest, long value) {}

    record Row(String label, CheckedValue checked, List<Change> changes) {
        Signal signal() {
            return checked.signal();
        }
    }

    record PowerCut(long from, long until) {}

    final String title;
    final List<Row> rows;
    final List<PowerCut> powerCuts = new ArrayList<>();
    final List<Long> failures = new ArrayList<>();
    final long begin;
    long end;

    /** By which an excerpt of a dated scenario tells the time of day. */
    Optional<When.Calendar> calendar = Optional.empty();

    private final Scenario scenario;
    private final boolean isExcerpt;
    private final long[] values;

    /** Follows what the scenario checks, and the terminals that the program uses. */
    public Trace(Scenario scenario) {
        this(scenario, concerned(scenario), 0, withMargin(scenario.length(), scenario), false);
    }

    /** Follows the signals of these names, each under its label, in the map's order. */
    public static Trace of(Scenario scenario, Map<String, String> labels) {
        Layout layout = new Engine(scenario.program(), scenario.zone()).layout();
        List<Row> rows = labels.entrySet().stream()
                .map(each ->
                        new Row(each.getValue(), CheckedValue.of(layout.reading(each.getKey())), new ArrayList<>()))
                .toList();
        return new Trace(scenario, rows, 0, withMargin(scenario.length(), scenario), false);
    }

    /** For another run of the scenario: only what led up to one failure, and a little of what followed. */
    @Internal
    public static Trace around(Scenario scenario, Runner.Failing failing) {
        long shortest = Math.max(20 * Times.SECOND, 20 * scenario.cycle());
        long lead = Math.max(shortest, Math.min(2 * (failing.time() - failing.lastStep()), 15 * Times.MINUTE));
        return new Trace(
                scenario, concerned(scenario), Math.max(0, failing.time() - lead), failing.time() + lead / 4, true);
    }

    private Trace(Scenario scenario, List<Row> rows, long begin, long end, boolean isExcerpt) {
        this.scenario = scenario;
        this.rows = rows;
        this.begin = begin;
        this.end = end;
        this.isExcerpt = isExcerpt;
        title = scenario.name();
        values = new long[rows.size()];
    }

    /** So that the last step's result can be seen. */
    private static long withMargin(long length, Scenario scenario) {
        return length + Math.max(scenario.cycle(), length / 50);
    }

    Observer observer() {
        return new Follower();
    }

    private final class Follower implements Observer {
        private When.Calendar clock = scenario.calendar();

        @Override
        public void scanned(long time, ScanView view) {
            if (clock.wallAtStart() != view.simulation.wallAtStart()) {
                clock = new When.Calendar(scenario.zone(), view.simulation.wallAtStart());
            }
            for (int i = 0; i < values.length && (time <= end || !isExcerpt); i++) {
                Row row = rows.get(i);
                long value = view.read(row.checked);
                if (value != values[i] || row.changes.isEmpty()) {
                    values[i] = value;
                    add(row.changes, time, value);
                }
            }
        }

        @Override
        public long mayMiss(long time, ScanView view) {
            boolean isOver = isExcerpt && time > end;
            return isOver || rows.stream().noneMatch(row -> view.drifts(row.checked))
                    ? Long.MAX_VALUE
                    : Math.max(begin - time, sliceAt(time));
        }

        @Override
        public void cut(long from, long until) {
            if (until > begin && (from < end || !isExcerpt)) {
                powerCuts.add(new PowerCut(from, until));
            }
        }

        @Override
        public void failed(long time) {
            if (!isExcerpt || (begin <= time && time <= end)) {
                failures.add(time);
                calendar = Optional.of(clock).filter(any -> isExcerpt && scenario.isDated());
            }
        }

        /** Nothing is drawn of a time that was not run, and waits make a run longer than its steps say. */
        @Override
        public void ended(long time) {
            long shown = time + Math.max(scenario.cycle(), (time - begin) / 50);
            end = isExcerpt ? Math.min(end, shown) : Math.max(end, shown);
        }
    }

    private long sliceAt(long time) {
        return Math.max(1, (Math.max(end, time) - begin) / SLICES);
    }

    private void add(List<Change> changes, long time, long value) {
        Change last = changes.isEmpty() ? null : changes.get(changes.size() - 1);
        if (time <= begin) {
            changes.clear();
            changes.add(new Change(begin, value, value, value));
        } else if (last != null && time - last.time < sliceAt(time)) {
            changes.set(
                    changes.size() - 1,
                    new Change(last.time, Math.min(last.lowest, value), Math.max(last.highest, value), value));
        } else {
            changes.add(new Change(time, value, value, value));
        }
    }

    private static List<Row> concerned(Scenario scenario) {
        Program program = scenario.program();
        Layout layout = new Engine(program, scenario.zone()).layout();
        Stream<CheckedValue> terminals = Stream.concat(
                        program.mentions().keySet().stream(), program.names().keySet().stream())
                .filter(connector -> connector.kind().isTerminal())
                .map(connector -> CheckedValue.of(layout.signal(connector)));
        return Stream.concat(
                        scenario.checkedValues().map(checked -> checked.measuring(CheckedValue.Measure.VALUE)),
                        terminals)
                .distinct()
                .limit(MAX_ROWS)
                .sorted(Comparator.comparingInt(Trace::rank)
                        .thenComparingInt(checked -> checked.signal().slot()))
                .map(checked -> new Row(
                        checked.isOfPlant()
                                ? "plant."
                                        + scenario.setup().plant().orElseThrow().nameOf(checked.signal())
                                : labelOf(checked.signal(), program),
                        checked,
                        new ArrayList<>()))
                .toList();
    }

    /** Causes above effects. */
    private static int rank(CheckedValue checked) {
        return checked.isOfPlant()
                ? 3
                : switch (checked.signal().role()) {
                    case INPUT, FREE, PARAMETER -> 0;
                    case OUTPUT -> 2;
                    default -> 1;
                };
    }

    static String labelOf(Signal signal, Program program) {
        String name = signal.slot() < Connector.COUNT ? program.nameOf(Connector.at(signal.slot())) : signal.name();
        return name.equals(signal.name()) ? name : signal + " " + name;
    }
}
