package pilogic.proof;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.blocks.BlockType;
import pilogic.blocks.Kind;

/** Writes blocks whose wires and parameters are chosen by chance. */
final class RandomBlocks {
    private final Random random;
    private final long longestTime;
    private final int largestCount;
    private final boolean refers;

    private final String dateForm;

    private int dates;

    RandomBlocks(Random random, long longestTime, int largestCount, boolean refers) {
        this.random = random;
        this.longestTime = longestTime;
        this.largestCount = largestCount;
        this.refers = refers;
        dateForm = pick(List.of("%02d-%d", "2027-%02d-%d", "day %2$d"));
    }

    /** A math block, where one is needed, is called M. */
    String of(BlockType type, List<String> bits, List<String> numbers) {
        StringBuilder text = new StringBuilder("{type: " + type + ", retain: " + (random.nextInt(3) == 0));
        for (BlockType.Pin pin : type.pins()) {
            if (!pin.name().matches("r|ral|c\\d|pause") || random.nextInt(3) == 0) {
                String wires = IntStream.rangeClosed(0, random.nextInt(Math.min(3, pin.capacity())))
                        .mapToObj(each ->
                                pin.isAnalog() ? pick(numbers) : (random.nextInt(4) == 0 ? "not " : "") + pick(bits))
                        .collect(Collectors.joining(", "));
                text.append(", " + pin.name() + ": [" + wires + "]");
            }
        }
        for (BlockType.Parameter parameter : type.parameters()) {
            boolean isRuled = type.rules().stream()
                    .anyMatch(rule -> rule.isRequired()
                            && List.of(rule.first(), rule.second()).contains(parameter.name()));
            if (parameter.byDefault().isEmpty() || (!isRuled && !parameter.isFixed() && random.nextBoolean())) {
                text.append(", " + parameter.name() + ": " + settingOf(parameter, numbers));
            }
        }
        return text + "}";
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String settingOf(BlockType.Parameter parameter, List<String> numbers) {
        Kind kind = parameter.kind();
        if (refers && parameter.takesReference() && random.nextInt(4) == 0) {
            return "{from: " + pick(numbers) + (kind.isTime() ? ", unit: ms}" : "}");
        }
        return switch (kind.form()) {
            case CAMS -> "[" + cam() + ", " + cam() + "]";
            case POINTS -> pick(List.of("[[0, 5], [300, -40], [1000, 900]]", "[[700, 1], [7, 2], [-3, 90]]"));
            case FORMULA -> formula(numbers);
            case LINES, SIGNALS -> "[AI1]";
            case BLOCK -> "M";
            case DATE -> dateForm.formatted(dates++ == 0 ? 3 : 4 + random.nextInt(7), 20 + random.nextInt(9));
            case TIME -> kind.format(kind.nearest(random.nextLong(longestTime + 1) / (random.nextBoolean() ? 1 : 10)));
            default ->
                parameter.isFixed()
                        ? "0"
                        : kind.format(kind.nearest(
                                random.nextInt(1 + (largestCount >> random.nextInt(4) * (largestCount > 9 ? 3 : 0)))));
        };
    }

    String formula(List<String> numbers) {
        List<String> signs = List.of(" + ", " - ", " * ", " / ");
        return pick(numbers)
                + pick(signs)
                + random.nextInt(90)
                + pick(signs)
                + pick(numbers)
                + pick(signs)
                + random.nextInt(9);
    }

    private String cam() {
        List<String> times = List.of("00:00", "02:00", "02:30", "03:00", "06:15", "17:00:30", "24:00");
        return "{days: " + pick(List.of("daily", "mon-fri", "sun", "[sat, mon]")) + ", on: " + pick(times) + ", off: "
                + pick(times) + "}";
    }
}
