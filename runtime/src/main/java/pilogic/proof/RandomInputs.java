package pilogic.proof;

import java.util.List;
import java.util.SplittableRandom;
import pilogic.blocks.LogicTerm;
import pilogic.boards.yaml.Times;
import pilogic.proof.FreeInput.InputSort;

/** Random changes of a machine's inputs, the same in every run. */
final class RandomInputs {
    final SplittableRandom random = new SplittableRandom(1);

    private final List<FreeInput> inputs;
    private final List<FreeInput> ordinary;

    /** The numbers that the machine compares with, near which something is likely to happen. */
    private final long[] marks;

    RandomInputs(ScanModel machine, List<FreeInput> inputs) {
        this.inputs = inputs;
        ordinary = inputs.stream()
                .filter(input -> input.sort() != InputSort.RESTART)
                .toList();
        marks = machine.terms().stream()
                .filter(LogicTerm::isNumber)
                .mapToLong(LogicTerm::number)
                .toArray();
    }

    /** The values of the next move: mostly one or two differ. */
    long[] after(long[] values) {
        long[] next = InputStep.afterEvents(values, inputs);
        boolean isWild = random.nextInt(8) == 0;
        for (FreeInput input : inputs) {
            if (input.sort() == InputSort.RESTART) {
                next[input.index()] = random.nextInt(40) == 0 ? 1 : 0;
            } else if (input.sort() == InputSort.CLOCK || (isWild && random.nextBoolean())) {
                next[input.index()] = valueOf(input);
            }
        }
        for (int changes = random.nextInt(3); changes > 0 && !ordinary.isEmpty(); changes--) {
            FreeInput input = ordinary.get(random.nextInt(ordinary.size()));
            next[input.index()] = input.unknown().isBit() ? next[input.index()] ^ 1 : valueOf(input);
        }
        return next;
    }

    /** From 1 up to two to this power, with each size about as likely as the next. */
    long ofAnySize(int bits) {
        return 1 + random.nextLong(1L << random.nextInt(bits + 1));
    }

    long valueOf(FreeInput input) {
        long min = Math.max(input.min(), -Times.MAX);
        long max = Math.min(input.max(), Times.MAX);
        long mark = marks.length == 0 ? 0 : marks[random.nextInt(marks.length)] + random.nextInt(3) - 1;
        return switch (random.nextInt(4)) {
            case 0 -> random.nextBoolean() ? min : max;
            case 1 -> Math.max(min, Math.min(max, mark));
            default -> random.nextLong(min, max + 1);
        };
    }
}
