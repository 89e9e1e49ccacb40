package pilogic.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.Io;
import pilogic.boards.chips.OnFault;
import pilogic.engine.Signal;
import pilogic.hal.SystemClock;
import pilogic.program.Program;
import pilogic.store.Retention;
import pilogic.store.Store;

/** Puts the controller's condition into words, and logs what changes. It may wait for the log, which no other does. */
final class Reporter {
    static final long PERIOD_MILLIS = 500;
    private static final int LOOKS_PER_CLOCK_CHECK = 20;

    /** The terminals in a line of {@link Io#faults}. */
    private static final Pattern TERMINALS =
            Pattern.compile("^\\w+(?:, \\w+)*(?= on )|(?<=^the program does not run until )\\w+");

    private final CurrentBoard io;
    private final Store store;
    private final Scan scan;
    private final ScanLoop loop;
    private final FaultLog faults;
    private final WallClock clock;
    private final Alarms alarms;
    private List<String> logged = List.of();
    private @Nullable Mode loggedMode;
    private long loggedFaults;
    private long looks;

    Reporter(CurrentBoard io, Store store, Scan scan, ScanLoop loop, FaultLog faults, WallClock clock, Alarms alarms) {
        this.io = io;
        this.store = store;
        this.scan = scan;
        this.loop = loop;
        this.faults = faults;
        this.clock = clock;
        this.alarms = alarms;

        alarms.presentWith(() -> gather(scan.frame()));
    }

    Status status() {
        Frame frame = scan.frame();
        Retention retention = frame.loaded.retention;
        List<Status.Changed> overrides = new ArrayList<>();
        for (Signal parameter : retention.parameters()) {
            long value = frame.image.get(parameter);
            if (value != retention.original(parameter)) {
                Kind kind = parameter.kind();
                overrides.add(new Status.Changed(
                        parameter.name(), kind.format(value), kind.format(retention.original(parameter))));
            }
        }
        return new Status(
                frame.loaded.revision,
                loop.timing(faults.entries().count()),
                clock.trust().name().toLowerCase(Locale.ROOT),
                alarms(frame),
                overrides);
    }

    void look() {
        Frame frame = scan.frame();
        if (frame.mode != loggedMode) {
            loggedMode = frame.mode;
            log().info("Mode {}", frame.mode);
        }
        FaultLog.Entries entries = faults.entries();
        if (entries.count() != loggedFaults) {
            loggedFaults = entries.count();
            log().error("Outputs were made safe: {}", entries.latest(), entries.cause());
        }
        List<String> now = alarms(frame);
        if (!now.equals(logged)) {
            now.stream().filter(alarm -> !logged.contains(alarm)).forEach(alarm -> log().warn("Alarm: {}", alarm));
            logged.stream().filter(alarm -> !now.contains(alarm)).forEach(alarm -> log().info("Cleared: {}", alarm));
            logged = now;
        }
        if (looks++ % LOOKS_PER_CLOCK_CHECK == 1) {
            clock.learn(SystemClock::examine);
        }
    }

    /** Not a field, so that the log is not loaded before the first scan. */
    private static Logger log() {
        return LoggerFactory.getLogger(Reporter.class);
    }

    private List<String> alarms(Frame frame) {
        return gather(frame).stream().map(Alarm::text).toList();
    }

    private List<Alarm> gather(Frame frame) {
        List<Alarm> all = new ArrayList<>();
        if (!frame.halt.isEmpty()) {
            all.add(new Alarm(Alarm.HALT, "stopped, with outputs safe, until someone starts it: " + frame.halt));
        }
        faults.alarm().ifPresent(text -> all.add(new Alarm("fault", text)));
        io.faults().forEach(line -> all.add(ofBoard(line, frame.loaded.program)));
        store.damage().forEach(text -> all.add(new Alarm(Alarm.DAMAGE + text, text)));
        all.addAll(alarms.raised());
        if (!frame.loaded.lacks.isEmpty()) {
            all.add(new Alarm(
                    "lacks", "the program uses " + String.join(", ", frame.loaded.lacks) + ", which this board lacks"));
        }
        return all;
    }

    private Alarm ofBoard(String line, Program program) {
        Matcher named = TERMINALS.matcher(line);
        if (!named.find()) {
            return new Alarm(line.replaceFirst("(?s):.*", ""), line);
        }
        List<String> terminals = List.of(named.group().split(", "));
        boolean holdsOutputs = named.start() == 0
                && terminals.stream()
                        .flatMap(name -> Connector.find(name).stream())
                        .anyMatch(terminal -> holdsOutputs(terminal, program));
        return new Alarm(terminals, line, holdsOutputs);
    }

    /** Worked out from the board's file, since only the scan may ask {@link Io#demand}. */
    private boolean holdsOutputs(Connector failed, Program program) {
        return failed.kind().isInput()
                && Optional.ofNullable(io.board().pins().get(failed))
                        .flatMap(pin -> pin.onFault())
                        .map(rule -> rule.action() == OnFault.Action.SAFE || rule.action() == OnFault.Action.STOP)
                        .orElse(program.mentions().containsKey(failed));
    }
}
