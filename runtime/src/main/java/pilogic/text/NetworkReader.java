package pilogic.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pilogic.blocks.BlockType;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Times;
import pilogic.program.BlockSpec;
import pilogic.program.Ids;
import pilogic.program.MemoryAddress;
import pilogic.program.MemoryMapping;
import pilogic.program.Origin;
import pilogic.program.Setting;

/** Reads what a program offers to the network: its map of variable memory, and what MQTT may write. */
final class NetworkReader {
    private final Scope scope;
    private final Problems problems;
    private final Map<String, BlockSpec> blocks = new HashMap<>();
    private final Set<Connector> driven;
    private final Quantities quantities;

    NetworkReader(Scope scope, List<BlockSpec> blocks, Set<Connector> driven, Quantities quantities) {
        this.quantities = quantities;
        this.scope = scope;
        this.problems = scope.reading.problems;
        this.driven = driven;
        blocks.forEach(block -> this.blocks.put(block.id(), block));
    }

    List<MemoryMapping> memory(List<Node.Entry> entries) {
        Map<String, MemoryMapping> mappings = new LinkedHashMap<>();
        for (Node.Entry entry : entries) {
            problems.attempt(entry.key().position(), () -> address(entry.key().text(), mappings.keySet()))
                    .flatMap(address ->
                            problems.attempt(entry.value().position(), () -> mapping(address, entry.value())))
                    .ifPresent(mapping -> mappings.put(mapping.address().toString(), mapping));
        }
        return List.copyOf(mappings.values());
    }

    /** Takes a mapping of names to ranges, or a plain list of names. */
    Map<String, Kind> exposed(Node node) {
        Map<String, Kind> exposed = new LinkedHashMap<>();
        if (node instanceof Node.Mapping) {
            node.entries().forEach(entry -> expose(entry.key(), entry.value(), exposed));
        } else {
            node.items().forEach(name -> expose(name, new Node.Scalar(name.position(), ""), exposed));
        }
        return Collections.unmodifiableMap(exposed);
    }

    private MemoryAddress address(String text, Set<String> taken) {
        Connector named = scope.reading.named.get(Ids.key(text));
        MemoryAddress address = MemoryAddress.find(named == null ? text : named.toString())
                .orElseThrow(() -> new BadInputException(
                        "'" + text + "' is not an address of variable memory",
                        "addresses look like V0.1, VB8, VW2 or VD4"));
        if (taken.contains(address.toString())) {
            throw new BadInputException(address + " is repeated");
        }
        return address;
    }

    private MemoryMapping mapping(MemoryAddress address, Node node) {
        Node signal = node;
        Optional<Long> unit = Optional.empty();
        if (node instanceof Node.Mapping) {
            Fields fields = new Fields(node, "a mapping", problems);
            Optional<Node> named = fields.has("from") ? fields.node("from") : fields.requiredNode("signal");
            unit = fields.optional("unit", Times::unit);
            fields.finish();
            signal = named.orElseThrow(Reading::alreadyReported);
        }
        Origin origin = mappable(signal, address);
        Kind kind = origin.kind();
        if (address.bits() == 1 && !kind.isBit()) {
            throw new BadInputException(
                    origin + " does not fit into the bit " + address, "map it to a word, such as VW2");
        }
        if (address.bits() != 16 && (kind.form() == Kind.Form.TIME_OF_DAY || kind.form() == Kind.Form.DATE)) {
            throw new BadInputException(origin + " needs a word, such as VW2");
        }
        if (!kind.isTime() && unit.isPresent()) {
            throw new BadInputException(origin + " is not a time, so it takes no unit");
        }
        return new MemoryMapping(address, origin, kind.isTime() ? unit.orElseGet(() -> timeBase(origin, node)) : 1);
    }

    private Origin mappable(Node signal, MemoryAddress address) {
        Origin origin = address.bits() == 1
                ? Wires.read(scope, signal, false, address.toString()).origin()
                : References.find(scope, signal.text(), signal.position())
                        .reference()
                        .origin();
        Connector connector = origin.connector();
        boolean isConstant =
                origin.name().equals(Origin.HI.name()) || origin.name().equals(Origin.LO.name());
        if (isConstant || (connector != null && connector.kind().isMemory())) {
            throw new BadInputException(
                    origin + " cannot live in variable memory", "drive the address under 'outputs'");
        }
        if (address.bits() == 1 && Wires.follow(scope, signal).isNegated()) {
            throw new BadInputException("what lives in memory cannot be negated", "drive the address under 'outputs'");
        }
        return origin;
    }

    /** The module counts a time in the finest of its three bases in which the block's setting fits. */
    private long timeBase(Origin origin, Node node) {
        BlockSpec block = blocks.get(origin.block());
        long time = block == null
                ? 0
                : block.constant(origin.member())
                        .orElseGet(() -> block.type().parameters().stream()
                                .filter(parameter -> parameter.kind().isTime())
                                .mapToLong(parameter ->
                                        block.constant(parameter.name()).orElse(0))
                                .max()
                                .orElse(0));
        long unit = time < 100 * Times.SECOND ? 10 : time < 100 * Times.MINUTE ? Times.SECOND : Times.MINUTE;
        problems.warn(
                node.position(),
                origin + " is counted in " + Times.formatUnit(unit)
                        + " there, which follows from the time in this file",
                "to keep it so, write {signal: " + origin + ", unit: " + Times.formatUnit(unit) + "}");
        return unit;
    }

    private void expose(Node name, Node range, Map<String, Kind> exposed) {
        problems.check(name.position(), () -> {
            Origin origin = References.find(scope, name.text(), name.position())
                    .reference()
                    .origin();
            if (!isWritable(origin)) {
                throw new BadInputException(
                        origin + " cannot be written",
                        "expose a parameter, a network input, or a connector that the program does not drive");
            }
            Kind kind = origin.kind();
            Fields fields = new Fields(range, "the range of " + origin, problems);
            long min = fields.node("min")
                    .flatMap(end -> quantities.read(end, origin.name(), kind))
                    .orElse(kind.min());
            long max = fields.node("max")
                    .flatMap(end -> quantities.read(end, origin.name(), kind))
                    .orElse(kind.max());
            fields.finish();
            if (min > max) {
                throw new BadInputException("'min' must not be above 'max'");
            }
            if (exposed.put(origin.name(), new Kind(kind.form(), min, max, kind.decimals(), kind.choices())) != null) {
                throw new BadInputException(origin + " is repeated");
            }
        });
    }

    private boolean isWritable(Origin origin) {
        Connector connector = origin.connector();
        if (connector != null) {
            return connector.kind().isInput() || (connector.kind().isDrivable() && !driven.contains(connector));
        }
        BlockSpec block = blocks.get(origin.block());
        if (block == null) {
            // Of what belongs to no block, only a function's parameter can be set.
            return origin.name().contains(".") && !origin.member().matches("fault|trusted|A?M\\d+");
        }
        String member = origin.member();
        return block.type()
                .parameter(member)
                .map(parameter -> !parameter.isFixed() && !(block.settings().get(member) instanceof Setting.Reference))
                .orElseGet(() -> block.type()
                        .value(member)
                        .map(BlockType.Value::isSettable)
                        .orElse(true));
    }
}
