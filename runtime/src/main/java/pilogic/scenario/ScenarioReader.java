package pilogic.scenario;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.plant.Plant;
import pilogic.program.DateTimes;
import pilogic.program.Program;

/** Reads one document of a scenario file. */
final class ScenarioReader {
    private static final int FORMAT = 1;
    private static final String DEFAULT_CLOCK = "2027-01-04T00:00:00";

    private final Problems problems = new Problems();
    private final Node document;
    private final Fields fields;
    private final NamedFiles files;

    ScenarioReader(Node document, NamedFiles files) {
        this.document = document;
        this.files = files;
        fields = new Fields(document, "a scenario", problems);
    }

    /** @param other is tested in place of the scenario's own program, which then only gives names, cycle and zone */
    Scenario read(Optional<Program> other) {
        fields.format(FORMAT);
        refuseProgram();
        String name = fields.text("name").orElse("line " + document.position().line());
        fields.text("description");
        Optional<Program> own = ownProgram(other.isPresent());
        Optional<Program> naming = own.or(() -> other.filter(any -> !problems.hasErrors()));
        Optional<Long> cycle = fields.optional("cycle", Program::parseCycle);
        ZoneId zone = fields.optional("zone", Program::parseZone)
                .or(() -> naming.flatMap(Program::zone))
                .orElse(ZoneOffset.UTC);
        Instant start = fields.optional("clock", text -> parseClock(text, zone))
                .orElseGet(() -> parseClock(DEFAULT_CLOCK, zone));
        long seed = fields.optional("seed", text -> Scalars.integer(text, Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(0L);
        Setup setup = new Setup(fields.optional("board", files::board), read("plant", files::plant));
        boolean lacksPlant = fields.has("plant") && setup.plant().isEmpty();

        ConditionReader conditions = new ConditionReader(
                naming.filter(any -> !lacksPlant).map(found -> vocabulary(found, other, zone, setup)), problems);
        List<Condition> never = Stream.concat(fields.items("never").stream().map(conditions::never), harms(setup))
                .toList();
        List<Step> steps = steps(conditions, new When.Calendar(zone, start.toEpochMilli()));
        fields.finish();
        problems.throwIfErrors();

        boolean isDated =
                fields.has("clock") || steps.stream().flatMap(Step::withRounds).anyMatch(ScenarioReader::isDated);
        return new Scenario(
                name,
                document.position(),
                other.or(() -> own).orElseThrow(),
                cycle.orElse(naming.orElseThrow().cycle()),
                zone,
                start,
                seed,
                never,
                steps,
                setup,
                isDated);
    }

    /** What was read, but may not mean what its author thinks. */
    List<Problem> warnings() {
        return problems.warnings();
    }

    private Optional<Program> ownProgram(boolean hasOther) {
        if (!hasOther) {
            fields.requiredNode("program");
        }
        boolean isOutOfReach =
                hasOther && fields.node("program").filter(files::reaches).isEmpty();
        return isOutOfReach ? Optional.empty() : read("program", files::program);
    }

    private <T> Optional<T> read(String key, Function<Node, T> reader) {
        return fields.node(key).flatMap(node -> problems.attempt(node.position(), () -> reader.apply(node)));
    }

    private static Vocabulary vocabulary(Program naming, Optional<Program> other, ZoneId zone, Setup setup) {
        Layout names = new Engine(naming, zone).layout();
        return new Vocabulary(
                other.map(tested -> new Engine(tested, zone).layout()).orElse(names), names, setup);
    }

    private Stream<Condition> harms(Setup setup) {
        List<Plant.Point> harms =
                new ArrayList<>(setup.plant().map(Plant::harms).orElse(List.of()));
        List<String> known = harms.stream().map(Plant.Point::name).toList();
        for (Node allowed : fields.items("allow-harm")) {
            problems.check(allowed.position(), () -> {
                if (!harms.removeIf(harm -> harm.name().equalsIgnoreCase(allowed.text()))) {
                    throw new BadInputException(
                            "no plant here reports the harm '" + allowed.text() + "'",
                            Words.suggest(allowed.text(), known));
                }
            });
        }
        return harms.stream()
                .map(harm -> new Condition.Unharmed(
                        fields.node("plant").orElseThrow().position(),
                        harm.label(),
                        new CheckedValue(harm.signal(), true, CheckedValue.Measure.VALUE)));
    }

    private List<Step> steps(ConditionReader conditions, When.Calendar calendar) {
        long tolerance = fields.optional("tolerance", Times::parse).orElse(0L);
        fields.requiredNode("steps")
                .filter(node -> node.items().isEmpty())
                .ifPresent(node -> problems.error(node.position(), "a scenario needs at least one step"));
        List<Step> steps =
                new StepReader(conditions, calendar.zone(), tolerance, problems).steps(fields.items("steps"));
        Timetable.lengthOf(steps, calendar, problems);
        boolean mayLast = steps.stream()
                .anyMatch(step -> step.expected().holdFor() > 0
                        || step.rounds()
                                .filter(rounds -> rounds.count().isPresent())
                                .isPresent());
        if (!mayLast && !steps.isEmpty() && steps.get(steps.size() - 1).rounds().isPresent()) {
            problems.error(
                    steps.get(steps.size() - 1).position(),
                    "nothing says how long this step is repeated",
                    "add 'times: 7', or a later step at which the scenario ends");
        }
        return steps;
    }

    private static boolean isDated(Step step) {
        return step.clock().isPresent() || step.when() instanceof When.On || step.when() instanceof When.OfDay;
    }

    /** A local time, or one with an offset, which tells the two halves of a repeated hour apart. */
    static Instant parseClock(String text, ZoneId zone) {
        Instant time = DateTimes.parse(text, zone);
        int year = time.atZone(zone).getYear();
        if (year < 1970 || year > 2199) {
            throw new BadInputException(text + " is out of range", "the years are 1970..2199");
        }
        return time;
    }

    private void refuseProgram() {
        if (ScenarioFile.keysOf(document).contains("blocks") && !fields.has("steps")) {
            throw new BadInputException(
                    document.position(),
                    "this is a program, not a scenario",
                    "a scenario has the keys 'program' and 'steps'; 'pilogic check' checks a program");
        }
    }
}
