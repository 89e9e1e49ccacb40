package pilogic.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pilogic.blocks.Formula;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;

/** Compares two programs by meaning. Order, spelling, comments and the layout make no difference. */
public final class Diff {
    private static final String NONE = "(none)";

    private final List<String> changes = new ArrayList<>();

    private Diff() {}

    /** A line for each thing that is added (+), removed (-) or changed (~). */
    public static List<String> between(Program before, Program after) {
        Diff diff = new Diff();
        diff.compareFacts("", settings(before), settings(after));
        diff.compareParts(parts(before), parts(after));
        diff.compareFacts("", connections(before), connections(after));
        return diff.changes;
    }

    private record Described(String id, String type, Map<String, String> facts) {
        @Override
        public String toString() {
            return id + " (" + type + ")"
                    + facts.entrySet().stream()
                            .map(fact -> " " + fact.getKey() + ": " + fact.getValue())
                            .collect(Collectors.joining(","));
        }
    }

    private void compareParts(Map<String, Described> before, Map<String, Described> after) {
        for (String key : union(before.keySet(), after.keySet())) {
            Described old = before.get(key);
            Described now = after.get(key);
            if (old != null && now != null && old.type.equalsIgnoreCase(now.type)) {
                compareFacts(now.id + ".", old.facts, now.facts);
                continue;
            }
            if (old != null) {
                changes.add("- " + old);
            }
            if (now != null) {
                changes.add("+ " + now);
            }
        }
    }

    private void compareFacts(String prefix, Map<String, String> before, Map<String, String> after) {
        for (String key : union(before.keySet(), after.keySet())) {
            String old = before.getOrDefault(key, NONE);
            String now = after.getOrDefault(key, NONE);
            // Ids may differ in case, but a message's text may not.
            if (key.equals("lines") ? old.equals(now) : old.equalsIgnoreCase(now)) {
                continue;
            }
            if (!prefix.isEmpty() || (before.containsKey(key) && after.containsKey(key))) {
                changes.add("~ " + prefix + key + ": " + old + " -> " + now);
            } else {
                changes.add(after.containsKey(key) ? "+ " + key + ": " + now : "- " + key + ": " + old);
            }
        }
    }

    private static Map<String, String> settings(Program program) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("cycle", Times.format(program.cycle()));
        program.zone().ifPresent(zone -> facts.put("zone", zone.getId()));
        program.names().forEach((connector, name) -> {
            if (!name.name().isEmpty()) {
                facts.put("name of " + connector, name.name());
            }
        });
        return facts;
    }

    private static Map<String, String> connections(Program program) {
        Map<String, String> facts = new LinkedHashMap<>();
        program.outputs().forEach((connector, wire) -> facts.put(connector.toString(), text(wire)));
        program.onStop().forEach((connector, value) -> facts.put("on-stop " + connector, value.toString()));
        program.retained().forEach(connector -> facts.put("retain " + connector, "yes"));
        for (MemoryMapping mapping : program.memory()) {
            String unit = mapping.origin().kind().isTime() ? " in " + Times.formatUnit(mapping.unit()) : "";
            facts.put("memory " + mapping.address(), mapping.origin() + unit);
        }
        program.readouts()
                .forEach(readout -> facts.put(
                        "expose " + Ids.key(readout.signal()),
                        "read-only" + readout.unit().map(unit -> " in " + unit).orElse("")
                                + readout.decimals()
                                        .map(count -> ", decimals " + count)
                                        .orElse("")));

        program.exposed()
                .forEach((name, range) -> facts.put(
                        "expose " + Ids.key(name), range.format(range.min()) + ".." + range.format(range.max())));
        return facts;
    }

    private static Map<String, Described> parts(Program program) {
        Map<String, Described> parts = new LinkedHashMap<>();
        for (BlockSpec block : program.blocks()) {
            Map<String, String> facts = traits(block.retains(), block.traits());
            block.pins()
                    .forEach((pin, wires) -> facts.put(
                            pin,
                            wires.stream()
                                    .map(Diff::text)
                                    .sorted(String.CASE_INSENSITIVE_ORDER)
                                    .collect(Collectors.joining(", "))));
            block.settings()
                    .forEach((name, setting) -> facts.put(
                            name,
                            text(
                                    setting,
                                    block.type().parameter(name).orElseThrow().kind())));
            parts.put(
                    Ids.key(block.id()), new Described(block.id(), block.type().name(), facts));
        }
        for (FunctionUse use : program.uses()) {
            Map<String, String> facts = traits(use.traits().retains(), use.traits());
            use.parameters()
                    .forEach(given -> facts.put(
                            Ids.key(given.origin().member()),
                            given.origin().kind().format(given.value())));
            use.flags()
                    .forEach(flag -> facts.put(
                            flag.origin().member(),
                            flag.driver().map(Diff::text).orElse(NONE)));
            parts.put(Ids.key(use.id()), new Described(use.id(), use.function(), facts));
        }
        return parts;
    }

    private static Map<String, String> traits(boolean retains, BlockSpec.Traits traits) {
        Map<String, String> facts = new TreeMap<>();
        if (retains) {
            facts.put("retain", "yes");
        }
        if (traits.isProtected()) {
            facts.put("protected", "yes");
        }
        return facts;
    }

    private static String text(Wire wire) {
        return wire.origin().block() == null ? wire.toString() : wire.toString().replaceFirst("\\.a?q$", "");
    }

    private static String text(Setting setting, Kind kind) {
        if (setting instanceof Setting.Constant constant) {
            return kind.format(constant.value());
        } else if (setting instanceof Setting.Reference from) {
            return "from " + from.origin() + (from.multiplier() == 1 ? "" : " * " + from.multiplier())
                    + (from.divisor() == 1 ? "" : " / " + from.divisor())
                    + (from.hasMax() ? " up to " + kind.format(from.max()) : "");
        } else if (setting instanceof Setting.Cams cams) {
            return cams.cams().stream()
                    .map(cam -> Kind.DAYS.format(cam.days()) + " on " + Kind.TIME_OF_DAY.format(cam.on()) + " off "
                            + Kind.TIME_OF_DAY.format(cam.off()))
                    .collect(Collectors.joining("; "));
        } else if (setting instanceof Setting.Points table) {
            return table.points().toString();
        } else if (setting instanceof Setting.Lines lines) {
            return lines.lines().stream().map(Diff::text).collect(Collectors.joining(" | "));
        } else if (setting instanceof Setting.Calculation calculation) {
            return text(calculation);
        }
        return setting.origins().toString();
    }

    /** Written anew from the postfix terms, so that spaces and needless brackets do not count. */
    private static String text(Setting.Calculation calculation) {
        Deque<String> stack = new ArrayDeque<>();
        for (Formula.Term term : calculation.formula().terms()) {
            stack.push(
                    switch (term.operation()) {
                        case NUMBER -> Long.toString(term.argument());
                        case SETTING -> "v" + (term.argument() + 1);
                        case OPERAND ->
                            calculation.operands().get((int) term.argument()).name();
                        case ADD -> join(stack, "+");
                        case SUBTRACT -> join(stack, "-");
                        case MULTIPLY -> join(stack, "*");
                        case DIVIDE -> join(stack, "/");
                    });
        }
        return stack.pop();
    }

    private static String join(Deque<String> stack, String sign) {
        String right = stack.pop();
        return "(" + stack.pop() + " " + sign + " " + right + ")";
    }

    private static String text(MessageLine line) {
        return line.parts().stream().map(Diff::text).collect(Collectors.joining())
                + (line.isTicker() ? " (ticker)" : "");
    }

    private static String text(MessageLine.Part part) {
        if (part instanceof MessageLine.Text plain) {
            return plain.text();
        } else if (part instanceof MessageLine.Field field) {
            return "{" + field.origin() + (field.width() == 0 ? "" : ", " + field.width() + " wide") + "}";
        } else if (part instanceof MessageLine.Words words) {
            return "{" + words.origin() + ": " + words.on() + " or " + words.off() + "}";
        } else if (part instanceof MessageLine.Bar bar) {
            return "{bar " + bar.origin() + ", " + bar.min() + ".." + bar.max() + ", " + bar.width() + " wide}";
        }
        return "{" + Words.normalize(part.toString()) + "}";
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        Set<String> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }
}
