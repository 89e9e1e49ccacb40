package pilogic.cli;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilogic.boards.Board;
import pilogic.control.FlightRecorder;
import pilogic.control.FrontPanel;
import pilogic.control.Plc;
import pilogic.control.Ticker;
import pilogic.notify.Notifier;
import pilogic.program.BoardFit;
import pilogic.store.Disk;
import pilogic.store.Folder;
import pilogic.store.MemoryDisk;
import pilogic.store.Store;
import pilogic.store.Wirings;
import pilogic.web.AlarmRoutes;
import pilogic.web.HardwareRoutes;
import pilogic.web.PanelRoutes;
import pilogic.web.RecorderRoutes;
import pilogic.web.Rewiring;
import pilogic.web.WebServer;

/** A whole controller, put together: outputs are under control before the first door loads. */
final class Station {
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final RunSettings.Plan plan;
    private final FirstProgram first;
    private final FlightRecorder flight;
    private final Plc plc;

    private final Disk disk;
    private final Store store;
    private final Wirings wirings;

    /** Checks everything, then claims the hardware. */
    Station(RunSettings.Plan given) {
        Optional<Folder> folder = given.state().map(Folder::claim);
        folder.ifPresent(this::add);
        disk = folder.isPresent() ? folder.get() : new MemoryDisk();
        wirings = new Wirings(disk, given.board());
        plan = given.on(wirings.current(KnownChips::all));
        store = new Store(disk, plan.board());
        store.damage().addAll(wirings.complaints());
        first = new FirstProgram(plan, store);
        plan.web().tryPort();
        flight = new FlightRecorder(plan.state());
        add(flight);
        plc = new Plc(first.program(), plan.board(), store, flight.recorder(), plan.options(), first.isLost());
    }

    void start(DoorOptions doors, PrintWriter out, PrintWriter err) throws InterruptedException {
        plc.start(!first.isStandIn());
        Log.open(plan.log(), complaint -> plc.alarms().raise("log", complaint));
        flight.watch(plc);
        FrontPanel panel =
                new FrontPanel(plc, plan.language(), PanelRoutes.lock(plan.web(), plan.panelPassword()), disk);
        add(panel);
        Board board = plan.board();
        out.println("Running \"" + first.program().name().replaceAll("\\p{Cc}", " ") + "\" from " + first.origin());
        out.println(banner(board));
        if (wirings.isInUse()) {
            out.println("Its wiring has been changed on the page");
        }
        out.println(
                plan.state().map(folder -> "State is kept in " + folder).orElse("Nothing is kept: add --state DIR"));
        Stream.of(board.warnings(), first.program().warnings(), BoardFit.misreadings(first.program(), board.real()))
                .flatMap(List::stream)
                .forEach(err::println);
        first.settle(plc);
        if (plan.watches()) {
            Watcher watcher = new Watcher(plan.given().or(plan::configured).orElseThrow(), plc, plc.alarms());
            add(Ticker.start("watcher", Watcher.PERIOD_MILLIS, watcher::look));
        }
        Notifier notifier = doors.notices().open(plc, disk, plan.language(), this::add);

        // The HTTP port comes last, so that whoever finds it open finds every door open.
        doors.open(plc, this::add);
        WebServer web = new WebServer(
                plan.web(),
                plc,
                plc,
                new PanelRoutes(panel),
                new HardwareRoutes(
                        plc,
                        new Rewiring(
                                plc,
                                store,
                                wirings,
                                plan.state().isPresent(),
                                KnownChips::all,
                                () -> KnownChips.shareClock(plc))),
                new RecorderRoutes(plc, flight),
                new AlarmRoutes(plc, notifier));
        add(web);
        String host = plan.web().address().getHostString();
        out.println("Open " + (plan.web().tls().isPresent() ? "https://" : "http://")
                + (host.contains(":") ? "[" + host + "]" : host) + ":" + web.port() + "/");
    }

    private static String banner(Board board) {
        if (!board.isSimulated()) {
            return "Board " + board.name();
        }
        return "*** " + (board.isRehearsed() ? "REHEARSING" : "SIMULATED") + " BOARD " + board.name()
                + (board.pins().isEmpty() || board.isRehearsed()
                        ? ": no real input is read, and no real output is switched ***"
                        : ": only the terminals that it lists are real ***");
    }

    Plc plc() {
        return plc;
    }

    /** Outputs first, then the state, then the doors. One part's failure keeps no other from closing. */
    void stop() {
        close(plc);
        for (AutoCloseable part = next(); part != null; part = next()) {
            close(part);
        }
    }

    private synchronized void add(AutoCloseable part) {
        parts.push(part);
    }

    private synchronized @Nullable AutoCloseable next() {
        return parts.poll();
    }

    private static void close(AutoCloseable part) {
        try {
            part.close();
        } catch (Exception failure) {
            LoggerFactory.getLogger(Station.class)
                    .warn("Cannot close {}", part.getClass().getSimpleName(), failure);
        }
    }
}
