package pilogic.proof;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.engine.Engine;
import pilogic.engine.Lull;
import pilogic.engine.Signal;
import pilogic.engine.Signal.Role;
import pilogic.engine.Slots;
import pilogic.proof.FreeInput.InputSort;

/** Plays steps on the real engine until it meets a question's goal, and notes what happens. */
final class EngineRun {
    private static final int MAX_CHANGES = 200;
    private static final int SCANS_PER_LOOK = 32;
    private static final LocalDateTime USUAL_START =
            LocalDate.of(CalendarLogic.USUAL_YEAR, 1, 4).atStartOfDay();

    /** What is done to the first program around one scan, and what its watched signals then do. */
    static final class NotedScan {
        final Map<Signal, Long> settings = new LinkedHashMap<>();
        final Map<String, Long> changes = new LinkedHashMap<>();

        @Nullable
        LocalDateTime clock;

        /** How much later than one cycle after the previous scan it comes. */
        long lateness;

        boolean isPowerCutAfter;
    }

    final ProofQuestion question;
    final List<Engine> engines;

    /** By milliseconds since the first scan. The last meets the goal. */
    final TreeMap<Long, NotedScan> notes = new TreeMap<>();

    final List<InputStep> steps = new ArrayList<>();

    private final List<Lull> lulls;
    private final ZoneId zone;
    private final long cycle;
    private final boolean setsClock;
    private final ProofGoal.GoalDetector detector;
    private final List<ProofGoal.GoalDetector> assumptions;
    private final String[] watchedNames;
    private final Signal[] watched;
    private final long[] watchedValues;

    private long now;
    private long wallAtStart;
    private int changes;
    private boolean isAtGoal;
    private boolean isForbidden;

    EngineRun(ProofQuestion question, boolean setsClock) {
        this.question = question;
        this.setsClock = setsClock;
        zone = question.zone.orElse(ZoneOffset.UTC);
        cycle = question.world.cycle;
        engines = question.programs.stream()
                .map(program -> new Engine(program, zone))
                .toList();
        lulls = engines.stream().map(Engine::lull).toList();
        Premises premises = question.world.premises;
        detector = question.goal.judge(cycle, premises);
        assumptions = premises.assumptions().stream()
                .map(each -> new RuleGoal(each).judge(cycle, premises))
                .toList();
        Map<String, Signal> bits = new LinkedHashMap<>(question.goal.signals());
        bits.values()
                .removeIf(
                        signal -> !signal.kind().isBit() || signal.role() == Role.INPUT || signal.role() == Role.FREE);
        watchedNames = bits.keySet().toArray(String[]::new);
        watched = bits.values().toArray(Signal[]::new);
        watchedValues = new long[watched.length];
        wallAtStart = USUAL_START.atZone(zone).toInstant().toEpochMilli();
    }

    /** Empty if the steps do not get there in time, or break an assumption. */
    static Optional<EngineRun> toGoal(
            ProofQuestion question, List<InputStep> steps, boolean setsClock, Deadline deadline) {
        EngineRun run = new EngineRun(question, setsClock);
        for (int i = 0; i < steps.size() && !run.isAtGoal && !run.isForbidden && !deadline.hasPassed(); i++) {
            run.play(steps.get(i), deadline);
        }
        return run.isAtGoal && !run.isForbidden ? Optional.of(run) : Optional.empty();
    }

    boolean hasPowerCut() {
        return notes.values().stream().anyMatch(note -> note.isPowerCutAfter);
    }

    boolean isPunctual() {
        return notes.values().stream().allMatch(note -> note.lateness == 0);
    }

    long seed() {
        return engines.get(0).get(Slots.SEED);
    }

    /** Ends early at the goal. */
    void play(InputStep step, Deadline deadline) {
        boolean isFirst = steps.isEmpty() || valueOf(InputSort.RESTART, step) == 1;
        long gap = question.world.premises.late() > 0 ? valueOf(InputSort.GAP, step) : cycle;
        if (steps.isEmpty()) {
            engines.forEach(engine -> engine.set(Slots.SEED, valueOf(InputSort.SEED, step)));
        } else if (isFirst) {
            noteNow().isPowerCutAfter = true;
            engines.forEach(Engine::restart);
            gap = Surroundings.CYCLES_OF_A_BREAK * cycle;
        }
        now += steps.isEmpty() ? 0 : gap;
        if (!isFirst && gap != cycle) {
            noteNow().lateness = gap - cycle;
        } else if (isFirst && setsClock) {
            LocalDateTime time = new RunDating(question).timeOf(step);
            wallAtStart = time.atZone(zone).toInstant().toEpochMilli() - now;
            noteNow().clock = time;
        }
        engines.forEach(engine -> set(step, engine));
        scan(isFirst, gap);
        steps.add(step.lasting(1 + runOn(step.scans - 1, deadline)));
    }

    private long runOn(long scans, Deadline deadline) {
        long done = 0;
        for (long round = 1; done < scans && !isAtGoal && !isForbidden; round++) {
            boolean looks = round % SCANS_PER_LOOK == 0;
            if (looks && deadline.hasPassed()) {
                break;
            } else if (looks) {
                lulls.forEach(Lull::note);
            }
            now += cycle;
            scan(false, cycle);
            done++;
            long quiet = looks && !isAtGoal ? Math.min(quietScans(), scans - done) : 0;
            if (quiet > 0) {
                lulls.forEach(lull -> lull.passOver(quiet - 1));
                now += quiet * cycle;
                scan(false, quiet * cycle);
                done += quiet;
            }
        }
        return done;
    }

    /** How many scans one long scan can stand for, with nothing missed. */
    private long quietScans() {
        if (!lulls.stream().allMatch(Lull::isSettled)
                || question.goal.signals().values().stream()
                        .anyMatch(signal -> lulls.get(0).drifts(signal.slot()))) {
            return 0;
        }
        LongStream ofDetectors =
                Stream.concat(Stream.of(detector), assumptions.stream()).mapToLong(each -> each.quietFor() / cycle);
        return LongStream.concat(ofDetectors, lulls.stream().mapToLong(lull -> lull.quietScans(cycle)))
                .min()
                .orElseThrow();
    }

    private void set(InputStep step, Engine engine) {
        Map<Signal, Long> settings = new LinkedHashMap<>();
        for (FreeInput input : question.whole.inputs()) {
            long value = step.values[input.index()];
            boolean isWritten = value != input.rest()
                    && question.world.isWritable(engine.layout().program(), input.name());
            InputSort sort = input.sort();
            if (sort == InputSort.LEVEL || (isWritten && (sort == InputSort.WRITE || sort == InputSort.RAISE))) {
                Signal signal = engine.layout().target(input.name());
                settings.put(signal, signal.kind().nearest(value));
            } else if (isWritten && sort == InputSort.LOWER) {
                settings.putIfAbsent(engine.layout().target(input.name()), 0L);
            }
        }
        settings.entrySet()
                .removeIf(each -> each.getKey().role() == Role.INPUT && engine.get(each.getKey()) == each.getValue());
        settings.forEach((signal, value) -> engine.set(signal.slot(), value));
        if (engine.equals(engines.get(0)) && !settings.isEmpty()) {
            noteNow().settings.putAll(settings);
        }
    }

    private void scan(boolean isFirst, long gap) {
        for (int i = 0; i < engines.size(); i++) {
            engines.get(i).scan(gap, wallAtStart + now);
        }
        for (int i = 0; i < assumptions.size(); i++) {
            isForbidden |= assumptions.get(i).sees(engines, isFirst, gap);
        }
        isAtGoal = detector.sees(engines, isFirst, gap);
        if (isAtGoal) {
            noteNow();
        }
        for (int i = 0; i < watched.length; i++) {
            long value = engines.get(0).get(watched[i]);
            if (value != (isFirst ? 0 : watchedValues[i]) && changes++ < MAX_CHANGES) {
                noteNow().changes.put(watchedNames[i], value);
            }
            watchedValues[i] = value;
        }
    }

    private NotedScan noteNow() {
        return notes.computeIfAbsent(now, time -> new NotedScan());
    }

    private long valueOf(InputSort sort, InputStep step) {
        return step.values[question.whole.input(sort, "").index()];
    }
}
