package pilogic.recorder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import pilogic.blocks.BlockType;
import pilogic.blocks.Causes;
import pilogic.blocks.Causes.Role;
import pilogic.boards.Connector;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.program.BlockSpec;
import pilogic.program.FunctionUse;
import pilogic.program.Origin;
import pilogic.program.Program;
import pilogic.program.Wire;

/** What feeds each signal of a program. */
final class SignalFeeds {
    /**
     * A signal that another depends on.
     *
     * @param pin where it arrives: a pin's or a parameter's name, or empty for a connector's driver
     * @param isDelayed whether its reader sees the previous scan's value
     */
    record Feed(String pin, Signal signal, boolean isNegated, boolean isDelayed) {
        boolean isHigh(Values values) {
            return (values.get(signal) != 0) != isNegated;
        }
    }

    final Layout layout;
    private final Map<String, BlockSpec> blocks = new HashMap<>();
    private final Map<String, Wire> drivers = new HashMap<>();
    private final Set<String> flags = new HashSet<>();

    SignalFeeds(Layout layout) {
        this.layout = layout;
        Program program = layout.program();
        program.blocks().forEach(block -> blocks.put(block.id(), block));
        program.outputs().forEach((connector, wire) -> drivers.put(connector.toString(), wire));
        for (FunctionUse use : program.uses()) {
            use.outputs().forEach((name, wire) -> drivers.put(use.id() + "." + name, wire));
            for (FunctionUse.Flag flag : use.flags()) {
                flags.add(flag.origin().name());
                flag.driver().ifPresent(wire -> drivers.put(flag.origin().name(), wire));
            }
        }
    }

    /** Empty for the constants hi and lo. */
    static Optional<Signal> signalOf(Origin origin, Layout layout) {
        boolean isConstant =
                origin.name().equals(Origin.HI.name()) || origin.name().equals(Origin.LO.name());
        return isConstant ? Optional.empty() : Optional.of(layout.reading(origin.name()));
    }

    /** The block that works the signal out. */
    Optional<BlockSpec> blockOf(Signal signal) {
        Optional<Connector> bit = Labels.connectorOf(signal).filter(connector -> connector.kind() == Connector.Kind.S);
        if (bit.isPresent()) {
            return blocks.values().stream()
                    .filter(block -> block.type()
                            .causes()
                            .shiftRegister()
                            .filter(number -> block.constant(number).orElse(0)
                                    == bit.get().offset() / 8 + 1)
                            .isPresent())
                    .findFirst();
        }
        return Optional.ofNullable(blocks.get(signal.owner())).filter(block -> signal.role() != Signal.Role.PARAMETER);
    }

    Part partOf(BlockSpec block) {
        return layout.part(block.id()).orElseThrow();
    }

    /** Whether a wire runs to it: a driven connector, or a function's output or flag. */
    boolean isDriven(Signal signal) {
        return drivers.containsKey(signal.name());
    }

    /** Its driver, or its block's pins in their order and then the sources of the block's parameters. */
    List<Feed> feeds(Signal signal) {
        List<Feed> feeds = new ArrayList<>();
        Wire driver = drivers.get(signal.name());
        if (driver != null) {
            add("", driver, feeds);
        }
        blockOf(signal).ifPresent(block -> {
            for (BlockType.Pin pin : block.type().pins()) {
                block.pins().getOrDefault(pin.name(), List.of()).forEach(wire -> add(pin.name(), wire, feeds));
            }
            new TreeMap<>(block.settings())
                    .forEach((name, setting) ->
                            setting.operands().forEach(origin -> add(name, new Wire(origin, false), feeds)));
        });
        return feeds;
    }

    /** Those of its feeds that decide its present value: one closed contact is enough to explain an open gate. */
    List<Feed> deciding(Signal signal, Values values) {
        List<Feed> feeds = feeds(signal);
        return blockOf(signal)
                .map(block -> deciding(block.type().causes(), feeds, values.get(signal) != 0, values))
                .orElse(feeds);
    }

    /** Whether it is a latch that no pin holds, so that only its past explains it. */
    boolean remembers(Signal signal, Values values) {
        return blockOf(signal).filter(block -> block.type().causes().latches()).isPresent()
                && deciding(signal, values).isEmpty();
    }

    private static List<Feed> deciding(Causes causes, List<Feed> feeds, boolean isOn, Values values) {
        List<Feed> overriding = feeds.stream()
                .filter(feed -> causes.overrides(feed.pin, feed.isHigh(values)))
                .sorted(Comparator.comparing(feed -> !causes.has(feed.pin, Role.RESETS)))
                .toList();
        if (causes.latches()) {
            return overriding.stream()
                    .filter(feed -> causes.has(feed.pin, Role.SETS) == isOn)
                    .toList();
        }
        return overriding.isEmpty()
                ? feeds.stream()
                        .filter(feed -> !causes.has(feed.pin, Role.RESETS))
                        .toList()
                : overriding;
    }

    private void add(String pin, Wire wire, List<Feed> feeds) {
        signalOf(wire.origin(), layout).ifPresent(signal -> {
            boolean isDelayed = signal.role() == Signal.Role.OUTPUT || flags.contains(signal.name());
            feeds.add(new Feed(pin, signal, wire.isNegated(), isDelayed));
        });
    }
}
