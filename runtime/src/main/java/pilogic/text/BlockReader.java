package pilogic.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Words;
import pilogic.lsc.Imported;
import pilogic.program.BlockSpec;
import pilogic.program.FunctionUse;
import pilogic.program.Name;
import pilogic.program.Origin;
import pilogic.program.Scales;
import pilogic.program.Setting;
import pilogic.program.Wire;

/** Reads the pins and parameters of the blocks that a scope declares, writing functions out in place. */
final class BlockReader {
    final List<BlockSpec> blocks = new ArrayList<>();

    private final List<Scope> uses = new ArrayList<>();
    private final Map<Long, String> shiftRegisters = new HashMap<>();
    private final Problems problems;
    private final List<Consumer<Quantities>> waiting = new ArrayList<>();

    BlockReader(Problems problems) {
        this.problems = problems;
    }

    void read(Scope scope) {
        for (Target target : scope.declared()) {
            if (target instanceof Target.Whole block) {
                blocks.add(readBlock(scope, block));
            } else if (target instanceof Target.Use use) {
                readUseOf(use.inner());
            }
        }
    }

    void readUseOf(Scope use) {
        uses.add(use);
        read(use);
    }

    /** Fills in the parameters that were written with a unit, and checks each block as a whole. */
    Quantities finishBlocks(Map<Connector, Name> names, Map<Connector, Wire> outputs) {
        Quantities quantities = new Quantities(new Scales(names, blocks, outputs), problems);
        waiting.forEach(step -> step.accept(quantities));
        return quantities;
    }

    /** Call last: anything that is read may be the first to name a use's flag. */
    List<FunctionUse> finishUses(Quantities quantities) {
        List<Supplier<FunctionUse>> read =
                uses.stream().map(use -> readUse(use, quantities)).toList();
        return read.stream().map(Supplier::get).toList();
    }

    private BlockSpec readBlock(Scope scope, Target.Whole block) {
        Fields fields = block.fields();
        Map<String, List<Wire>> pins = new LinkedHashMap<>();
        for (BlockType.Pin pin : block.type().pins()) {
            List<Wire> wires = fields.node(pin.name())
                    .map(node -> readPin(scope, node, pin))
                    .orElse(List.of());
            if (!wires.isEmpty()) {
                pins.put(pin.name(), wires);
            }
        }
        Map<String, Setting> settings = new LinkedHashMap<>();
        for (BlockType.Parameter parameter : block.type().parameters()) {
            Optional<Node> given =
                    parameter.isRequired() ? fields.requiredNode(parameter.name()) : fields.node(parameter.name());
            if (given.isPresent() && Quantities.mustWait(given.get(), parameter)) {
                waiting.add(quantities -> quantities
                        .read(given.get(), block.id() + "." + parameter.name(), parameter.kind())
                        .ifPresent(value -> settings.put(parameter.name(), new Setting.Constant(value))));
            } else if (given.isPresent()) {
                problems.attempt(given.get().position(), () -> SettingReader.read(scope, given.get(), parameter))
                        .ifPresent(setting -> settings.put(parameter.name(), setting));
            } else {
                parameter.byDefault().ifPresent(value -> settings.put(parameter.name(), new Setting.Constant(value)));
            }
        }
        if (fields.optional("unconfirmed", Scalars::bit).orElse(false)) {
            problems.error(
                    block.traits().position(),
                    "block " + block.id() + " is unconfirmed: the import had to guess this " + block.type(),
                    Imported.HOW_TO_CONFIRM);
        }
        fields.finish();
        BlockSpec spec = new BlockSpec(
                block.id(),
                block.type(),
                Collections.unmodifiableMap(pins),
                Collections.unmodifiableMap(settings),
                block.traits());
        waiting.add(quantities -> check(spec, fields));
        return spec;
    }

    private List<Wire> readPin(Scope scope, Node node, BlockType.Pin pin) {
        String described = "pin '" + pin.name() + "'";
        if (node.items().isEmpty()) {
            problems.error(node.position(), described + " names nothing", "wire it, or leave the key out");
        } else if (node.items().size() > pin.capacity()) {
            problems.error(
                    node.position(),
                    described + " takes "
                            + (pin.capacity() == 1 ? "one source" : "up to " + pin.capacity() + " sources")
                            + ", but has " + node.items().size(),
                    pin.isAnalog() ? null : "combine them in another gate");
        }
        return node.items().stream()
                .filter(item -> !SourceFinder.isUnused(scope, item))
                .flatMap(item -> wire(scope, item, pin.isAnalog(), described).stream())
                .toList();
    }

    private void check(BlockSpec block, Fields fields) {
        for (BlockType.Rule rule : block.type().rules()) {
            OptionalLong first = block.constant(rule.first());
            OptionalLong second = block.constant(rule.second());
            boolean applies = rule.isRequired() && first.isPresent() && second.isPresent();
            if (applies && !rule.condition().holds(first.getAsLong(), second.getAsLong())) {
                problems.error(fields.node(rule.first()).map(Node::position).orElse(fields.position()), rule.message());
            }
        }
        if (block.type().equals(BlockTypes.WATCHDOG)
                && !fields.has("delta")
                && !(fields.has("above") && fields.has("below"))) {
            problems.error(fields.position(), "block " + block.id() + " needs 'delta', or both 'above' and 'below'");
        }
        if (block.type().equals(BlockTypes.SHIFT_REGISTER)) {
            block.constant("register").ifPresent(register -> {
                String other = shiftRegisters.putIfAbsent(register, block.id());
                if (other != null) {
                    problems.error(
                            fields.position(),
                            "blocks " + other + " and " + block.id() + " both use shift register " + register,
                            "give each its own 'register', from 1 to 4");
                }
            });
        }
    }

    /** Reads all of a use now, but lists its flags only when asked, once every use has been read. */
    private Supplier<FunctionUse> readUse(Scope use, Quantities quantities) {
        Scope.Call call = use.call();
        Definition function = call.function();
        Map<String, Wire> inputs = new LinkedHashMap<>();
        for (Definition.Port input : function.inputs.values()) {
            call.fields()
                    .node(Words.normalize(input.name()))
                    .filter(node -> !SourceFinder.isUnused(call.outer(), node))
                    .flatMap(node -> problems.attempt(node.position(), () -> SourceFinder.follow(call.outer(), node)))
                    .ifPresent(wire -> inputs.put(input.name(), wire));
        }
        Map<String, Wire> outputs = new LinkedHashMap<>();
        for (Definition.Port output : function.outputs.values()) {
            problems.attempt(output.node().position(), () -> SourceFinder.follow(use, output.node()))
                    .ifPresent(wire -> outputs.put(output.name(), wire));
        }
        List<FunctionUse.Parameter> parameters = function.parameters.values().stream()
                .flatMap(parameter -> readArgument(use, parameter, quantities).stream())
                .toList();
        Map<Connector, Wire> drivers = new HashMap<>();
        function.flags.forEach((flag, node) -> {
            use.flag(flag);
            wire(use, node, flag.isAnalog(), flag.toString()).ifPresent(wire -> drivers.put(flag, wire));
        });
        call.fields().finish();
        return () -> new FunctionUse(
                call.id(),
                function.name,
                Collections.unmodifiableMap(inputs),
                Collections.unmodifiableMap(outputs),
                parameters,
                use.flags.keySet().stream()
                        .map(flag -> flagOf(use, flag, drivers.get(flag)))
                        .toList(),
                call.traits());
    }

    private FunctionUse.Flag flagOf(Scope use, Connector flag, @Nullable Wire driver) {
        Definition function = use.call().function();
        if (!function.flags.containsKey(flag) && !flag.toString().equals("M8")) {
            problems.warn(
                    function.position,
                    "function " + function.name + " reads " + flag + ", but never drives it",
                    "each use has its own flags; pass the program's in through an input");
        }
        boolean retains = use.call().traits().retains() || function.retained.contains(flag);
        return new FunctionUse.Flag(use.flag(flag), Optional.ofNullable(driver), retains);
    }

    /** Empty for an argument that is taken from elsewhere. */
    private Optional<FunctionUse.Parameter> readArgument(Scope use, Definition.Port parameter, Quantities quantities) {
        Scope.Call call = use.call();
        String key = Words.normalize(parameter.name());
        Optional<Node> given = parameter.node().isBlank()
                ? call.fields().requiredNode(key)
                : call.fields().node(key);
        Optional<Origin> origin = problems.attempt(
                given.orElse(parameter.node()).position(),
                () -> References.ofArgument(new Target.Argument(use, parameter))
                        .reference()
                        .origin());
        Kind kind = call.function().kindOf(parameter);
        Optional<Long> byDefault =
                Optional.of(parameter.node()).filter(node -> !node.isBlank()).flatMap(node -> parse(node, kind));
        Optional<Long> value = given.isEmpty()
                ? byDefault
                : given.filter(node -> !(node instanceof Node.Mapping))
                        .flatMap(node -> quantities.read(node, use.qualified(parameter.name()), kind));
        return origin.flatMap(found -> value.map(constant -> new FunctionUse.Parameter(found, constant)));
    }

    private Optional<Long> parse(Node node, Kind kind) {
        return problems.attempt(node.position(), () -> kind.parse(node.text()));
    }

    private Optional<Wire> wire(Scope scope, Node node, boolean isAnalog, String pin) {
        return problems.attempt(node.position(), () -> SourceFinder.read(scope, node, isAnalog, pin));
    }
}
