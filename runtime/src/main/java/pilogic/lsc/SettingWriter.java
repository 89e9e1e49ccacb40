package pilogic.lsc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Times;
import pilogic.lsc.FormulaWriter.Term;
import pilogic.lsc.ParameterValue.Constant;
import pilogic.lsc.ParameterValue.Field;
import pilogic.lsc.ParameterValue.Line;
import pilogic.lsc.ParameterValue.Reference;

/** Writes one block's parameters, leaving out those that have their usual value. */
final class SettingWriter {
    private static final List<String> OPERANDS = List.of("v1", "v2", "v3", "v4");

    private final SchematicPart part;
    private final Warnings warnings;

    SettingWriter(SchematicPart part, Warnings warnings) {
        this.part = part;
        this.warnings = warnings;
    }

    static Object constant(Constant constant) {
        return constant.isTime() ? Times.format(constant.value()) : constant.value();
    }

    /** For the use of a function, the defaults are that function's. */
    Map<String, Object> write(Map<String, Constant> defaults) {
        Map<String, Object> keys = new LinkedHashMap<>();
        Map<String, ParameterValue> settings = new LinkedHashMap<>(part.settings);
        if (settings.get("formula") instanceof ParameterValue.Operators operators) {
            settings.remove("formula");
            keys.put("formula", formula(operators, settings));
        }
        settings.forEach((key, setting) -> {
            if (!setting.equals(defaults.get(key)) && !isUsual(key, setting)) {
                keys.put(key, value(setting));
            }
        });
        return keys;
    }

    private boolean isUsual(String key, ParameterValue setting) {
        return setting instanceof Constant constant
                && part.kind.items.stream()
                        .anyMatch(item -> item.key().equals(key)
                                && Long.valueOf(constant.value()).equals(item.usual()));
    }

    /** References go into the formula and padding goes; constants stay v1 to v4, which an operator can change. */
    private String formula(ParameterValue.Operators operators, Map<String, ParameterValue> settings) {
        List<Term> terms = new ArrayList<>();
        for (String key : OPERANDS) {
            ParameterValue operand = part.itemsRead.contains(key) ? null : settings.get(key);
            if (operand instanceof Reference reference) {
                String unit = reference.unit() == 0 ? "" : " in " + Times.formatUnit(reference.unit());
                terms.add(Term.operand(source(reference) + unit, OptionalLong.empty()));
            } else {
                terms.add(Term.operand(
                        key,
                        operand instanceof Constant constant
                                ? OptionalLong.of(constant.value())
                                : OptionalLong.empty()));
            }
        }
        String formula = FormulaWriter.of(terms, operators);
        List<String> words = List.of(formula.split("[ ()]+", -1));
        OPERANDS.stream().filter(key -> !words.contains(key)).forEach(settings::remove);
        return formula;
    }

    private Object value(ParameterValue setting) {
        if (setting instanceof Constant constant) {
            return constant(constant);
        } else if (setting instanceof Reference reference) {
            String unit = reference.unit() == 0 ? "" : Times.formatUnit(reference.unit());
            return YamlText.map(
                    "from",
                    source(reference),
                    "unit",
                    unit,
                    "max",
                    reference.isLimited() ? Times.format(reference.max()) : "");
        } else if (setting instanceof ParameterValue.Columns columns) {
            return columns.values().stream()
                    .map(value -> path(value.block()) + value.after())
                    .toList();
        } else if (setting instanceof ParameterValue.Parameter parameter) {
            return Map.of("from", parameter.name());
        } else if (setting instanceof ParameterValue.Watched watched) {
            return path(watched.block());
        } else if (setting instanceof ParameterValue.Lines lines) {
            return lines.lines().stream().map(this::line).toList();
        }
        return ((ParameterValue.Fixed) setting).yaml();
    }

    private String source(Reference reference) {
        String source = path(reference.block()) + "." + reference.item().key();
        long step = reference.block().step(reference.item());
        if (reference.item().isTime() && reference.step() == 0) {
            warnings.add(part, source + " is taken to count in steps of " + Times.format(step) + ", its time base");
        } else if (reference.item().isTime() && reference.step() != step) {
            warnings.add(part, "takes " + source + " as a time, though the two have different time bases; check it");
        }
        return source;
    }

    private Object line(Line line) {
        String text = line.pieces().stream()
                .map(piece -> piece instanceof Field field
                        ? field.before() + path(field.block()) + field.after()
                        : piece.toString())
                .collect(Collectors.joining())
                .stripTrailing();
        return line.ticker() ? YamlText.map("text", text, "ticker", true) : text;
    }

    private String path(SchematicPart block) {
        if (!part.circuit.holds(block)) {
            throw Damage.in(part, "refers to " + block.title() + ", outside its function");
        }
        return part.circuit.pathTo(block);
    }
}
