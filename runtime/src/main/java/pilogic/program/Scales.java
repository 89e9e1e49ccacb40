package pilogic.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.hal.Internal;

/**
 * The decimals and unit of each number of a program. A connector has its name's. An analog block has its own, or else
 * those of the value that it takes unscaled, or else those of the connector that it drives.
 */
@Internal
public final class Scales {
    /** Whole numbers of an analog block that are not measurements. */
    private static final Set<String> PLAIN = Set.of("samples", "mode", "decimals", "offset", "mq", "pulses");

    private static final int MAX_HOPS = 20;

    private final Map<String, Scale> named = new HashMap<>();
    private final Map<String, BlockSpec> blocks = new HashMap<>();
    private final Map<String, Scale> driven = new HashMap<>();

    /** For a parameter of a function's use, the first parameter of a block that takes it. */
    private final Map<String, String> takers = new HashMap<>();

    public Scales(Map<Connector, Name> names, List<BlockSpec> all, Map<Connector, Wire> outputs) {
        names.forEach((connector, name) -> named.put(connector.toString(), new Scale(name.decimals(), name.unit())));
        outputs.forEach((connector, wire) ->
                driven.putIfAbsent(wire.origin().name(), named.getOrDefault(connector.toString(), Scale.PLAIN)));
        for (BlockSpec block : all) {
            if (block.type().family() == BlockType.Family.ANALOG) {
                blocks.put(block.id(), block);
                block.settings().forEach((name, setting) -> {
                    if (setting instanceof Setting.Reference from
                            && from.origin().block() == null
                            && from.origin().connector() == null
                            && from.multiplier() == from.divisor()) {
                        takers.putIfAbsent(from.origin().name(), block.id() + "." + name);
                    }
                });
            }
        }
    }

    /** Whether the module's display would give this number of an analog block the block's decimals. */
    public static boolean isMeasurement(String type, String member) {
        return !PLAIN.contains(member) && !(type.equals("pi-controller") && member.equals("aq"));
    }

    /** Takes a signal's one spelling. A gain and the like have decimals of their own kind. */
    public Scale of(String name, Kind kind) {
        if (!kind.isNumber()) {
            return Scale.PLAIN;
        }
        return kind.decimals() > 0 ? new Scale(kind.decimals(), "") : of(takers.getOrDefault(name, name), 0);
    }

    private Scale of(String name, int hops) {
        BlockSpec block = blocks.get(Ids.ownerOf(name));
        String member = Ids.memberOf(name);
        if (block == null || hops > MAX_HOPS) {
            return named.getOrDefault(name, Scale.PLAIN);
        } else if (!isMeasurement(block.type().name(), member)) {
            return driven.getOrDefault(name, Scale.PLAIN);
        }
        int decimals = (int) block.constant("decimals").orElse(0);
        if (block.type().equals(BlockTypes.MATH) && !member.equals("aq")) {
            // An operand may as well be a factor.
            return new Scale(decimals, "");
        }
        Scale around = around(block, hops);
        String unit = block.traits().unit();
        boolean agrees =
                (decimals == 0 || decimals == around.decimals()) && (unit.isEmpty() || unit.equals(around.unit()));
        return agrees ? around : new Scale(decimals, unit);
    }

    private Scale around(BlockSpec block, int hops) {
        boolean isUnscaled = !block.settings().containsKey("gain")
                || (block.constant("gain").orElse(0) == 100
                        && block.constant("offset").orElse(1) == 0);
        Optional<Origin> source = block.wires()
                .map(Wire::origin)
                .filter(origin -> origin.kind().isNumber() && !origin.equals(Origin.OPEN))
                .findFirst();
        // A curve's output, or a rate's total, is another quantity than what it takes.
        Scale taken =
                isUnscaled && source.isPresent() && !block.type().footprint().isOursAlone()
                        ? of(source.get().name(), hops + 1)
                        : Scale.PLAIN;
        // A ramp's gain applies on the way out, and any other block's on the way in.
        boolean showsOutput =
                (isUnscaled || source.isPresent()) && isMeasurement(block.type().name(), "aq");
        return taken.equals(Scale.PLAIN) && showsOutput ? driven.getOrDefault(block.id() + ".aq", taken) : taken;
    }
}
