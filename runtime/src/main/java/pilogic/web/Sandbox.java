package pilogic.web;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.control.Plc;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.engine.Slots;
import pilogic.panel.Key;
import pilogic.plant.Plant;
import pilogic.program.Program;
import pilogic.scenario.Setup;
import pilogic.scenario.Simulation;

/** A draft that runs in virtual time, under a board's rules. It has no thread: time passes only when its page asks. */
final class Sandbox {
    /** What one request may take of a core. A longer stretch of time is cut short, and the page asks again. */
    private static final long BUDGET_NS = TimeUnit.MILLISECONDS.toNanos(200);

    /** A plant runs on through a power cut, and that cannot be cut short. */
    private static final long MAX_DARK_SCANS = 10_000_000;

    private final Program program;
    private final Optional<Board> board;
    private final ZoneId zone;
    private Simulation simulation;
    private long scans;

    Sandbox(Program program, Optional<Board> board, ZoneId defaultZone, long wall) {
        this.program = program;
        this.board = board;
        zone = program.zone().orElse(defaultZone);
        simulation = simulate(Optional.empty(), wall);
    }

    /** Begins anew, at the time of day that it has reached. */
    synchronized void restartWith(Optional<Plant> plant) {
        simulation = simulate(plant, simulation.wall());
        scans = 0;
    }

    /** Does what the request says, in the order of a scenario's step. If any of it is refused, none of it is done. */
    synchronized void step(Node request, ProcessorTurns turns) {
        Problems problems = new Problems();
        Fields fields = new Fields(request, "a step", problems);
        Engine engine = simulation.engine();
        Optional<Long> cut = fields.optional("power-cut", this::parseCut);
        Optional<Long> clock = fields.optional("clock", text -> Plc.checkedWall(CommandRoutes.wallOf(text, zone)));
        Map<Signal, Long> changes = new LinkedHashMap<>();
        for (Node.Entry entry : fields.entries("set")) {
            Signal signal = engine.layout().writing(entry.key().text());
            simulation.plant().ifPresent(running -> running.plant().refuseIfDriven(signal));
            changes.put(signal, signal.parse(entry.value().text()));
        }
        engine.layout().checkChange(changes, engine);
        Map<Signal, Boolean> faults = new LinkedHashMap<>();
        fields.entries("faults")
                .forEach(entry -> faults.put(
                        faultNamed(entry.key().text()),
                        Scalars.bit(entry.value().text())));
        Optional<Key> key = fields.optional("key", Key::parse);
        long wanted = fields.optional("scans", text -> Scalars.integer(text, 0, Times.MAX))
                .orElse(0L);
        fields.finish();
        problems.throwIfErrors();

        try (ProcessorTurns.Turn turn = turns.take()) {
            cut.ifPresent(length -> simulation.cutPower(length, true, time -> turn.giveWay()));
            clock.ifPresent(simulation::setClock);
            changes.forEach(simulation::set);
            faults.forEach((fault, isOn) -> simulation.setOfPlant(fault, isOn ? 1 : 0));
            key.ifPresent(simulation::press);
            run(wanted, turn);
        }
    }

    /** In the form of GET /api/state, as far as a sandbox has it. */
    synchronized Object state() {
        Engine engine = simulation.engine();
        Map<Connector, Long> signals = new LinkedHashMap<>();
        List<Connector> blocked = new ArrayList<>();
        for (Connector connector : StateView.connectors(program)) {
            Signal signal = engine.layout().signal(connector);
            signals.put(connector, simulation.get(signal));
            if (simulation.isBlocked(signal)) {
                blocked.add(connector);
            }
        }
        Map<String, Object> blocks = new LinkedHashMap<>();
        engine.layout().parts().forEach(part -> blocks.put(part.id(), StateView.describe(part, engine, true)));
        return Json.object(
                "scan", Json.object("count", scans, "cycle", program.cycle()),
                "elapsed", Math.max(0, simulation.now() - program.cycle()),
                "time", engine.get(Slots.WALL_TIME),
                "zone", zone,
                "board", Json.object("name", board.map(Board::name).orElse(Board.SIM), "simulated", board.isEmpty()),
                "signals", signals,
                "blocks", blocks,
                "blocked", blocked,
                "plant", simulation.plant().map(PlantView::state),
                "screen", simulation.screen(PanelRoutes.COLUMNS, PanelRoutes.ROWS));
    }

    /** Every input can be set here, also one that the controller reads from hardware. */
    synchronized List<Object> signals() {
        return SignalList.of(StateView.connectors(program), simulation.engine().layout(), Board.sim());
    }

    synchronized Optional<Object> plant() {
        return simulation.plant().map(PlantView::describe);
    }

    private Simulation simulate(Optional<Plant> plant, long wall) {
        return new Simulation(
                program, zone, program.cycle(), Instant.ofEpochMilli(wall), new Setup(board, plant), wall);
    }

    private void run(long wanted, ProcessorTurns.Turn turn) {
        long end = scans + wanted;
        long budgetEndNs = turn.usedNs() + BUDGET_NS;
        for (boolean goesOn = true; goesOn && scans < end; goesOn = !turn.isOver() && turn.usedNs() < budgetEndNs) {
            scans += simulation.scanAtMost(end - scans);
        }
    }

    private long parseCut(String text) {
        long longest = simulation.plant().isPresent() ? MAX_DARK_SCANS * program.cycle() : Times.MAX;
        return Times.parse(text, 0, Math.min(longest, Times.MAX));
    }

    private Signal faultNamed(String name) {
        Plant plant = simulation
                .plant()
                .orElseThrow(() -> new BadInputException("this sandbox has no plant"))
                .plant();
        return plant.faults().get(plant.faultNamed(name)).signal();
    }
}
