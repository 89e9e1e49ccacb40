package pilogic.text;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;
import pilogic.engine.EngineParts;
import pilogic.hal.Internal;
import pilogic.program.Program;

/** The {@code rules} and {@code assume} of a program or of a file of their own. */
@Internal
public record RuleSet(List<ProgramRule> rules, List<ProgramRule> assumptions, List<Problem> warnings) {
    public static final RuleSet NONE = new RuleSet(List.of(), List.of(), List.of());

    private static final int FORMAT = 1;
    private static final int MAX_RULES = 1000;

    /** The program's own. */
    public static RuleSet of(Program program) {
        Fields fields = new Fields(program.document(), "a program", new Problems());
        return read(fields.items("rules"), fields.items("assume"), program, new Problems());
    }

    /** Reads a file with these two keys, or a plain list of rules. */
    public static RuleSet load(Path file, Program program) {
        Problems problems = new Problems();
        Node document = Yaml.document(Source.read(file), problems);
        if (document instanceof Node.Sequence) {
            return read(document.items(), List.of(), program, problems);
        }
        Fields fields = new Fields(document, "a file of rules", problems);
        fields.format(FORMAT);
        List.of("name", "description").forEach(fields::text);
        List<Node> rules = fields.items("rules");
        List<Node> assumptions = fields.items("assume");
        fields.finish();
        if (rules.isEmpty() && assumptions.isEmpty()) {
            problems.error(document.position(), "this file has no rules", "write rules: [{never: {Q1: 1, Q2: 1}}]");
        }
        return read(rules, assumptions, program, problems);
    }

    /** The others' rules if they have any, under the assumptions of both. */
    public RuleSet overriddenBy(RuleSet others) {
        return new RuleSet(
                others.rules.isEmpty() ? rules : others.rules,
                joined(assumptions, others.assumptions),
                joined(warnings, others.warnings));
    }

    private static RuleSet read(List<Node> rules, List<Node> assumptions, Program program, Problems problems) {
        if (rules.isEmpty() && assumptions.isEmpty()) {
            problems.throwIfErrors();
            return NONE;
        } else if (rules.size() + assumptions.size() > MAX_RULES) {
            Node last = joined(rules, assumptions).get(MAX_RULES);
            throw new BadInputException(last.position(), "too many rules: the limit is " + MAX_RULES, null);
        }
        RuleReader reader = new RuleReader(new EngineParts(program).layout(), problems);
        List<ProgramRule> wanted = rules.stream().map(reader::rule).toList();
        List<ProgramRule> assumed = assumptions.stream().map(reader::assumption).toList();
        problems.throwIfErrors();
        return new RuleSet(wanted, assumed, problems.warnings());
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
