package pilogic.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.boards.yaml.Yaml;
import pilogic.hal.Internal;
import pilogic.plant.Plant;
import pilogic.program.Program;
import pilogic.text.FlowText;

/**
 * A task, with the scenarios that any solution must pass.
 *
 * @param blank a program with its name and its terminals' names, to begin from
 * @param solution the author's program, or its path
 * @param scenarios each with what it takes over from the exercise
 */
@Internal
public record Exercise(
        String task, Program blank, Optional<Plant> plant, Optional<Node> solution, List<Node> scenarios) {
    public static final List<String> SHIPPED = List.of(
            "school-bell",
            "foot-pedal",
            "boiler-cascade",
            "sports-hall",
            "cutter",
            "house-lighting",
            "outdoor-lighting",
            "shop-window",
            "greenhouse");

    private static final int FORMAT = 1;
    private static final int WIDTH = 400;
    private static final int ROW = 45;
    private static final String USUAL_TOLERANCE = "100ms";

    /** The text of one that ships with pilogic. */
    public static Source shipped(String name) {
        if (!SHIPPED.contains(name)) {
            throw new BadInputException("there is no exercise named '" + name + "'", Words.suggest(name, SHIPPED));
        }
        try (InputStream in = Exercise.class.getResourceAsStream("/pilogic/examples/exercises/" + name + ".yaml")) {
            return Source.decode(name, Objects.requireNonNull(in).readAllBytes());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The blank program as a student gets it, with the inputs standing on the left and the outputs on the right. */
    public String startingText() {
        StringBuilder text = new StringBuilder("format: 1\n");
        for (Node.Entry entry :
                Yaml.document(new Source("blank", blank.text()), new Problems()).entries()) {
            Node value = entry.value();
            text.append(entry.key().text()).append(':');
            if (value instanceof Node.Mapping) {
                value.entries()
                        .forEach(name ->
                                text.append("\n  " + name.key().text() + ": " + FlowText.onOneLine(name.value())));
            } else {
                text.append(' ').append(FlowText.onOneLine(value));
            }
            text.append('\n');
        }
        StringJoiner places = new StringJoiner(", ", "layout:\n  blocks: {", "}\n").setEmptyValue("");
        int[] rows = new int[2];
        for (Connector terminal : new TreeSet<>(blank.names().keySet())) {
            int side = terminal.kind().isInput() ? 0 : 1;
            places.add(terminal + ": [" + side * WIDTH + ", " + rows[side]++ * ROW + "]");
        }
        return text.append(places).toString();
    }

    static Exercise read(Node document, NamedFiles files) {
        Problems problems = new Problems();
        Fields fields = new Fields(document, "an exercise", problems);
        fields.format(FORMAT);
        fields.required("name", name -> name);
        Optional<String> task = fields.required("task", String::strip);
        Node names = new Node.Mapping(document.position(), present(fields, "name", "cycle", "zone", "names"));
        Optional<Program> blank = problems.attempt(document.position(), () -> files.program(names));
        Optional<Plant> plant =
                fields.node("plant").flatMap(node -> problems.attempt(node.position(), () -> files.plant(node)));
        List<Node.Entry> shared = present(fields, "plant", "board", "clock", "tolerance", "never");
        shared.add(entry("program", names));
        if (!fields.has("tolerance")) {
            shared.add(entry("tolerance", new Node.Scalar(document.position(), USUAL_TOLERANCE)));
        }
        List<Node> scenarios = fields.items("scenarios").stream()
                .map(each -> completed(each, shared))
                .toList();
        if (scenarios.isEmpty()) {
            problems.error(document.position(), "an exercise needs at least one scenario");
        }
        Optional<Node> solution = fields.node("solution");
        fields.finish();
        problems.throwIfErrors();
        return new Exercise(task.orElseThrow(), blank.orElseThrow(), plant, solution, scenarios);
    }

    private static List<Node.Entry> present(Fields fields, String... keys) {
        List<Node.Entry> entries = new ArrayList<>();
        for (String key : keys) {
            fields.node(key).ifPresent(value -> entries.add(entry(key, value)));
        }
        return entries;
    }

    private static Node.Entry entry(String key, Node value) {
        return new Node.Entry(new Node.Scalar(value.position(), key), value);
    }

    private static Node completed(Node scenario, List<Node.Entry> shared) {
        Set<String> own = ScenarioFile.keysOf(scenario);
        List<Node.Entry> entries = new ArrayList<>(scenario.entries());
        shared.stream().filter(entry -> !own.contains(entry.key().text())).forEach(entries::add);
        return new Node.Mapping(scenario.position(), entries);
    }
}
