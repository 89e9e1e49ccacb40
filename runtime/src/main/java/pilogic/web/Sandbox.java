package pilogic.web;

import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import pilogic.boards.Board;
import pilogic.boards.Connector;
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
import pilogic.program.Program;
import pilogic.scenario.Simulation;

/** A draft that runs in virtual time. It has no board and no thread: time passes only when its page asks. */
final class Sandbox {
    /** What one request may take of a core. A longer stretch of time is cut short, and the page asks again. */
    private static final long BUDGET_NS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final int SCANS_PER_LOOK = 64;

    private final Program program;
    private final Simulation simulation;
    private long scans;

    Sandbox(Program program, ZoneId defaultZone, long wall) {
        this.program = program;
        simulation = new Simulation(
                program, program.zone().orElse(defaultZone), program.cycle(), Instant.ofEpochMilli(wall));
        simulation.engine().set(Slots.SEED, wall);
    }

    /** Does what the request says, in the order of a scenario's step. If any of it is refused, none of it is done. */
    synchronized void step(Node request) {
        Problems problems = new Problems();
        Fields fields = new Fields(request, "a step", problems);
        Engine engine = simulation.engine();
        Optional<Long> cut = fields.optional("power-cut", Times::parse);
        Optional<Long> clock =
                fields.optional("clock", text -> Plc.checkedWall(CommandRoutes.wallOf(text, engine.zone())));
        Map<Signal, Long> changes = new LinkedHashMap<>();
        for (Node.Entry entry : fields.entries("set")) {
            Signal signal = engine.layout().writing(entry.key().text());
            changes.put(signal, signal.parse(entry.value().text()));
        }
        engine.layout().checkChange(changes, engine);
        Optional<Key> key = fields.optional("key", Key::parse);
        long wanted = fields.optional("scans", text -> Scalars.integer(text, 0, Times.MAX))
                .orElse(0L);
        fields.finish();
        problems.throwIfErrors();

        cut.ifPresent(simulation::cutPower);
        clock.ifPresent(simulation::setClock);
        changes.forEach((signal, value) -> engine.set(signal.slot(), value));
        key.ifPresent(simulation::press);
        long began = System.nanoTime();
        for (long i = 0; i < wanted && (i % SCANS_PER_LOOK != 0 || System.nanoTime() - began < BUDGET_NS); i++) {
            simulation.scan();
            scans++;
        }
    }

    /** In the form of GET /api/state, as far as a sandbox has it. */
    synchronized Object state() {
        Engine engine = simulation.engine();
        Map<Connector, Long> signals = new LinkedHashMap<>();
        StateView.connectors(program).forEach(connector -> signals.put(connector, engine.get(connector.index())));
        Map<String, Object> blocks = new LinkedHashMap<>();
        engine.layout().parts().forEach(part -> blocks.put(part.id(), StateView.describe(part, engine, true)));
        return Json.object(
                "scan", Json.object("count", scans, "cycle", program.cycle()),
                "elapsed", Math.max(0, simulation.now() - program.cycle()),
                "time", engine.get(Slots.WALL_TIME),
                "zone", engine.zone(),
                "signals", signals,
                "blocks", blocks,
                "screen", simulation.screen(PanelRoutes.COLUMNS, PanelRoutes.ROWS));
    }

    List<Object> signals() {
        return SignalList.of(StateView.connectors(program), simulation.engine().layout(), Board.sim());
    }
}
