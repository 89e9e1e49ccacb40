package pilogic.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;

/** Runs a scenario's steps on a simulation. It leaves out the scans in which nothing that it checks could change. */
public final class Runner {
    private static final int SCANS_PER_REPORT = 1 << 14;

    /** When something failed, and when the last step before that was. */
    @Internal
    public record Failing(long time, long lastStep) {}

    private final Scenario scenario;
    private final Simulation simulation;
    private final Agenda agenda;
    private final ScanView view;
    private final Judge judge;
    private final List<Observer> observers = new ArrayList<>();
    private final List<Problem> failures = new ArrayList<>();
    private final List<Failing> failings = new ArrayList<>();
    private final Set<Object> failed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Step> finished = new ArrayList<>();
    private LongConsumer progress = reached -> {};
    private boolean skips = true;
    private boolean hasGivenUp;
    private boolean hasNews;
    private long scanned;
    private long lastStep;
    private long scans;

    @Internal
    public Runner(Scenario scenario) {
        this.scenario = scenario;
        simulation = new Simulation(
                scenario.program(),
                scenario.zone(),
                scenario.cycle(),
                scenario.start(),
                scenario.setup(),
                scenario.seed());
        agenda = new Agenda(scenario.steps(), scenario.calendar());
        view = new ScanView(simulation, scenario.checkedValues());
        judge = new Judge(view, scenario, (condition, complaint) -> fail(condition, condition.position(), complaint));
    }

    public static Outcome run(Scenario scenario) {
        return run(scenario, null, reached -> {});
    }

    /**
     * @param trace takes the signals' history, if one is wanted
     * @param progress is told the virtual time, many times a second
     */
    public static Outcome run(Scenario scenario, @Nullable Trace trace, LongConsumer progress) {
        Runner runner = new Runner(scenario);
        Optional.ofNullable(trace).ifPresent(runner::trace);
        return runner.runToEnd(progress);
    }

    @Internal
    public void scanEveryCycle() {
        skips = false;
    }

    @Internal
    public void trace(Trace trace) {
        observers.add(trace.observer());
    }

    @Internal
    public void cover(Coverage coverage) {
        observers.add(coverage.observer());
    }

    /** Once only. */
    @Internal
    public Outcome runToEnd(LongConsumer listener) {
        long began = System.nanoTime();
        progress = listener;
        long stride = Math.max(SCANS_PER_REPORT * scenario.cycle(), scenario.length() / 100);
        while (!hasGivenUp && (agenda.hasMore() || judge.needs(simulation.now()))) {
            advance(simulation.now() + stride);
            progress.accept(simulation.now());
        }
        observers.forEach(observer -> observer.ended(scanned));
        return new Outcome(scenario, List.copyOf(failures), System.nanoTime() - began);
    }

    /** One for each of the outcome's failures. */
    @Internal
    public List<Failing> failings() {
        return failings;
    }

    /** How many scans were really run. */
    long scans() {
        return scans;
    }

    void observe(Observer observer) {
        observers.add(observer);
    }

    /** Runs the scan that is due with its steps, and if it has none, those up to the next that matters. */
    private void advance(long atMost) {
        long now = simulation.now();
        hasNews = false;
        for (Optional<Agenda.Due> due = agenda.take(now); due.isPresent(); due = agenda.take(now)) {
            begin(due.get(), now);
            hasNews = true;
        }
        long until = Math.min(atMost, Math.min(agenda.nextTime(), judge.nextChange(now)));
        do {
            long quiet = scan();
            if (quiet > 1 && !hasNews) {
                // The last scan before that time is always run: it stands for those that are left out.
                passOver(Math.min(quiet - 1, (until - 1 - simulation.now()) / scenario.cycle()));
            }
        } while (!hasNews && simulation.now() < until);
        if (finished.stream().anyMatch(Step::resetsTotals)) {
            view.resetTotals();
        }
        finished.stream().flatMapToLong(step -> step.powerCut().stream()).max().ifPresent(this::cutPower);
        finished.clear();
    }

    private void begin(Agenda.Due due, long now) {
        Step step = due.step();
        lastStep = now;
        step.actions().forEach(action -> action.accept(simulation));
        if (!step.waits()) {
            finish(due, due.time(), now);
            return;
        }
        judge.await(step.awaited(), due.time(), isMet -> {
            Optional<Step> missed = due.track().resume(scanned);
            hasGivenUp |= !isMet || missed.isPresent();
            if (isMet) {
                finish(due, scanned, scanned);
                missed.ifPresent(
                        late -> fail(late, late.position(), "the wait before this step has ended after its time"));
            }
        });
    }

    private void finish(Agenda.Due due, long time, long now) {
        judge.expect(due.step().expected(), time, now, due.track().counts);
        finished.add(due.step());
    }

    /** Returns how many more would be quiet. */
    private long scan() {
        scanned = simulation.now();
        long quiet = 0;
        if (skips) {
            quiet = simulation.scanAndLook();
        } else {
            simulation.scan();
        }
        view.noteScan(scanned);
        for (int i = 0; i < observers.size(); i++) {
            observers.get(i).scanned(scanned, view);
        }
        hasNews |= judge.check(scanned);
        countScan();
        return quiet;
    }

    private void passOver(long most) {
        long count = most;
        for (Observer observer : observers) {
            count = Math.min(count, observer.mayMiss(scanned, view) / scenario.cycle());
        }
        if (count > 0 && !judge.drifts(scanned)) {
            simulation.passOver(count);
        }
    }

    private void cutPower(long length) {
        long from = simulation.now();
        view.notePowerCut();
        simulation.cutPower(length, skips, time -> {
            scanned = time;
            view.notePlantScan(time);
            judge.checkHarm();
            countScan();
        });
        observers.forEach(observer -> observer.cut(from, simulation.now()));
    }

    private void countScan() {
        if (++scans % SCANS_PER_REPORT == 0) {
            progress.accept(simulation.now());
        }
    }

    /** What is repeated is named only the first time that it fails. */
    private void fail(Object culprit, Position position, String complaint) {
        String when = scenario.isDated() || scanned >= Times.DAY
                ? TimeStamps.withDays(scanned) + " (" + TimeStamps.dateOf(scanned, calendar()) + ")"
                : Times.format(scanned);
        if (failed.add(culprit)) {
            failures.add(new Problem(true, position, "at " + when + ", " + complaint, null));
            failings.add(new Failing(scanned, lastStep));
            observers.forEach(observer -> observer.failed(scanned));
        }
    }

    private When.Calendar calendar() {
        return new When.Calendar(scenario.zone(), simulation.wallAtStart());
    }
}
