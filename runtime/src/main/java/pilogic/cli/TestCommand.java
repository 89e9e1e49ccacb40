package pilogic.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.program.Program;
import pilogic.scenario.Coverage;
import pilogic.scenario.Exercise;
import pilogic.scenario.JunitReport;
import pilogic.scenario.Outcome;
import pilogic.scenario.Runner;
import pilogic.scenario.Scenario;
import pilogic.scenario.ScenarioFile;
import pilogic.scenario.TimingDiagram;
import pilogic.scenario.Trace;
import pilogic.text.Programs;

@Command(description = "Runs scenarios in virtual time.")
final class TestCommand implements Callable<Integer> {
    private static final int MAX_SHOWN = 10;
    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(2);

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Scenario files, folders to look through, or exercises: a file or the name of a shipped one.")
    private List<Path> paths;

    @Option(
            names = "--program",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Test these programs instead, and print the results as CSV.")
    private List<Path> programs = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the table of results there.")
    private @Nullable Path csv;

    @Option(names = "--svg", paramLabel = "DIR", description = "Draw each scenario's timing diagram there.")
    private @Nullable Path diagrams;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write a JUnit XML report.")
    private @Nullable Path junit;

    @Option(names = "--coverage", description = "Name the blocks and outputs that never switched.")
    private boolean covers;

    @Option(names = "--every-scan", description = "Leave no idle scan out. Slower, with the same results.")
    private boolean scansEveryCycle;

    private final JunitReport report = new JunitReport();
    private final ResultTable table = new ResultTable();
    private final Map<String, Covered> coverage = new LinkedHashMap<>();
    private final Set<String> diagramNames = new HashSet<>();
    private int passed;
    private int failed;
    private int unreadable;
    private long lastProgress;

    private record Covered(String title, Coverage coverage) {}

    /** A file of scenarios, and the program that takes the place of theirs, if any. */
    private record Subject(Path file, Optional<Path> program) {
        @Override
        public String toString() {
            return program.map(other -> other + ": ").orElse("") + file;
        }
    }

    @Override
    public Integer call() throws IOException {
        Set<Path> files = files();
        if (diagrams != null) {
            Files.createDirectories(diagrams);
        }
        for (Path file : files) {
            runFile(file);
        }
        coverage.values().forEach(this::show);
        write(junit, report.xml());
        write(csv, table.csv());
        if (printsTable()) {
            spec.commandLine().getOut().print(table.csv());
            spec.commandLine().getOut().flush();
        }
        out().println(passed + " passed, " + (failed + unreadable) + " failed");
        return unreadable > 0 ? Main.BAD_INPUT : failed > 0 ? Main.FAILED : Main.OK;
    }

    private boolean printsTable() {
        return csv == null && !programs.isEmpty();
    }

    /** Where the lines for people go. */
    private PrintWriter out() {
        return printsTable() ? spec.commandLine().getErr() : spec.commandLine().getOut();
    }

    private static void write(@Nullable Path file, String text) throws IOException {
        if (file != null) {
            Files.createDirectories(Programs.folderOf(file.toAbsolutePath()));
            Files.writeString(file, text);
        }
    }

    private Set<Path> files() throws IOException {
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            List<Path> found = Files.isDirectory(path) && !isShipped(path) ? ScenarioFile.in(path) : List.of(path);
            if (found.isEmpty()) {
                throw new BadInputException(
                        "there is no scenario file in " + path, "one is a .yaml file with 'program' and 'steps'");
            }
            files.addAll(found);
        }
        return files;
    }

    /** A teacher may well keep the answers to an exercise in a folder of its name. */
    private boolean isShipped(Path path) {
        return Exercise.SHIPPED.contains(path.toString())
                && (!Files.exists(path) || (Files.isDirectory(path) && !programs.isEmpty()));
    }

    private void runFile(Path file) throws IOException {
        ScenarioFile opened;
        List<Scenario> own;
        try {
            opened = isShipped(file)
                    ? ScenarioFile.open(Exercise.shipped(file.toString()))
                    : ScenarioFile.open(file, KnownChips::all);
            own = programs.isEmpty() ? opened.scenarios() : List.of();
            if (!programs.isEmpty()) {
                opened.check();
            }
        } catch (BadInputException refusal) {
            unreadable++;
            refuse(new Subject(file, Optional.empty()), refusal);
            return;
        }
        if (programs.isEmpty()) {
            runAll(new Subject(file, Optional.empty()), own);
        }
        for (Path program : new LinkedHashSet<>(programs)) {
            Subject subject = new Subject(file, Optional.of(program));
            try {
                runAll(subject, opened.scenariosFor(Programs.load(program)));
            } catch (BadInputException refusal) {
                failed++;
                refuse(subject, refusal);
            }
        }
        opened.warnings().forEach(spec.commandLine().getErr()::println);
    }

    private void refuse(Subject subject, BadInputException refusal) {
        out().println("FAIL  " + subject + ": cannot be run");
        refusal.problems().forEach(spec.commandLine().getErr()::println);
        report.addUnreadable(subject.toString(), refusal.problems());
        table.add(
                subject.program.map(Path::toString).orElse(""),
                subject.file.toString(),
                "",
                "error",
                refusal.problems());
    }

    private void runAll(Subject subject, List<Scenario> scenarios) throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Outcome outcome = run(subject, scenario);
            outcomes.add(outcome);
            show(subject, outcome);
            table.add(
                    titleOf(subject, scenario),
                    subject.file.toString(),
                    scenario.name(),
                    outcome.hasPassed() ? "pass" : "fail",
                    outcome.failures());
        }
        report.add(subject.toString(), outcomes);
    }

    private static String titleOf(Subject subject, Scenario scenario) {
        String name = scenario.program().name();
        return subject.program
                .map(Path::toString)
                .orElse(name.isBlank() ? "the program at " + scenario.position() : printable(name));
    }

    private Outcome run(Subject subject, Scenario scenario) throws IOException {
        lastProgress = System.nanoTime();
        Runner runner = new Runner(scenario);
        if (scansEveryCycle) {
            runner.scanEveryCycle();
        }
        if (covers) {
            Program program = scenario.program();
            runner.cover(coverage.computeIfAbsent(
                            subject.program + program.text(),
                            any -> new Covered(titleOf(subject, scenario), new Coverage(program)))
                    .coverage);
        }
        Optional<Trace> trace = Optional.ofNullable(diagrams).map(any -> new Trace(scenario));
        trace.ifPresent(runner::trace);
        Outcome outcome = runner.runToEnd(reached -> showProgress(scenario, reached));
        if (diagrams != null) {
            Files.writeString(
                    diagrams.resolve(diagramName(subject.program.orElse(subject.file), scenario)),
                    TimingDiagram.of(trace.orElseThrow()));
        }
        return outcome;
    }

    private void showProgress(Scenario scenario, long reached) {
        if (System.nanoTime() - lastProgress >= PROGRESS_NANOS) {
            long length = scenario.length();
            lastProgress = System.nanoTime();
            if (reached < length) {
                String share = 100 * reached / length + " % of " + Times.format(length);
                spec.commandLine().getErr().println("...   " + printable(scenario.name()) + ": " + share);
            }
        }
    }

    private void show(Subject subject, Outcome outcome) {
        PrintWriter out = out();
        passed += outcome.hasPassed() ? 1 : 0;
        failed += outcome.hasPassed() ? 0 : 1;
        out.println((outcome.hasPassed() ? "ok    " : "FAIL  ") + subject + ": "
                + printable(outcome.scenario().name()));
        outcome.failures().stream().limit(MAX_SHOWN).forEach(out::println);
        if (outcome.failures().size() > MAX_SHOWN) {
            out.println("and " + (outcome.failures().size() - MAX_SHOWN) + " more");
        }
    }

    private void show(Covered covered) {
        List<String> unswitched = covered.coverage.unswitched();
        int total = covered.coverage.total();
        out().println("Coverage of " + covered.title + ": " + (total - unswitched.size()) + " of " + total
                + " blocks and outputs switched");
        unswitched.forEach(line -> out().println("      never switched: " + line));
    }

    /** Plain ASCII, which every file system and locale takes, and never the same twice. */
    private String diagramName(Path file, Scenario scenario) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(\\.test)?\\.\\w+$", "");
        String words = (stem + " " + scenario.name()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ");
        String base = words.substring(0, Math.min(100, words.length())).strip().replace(' ', '-');
        String name = base;
        for (int copy = 2; name.isEmpty() || !diagramNames.add(name); copy++) {
            name = base + "_" + copy;
        }
        return name + ".svg";
    }

    private static String printable(String text) {
        return text.strip().replaceAll("\\p{Cc}", " ");
    }
}
