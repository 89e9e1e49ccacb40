package pilogic.scenario;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.boards.yaml.Yaml;
import pilogic.hal.Internal;
import pilogic.program.Program;
import pilogic.text.Programs;

/** A file of scenarios, separated by {@code ---}, or an {@link Exercise}. */
public final class ScenarioFile {
    private static final Pattern YAML = Pattern.compile("(?i).*\\.(ya?ml|json)");
    private static final Pattern NAMED_AS_TEST = Pattern.compile("(?i).*\\.test\\.\\w+");
    private static final Pattern STEPS = Pattern.compile("(?i)\\bsteps\"?\\s*:");
    private static final int MAX_SENT = 64;

    private final Source source;
    private final NamedFiles files;
    private final List<Node> documents;
    private final Optional<Exercise> exercise;

    /** What is wrong with the YAML, to be told along with the scenarios' own errors. */
    private final List<Problem> flaws;

    private final Set<Problem> warnings = new LinkedHashSet<>();

    private ScenarioFile(Source source, NamedFiles files) {
        this.source = source;
        this.files = files;
        Problems problems = new Problems();
        List<Node> found = Yaml.documents(source, problems);
        if (found.isEmpty()) {
            problems.error(new Position(source, 1, 1), "the file is empty");
        }
        exercise = found.size() == 1 && keysOf(found.get(0)).contains("scenarios")
                ? Optional.of(Exercise.read(found.get(0), files))
                : Optional.empty();
        documents = exercise.map(Exercise::scenarios).orElse(found);
        flaws = problems.errors();
    }

    /** @throws BadInputException with the errors of all its scenarios */
    public static List<Scenario> load(Path file) {
        return open(file, ChipTypes::standard).scenarios();
    }

    /** Programs are found from the folder. */
    public static List<Scenario> read(Source source, Path folder) {
        return new ScenarioFile(source, new NamedFiles(Optional.of(folder), ChipTypes::standard)).scenarios();
    }

    /** Scenarios or an exercise. The chips are those that its boards may have. */
    @Internal
    public static ScenarioFile open(Path file, Supplier<ChipTypes> chips) {
        byte[] bytes = Source.bytesOf(file);
        if (Programs.isSoftComfort(bytes)) {
            throw new BadInputException(
                    file + " looks like a LOGO!Soft Comfort program, not a scenario",
                    "to test it, write a scenario with 'program: " + file.getFileName() + "' and 'steps'");
        }
        return new ScenarioFile(
                Source.decode(file.toString(), bytes), new NamedFiles(Optional.of(Programs.folderOf(file)), chips));
    }

    /** A text that came without a folder, as over the network. No file that it names is opened. */
    @Internal
    public static ScenarioFile open(Source source) {
        ScenarioFile file = new ScenarioFile(source, new NamedFiles(Optional.empty(), ChipTypes::standard));
        if (file.documents.size() > MAX_SENT) {
            throw new BadInputException("at most " + MAX_SENT + " scenarios can be run at once here");
        }
        return file;
    }

    @Internal
    public Optional<Exercise> exercise() {
        return exercise;
    }

    /** For the programs that they name, or for an exercise's solution. */
    @Internal
    public List<Scenario> scenarios() {
        return scenariosFor(exercise.map(found -> found.solution()
                .filter(files::reaches)
                .map(files::program)
                .orElseThrow(() -> new BadInputException(
                        source.name() + " is an exercise, and needs a program to try",
                        "add --program FILE, or give the exercise a 'solution'"))));
    }

    @Internal
    public List<Scenario> scenariosFor(Program program) {
        return scenariosFor(Optional.of(program));
    }

    /** Of the scenarios that have been read so far, each once. */
    @Internal
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Refuses the file if it is wrong whatever the program, so that its errors are not blamed on one. */
    @Internal
    public void check() {
        if (exercise.isPresent()) {
            scenariosFor(exercise.get().blank());
        } else if (documents.stream().allMatch(document -> keysOf(document).contains("program"))) {
            scenarios();
        }
    }

    private List<Scenario> scenariosFor(Optional<Program> other) {
        Problems problems = new Problems();
        flaws.forEach(flaw -> problems.error(flaw.position(), flaw.message(), flaw.hint()));
        List<Scenario> scenarios = new ArrayList<>();
        for (Node document : documents) {
            problems.check(document.position(), () -> {
                ScenarioReader reader = new ScenarioReader(document, files);
                scenarios.add(reader.read(other));
                warnings.addAll(reader.warnings());
            });
        }
        problems.throwIfErrors();
        return scenarios;
    }

    /** The scenario files in a folder and below it, by name. Programs, boards and hidden files are passed over. */
    public static List<Path> in(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(folder.resolve("."), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return isHidden(inner) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file) && YAML.matcher(file.toString()).matches() && holdsScenarios(file)) {
                    found.add(folder.resolve(folder.resolve(".").relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        Collections.sort(found);
        return found;
    }

    static Set<String> keysOf(Node document) {
        return document instanceof Node.Mapping
                ? document.entries().stream()
                        .map(entry -> Words.normalize(entry.key().text()))
                        .collect(Collectors.toSet())
                : Set.of();
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).matches("\\..+|node_modules");
    }

    /** A file in doubt counts as one, so that a typo is reported and does not make a test vanish. */
    private static boolean holdsScenarios(Path file) {
        if (NAMED_AS_TEST.matcher(file.toString()).matches()) {
            return true;
        }
        Source source;
        try {
            source = Source.read(file);
        } catch (BadInputException unreadable) {
            return true;
        }
        try {
            return Yaml.documents(source, new Problems()).stream()
                    .map(ScenarioFile::keysOf)
                    .anyMatch(keys -> keys.contains("steps")
                            || (keys.contains("scenarios") && keys.contains("solution"))
                            || (keys.contains("program")
                                    && !keys.contains("state")
                                    && Words.nearest("steps", keys).isPresent()));
        } catch (BadInputException broken) {
            return STEPS.matcher(source.text()).find();
        }
    }
}
