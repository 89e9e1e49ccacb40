package pilogic.scenario;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import pilogic.blocks.Dates;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.panel.Key;

/** Reads the steps of a scenario. */
final class StepReader {
    private static final long USUAL_PATIENCE = Times.DAY;

    private final ConditionReader conditions;
    private final ZoneId zone;
    private final long tolerance;
    private final Problems problems;

    StepReader(ConditionReader conditions, ZoneId zone, long tolerance, Problems problems) {
        this.conditions = conditions;
        this.zone = zone;
        this.tolerance = tolerance;
        this.problems = problems;
    }

    List<Step> steps(List<Node> nodes) {
        return steps(nodes, false);
    }

    private List<Step> steps(List<Node> nodes, boolean areInner) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < nodes.size() && steps.size() <= Timetable.MAX_STEPS; i++) {
            Node node = nodes.get(i);
            Fields fields = new Fields(node, "a step", problems);
            Step step = step(fields, when(fields, i == 0 || !(node instanceof Node.Mapping), areInner));
            List<Step> inner = steps(fields.items("steps"), true);
            steps.addAll(Repeats.read(fields, step, inner, areInner));
            fields.finish();
        }
        return steps;
    }

    private When when(Fields fields, boolean mayBeLeftOut, boolean isInner) {
        boolean follows = mayBeLeftOut || fields.has("wait") || fields.has("steps");
        if (fields.has("at") && fields.has("after")) {
            problems.error(fields.position(), "a step takes 'at' or 'after', not both");
        } else if (!fields.has("at") && !fields.has("after") && !follows) {
            problems.error(fields.position(), "a step needs 'at' or 'after'", "'after: 0' joins the step before");
        }
        Optional<When> after = fields.optional("after", text -> new When.After(Times.parse(text)));
        return fields.optional("at", text -> parseAt(text, isInner))
                .or(() -> after)
                .orElse(When.AT_ONCE);
    }

    private When parseAt(String text, boolean isInner) {
        if (text.strip().matches("\\d?\\d:\\d\\d(:\\d\\d(\\.\\d{1,3})?)?")) {
            try {
                return new When.OfDay(LocalTime.parse(text.strip().replaceFirst("^\\d:", "0$0")));
            } catch (DateTimeException impossible) {
                throw new BadInputException("there is no time of day " + text, "they go from 00:00 to 23:59:59");
            }
        } else if (isInner) {
            throw new BadInputException(
                    "inside 'steps', 'at' takes only a time of day", "'after' counts from the step before");
        }
        return Dates.withDashes(text).strip().matches("\\d{4}-.*")
                ? new When.On(ScenarioReader.parseClock(text, zone).toEpochMilli())
                : new When.At(Times.parse(text));
    }

    private Step step(Fields fields, When when) {
        fields.text("comment");
        OptionalLong clock = optional(fields.optional(
                "clock", text -> ScenarioReader.parseClock(text, zone).toEpochMilli()));
        List<Consumer<Simulation>> actions = actions(fields, clock);
        List<Condition> awaited = conditions.expectations(fields.entries("wait"));
        if (fields.node("wait").filter(node -> node.isBlank() || isEmpty(node)).isPresent()) {
            problems.error(fields.position(), "'wait' names no signal", "write it as wait: {Q1: 1}");
        }
        Optional<Long> within = fields.optional("within", Times::parse);
        if (within.isPresent() && !fields.has("wait") && !fields.has("expect")) {
            problems.error(fields.position(), "'within' needs an 'expect' or a 'wait'");
        }
        return new Step(
                fields.position(),
                when,
                clock,
                actions,
                new Step.Expectation(awaited, within.orElse(USUAL_PATIENCE), 0, 0),
                expectation(fields, within.filter(any -> !fields.has("wait"))),
                fields.optional("reset-totals", Scalars::bit).orElse(false),
                optional(fields.optional("power-cut", Times::parse)),
                Optional.empty());
    }

    private Step.Expectation expectation(Fields fields, Optional<Long> within) {
        List<Condition> expected = conditions.expectations(fields.entries("expect"));
        long holdFor = fields.optional("for", Times::parse).orElse(0L);
        if (within.isPresent()) {
            return new Step.Expectation(expected, within.get(), holdFor, 0);
        }
        return holdFor > 2 * tolerance
                ? new Step.Expectation(expected, 0, holdFor, tolerance)
                : new Step.Expectation(expected, tolerance, 0, 0);
    }

    /** A start clears what is not retained, so it comes before anything is set. */
    private List<Consumer<Simulation>> actions(Fields fields, OptionalLong clock) {
        List<Consumer<Simulation>> actions = new ArrayList<>();
        fields.optional("mode", ConditionReader::parseMode)
                .ifPresent(isRunning -> actions.add(simulation -> simulation.setRunning(isRunning)));
        clock.ifPresent(wall -> actions.add(simulation -> simulation.setClock(wall)));
        if (fields.has("fault")) {
            List<Connector> failing = conditions.each(fields.items("fault"), Node::position, StepReader::terminal);
            actions.add(simulation -> simulation.setFaults(failing));
        }
        conditions
                .each(fields.items("release"), Node::position, (names, node) -> names.connector(node.text()))
                .forEach(connector -> actions.add(simulation -> simulation.force(connector, OptionalLong.empty())));
        actions.addAll(
                conditions.each(fields.entries("force"), entry -> entry.key().position(), this::force));
        actions.addAll(settings(fields.entries("set")));
        actions.addAll(conditions.each(fields.items("key"), Node::position, (names, key) -> key(key)));
        return List.copyOf(actions);
    }

    /** A key of the panel, or one that the program reads as C or F. */
    private static Consumer<Simulation> key(Node node) {
        if (node.text().strip().matches("(?i)[CF]\\d+")) {
            Connector input = Connector.parse(node.text());
            return simulation -> simulation.tap(input);
        }
        Key key = Key.parse(node.text());
        return simulation -> simulation.press(key);
    }

    private static Connector terminal(Vocabulary names, Node node) {
        Connector connector = names.connector(node.text());
        if (!connector.kind().isTerminal()) {
            throw new BadInputException(connector + " is no terminal, so it cannot fail");
        }
        return connector;
    }

    private Consumer<Simulation> force(Vocabulary names, Node.Entry entry) {
        Connector connector = names.connector(entry.key().text());
        long value = conditions.valueFor(names.reading(connector.toString()), entry.value(), names);
        return simulation -> simulation.force(connector, OptionalLong.of(value));
    }

    private List<Consumer<Simulation>> settings(List<Node.Entry> entries) {
        Map<CheckedValue, Position> seen = new HashMap<>();
        return conditions.each(entries, entry -> entry.key().position(), (names, entry) -> {
            CheckedValue checked = names.writing(entry.key().text());
            Position first = seen.putIfAbsent(checked, entry.key().position());
            if (first != null) {
                Fields.reportRepeat(problems, entry.key(), first);
            }
            long value = conditions.valueFor(checked, entry.value(), names);
            return checked.isOfPlant()
                    ? simulation -> simulation.setOfPlant(checked.signal(), value)
                    : simulation -> simulation.set(checked.signal(), value);
        });
    }

    private static boolean isEmpty(Node node) {
        return node instanceof Node.Mapping && node.entries().isEmpty();
    }

    static OptionalLong optional(Optional<Long> value) {
        return value.map(OptionalLong::of).orElse(OptionalLong.empty());
    }
}
