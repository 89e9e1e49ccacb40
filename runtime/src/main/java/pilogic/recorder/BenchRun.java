package pilogic.recorder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.LocalClock;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.engine.Signal.Role;

/** Turns what was done to a controller since some moment into a scenario. */
public final class BenchRun implements TapeReader.Listener {
    private final TapePlayer player;
    private final long from;
    private final Set<Integer> touched = new HashSet<>();
    private @Nullable ScenarioDraft scenario;
    private boolean wasResting;
    private long lastWall;

    private BenchRun(ProgramPeriod period, long from) {
        player = new TapePlayer(period);
        this.from = from;
    }

    /** The scenario begins with the first scan in RUN after that time of the record. */
    public static String asScenario(Recording recording, long from) {
        List<Segment> segments = recording.segments();
        int first = 0;
        while (first + 1 < segments.size() && segments.get(first + 1).time() <= from) {
            first++;
        }
        if (!segments.get(first).period().equals(recording.lastPeriod())) {
            throw new BadInputException("the program was changed during the run, so it makes no scenario");
        } else if (segments.get(first).time() > from) {
            throw new BadInputException("the record no longer reaches back to the beginning of the run");
        }
        return new BenchRun(recording.lastPeriod(), from).play(segments.subList(first, segments.size()));
    }

    @Override
    public void set(int id, long value) {
        player.set(id, value);
        touched.add(player.slotOf(id));
    }

    @Override
    public void restart() {
        player.restart();
    }

    private String play(List<Segment> segments) {
        for (int i = 0; i < segments.size(); i++) {
            TapeReader reader =
                    i == 0 ? player.cue(segments.get(i)) : new TapeReader(segments.get(i), (id, value) -> {});
            while (reader.next(this)) {
                if (scenario != null) {
                    follow(scenario, reader);
                } else if (reader.time() > from && !reader.isResting()) {
                    scenario = begin(reader);
                }
                touched.clear();
                wasResting = reader.isResting();
                lastWall = reader.wall();
                player.scan(reader);
                if (scenario != null) {
                    scenario.compareWith(player.engine);
                }
            }
        }
        return Optional.ofNullable(scenario)
                .orElseThrow(() -> new BadInputException("the program has not run since then"))
                .text();
    }

    private ScenarioDraft begin(TapeReader reader) {
        Engine engine = player.engine;
        ScenarioDraft begun = new ScenarioDraft(engine, reader.time(), reader.wall());
        Engine fresh = player.period.newEngine();
        List<Signal> signals = new ArrayList<>(engine.layout().signals());
        engine.layout().program().mentions().keySet().stream()
                .filter(connector -> connector.kind().isMemory())
                .forEach(connector -> signals.add(engine.layout().signal(connector)));
        signals.stream()
                .filter(signal -> isSettable(signal) && engine.get(signal) != fresh.get(signal))
                .forEach(signal -> begun.set(signal, engine.get(signal)));
        return begun;
    }

    private void follow(ScenarioDraft begun, TapeReader reader) {
        List<Signal> changed = touched.stream()
                .filter(slot -> slot >= 0)
                .sorted()
                .map(player.engine.layout()::signal)
                .filter(this::isSettable)
                .toList();
        boolean isClockSet = LocalClock.isStep(reader.wall() - lastWall, reader.elapsed());
        begun.reach(reader.time(), !changed.isEmpty() || isClockSet || reader.isResting() != wasResting);
        if (reader.isResting() != wasResting) {
            begun.setRunning(!reader.isResting());
        }
        if (isClockSet) {
            begun.setClock(reader.wall());
        }
        changed.forEach(signal -> begun.set(signal, player.engine.get(signal)));
    }

    /** An input that the program does not use would only be noise. */
    private boolean isSettable(Signal signal) {
        return Labels.connectorOf(signal)
                .map(connector -> signal.role() != Role.OUTPUT
                        && player.period.program().mentions().containsKey(connector))
                .orElseGet(() -> signal.role() == Role.PARAMETER
                        || signal.role() == Role.SETTABLE
                        || signal.name().matches(".*\\.fault|clock\\.trusted"));
    }
}
