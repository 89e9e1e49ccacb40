package pilogic.scenario;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.panel.Key;
import pilogic.program.Scale;

/** Reads the steps of a scenario in their order, and its forbidden combinations. */
final class StepReader {
    /** Empty if the program could not be read; whatever does not depend on it is still checked. */
    private final Optional<Layout> layout;

    private final ZoneId zone;
    private final Problems problems;
    private long time;
    private boolean isFirst = true;

    StepReader(Optional<Layout> layout, ZoneId zone, Problems problems) {
        this.layout = layout;
        this.zone = zone;
        this.problems = problems;
    }

    Step step(Node node) {
        Fields fields = new Fields(node, "a step", problems);
        advance(fields, node);
        fields.text("comment");

        // A start clears what is not retained, so it comes before anything is set.
        List<Consumer<Simulation>> actions = new ArrayList<>();
        fields.optional("mode", text -> Scalars.choice(text, List.of("run", "stop")) == 0)
                .ifPresent(isRunning -> actions.add(simulation -> simulation.setRunning(isRunning)));
        fields.optional("clock", text -> ScenarioReader.parseClock(text, zone))
                .ifPresent(wall -> actions.add(simulation -> simulation.setClock(wall.toEpochMilli())));
        if (fields.has("fault")) {
            List<Connector> failing = each(fields.items("fault"), Node::position, StepReader::terminal);
            actions.add(simulation -> simulation.setFaults(failing));
        }
        actions.addAll(settings(fields.entries("set")));
        actions.addAll(each(fields.items("key"), Node::position, (signals, key) -> key(key)));

        List<Condition> expected = expectations(fields.entries("expect"));
        long holdFor = fields.optional("for", Times::parse).orElse(0L);
        OptionalLong powerCut =
                fields.optional("power-cut", Times::parse).map(OptionalLong::of).orElse(OptionalLong.empty());
        fields.finish();
        return new Step(time, List.copyOf(actions), expected, holdFor, powerCut);
    }

    Condition never(Node node) {
        List<Node.Entry> entries =
                problems.attempt(node.position(), node::entries).orElse(List.of());
        if (entries.isEmpty() && (node instanceof Node.Mapping || node.isBlank())) {
            problems.error(node.position(), "this combination names no signal", "write it as {Q1: 1, Q2: 1}");
        }
        return new Condition.NotAll(node.position(), ranges(entries));
    }

    private void advance(Fields fields, Node node) {
        if (fields.has("at") && fields.has("after")) {
            problems.error(node.position(), "a step takes 'at' or 'after', not both");
        } else if (!fields.has("at") && !fields.has("after") && !isFirst && node instanceof Node.Mapping) {
            problems.error(node.position(), "a step needs 'at' or 'after'", "'after: 0' joins the step before");
        }
        isFirst = false;
        time = fields.optional("at", this::parseLaterTime).orElse(time)
                + fields.optional("after", Times::parse).orElse(0L);
    }

    private long parseLaterTime(String text) {
        long at = Times.parse(text);
        if (at < time) {
            throw new BadInputException(
                    "this step is earlier than the one before it, at " + Times.format(time),
                    "put the steps in order; 'after' counts from the step before");
        }
        return at;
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

    private static Connector terminal(Layout signals, Node node) {
        Connector connector = signals.connector(node.text()).orElseGet(() -> Connector.parse(node.text()));
        if (!connector.kind().isTerminal()) {
            throw new BadInputException(connector + " is no terminal, so it cannot fail");
        }
        return connector;
    }

    private List<Consumer<Simulation>> settings(List<Node.Entry> entries) {
        Map<Signal, Position> seen = new HashMap<>();
        return each(entries, entry -> entry.key().position(), (signals, entry) -> {
            Signal signal = signals.writing(entry.key().text());
            Position first = seen.putIfAbsent(signal, entry.key().position());
            if (first != null) {
                Fields.reportRepeat(problems, entry.key(), first);
            }
            long value = parse(
                    entry.value(),
                    text -> Scale.hasUnit(text)
                                    || (text.contains(".")
                                            && signals.scale(signal).decimals() > 0)
                            ? written(entry.value(), signals.scale(signal), signal.kind())
                            : signal.parse(text));
            return simulation -> simulation.engine().set(signal.slot(), value);
        });
    }

    private List<Condition> expectations(List<Node.Entry> entries) {
        List<Condition> expected = new ArrayList<>();
        for (Node.Entry entry : entries) {
            if (Words.normalize(entry.key().text()).equals("display")) {
                problems.check(entry.value().position(), () -> expected.addAll(texts(entry.value())));
            } else {
                expected.addAll(ranges(List.of(entry)));
            }
        }
        return List.copyOf(expected);
    }

    private static List<Condition.Shows> texts(Node node) {
        if (node.items().isEmpty()) {
            throw new BadInputException("'display' needs a text to look for");
        }
        return node.items().stream()
                .map(text -> new Condition.Shows(text.position(), text.text()))
                .toList();
    }

    private List<Condition.Within> ranges(List<Node.Entry> entries) {
        return each(entries, entry -> entry.key().position(), this::range);
    }

    private Condition.Within range(Layout signals, Node.Entry entry) {
        Signal signal = signals.reading(entry.key().text());
        Node value = entry.value();
        List<Node> ends = value instanceof Node.Sequence ? value.items() : List.of(value, value);
        if (ends.size() != 2) {
            throw new BadInputException(value.position(), "a range has two ends", "write it as [10, 20]");
        }
        // The end of a range may well lie beyond what the signal can be.
        Kind kind = signal.kind().isNumber()
                ? Kind.decimal(signal.kind().decimals(), -Long.MAX_VALUE, Long.MAX_VALUE)
                : signal.kind();
        long one = parse(ends.get(0), text -> written(ends.get(0), signals.scale(signal), kind));
        long other = parse(ends.get(1), text -> written(ends.get(1), signals.scale(signal), kind));
        return new Condition.Within(
                entry.key().position(), entry.key().text(), signal, Math.min(one, other), Math.max(one, other));
    }

    private long written(Node node, Scale scale, Kind kind) {
        return scale.parseWritten(node.text(), kind, (doubt, hint) -> problems.warn(node.position(), doubt, hint));
    }

    private long parse(Node node, Function<String, Long> parser) {
        return problems.attempt(node.position(), () -> parser.apply(node.text()))
                .orElse(0L);
    }

    /** Reads items that name signals, leaving out those that are refused. */
    private <T, R> List<R> each(List<T> items, Function<T, Position> position, BiFunction<Layout, T, R> reader) {
        return layout.stream()
                .flatMap(signals -> items.stream()
                        .flatMap(item ->
                                problems.<R>attempt(position.apply(item), () -> reader.apply(signals, item)).stream()))
                .toList();
    }
}
