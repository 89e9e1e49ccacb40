package pilogic.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Times;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.engine.Signal.Role;
import pilogic.text.ProgramRule.RuleForm;
import pilogic.text.ProgramRule.SignalRange;

/** Reads one rule at a time. One that is refused is noted, and comes back incomplete. */
final class RuleReader {
    private static final int MAX_APART = 20;

    private final Layout layout;
    private final Problems problems;

    RuleReader(Layout layout, Problems problems) {
        this.layout = layout;
        this.problems = problems;
    }

    ProgramRule rule(Node node) {
        Fields fields = new Fields(node, "a rule", problems);
        String name = fields.text("name").orElse("").strip();
        fields.text("comment");
        List<RuleForm> forms = Stream.of(RuleForm.values())
                .filter(form -> fields.has(keyOf(form)))
                .toList();
        if (forms.size() != 1) {
            problems.error(
                    node.position(),
                    "a rule takes one of 'never', 'when', 'apart' and 'possible'",
                    "begin each rule with a dash, as in - never: {Q1: 1, Q2: 1}");
            return new ProgramRule(name, RuleForm.NEVER, List.of(), List.of(), 0);
        }
        RuleForm form = forms.get(0);
        Node first = fields.node(keyOf(form)).orElseThrow();
        List<SignalRange> condition = form == RuleForm.APART ? members(first) : condition(first);
        List<SignalRange> then = form == RuleForm.WHEN
                ? fields.requiredNode("then").map(this::condition).orElse(List.of())
                : List.of();
        long time = switch (form) {
            case NEVER -> time(fields, "for");
            case WHEN -> time(fields, "within");
            case APART -> time(fields, "by");
            case POSSIBLE -> 0;
        };
        fields.finish();
        return new ProgramRule(name, form, condition, then, time);
    }

    ProgramRule assumption(Node node) {
        ProgramRule rule = rule(node);
        if (rule.form() == RuleForm.POSSIBLE) {
            problems.error(node.position(), "'possible' assumes nothing", "put it under 'rules'");
        }
        rule.ranges()
                .filter(range ->
                        range.signal().role() != Role.INPUT && range.signal().role() != Role.FREE)
                .forEach(range -> problems.error(
                        node.position(),
                        range.name() + " is no input, so nothing can be assumed of it",
                        "what the program does belongs under 'rules'"));
        return rule;
    }

    private static String keyOf(RuleForm form) {
        return form.name().toLowerCase(Locale.ROOT);
    }

    private static long time(Fields fields, String key) {
        return fields.optional(key, Times::parse).orElse(0L);
    }

    private List<SignalRange> members(Node list) {
        if (list.items().size() < 2 || list.items().size() > MAX_APART) {
            problems.error(list.position(), "'apart' takes from 2 to " + MAX_APART + " signals", "write [Q1, Q2]");
            return List.of();
        }
        List<SignalRange> members = new ArrayList<>();
        for (Node item : list.items()) {
            problems.check(item.position(), () -> {
                Signal signal = layout.reading(item.text());
                if (!signal.kind().isBit()) {
                    throw new BadInputException(signal + " is not a bit, so it is neither on nor off");
                } else if (members.stream().anyMatch(other -> other.signal().equals(signal))) {
                    throw new BadInputException(signal + " stands twice in this rule");
                }
                members.add(new SignalRange(item.text().strip(), signal, 1, 1));
            });
        }
        return List.copyOf(members);
    }

    private List<SignalRange> condition(Node node) {
        List<Node.Entry> entries =
                problems.attempt(node.position(), node::entries).orElse(List.of());
        if (entries.isEmpty() && (node instanceof Node.Mapping || node.isBlank())) {
            problems.error(node.position(), "this condition names no signal", "write it as {Q1: 1, Q2: 1}");
        }
        List<SignalRange> ranges = new ArrayList<>();
        Map<Signal, Position> seen = new HashMap<>();
        for (Node.Entry entry : entries) {
            problems.attempt(entry.key().position(), () -> range(entry)).ifPresent(range -> {
                Position first = seen.putIfAbsent(range.signal(), entry.key().position());
                if (first != null) {
                    Fields.reportRepeat(problems, entry.key(), first);
                }
                ranges.add(range);
            });
        }
        return List.copyOf(ranges);
    }

    private SignalRange range(Node.Entry entry) {
        Signal signal = layout.reading(entry.key().text());
        Node value = entry.value();
        List<Node> ends = value instanceof Node.Sequence ? value.items() : List.of(value, value);
        if (ends.size() != 2) {
            throw new BadInputException(value.position(), "a range has two ends", "write it as [10, 20]");
        }
        long one = end(ends.get(0), signal);
        long other = end(ends.get(1), signal);
        return new SignalRange(entry.key().text().strip(), signal, Math.min(one, other), Math.max(one, other));
    }

    /** The end of a range may well lie beyond what the signal can be. */
    private long end(Node node, Signal signal) {
        Kind own = signal.kind();
        Kind kind = own.isNumber() ? Kind.decimal(own.decimals(), -Long.MAX_VALUE, Long.MAX_VALUE) : own;
        return problems.attempt(
                        node.position(),
                        () -> layout.scale(signal)
                                .parseWritten(
                                        node.text(),
                                        kind,
                                        (doubt, hint) -> problems.warn(node.position(), doubt, hint)))
                .orElse(0L);
    }
}
