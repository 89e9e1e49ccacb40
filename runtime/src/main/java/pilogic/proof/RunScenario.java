package pilogic.proof;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.program.Program;
import pilogic.scenario.Runner;
import pilogic.scenario.Scenario;
import pilogic.scenario.ScenarioFile;
import pilogic.text.FlowText;
import pilogic.text.ProgramRule.SignalRange;

/** Writes a run as a scenario that holds its program. */
final class RunScenario {
    private static final Set<String> LEFT_OUT = Set.of("layout", "home", "rules", "assume");

    private RunScenario() {}

    static String nameOf(Signal signal, Layout layout) {
        return signal.slot() < Connector.COUNT ? layout.program().nameOf(Connector.at(signal.slot())) : signal.name();
    }

    static List<ProofResult.RunStep> steps(EngineRun run) {
        Layout layout = run.engines.get(0).layout();
        String cut = Times.format(Surroundings.CYCLES_OF_A_BREAK * run.question.world.cycle);
        List<ProofResult.RunStep> steps = new ArrayList<>();
        run.notes.forEach((time, note) -> {
            Map<String, String> set = new LinkedHashMap<>();
            note.settings.forEach((signal, value) ->
                    set.put(nameOf(signal, layout), signal.kind().format(value)));
            if (!set.isEmpty() || note.clock != null || note.isPowerCutAfter || time.equals(run.notes.lastKey())) {
                String clock = note.clock == null ? "" : note.clock.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
                steps.add(new ProofResult.RunStep(time, clock, set, note.isPowerCutAfter ? cut : ""));
            }
        });
        return steps;
    }

    /**
     * @param never what no scan may show
     * @param expected what the last scan must show
     */
    static String text(EngineRun run, String name, List<SignalRange> never, List<SignalRange> expected) {
        Program program = run.question.programs.get(0);
        List<String> lines = new ArrayList<>(List.of("name: " + quoted(name)));
        if (run.question.world.cycle != program.cycle()) {
            lines.add("cycle: " + Times.format(run.question.world.cycle));
        }
        run.question
                .zone
                .filter(zone -> program.zone().isEmpty())
                .ifPresent(zone -> lines.add("zone: " + quoted(zone.getId())));
        if (run.seed() != 0) {
            lines.add("seed: " + run.seed());
        }
        if (!never.isEmpty()) {
            lines.add("never: [" + condition(never) + "]");
        }
        lines.add("steps:");
        for (ProofResult.RunStep step : steps(run)) {
            boolean expects = step.at() == run.notes.lastKey() && !expected.isEmpty();
            lines.add("  - {" + keysOf(step) + (expects ? ", expect: " + condition(expected) : "") + "}");
        }
        lines.addAll(inline(program));
        return String.join("\n", lines) + "\n";
    }

    /** Whether it passes under {@code pilogic test}. */
    static boolean passes(String text, Deadline deadline) {
        Scenario scenario = ScenarioFile.read(new Source("counterexample", text), Path.of(""))
                .get(0);
        return Runner.run(scenario, null, reached -> deadline.check()).hasPassed();
    }

    /** With a line for each block, name and output. */
    private static List<String> inline(Program program) {
        List<String> lines = new ArrayList<>();
        for (Node.Entry section : program.document().entries()) {
            String key = "  " + quoted(section.key().text()) + ":";
            if (LEFT_OUT.contains(Words.normalize(section.key().text()))) {
                continue;
            }
            if (section.value() instanceof Node.Mapping mapping
                    && !mapping.entries().isEmpty()) {
                lines.add(key);
                mapping.entries()
                        .forEach(entry -> lines.add(
                                "    " + quoted(entry.key().text()) + ": " + FlowText.onOneLine(entry.value())));
            } else {
                lines.add(key + " " + FlowText.onOneLine(section.value()));
            }
        }
        lines.add(0, lines.isEmpty() ? "program: {}" : "program:");
        return lines;
    }

    private static String keysOf(ProofResult.RunStep step) {
        String set = step.set().entrySet().stream()
                .map(each -> quoted(each.getKey()) + ": " + quoted(each.getValue()))
                .collect(Collectors.joining(", "));
        return "at: " + quoted(Times.format(step.at()))
                + (step.clock().isEmpty() ? "" : ", clock: " + quoted(step.clock()))
                + (set.isEmpty() ? "" : ", set: {" + set + "}")
                + (step.powerCut().isEmpty() ? "" : ", power-cut: " + quoted(step.powerCut()));
    }

    private static String condition(List<SignalRange> ranges) {
        return ranges.stream()
                .map(range -> {
                    String min = quoted(range.signal().kind().format(range.min()));
                    String max = quoted(range.signal().kind().format(range.max()));
                    return quoted(range.name()) + ": " + (min.equals(max) ? min : "[" + min + ", " + max + "]");
                })
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String quoted(String text) {
        return FlowText.onOneLine(new Node.Scalar(new Position(new Source("", ""), 1, 1), text));
    }
}
