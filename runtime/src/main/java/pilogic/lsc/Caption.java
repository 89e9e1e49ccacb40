package pilogic.lsc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Parameter;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind.Form;
import pilogic.blocks.PrintedNames;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.lsc.ParameterValue.Constant;
import pilogic.lsc.ParameterValue.Reference;

/**
 * Proposes a block's parameters from the text that Soft Comfort printed beside it, such as "Rem = off" and "05:00s+".
 * The text may be translated or cut short, so this is only for blocks that are written as unconfirmed.
 */
final class Caption {
    private static final Pattern REFERENCE = Pattern.compile("(?:B|T|C|SF)(\\d{1,6})(ms|s|m|)");
    private static final Pattern TIME = Pattern.compile("\\d{1,5}:\\d\\d[smh]|(?:B|T|C|SF)\\d{1,6}(ms|s|m)");
    private static final Pattern SHIFT_BIT = Pattern.compile("S(?:([1-4])\\.)?([1-8])$");
    private static final Pattern OPERAND = Pattern.compile("(?<=^|[-+*/(])-?\\w+");
    private static final Map<String, Long> STEPS = Map.of("s", 10L, "m", Times.SECOND, "h", Times.MINUTE);
    /** After a block, the letter is what one count is worth, and not the time base. */
    private static final Map<String, Long> UNITS = Map.of("ms", 10L, "s", Times.SECOND, "m", Times.MINUTE);

    private final SchematicPart part;
    private final BlockType type;
    private final LongFunction<Optional<SchematicPart>> blocks;
    private final Set<String> found = new HashSet<>();
    private final List<Map<String, Object>> cams = new ArrayList<>();

    /** @param blocks finds a block by its number */
    Caption(SchematicPart part, LongFunction<Optional<SchematicPart>> blocks) {
        this.part = part;
        this.type = BlockTypes.find(part.kind.type).orElseThrow();
        this.blocks = blocks;
    }

    /** The names that stand before = in these lines. */
    static List<String> keysIn(List<String> lines) {
        return lines.stream()
                .filter(line -> line.indexOf('=') > 0)
                .map(line -> line.substring(0, line.indexOf('=')).strip())
                .toList();
    }

    /** The parameter, or retain, that a kind of block has under a printed name or a .lma file's tag. */
    static Optional<String> keyOf(PartKind kind, String name) {
        return BlockTypes.find(kind.type)
                .flatMap(type -> PrintedNames.key(type, name)
                        .filter(key ->
                                key.equals("retain") || type.parameter(key).isPresent())
                        .or(() ->
                                kind.item(name).filter(BlockMember::isParameter).map(BlockMember::key)));
    }

    /** Takes what it can from the lines, and gives each required parameter some value. */
    void propose(List<String> lines) {
        List<String> unused = lines.stream().filter(line -> !read(line)).toList();
        if (!cams.isEmpty()) {
            set(
                    "cams",
                    cams.stream()
                            .filter(cam -> cam.size() > 1 && !"-------".equals(cam.get("days")))
                            .toList());
        }
        if (!unused.isEmpty() && part.kind != PartKind.MESSAGE) {
            part.doubts.add("its caption also says '" + String.join("', '", unused) + "'");
        }
        List<Parameter> missing = type.parameters().stream()
                .filter(each -> !found.contains(each.name()) && !part.settings.containsKey(each.name()))
                .filter(each -> !each.name().equals("decimals"))
                .toList();
        if (!missing.isEmpty()) {
            part.doubts.add("nothing was found for "
                    + missing.stream().map(Parameter::name).collect(Collectors.joining(", ")));
        }
        missing.stream().filter(this::isNeeded).forEach(each -> part.set(each.name(), placeholder(each)));
    }

    /** Whether the line was understood. One line ends in + or -, for whether an operator may change the parameters. */
    private boolean read(String line) {
        boolean isMarked = line.matches("|.*[^=\\s-]\\s*[+-]|[+-]") && !line.matches("[A-Za-z-]{7}");
        String text = isMarked ? line.substring(0, line.length() - 1).strip() : line;
        part.setIf(isMarked && line.endsWith("-"), "protected");
        Matcher bit = SHIFT_BIT.matcher(text);
        int equals = text.indexOf('=');
        if (part.kind == PartKind.SHIFT_REGISTER && bit.find()) {
            return assign("bit", bit.group(2)) && (bit.group(1) == null || assign("register", bit.group(1)));
        } else if (equals > 0) {
            String value = text.substring(equals + 1).strip();
            return keyOf(part.kind, text.substring(0, equals).strip())
                    .map(key -> assign(key, value))
                    .orElseGet(() -> choose(value));
        }
        return text.isEmpty() || readUnnamed(text);
    }

    /** Times stand without names, in the order of the block's dialog. */
    private boolean readUnnamed(String text) {
        if (part.kind == PartKind.WEEKLY_TIMER) {
            return readCam(text);
        } else if (part.kind == PartKind.MATH && OPERAND.matcher(text).results().count() == 4) {
            Iterator<String> names = List.of("v1", "v2", "v3", "v4").iterator();
            return set("formula", OPERAND.matcher(text).replaceAll(operand -> names.next()));
        } else if (TIME.matcher(text).matches()) {
            return part.kind.items.stream()
                    .filter(item -> item.isTime() && item.isParameter() && !found.contains(item.key()))
                    .findFirst()
                    .map(item -> assign(item.key(), text))
                    .orElse(false);
        }
        return choose(text);
    }

    private boolean readCam(String text) {
        if (text.matches("[A-Za-z-]{7}")) {
            return cams.add(YamlText.map("days", text));
        } else if (cams.isEmpty() || !text.matches("\\d\\d:\\d\\dh?|--:--")) {
            return false;
        }
        Map<String, Object> cam = cams.get(cams.size() - 1);
        String key = found.add("on" + cams.size()) ? "on" : "off";
        if (!text.startsWith("-")) {
            cam.put(key, text.replace("h", ""));
        }
        return true;
    }

    /** A word such as RS or Switch, which only one parameter can be set to. */
    private boolean choose(String word) {
        return type.parameters().stream()
                .filter(each -> each.kind().form() == Form.CHOICE
                        && PrintedNames.choice(type, each, word).isPresent())
                .findFirst()
                .map(each -> assign(each.name(), word))
                .orElse(false);
    }

    private boolean assign(String key, String text) {
        Parameter parameter = type.parameter(key).orElse(null);
        Matcher reference = REFERENCE.matcher(text);
        try {
            if (parameter == null) {
                part.setIf(Scalars.bit(PrintedNames.bit(text).orElse(text)), key);
                return true;
            } else if (reference.matches()) {
                return refer(parameter, Long.parseLong(reference.group(1)), UNITS.getOrDefault(reference.group(2), 0L));
            }
            return !parameter.kind().isStructure() && assign(parameter, text);
        } catch (BadInputException notUnderstood) {
            return false;
        }
    }

    private boolean assign(Parameter parameter, String text) {
        String plain = switch (parameter.kind().form()) {
            case BIT -> PrintedNames.bit(text).orElse(text);
            case CHOICE -> PrintedNames.choice(type, parameter, text).orElse(text);
            default -> text;
        };
        long value = parameter.kind().parse(plain);
        found.add(parameter.name());
        if (parameter.kind().isTime()) {
            part.setTime(
                    parameter.name(),
                    new Constant(value, true),
                    STEPS.getOrDefault(text.substring(text.length() - 1), Times.SECOND));
        } else if (parameter.isRequired() || parameter.byDefault().orElse(value + 1) != value) {
            part.set(parameter.name(), parameter.kind().format(value));
        } else {
            part.settings.remove(parameter.name());
        }
        return true;
    }

    /** A caption names only the block, which stands for its main value, unless a stored field has told which. */
    private boolean refer(Parameter parameter, long number, long step) {
        SchematicPart source = blocks.apply(number).filter(part.circuit::holds).orElse(null);
        String key = parameter.name();
        if (source == null || source.kind.items.isEmpty() || parameter.kind().isTime() != step > 0) {
            return false;
        } else if (parameter.kind().form() == Form.BLOCK) {
            part.settings.put(key, new ParameterValue.Watched(source));
        } else if (!(part.settings.get(key) instanceof Reference)) {
            Reference reference = Reference.of(part, source, source.read(source.kind.items.get(0)), step);
            part.settings.put(key, reference);
            if (step > 0) {
                part.setTime(key, reference, step);
            }
        }
        found.add(key);
        return true;
    }

    private boolean set(String key, Object value) {
        found.add(key);
        part.settings.putIfAbsent(key, new ParameterValue.Fixed(value));
        return true;
    }

    private boolean isNeeded(Parameter parameter) {
        return parameter.isRequired()
                || (part.kind == PartKind.ANALOG_WATCHDOG && parameter.name().matches("above|below"));
    }

    private static Object placeholder(Parameter parameter) {
        return switch (parameter.kind().form()) {
            case CAMS, LINES, SIGNALS -> List.of();
            case FORMULA -> "0";
            case DATE -> "01-01";
            default -> parameter.kind().format(parameter.kind().nearest(0));
        };
    }
}
