package pilogic.proof;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import pilogic.program.Program;
import pilogic.proof.FreeInput.InputSort;

/** Whether some run of one program, or of two side by side, meets a goal. */
final class ProofQuestion {
    private static final Duration FOR_SHRINKING = Duration.ofMillis(1500);

    /** A run that was found may still be tried on the engine for this long after the search's time is up. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    /** The model has a run that the engine does not follow. */
    static final class NotReplayed extends RuntimeException {
        NotReplayed() {
            super(null, null, false, false);
        }
    }

    final List<Program> programs;
    final ProofGoal goal;
    final Surroundings world;
    final Optional<ZoneId> zone;
    final List<ProgramLogic> logics;

    /** With every register of the programs. */
    final ScanModel whole;

    ProofQuestion(List<Program> programs, ProofGoal goal, long cycle, Premises premises) {
        this.programs = programs;
        this.goal = goal;
        zone = programs.stream().flatMap(program -> program.zone().stream()).findFirst();
        world = new Surroundings(cycle, zone, premises);
        logics = programs.stream()
                .map(program -> new ProgramLogic(world, program))
                .toList();
        whole = world.machine(logics, goal);
    }

    /** The model at its smallest. */
    ScanModel reduced(boolean mayRestart, Deadline deadline) {
        ScanModel model = mayRestart ? whole : whole.uninterrupted();
        return ModelReduction.of(programs.size() > 1 ? TwinMerging.of(model, world.bases, deadline) : model, deadline);
    }

    /**
     * A short run of the real engine that meets the goal, or nothing if there is none.
     *
     * @throws Deadline.OutOfTime if it cannot tell
     * @throws NotReplayed if the model allows more than the engine was seen to do
     */
    Optional<EngineRun> answer(boolean mayRestart, Deadline deadline) {
        ScanModel model = reduced(mayRestart, deadline);
        return ModelSearch.search(model, deadline).map(steps -> realized(steps, model, deadline));
    }

    /** The blocks that the goal depends on, and that the model has only roughly. */
    List<String> inexact() {
        return whole.cone().terms().stream()
                .map(world.inexact::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private EngineRun realized(List<InputStep> found, ScanModel model, Deadline deadline) {
        Deadline end = deadline.extendedBy(GRACE);
        Deadline soon = end.share(0.5).within(FOR_SHRINKING);
        ModelRunner runner = new ModelRunner(model);
        List<FreeInput> used = model.inputsInUse();
        List<InputStep> steps = runner.upToGoal(found, end)
                .map(reaching -> RunShrinker.shrink(reaching, world, used, each -> runner.upToGoal(each, soon), soon))
                .orElse(found);
        boolean setsClock =
                used.stream().anyMatch(input -> input.sort() == InputSort.CLOCK || input.sort() == InputSort.DATE);
        boolean isExact = inexact().isEmpty();
        for (List<InputStep> dated : setsClock ? new RunDating(this).candidates(steps, used) : List.of(steps)) {
            Optional<EngineRun> run = EngineRun.toGoal(this, dated, setsClock, isExact ? end : end.share(0.3));
            if (run.isPresent()) {
                return run.get();
            }
        }
        end.check();
        return new EngineSearch(this, model, steps).search(deadline, end).orElseThrow(NotReplayed::new);
    }
}
