package pilogic.web;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.control.Controller;
import pilogic.control.Mode;
import pilogic.control.Snapshot;
import pilogic.control.Status;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.engine.Slots;
import pilogic.engine.Values;
import pilogic.panel.Moment;
import pilogic.program.Ids;
import pilogic.program.Program;

/** The controller's state as JSON. One scan is written out once, however many clients ask for it. */
final class StateView {
    private static final List<Connector> ALWAYS_SHOWN = Arrays.stream(Connector.Kind.values())
            .filter(kind -> !kind.isMemory() && kind != Connector.Kind.X)
            .flatMap(kind -> kind.all().stream())
            .toList();

    /** How a client gets to see it. */
    record Way(boolean isAdmin, boolean inUnits) {
        static Way of(Request request) {
            return new Way(request.isAdmin(), request.flag("units"));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Written(long count, long atNs, Outline outline, byte[] json) {}

    private final Controller controller;
    private final long started = Dispatcher.monotonic();
    private final Map<Way, Written> written = new HashMap<>();

    StateView(Controller controller) {
        this.controller = controller;
    }

    /** An earlier scan will do if it is no older than this. Alarms change between scans, so none is kept for long. */
    synchronized byte[] json(Way way, long ageMillis) {
        Written last = written.get(way);
        long age = last == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - last.atNs);
        if (last != null && age < ageMillis) {
            return last.json;
        }
        Snapshot now = controller.snapshot();
        if (last == null || last.count != now.count() || age > 100) {
            Outline outline = last != null && last.outline.fits(now) ? last.outline : new Outline(now, way);
            last = new Written(
                    now.count(),
                    System.nanoTime(),
                    outline,
                    Json.write(describe(now, outline, way.isAdmin), last == null ? 4096 : last.json.length + 4096));
            written.put(way, last);
        }
        return last.json;
    }

    /** Bits and times are whole numbers, a gain has its decimals, and choices, days and dates are text. */
    static Object valueOf(Signal signal, Values values) {
        Kind kind = signal.kind();
        long value = values.get(signal);
        if (kind.decimals() > 0) {
            return new BigDecimal(kind.format(value));
        }
        return kind.isBit() || kind.isNumber() || kind.isTime() ? Long.valueOf(value) : kind.format(value);
    }

    static Object valueOf(Signal signal, Values values, boolean inUnits) {
        return inUnits && signal.kind().isNumber()
                ? BigDecimal.valueOf(
                        values.get(signal), values.layout().scale(signal).decimals())
                : valueOf(signal, values);
    }

    static String textOf(Signal signal, Values values, boolean inUnits) {
        return inUnits
                ? values.layout().shown(signal, values.get(signal))
                : signal.kind().format(values.get(signal));
    }

    static Collection<Connector> connectors(Snapshot now) {
        Set<Connector> shown = connectors(now.program());
        shown.addAll(now.forces().keySet());
        return shown;
    }

    /** Every connector but those of variable memory, of which only the program's. */
    static Set<Connector> connectors(Program program) {
        Set<Connector> shown = new LinkedHashSet<>(ALWAYS_SHOWN);
        shown.addAll(program.mentions().keySet());
        shown.addAll(program.names().keySet());
        program.memory().stream()
                .flatMap(mapping ->
                        mapping.address().bits() == 8 || mapping.address().bits() == 32
                                ? Stream.empty()
                                : Connector.find(mapping.address().toString()).stream())
                .forEach(shown::add);
        return shown;
    }

    static boolean isHidden(Signal signal, Layout layout, boolean isAdmin) {
        return !isAdmin && layout.isSecret(signal);
    }

    /** What the name reads, unless that takes the admin password. */
    static Signal readable(String name, Layout layout, boolean isAdmin) {
        Signal signal = layout.reading(name);
        if (isHidden(signal, layout, isAdmin)) {
            throw new Refusal(403, signal + " is protected: reading it takes the admin password");
        }
        return signal;
    }

    private Object describe(Snapshot now, Outline outline, boolean isAdmin) {
        Status status = controller.status();
        Board board = controller.board();
        return Json.object(
                "mode",
                now.mode(),
                "scan",
                describe(now.count(), status.timing()),
                "time",
                now.wall(),
                "monotonic",
                Dispatcher.monotonic(),
                "started",
                started,
                "zone",
                now.zone(),
                "program",
                now.program().name(),
                "revision",
                status.revision(),
                "board",
                Json.object(
                        "name",
                        board.name(),
                        "simulated",
                        board.isSimulated(),
                        "wiring",
                        board.real().text().hashCode()),
                "clock",
                Json.object("trusted", now.isClockTrusted(), "source", status.clockSource()),
                "signals",
                outline.signals(now),
                "blocks",
                outline.blocks(now),
                "forces",
                now.forces().entrySet().stream()
                        .filter(force -> !isHidden(now.layout().signal(force.getKey()), now.layout(), isAdmin))
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one, TreeMap::new)),
                "blocked",
                now.blocked(),
                "faults",
                board.pins().keySet().stream()
                        .filter(each -> now.get(Slots.fault(each)) != 0)
                        .toList(),
                "alarms",
                status.alarms(),
                "messages",
                outline.messages.at(new Moment(now, now.mode() == Mode.RUN, now.wall(), now.zone())),
                "overrides",
                status.overrides().stream()
                        .filter(changed -> isAdmin || !now.layout().isProtected(Ids.ownerOf(changed.name())))
                        .toList());
    }

    static Object describe(Part part, Values now, boolean isAdmin) {
        Map<String, Object> values = new LinkedHashMap<>();
        members(part, now.layout(), isAdmin).forEach((key, signal) -> values.put(key, valueOf(signal, now)));
        return values;
    }

    /** A block's values, and then those of its parameters that this client may see. */
    static Map<String, Signal> members(Part part, Layout layout, boolean isAdmin) {
        Map<String, Signal> members = new LinkedHashMap<>();
        part.values().stream()
                .filter(signal -> !isHidden(signal, layout, isAdmin))
                .forEach(signal -> members.put(signal.member(), signal));
        if (isAdmin || !layout.isProtected(part.id())) {
            part.parameters().forEach(signal -> members.putIfAbsent(signal.member(), signal));
        }
        return members;
    }

    private static Object describe(long count, Status.Timing timing) {
        return Json.object(
                "count", count,
                "overruns", timing.overruns(),
                "faults", timing.faults(),
                "cycle", timing.cycleMillis(),
                "duration", inMillis(timing.duration()),
                "lateness", inMillis(timing.lateness()));
    }

    private static Object inMillis(Status.Spread spread) {
        return Json.object("median", spread.medianNs() / 1e6, "p99", spread.p99Ns() / 1e6, "max", spread.maxNs() / 1e6);
    }
}
