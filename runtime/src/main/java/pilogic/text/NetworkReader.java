package pilogic.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.program.BlockSpec;
import pilogic.program.Ids;
import pilogic.program.MemoryAddress;
import pilogic.program.MemoryMapping;
import pilogic.program.Origin;
import pilogic.program.Readout;
import pilogic.program.Setting;

/** Reads what a program offers to the network: its map of variable memory, and what MQTT shows and may write. */
final class NetworkReader {
    private final Scope scope;
    private final Problems problems;
    private final Map<String, BlockSpec> blocks = new HashMap<>();
    private final Set<Connector> driven;
    private final Quantities quantities;

    private final Map<String, Readout> readouts = new LinkedHashMap<>();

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

    /** Takes a mapping of names to ranges, or a plain list of names, and gives those that may be written. */
    Map<String, Kind> exposed(Node node) {
        Map<String, Kind> exposed = new LinkedHashMap<>();
        if (node instanceof Node.Mapping) {
            node.entries().forEach(entry -> expose(entry.key(), entry.value(), exposed));
        } else {
            node.items().forEach(name -> expose(name, new Node.Scalar(name.position(), ""), exposed));
        }
        return Collections.unmodifiableMap(exposed);
    }

    /** After {@link #exposed}: the rest. */
    List<Readout> readouts() {
        return List.copyOf(readouts.values());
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
                ? SourceFinder.read(scope, signal, false, address.toString()).origin()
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
        if (address.bits() == 1 && SourceFinder.follow(scope, signal).isNegated()) {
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

    private void expose(Node name, Node keys, Map<String, Kind> exposed) {
        problems.check(name.position(), () -> {
            Origin origin = exposable(name);
            Fields fields = new Fields(keys, "the range of " + origin, problems);
            boolean isReadOnly = fields.optional("read-only", Scalars::bit).orElse(false);
            boolean hasRange = fields.has("min") || fields.has("max");
            boolean hasLooks = Stream.of("label", "unit", "decimals").anyMatch(fields::has);

            boolean isWritable = !origin.name().matches("VD\\d+") && isWritable(origin);
            if (exposed.containsKey(origin.name()) || readouts.containsKey(origin.name())) {
                throw new BadInputException(origin + " is repeated");
            } else if (hasRange && isReadOnly) {
                throw new BadInputException(origin + " is read-only, so it takes no range");
            } else if (!isWritable && (hasRange || (origin.connector() != null && !isReadOnly && !hasLooks))) {
                throw new BadInputException(
                        origin + " cannot be written",
                        "expose a parameter, a network input, or a connector that the program does not drive;"
                                + " only to show it, write {read-only: true}");
            } else if (isReadOnly || !isWritable) {
                readouts.put(origin.name(), readout(origin, fields));
            } else if (hasLooks) {
                throw new BadInputException(
                        "'label', 'unit' and 'decimals' are for what is only read, and " + origin + " could be written",
                        "add 'read-only: true', or give them to its block or name");
            } else {
                exposed.put(origin.name(), range(origin, fields));
            }
            fields.finish();
        });
    }

    private Origin exposable(Node name) {
        boolean isDoubleWord = name.text().strip().matches("(?i)VD\\d+") && !scope.declares(name.text());
        Optional<MemoryAddress> address = isDoubleWord ? MemoryAddress.find(name.text()) : Optional.empty();
        if (address.isPresent()) {
            return Origin.of(address.get().toString(), Kind.WIDE);
        }
        Origin origin =
                References.find(scope, name.text(), name.position()).reference().origin();
        if (origin.name().equals(Origin.HI.name()) || origin.name().equals(Origin.LO.name())) {
            throw new BadInputException(origin + " is a constant, so it cannot be written or shown");
        }
        BlockSpec block = blocks.get(origin.block());
        // A converter's output is cut to 16 bits, and whoever names only the block wants its number.
        boolean hasWider = block != null
                && block.type().value("eaq").isPresent()
                && Ids.key(name.text()).equals(Ids.key(block.id()));
        return block != null && hasWider ? Origin.of(block.id(), "eaq", Kind.WIDE) : origin;
    }

    private static Readout readout(Origin origin, Fields fields) {
        Optional<Integer> decimals =
                fields.optional("decimals", text -> (int) Scalars.integer(text, 0, Readout.MAX_DECIMALS));
        Optional<String> unit = fields.text("unit");
        if ((decimals.isPresent() || unit.isPresent()) && !origin.kind().isNumber()) {
            throw new BadInputException(origin + " is not a number, so it takes no 'unit' or 'decimals'");
        } else if (decimals.isPresent() && origin.kind().decimals() > 0) {
            throw new BadInputException(origin + " has decimals of its own");
        }
        return new Readout(origin.name(), fields.text("label"), unit, decimals);
    }

    private Kind range(Origin origin, Fields fields) {
        Kind kind = origin.kind();
        long min = fields.node("min")
                .flatMap(end -> quantities.read(end, origin.name(), kind))
                .orElse(kind.min());
        long max = fields.node("max")
                .flatMap(end -> quantities.read(end, origin.name(), kind))
                .orElse(kind.max());
        if (min > max) {
            throw new BadInputException("'min' must not be above 'max'");
        }
        return new Kind(kind.form(), min, max, kind.decimals(), kind.choices());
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
