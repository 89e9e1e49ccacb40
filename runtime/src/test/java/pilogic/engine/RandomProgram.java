package pilogic.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;

/** Writes a valid program with every type of block, wired by chance. References may point anywhere, and so loop. */
public final class RandomProgram {
    private final Random random;
    private final List<BlockType> types;
    private final int longestTime;
    private final List<String> bits = new ArrayList<>(List.of("I1", "I2", "I3", "I4", "M1", "M2", "V20.0", "S2", "hi"));
    private final List<String> values = new ArrayList<>(List.of("AI1", "AI2", "AM1", "VW22"));
    private final List<String> lines = new ArrayList<>();

    RandomProgram(long seed, boolean retains) {
        this(seed, retains, BlockTypes.all(), 200);
    }

    /** With only these types, among which math must be, and times below so many milliseconds. */
    public RandomProgram(long seed, boolean retains, Collection<BlockType> wanted, int longestTime) {
        types = new ArrayList<>(wanted);
        this.longestTime = longestTime;
        random = new Random(seed);
        Collections.shuffle(types, random);
        for (int number = 0; number < types.size(); number++) {
            BlockType type = types.get(number);
            lines.add("  B" + number + ": {type: " + type + ", retain: " + retains + keysOf(type) + "}\n");
            (type.output().kind().isBit() ? bits : values).add("B" + number);
        }
        String outputs = "outputs: {M1: %s, M2: %s, V20.0: %s, Q1: %s, AM1: %s, VW22: %s}\n"
                .formatted(bit(), bit(), bit(), bit(), pick(values), pick(values));
        lines.add(outputs + "retain: [M1, M2, V20.0, Q1, AM1, VW22, VD0]\n");
    }

    public String text() {
        return "blocks:\n" + String.join("", lines);
    }

    /** The same program with its blocks in another order. */
    String shuffled() {
        Collections.shuffle(lines.subList(0, types.size()), random);
        return text();
    }

    private String keysOf(BlockType type) {
        StringBuilder keys = new StringBuilder();
        for (BlockType.Pin pin : type.pins()) {
            // A reset that is on half of the time would keep most blocks from getting anywhere.
            if (!pin.name().startsWith("r") || random.nextInt(3) == 0) {
                keys.append(", " + pin.name() + ": " + sourcesOf(pin));
            }
        }
        for (BlockType.Parameter parameter : type.parameters()) {
            boolean isRuled = type.rules().stream()
                    .anyMatch(rule -> rule.isRequired()
                            && List.of(rule.first(), rule.second()).contains(parameter.name()));
            if (parameter.byDefault().isEmpty() || (!isRuled && !parameter.isFixed() && random.nextBoolean())) {
                keys.append(", " + parameter.name() + ": " + settingOf(parameter));
            }
        }
        return keys.toString();
    }

    private String sourcesOf(BlockType.Pin pin) {
        return IntStream.rangeClosed(0, random.nextInt(Math.min(3, pin.capacity())))
                .mapToObj(each -> pin.isAnalog() ? pick(values) : bit())
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private String settingOf(BlockType.Parameter parameter) {
        Kind kind = parameter.kind();
        if (parameter.takesReference() && random.nextInt(4) == 0) {
            return "{from: " + anyNumber() + (kind.isTime() ? ", unit: ms}" : "}");
        }
        return switch (kind.form()) {
            case CAMS -> "[{days: daily, on: 00:00:03, off: 00:00:07}]";
            case POINTS -> "[[0, 5], [300, -40], [1000, 900]]";
            case FORMULA -> anyNumber() + " * v1 / " + anyNumber() + " - 7";
            case LINES, SIGNALS -> "[AI1]";
            case BLOCK -> "B" + types.indexOf(BlockTypes.MATH);
            case DATE -> "01-0" + (3 + random.nextInt(3));
            case TIME -> random.nextInt(longestTime) + "ms";
            default -> parameter.isFixed() ? "0" : kind.format(kind.nearest(random.nextInt(1 << random.nextInt(10))));
        };
    }

    private String anyNumber() {
        return pick(IntStream.range(0, types.size())
                .filter(number -> !types.get(number).output().kind().isBit())
                .mapToObj(number -> "B" + number)
                .toList());
    }

    private String bit() {
        return (random.nextInt(4) == 0 ? "not " : "") + pick(bits);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
