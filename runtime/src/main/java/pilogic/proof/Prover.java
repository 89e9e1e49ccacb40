package pilogic.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.proof.ProofResult.RuleVerdict;
import pilogic.text.ProgramRule;
import pilogic.text.ProgramRule.RuleForm;
import pilogic.text.ProgramRule.SignalRange;

/** Proves the rules of one program, or finds the run that breaks them. */
@Internal
public final class Prover {
    /** For what only makes an answer nicer. */
    private static final Duration FOR_POLISH = Duration.ofSeconds(1);

    /** Z3 works through deep formulas by recursion, on the stack of the thread that calls it. */
    private static final long STACK_BYTES = 64L << 20;

    private final Program program;
    private final Premises premises;
    private final Duration time;
    private final Deadline end;
    private final Language language;

    /** @param time for each rule */
    public Prover(Program program, Premises premises, Duration time, Language language) {
        this(program, premises, time, Duration.ofDays(365), language);
    }

    /** @param inAll for all that it is asked, from now on */
    public Prover(Program program, Premises premises, Duration time, Duration inAll, Language language) {
        end = Deadline.after(inAll, System::nanoTime);
        this.program = program;
        this.premises = premises;
        this.time = time;
        this.language = language;
    }

    public ProofResult prove(ProgramRule rule) {
        ProofResult result = onDeepStack(
                () -> judge(rule.name(), RuleWording.of(rule, language), List.of(program), new RuleGoal(rule)));
        return result.verdict() == RuleVerdict.PROVED && rule.form() != RuleForm.POSSIBLE
                ? result.withWarnings(doubts(rule))
                : result;
    }

    /** Whether every output of the two is the same after every scan. */
    public ProofResult compareWith(Program other) {
        if (other.cycle() != program.cycle()) {
            throw new BadInputException(
                    "the programs have different cycles, " + Times.format(program.cycle()) + " and "
                            + Times.format(other.cycle()),
                    "give both the same 'cycle'");
        } else if (program.zone().isPresent()
                && other.zone().isPresent()
                && !program.zone().equals(other.zone())) {
            throw new BadInputException("the programs have different time zones", "give both the same 'zone'");
        }
        String words = language.say("switches as {0} does", other.name());
        ProofResult result =
                onDeepStack(() -> judge("", words, List.of(program, other), OutputMismatch.between(program, other)));
        return result.verdict() == RuleVerdict.PROVED ? result.withWarnings(contradiction()) : result;
    }

    /** A warning if the assumptions leave no run that goes on for long; else nothing. */
    public List<String> contradiction() {
        long longest =
                premises.assumptions().stream().mapToLong(ProgramRule::time).sum();
        ProgramRule goesOn = new ProgramRule(
                "", RuleForm.NEVER, List.of(), List.of(), 2 * longest + 4 * premises.longestScan(program.cycle()));
        return !premises.assumptions().isEmpty()
                        && excludes(new RuleGoal(goesOn)).orElse(false)
                ? List.of(language.say("The assumptions contradict each other, so this proves nothing."))
                : List.of();
    }

    /** Whether no run meets the goal; empty if that cannot be told. It finds no run to show. */
    Optional<Boolean> excludes(ModelGoal goal) {
        return onDeepStack(() -> {
            Deadline deadline = end.within(time);
            try {
                deadline.check();
                Surroundings world = new Surroundings(program.cycle(), program.zone(), premises);
                ScanModel model = world.machine(List.of(new ProgramLogic(world, program)), goal);
                return Optional.of(ModelSearch.search(ModelReduction.of(model, deadline), deadline)
                        .isEmpty());
            } catch (Deadline.OutOfTime
                    | Z3.SolverFailure
                    | ArithmeticException
                    | OutOfMemoryError
                    | StackOverflowError undecided) {
                return Optional.empty();
            }
        });
    }

    private List<String> doubts(ProgramRule rule) {
        List<String> contradiction = contradiction();
        if (!contradiction.isEmpty() || rule.form() != RuleForm.WHEN) {
            return contradiction;
        }
        String when = RuleWording.all(rule.condition(), language);
        // A "for" is reached one millisecond before a "within" is passed.
        Function<Long, Boolean> neverLasts = length -> excludes(
                        new RuleGoal(new ProgramRule("", RuleForm.NEVER, rule.condition(), List.of(), length)))
                .orElse(false);
        if (!neverLasts.apply(rule.time() + 1)) {
            return List.of();
        }
        return List.of(
                rule.time() == 0 || neverLasts.apply(0L)
                        ? language.say("It holds only because its 'when' cannot happen: {0}.", when)
                        : language.say(
                                "It holds only because its 'when' cannot happen for longer than {0}: {1}.",
                                Times.format(rule.time()), when));
    }

    private ProofResult judge(String name, String words, List<Program> programs, ProofGoal goal) {
        Deadline deadline = end.within(time);
        String reason;
        try {
            deadline.check();
            ProofQuestion question = new ProofQuestion(programs, goal, program.cycle(), premises);
            try {
                Optional<EngineRun> run = question.answer(true, deadline);
                return run.isPresent()
                        ? reached(name, words, run.get(), deadline)
                        : unreachable(name, words, question, deadline);
            } catch (ProofQuestion.NotReplayed rough) {
                reason = question.inexact().isEmpty()
                        ? language.say("The model has a run for it, but no such run was found on the engine.")
                        : language.say(
                                "It depends on {0}, which a proof cannot follow exactly.",
                                RuleWording.joined(question.inexact().stream(), language));
            }
        } catch (Deadline.OutOfTime | OutOfMemoryError | StackOverflowError tooHard) {
            reason = language.say(
                    "There was no answer within {0}, or within the solver's memory.", Times.format(time.toMillis()));
        } catch (Z3.SolverFailure failure) {
            reason = language.say("The solver failed: {0}", String.valueOf(failure.getMessage()));
        } catch (ArithmeticException tooLarge) {
            reason = language.say("Its numbers grow too large for a proof.");
        } catch (BadInputException refused) {
            reason = language.say(
                    "A run was found, but it makes no scenario: {0}",
                    refused.problems().get(0).message());
        }
        return ProofResult.plain(name, words, RuleVerdict.UNKNOWN, List.of(reason));
    }

    private ProofResult unreachable(String name, String words, ProofQuestion question, Deadline deadline) {
        if (!question.goal.isWanted()) {
            return ProofResult.plain(name, words, RuleVerdict.PROVED, List.of());
        }
        // Every scenario that expects it fails, and so does the shortest.
        EngineRun run = new EngineRun(question, false);
        run.play(new InputStep(InputStep.rest(question.whole.inputs()), 1), deadline);
        run.notes.putIfAbsent(0L, new EngineRun.NotedScan());
        String scenario = RunScenario.text(run, words, List.of(), question.goal.expected(run.engines));
        return new ProofResult(
                name,
                words,
                RuleVerdict.BROKEN,
                contradiction(),
                List.of(language.say("No run leads to it.")),
                List.of(),
                Optional.of(scenario).filter(text -> !passes(text).orElse(false)),
                List.of());
    }

    private ProofResult reached(String name, String words, EngineRun found, Deadline deadline) {
        List<String> notes = new ArrayList<>();
        EngineRun run = withoutPowerCut(found.isPunctual() ? found : evenlyScanned(found, deadline), deadline, notes);
        ProofGoal goal = run.question.goal;
        RuleVerdict verdict = goal.isWanted() ? RuleVerdict.PROVED : RuleVerdict.BROKEN;
        List<String> story = RunStory.of(run, goal.complaint(run.engines, language), language);
        if (!run.isPunctual()) {
            notes.add(language.say("It takes uneven scans, which a scenario cannot have."));
            return new ProofResult(name, words, verdict, List.of(), notes, story, Optional.empty(), List.of());
        } else if (run.question.world.cycle != program.cycle()) {
            notes.add(language.say("In this run, scans are {0} apart.", Times.format(run.question.world.cycle)));
        }
        List<SignalRange> never = goal.forbidden();
        String scenario = RunScenario.text(
                run, name.isEmpty() ? words : name, never, never.isEmpty() ? goal.expected(run.engines) : List.of());
        // The engine has run it already. This checks how it is written down, unless that takes long.
        if (passes(scenario).filter(hasPassed -> hasPassed != goal.isWanted()).isPresent()) {
            throw new ProofQuestion.NotReplayed();
        }
        return new ProofResult(name, words, verdict, List.of(), notes, story, Optional.of(scenario), playable(run));
    }

    /** A sandbox has the program's own cycle, and a seed of its own. */
    private List<ProofResult.RunStep> playable(EngineRun run) {
        boolean isRandom = run.question.inexact().stream().anyMatch(block -> block.endsWith("(random-generator)"));
        return isRandom || run.question.world.cycle != program.cycle() ? List.of() : RunScenario.steps(run);
    }

    /** A scenario has no late scans, but it can have a longer or shorter cycle. */
    private EngineRun evenlyScanned(EngineRun run, Deadline deadline) {
        Premises punctual = new Premises(premises.assumptions(), 0, premises.rangesExposed(), premises.fastInputs());
        return LongStream.of(0, premises.late(), -premises.late())
                .map(lateness -> Math.max(1, program.cycle() + lateness))
                .mapToObj(cycle -> new ProofQuestion(run.question.programs, run.question.goal, cycle, punctual))
                .flatMap(question ->
                        attempt(() -> question.answer(true, deadline.share(0.3))).orElse(Optional.empty()).stream())
                .findFirst()
                .orElse(run);
    }

    private EngineRun withoutPowerCut(EngineRun run, Deadline deadline, List<String> notes) {
        if (!run.hasPowerCut()) {
            return run;
        }
        Optional<Optional<EngineRun>> steady =
                attempt(() -> run.question.answer(false, deadline.share(0.5).within(FOR_POLISH)));
        if (steady.isPresent() && steady.get().isEmpty() && premises.late() == 0) {
            notes.add(language.say("Only a power cut or STOP leads to this."));
        }
        return steady.flatMap(each -> each).filter(EngineRun::isPunctual).orElse(run);
    }

    private static Optional<Boolean> passes(String scenario) {
        return attempt(() -> RunScenario.passes(scenario, Deadline.after(FOR_POLISH, System::nanoTime)));
    }

    private static <T> Optional<T> attempt(Supplier<T> search) {
        try {
            return Optional.of(search.get());
        } catch (Deadline.OutOfTime | ProofQuestion.NotReplayed | Z3.SolverFailure undecided) {
            return Optional.empty();
        }
    }

    private static <T> T onDeepStack(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "proof", STACK_BYTES).start())
                    .join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
