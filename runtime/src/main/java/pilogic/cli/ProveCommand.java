package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pilogic.proof.ProofResult.RuleVerdict.BROKEN;
import static pilogic.proof.ProofResult.RuleVerdict.PROVED;
import static pilogic.proof.ProofResult.RuleVerdict.UNKNOWN;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.proof.OutputSurvey;
import pilogic.proof.OutputSurvey.OutputFact;
import pilogic.proof.Premises;
import pilogic.proof.ProofResult;
import pilogic.proof.ProofResult.RuleVerdict;
import pilogic.proof.Prover;
import pilogic.text.ProgramRule;
import pilogic.text.Programs;
import pilogic.text.RuleSet;
import pilogic.web.Json;

@Command(description = "Proves a program's rules for every possible input, or shows the scenario that breaks one.")
final class ProveCommand implements Callable<Integer> {
    private static final Duration USUAL_TIME = Duration.ofSeconds(10);
    private static final int UNDECIDED = 3;
    private static final long PROGRESS_SECONDS = 2;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROGRAM", description = "A program, or a LOGO!Soft Comfort file.")
    private Path file;

    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "Prove these rules in place of the program's own. Assumptions add up.")
    private @Nullable Path rulesFile;

    @Option(names = "--same-as", paramLabel = "OTHER", description = "Prove that this other program switches alike.")
    private @Nullable Path otherFile;

    @Option(
            names = "--board",
            paramLabel = "NAME|FILE",
            description = "Also prove that no interlock of this board is run into.")
    private @Nullable String boardName;

    @Option(names = "--time", paramLabel = "TIME", description = "How long to search for each rule (default: 10s).")
    private @Nullable String time;

    @Option(names = "--late", paramLabel = "TIME", description = "Let each scan come this much late, or early.")
    private String late = "0ms";

    @Option(
            names = "--exposed",
            description = "Let what the program exposes be set to anything in its range, at any scan.")
    private boolean rangesExposed;

    @Option(
            names = "--save",
            paramLabel = "DIR",
            description = "Write the scenario of each broken rule into this folder.")
    private @Nullable Path folder;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean asJson;

    private final AtomicReference<String> task = new AtomicReference<>("");
    private final List<ProofResult> results = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Program program = Programs.load(file);
        RuleSet given = rulesFile == null ? RuleSet.NONE : RuleSet.load(rulesFile, program);
        RuleSet rules = RuleSet.of(program).overriddenBy(given);
        Optional<Program> other = Optional.ofNullable(otherFile).map(Programs::load);
        Optional<Board> board = Optional.ofNullable(boardName).map(KnownChips::loadBoard);
        Set<Connector> fast = board.stream()
                .flatMap(each -> Connector.Kind.I.all().stream().filter(each::isFast))
                .collect(Collectors.toSet());
        Premises premises =
                new Premises(rules.assumptions(), parse("--late", late, 0, Times.SECOND), rangesExposed, fast);
        Duration limit = time == null ? USUAL_TIME : Duration.ofMillis(parse("--time", time, 1, Times.DAY));
        Prover prover = new Prover(program, premises, limit, Language.ENGLISH);
        Stream.concat(program.warnings().stream(), given.warnings().stream())
                .forEach(spec.commandLine().getErr()::println);

        List<ProgramRule> wanted = new ArrayList<>(other.isPresent() ? given.rules() : rules.rules());
        boolean surveys = wanted.isEmpty() && other.isEmpty();
        board.ifPresent(each -> wanted.addAll(OutputSurvey.interlocks(each, program, Language.ENGLISH)));
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        ScheduledFuture<?> progress = showProgress(timer);
        try {
            task.set("comparing");
            if (other.isPresent()) {
                note(prover.compareWith(other.get()));
            }
            for (int i = 0; i < wanted.size(); i++) {
                task.set("rule " + (i + 1) + " of " + wanted.size());
                note(prover.prove(wanted.get(i)));
            }
            List<OutputFact> facts =
                    surveys ? new OutputSurvey(program, prover, Language.ENGLISH).facts(task::set) : List.of();
            conclude(
                    facts,
                    surveys,
                    surveys ? prover.contradiction() : List.of(),
                    premises.describe(program, Language.ENGLISH));
        } finally {
            progress.cancel(false);
            timer.shutdown();
        }
        return count(BROKEN) > 0 ? Main.FAILED : count(UNKNOWN) > 0 ? UNDECIDED : Main.OK;
    }

    /** Tells of each of the program's rules that is not proved, or only for a poor reason. */
    static void warnOfRules(Program program, PrintWriter err) {
        RuleSet rules = RuleSet.of(program);
        if (rules.rules().isEmpty()) {
            err.println("warning: the program has no rules to prove");
        }
        Prover prover = new Prover(program, Premises.of(rules.assumptions()), USUAL_TIME, Language.ENGLISH);
        for (ProgramRule rule : rules.rules()) {
            ProofResult result = prover.prove(rule);
            if (result.verdict() != PROVED || !result.warnings().isEmpty()) {
                err.print("warning: ");
                linesOf(result).forEach(line -> err.println(line.replaceAll("\\p{Cc}", " ")));
            }
        }
    }

    /** The verdict, and below it all that there is to tell. */
    private static List<String> linesOf(ProofResult result) {
        Stream<String> details = Stream.of(
                        result.warnings().stream().map(each -> "warning: " + each),
                        result.story().stream(),
                        result.notes().stream())
                .flatMap(each -> each);
        return Stream.concat(
                        Stream.of("%-7s  %s".formatted(result.verdict(), result.title())),
                        details.map(line -> " ".repeat(9) + line))
                .toList();
    }

    private void note(ProofResult result) throws IOException {
        results.add(result);
        if (!asJson) {
            linesOf(result).forEach(this::print);
        }
        if (result.verdict() != BROKEN || result.scenario().isEmpty()) {
            return;
        } else if (folder != null) {
            Path saved = Files.createDirectories(folder).resolve("rule-" + results.size() + ".test.yaml");
            Files.writeString(saved, result.scenario().get());
            spec.commandLine().getErr().println("Saved " + saved);
        } else if (!asJson) {
            print("");
            result.scenario().get().lines().forEach(line -> print("    " + line));
            print("");
        }
    }

    private void conclude(List<OutputFact> facts, boolean surveys, List<String> warnings, List<String> assumptions) {
        if (asJson) {
            Object all =
                    Json.object("rules", results, "findings", facts, "warnings", warnings, "assumptions", assumptions);
            spec.commandLine().getOut().println(new String(Json.write(all), UTF_8));
            return;
        } else if (surveys) {
            print(
                    facts.isEmpty()
                            ? "There are no rules. No output is stuck, and no two were found to exclude each other."
                            : "There are no rules. Found without them:");
            facts.forEach(fact -> print("  " + fact.text()));
            warnings.forEach(warning -> print("warning: " + warning));
        }
        print("");
        print("Assumptions:");
        assumptions.forEach(line -> print("  " + line));
        if (!results.isEmpty()) {
            print("");
            print(count(PROVED) + " proved, " + count(BROKEN) + " broken, " + count(UNKNOWN) + " unknown");
        }
    }

    private ScheduledFuture<?> showProgress(ScheduledExecutorService timer) {
        long beganNs = System.nanoTime();
        Runnable tell = () -> spec.commandLine()
                .getErr()
                .println("proving for " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - beganNs) + "s: "
                        + task.get());
        return timer.scheduleWithFixedDelay(tell, PROGRESS_SECONDS, PROGRESS_SECONDS, TimeUnit.SECONDS);
    }

    private static long parse(String option, String text, long min, long max) {
        try {
            return Times.parse(text, min, max);
        } catch (BadInputException refused) {
            throw new BadInputException(
                    option + ": " + refused.problems().get(0).message(),
                    refused.problems().get(0).hint());
        }
    }

    private long count(RuleVerdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }

    /** Keeps a name's control characters from steering the terminal. */
    private void print(String line) {
        spec.commandLine().getOut().println(line.replaceAll("\\p{Cc}", " "));
    }
}
