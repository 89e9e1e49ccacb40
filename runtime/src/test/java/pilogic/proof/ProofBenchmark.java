package pilogic.proof;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.EngineParts;
import pilogic.engine.Layout;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.proof.ProofResult.RuleVerdict;
import pilogic.text.ProgramRule;
import pilogic.text.ProgramRule.RuleForm;
import pilogic.text.ProgramRule.SignalRange;
import pilogic.text.Programs;

/**
 * Asks "never both" of every pair of outputs of every Soft Comfort program in a folder: once of the prover, and once
 * of Spacer alone, with the same blocks and the same leaps in time. tools/bench/proofs runs it.
 */
final class ProofBenchmark {
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private record TimedVerdict(RuleVerdict verdict, long millis) {
        boolean isDecided() {
            return verdict != RuleVerdict.UNKNOWN && millis <= LIMIT.toMillis();
        }
    }

    private ProofBenchmark() {}

    /** Takes the folder, and then "alone" to leave plain Spacer out. */
    public static void main(String[] arguments) throws IOException {
        List<TimedVerdict> ours = new ArrayList<>();
        List<TimedVerdict> plain = new ArrayList<>();
        for (Path file : programsIn(Path.of(arguments[0]))) {
            Program program;
            try {
                program = Programs.load(file);
            } catch (BadInputException refused) {
                System.out.println(file.getFileName() + " is not read: "
                        + refused.problems().get(0).message());
                continue;
            }
            for (ProgramRule rule : pairsOf(program)) {
                TimedVerdict one = timed(() -> new Prover(program, Premises.of(List.of()), LIMIT, Language.ENGLISH)
                        .prove(rule)
                        .verdict());
                TimedVerdict other =
                        timed(() -> arguments.length > 1 ? RuleVerdict.UNKNOWN : bySpacerAlone(program, rule));
                ours.add(one);
                plain.add(other);
                boolean differ = one.isDecided() && other.isDecided() && one.verdict != other.verdict;
                System.out.printf(
                        "%s, %s: %s in %d ms; Spacer %s in %d ms%s%n",
                        file.getFileName(),
                        RuleWording.of(rule, Language.ENGLISH),
                        one.verdict,
                        one.millis,
                        other.verdict,
                        other.millis,
                        differ ? " THEY DIFFER" : "");
            }
        }
        summarize("pilogic", ours);
        summarize("plain Spacer", plain);
        System.out.printf(
                "load average: %.1f%n",
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    private static List<Path> programsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().matches("(?i).*\\.(lsc|lld|mnp)"))
                    .sorted()
                    .toList();
        }
    }

    private static List<ProgramRule> pairsOf(Program program) {
        Layout layout = new EngineParts(program).layout();
        List<SignalRange> on = program.outputs().keySet().stream()
                .filter(output -> output.kind() == Connector.Kind.Q)
                .map(output -> new SignalRange(output.toString(), layout.signal(output), 1, 1))
                .toList();
        return IntStream.range(0, on.size())
                .boxed()
                .flatMap(i -> on.stream()
                        .skip(i + 1L)
                        .map(other -> new ProgramRule("", RuleForm.NEVER, List.of(on.get(i), other), List.of(), 0)))
                .toList();
    }

    /** Its runs are taken at their word, and not tried on the engine. */
    private static RuleVerdict bySpacerAlone(Program program, ProgramRule rule) {
        Deadline deadline = Deadline.after(LIMIT, System::nanoTime);
        ScanModel model =
                new ProofQuestion(List.of(program), new RuleGoal(rule), program.cycle(), Premises.of(List.of())).whole;
        try {
            return new SpacerSearch(model.cone().flagged(), List.of(), deadline)
                            .search("")
                            .isPresent()
                    ? RuleVerdict.BROKEN
                    : RuleVerdict.PROVED;
        } catch (Deadline.OutOfTime | Z3.SolverFailure undecided) {
            return RuleVerdict.UNKNOWN;
        }
    }

    private static TimedVerdict timed(Supplier<RuleVerdict> question) {
        long beganNs = System.nanoTime();
        return new TimedVerdict(question.get(), (System.nanoTime() - beganNs) / 1_000_000);
    }

    private static void summarize(String who, List<TimedVerdict> all) {
        List<TimedVerdict> decided =
                all.stream().filter(TimedVerdict::isDecided).toList();
        long[] millis = all.stream().mapToLong(TimedVerdict::millis).sorted().toArray();
        System.out.printf(
                "%s: %d of %d decided (%.1f %%), %d proved, %d within a second, median %d ms, %d s in all%n",
                who,
                decided.size(),
                all.size(),
                100.0 * decided.size() / all.size(),
                decided.stream()
                        .filter(each -> each.verdict == RuleVerdict.PROVED)
                        .count(),
                decided.stream().filter(each -> each.millis <= 1000).count(),
                millis[millis.length / 2],
                LongStream.of(millis).sum() / 1000);
    }
}
