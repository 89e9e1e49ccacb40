package pilogic.program;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.Arithmetic;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Cam;
import pilogic.blocks.Dates;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Times;

/** Warnings about what is allowed but probably not meant. */
public final class Advice {
    private final Program program;
    private final Problems problems = new Problems();

    private Advice(Program program) {
        this.program = program;
    }

    public static List<Problem> on(Program program) {
        Advice advice = new Advice(program);
        Set<String> read = advice.blocksRead();
        for (BlockSpec block : program.blocks()) {
            advice.checkWiring(block, read);
            advice.checkTimes(block);
            advice.checkWarning(block);
            advice.checkReach(block);
            advice.checkDates(block);
            if (block.settings().get("cams") instanceof Setting.Cams given) {
                advice.checkCams(block, given.cams());
            }
        }
        advice.checkMemory();
        return advice.problems.warnings();
    }

    private Set<String> blocksRead() {
        Stream<Origin> byBlocks = program.blocks().stream()
                .flatMap(block -> block.origins().filter(origin -> !block.id().equals(origin.block())));
        Stream<Wire> byUses = program.uses().stream()
                .flatMap(use -> Stream.concat(
                        use.outputs().values().stream(), use.flags().stream().flatMap(flag -> flag.driver().stream())));
        Stream<String> wired = Stream.of(
                        byBlocks,
                        byUses.map(Wire::origin),
                        program.outputs().values().stream().map(Wire::origin),
                        program.memory().stream().map(MemoryMapping::origin))
                .flatMap(origins -> origins)
                .flatMap(origin -> Stream.ofNullable(origin.block()));
        Stream<String> shown =
                program.readouts().stream().map(Readout::signal).flatMap(name -> Stream.of(name, Ids.ownerOf(name)));
        return Stream.concat(wired, shown).collect(Collectors.toSet());
    }

    private void checkWiring(BlockSpec block, Set<String> read) {
        if (!read.contains(block.id()) && !BlockTypes.actsByItself(block.type())) {
            warn(
                    block,
                    "drives nothing",
                    "wire it to a block or under 'outputs'; X1 takes an output that is not needed");
        }
        if (block.pins().isEmpty()
                && !block.type().pins().isEmpty()
                && !block.settings().containsKey("eax")) {
            List<String> pins =
                    block.type().pins().stream().map(BlockType.Pin::name).toList();
            warn(block, "has no pin wired", "its pins are " + String.join(", ", pins));
        } else if (block.type().pin("en").isPresent() && !block.pins().containsKey("en")) {
            warn(block, "is never enabled", "'en' reads 0 when left out: write 'en: hi'");
        }
    }

    private void checkTimes(BlockSpec block) {
        for (BlockType.Parameter parameter : block.type().parameters()) {
            long time =
                    parameter.kind().isTime() ? block.constant(parameter.name()).orElse(0) : 0;
            if (time > 0 && time < program.cycle() && parameter.byDefault().orElse(0) != time) {
                warn(
                        block,
                        "has '" + parameter.name() + "' shorter than the cycle of " + Times.format(program.cycle()),
                        "a time is only looked at once per scan");
            }
        }
    }

    private void checkWarning(BlockSpec block) {
        OptionalLong before = block.constant("warn");
        OptionalLong length = block.constant("warn-for");
        if (before.orElse(0) > 0 && length.orElse(1) == 0) {
            warn(block, "never warns, since 'warn-for' is 0", "give the length of the blink, as in 'warn-for: 1s'");
        }
    }

    /** A threshold that no AI reaches was most likely meant for the value before, or without, its scaling. */
    private void checkReach(BlockSpec block) {
        OptionalLong gain = block.constant("gain");
        OptionalLong offset = block.constant("offset");
        OptionalLong on = block.constant("on");
        OptionalLong off = block.constant("off");
        List<Wire> wires = block.wires().toList();
        if (Stream.of(gain, offset, on, off).anyMatch(OptionalLong::isEmpty)
                || block.type().pins().size() != 1
                || wires.isEmpty()) {
            return;
        }
        Kind input = wires.get(0).origin().kind();
        long product = Math.max(input.min() * gain.getAsLong(), input.max() * gain.getAsLong());
        long highest = Arithmetic.divide(product, 100) + offset.getAsLong();
        if (on.getAsLong() >= off.getAsLong() && on.getAsLong() >= highest) {
            warn(
                    block,
                    "never switches on, since its scaled value is at most " + highest,
                    "the value must get above 'on', after 'gain' and 'offset'");
        }
    }

    private void checkDates(BlockSpec block) {
        if (block.type().parameter("repeat").isEmpty()
                || block.constant("pulse").orElse(1) != 0) {
            return;
        }
        long on = block.constant("on").orElse(0);
        long off = block.constant("off").orElse(Long.MAX_VALUE);
        boolean isOneSpan = Dates.year(on) > 0
                && Dates.month(on) > 0
                && block.constant("repeat").orElse(1) == 0;
        if (on == off || (isOneSpan && on > off)) {
            warn(block, "never switches on, since 'off' is not after 'on'", "'off' is the day after the last");
        }
    }

    /** A night that ends on a day which the cam does not have, unless another cam switches off on that day. */
    private void checkCams(BlockSpec block, List<Cam> cams) {
        long offDays = cams.stream()
                .filter(cam -> cam.off() != Cam.NEVER)
                .mapToLong(Cam::days)
                .reduce(0, (some, more) -> some | more);
        for (Cam cam : cams) {
            long mornings = ((cam.days() << 1) | (cam.days() >> 6)) & 127;
            boolean isOvernight = cam.off() != Cam.NEVER && cam.off() < cam.on();
            if (isOvernight
                    && (mornings & ~offDays) != 0
                    && block.constant("pulse").orElse(0) == 0) {
                warn(
                        block,
                        "switches on at " + Kind.TIME_OF_DAY.format(cam.on()) + " and stays on past the next morning,"
                                + " since it switches off only on the cam's own days",
                        "add a cam {days: " + Kind.DAYS.format(mornings & ~offDays) + ", off: "
                                + Kind.TIME_OF_DAY.format(cam.off()) + "}");
            }
        }
    }

    private void checkMemory() {
        checkOverlaps(
                program.outputs().keySet().stream()
                        .filter(connector -> connector.kind().isMemory())
                        .map(MemoryAddress::of),
                "driven");
        checkOverlaps(program.memory().stream().map(MemoryMapping::address), "mapped");
    }

    private void checkOverlaps(Stream<MemoryAddress> addresses, String use) {
        MemoryAddress previous = new MemoryAddress(0, 0);
        for (MemoryAddress address : addresses
                .sorted(Comparator.comparingInt(MemoryAddress::firstBit))
                .toList()) {
            if (address.firstBit() < previous.firstBit() + previous.bits()) {
                problems.warn(
                        program.document().position(),
                        previous + " and " + address + " overlap, and both are " + use,
                        "a word takes two bytes, and a double word four");
            } else {
                previous = address;
            }
        }
    }

    private void warn(BlockSpec block, String message, String hint) {
        problems.warn(block.traits().position(), "block " + block.id() + " " + message, hint);
    }
}
