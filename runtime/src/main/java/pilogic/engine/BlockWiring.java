package pilogic.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.Cam;
import pilogic.blocks.Cell;
import pilogic.blocks.Formula;
import pilogic.blocks.Kind;
import pilogic.blocks.LocalClock;
import pilogic.blocks.Wiring;
import pilogic.boards.Connector;
import pilogic.engine.Signal.Role;
import pilogic.program.BlockSpec;
import pilogic.program.Ids;
import pilogic.program.MemoryAddress;
import pilogic.program.Origin;
import pilogic.program.Setting;
import pilogic.program.Wire;

/** Builds one block, and notes the signals that it asks for. */
final class BlockWiring implements Wiring {
    private final Assembly assembly;
    private final BlockSpec block;
    private final Map<String, Signal> parameters = new LinkedHashMap<>();
    private final Map<String, Signal> values = new HashMap<>();
    private final List<Signal> state = new ArrayList<>();

    BlockWiring(Assembly assembly, BlockSpec block) {
        this.assembly = assembly;
        this.block = block;
    }

    Part build() {
        BlockType type = block.type();
        type.parameters().forEach(this::addParameter);
        Block built = type.factory().apply(this);
        assembly.body.add(built);
        for (BlockType.Rule rule : type.rules()) {
            assembly.guards.add(new Guard(block.id(), slotOf(rule.first()), slotOf(rule.second()), rule));
        }
        List<Signal> shown = type.values().stream()
                .map(value -> requireNonNull(values.get(value.name()), value.name()))
                .toList();
        return new Part(
                block.id(),
                type.name(),
                block.traits().isProtected(),
                shown,
                List.copyOf(parameters.values()),
                List.copyOf(state));
    }

    @Override
    public Cell pin(String name) {
        return pins(name)[0];
    }

    @Override
    public Cell[] pins(String name) {
        List<Wire> wires = block.pins().get(name);
        if (wires == null) {
            boolean readsHigh = block.type().pin(name).orElseThrow().open() == 1;
            return new Cell[] {assembly.cell(readsHigh ? Origin.HI : Origin.LO)};
        }
        return wires.stream().map(assembly::cell).toArray(Cell[]::new);
    }

    @Override
    public Cell countedEdges(String pin) {
        for (Wire wire : block.pins().getOrDefault(pin, List.of())) {
            Connector input = wire.origin().connector();
            if (input != null && input.kind() == Connector.Kind.I && !wire.isNegated()) {
                return assembly.cell(Slots.edges(input));
            }
        }
        return Assembly.constant(Slots.NOT_COUNTED);
    }

    @Override
    public Cell parameter(String name) {
        return assembly.cell(slotOf(name));
    }

    @Override
    public boolean has(String name) {
        return block.pins().containsKey(name) || block.settings().containsKey(name);
    }

    @Override
    public Cell addParameter(String name, Kind kind, long initial) {
        return addParameter(name, kind, Role.PARAMETER, Assembly.constant(initial));
    }

    @Override
    public List<Cam> cams() {
        return ((Setting.Cams) setting("cams")).cams();
    }

    @Override
    public List<Map.Entry<Long, Long>> points() {
        return ((Setting.Points) setting("points")).points();
    }

    @Override
    public Formula formula() {
        return ((Setting.Calculation) setting("formula")).formula();
    }

    @Override
    public Cell[] operands(String parameter) {
        return setting(parameter).operands().stream()
                .map(origin -> assembly.operand(block, origin))
                .toArray(Cell[]::new);
    }

    @Override
    public <C extends Cell> C value(String name, C cell) {
        BlockType.Value value = block.type().value(name).orElseThrow();
        values.put(
                name, add(name, value.kind(), value.isSettable() ? Role.SETTABLE : Role.VALUE, block.retains(), cell));
        return cell;
    }

    @Override
    public <C extends Cell> C state(String name, Kind kind, C cell) {
        state.add(add(name, kind, Role.STATE, block.retains(), cell));
        return cell;
    }

    @Override
    public void derived(String name, LongSupplier formula) {
        Kind kind = block.type().value(name).orElseThrow().kind();
        values.put(name, add(name, kind, Role.DERIVED, false, Cell.derived(formula)));
    }

    @Override
    public void drive(Connector connector, Cell cell) {
        assembly.drive(connector, cell);
        // Retained state shows on its connector from the first scan on.
        assembly.atStart.add(cell, assembly.cell(connector.index()));
    }

    @Override
    public Cell memoryReader(int address, int bytes) {
        return assembly.load(MemoryAddress.ofBytes(address, bytes));
    }

    @Override
    public Cell memoryWriter(int address, int bytes) {
        Cell cell = new Cell();
        assembly.stores.add(Steps.store(cell, assembly.memory, MemoryAddress.ofBytes(address, bytes)));
        return cell;
    }

    @Override
    public LocalClock clock() {
        return assembly.clock();
    }

    @Override
    public Cell wallTime() {
        return assembly.cell(Slots.WALL_TIME);
    }

    @Override
    public LongSupplier seed() {
        Cell seed = assembly.cell(Slots.SEED);
        long salt = (long) Ids.key(block.id()).hashCode() << 32;
        return () -> seed.get() + salt;
    }

    private void addParameter(BlockType.Parameter parameter) {
        Setting setting = block.settings().get(parameter.name());
        Kind kind = parameter.kind();
        if (setting instanceof Setting.Constant constant) {
            Role role = parameter.isFixed() ? Role.DERIVED : Role.PARAMETER;
            addParameter(parameter.name(), kind, role, Assembly.constant(constant.value()));
        } else if (setting instanceof Setting.Reference reference) {
            Cell from = assembly.operand(block, reference.origin());
            Cell cell = addParameter(parameter.name(), kind, Role.DERIVED, Assembly.constant(kind.nearest(0)));
            assembly.body.add(
                    Steps.convert(from, reference.multiplier(), reference.divisor(), reference.within(kind), cell));
        }
    }

    private Cell addParameter(String name, Kind kind, Role role, Cell cell) {
        parameters.put(name, add(name, kind, role, false, cell));
        return cell;
    }

    private Signal add(String member, Kind kind, Role role, boolean isRetained, Cell cell) {
        return assembly.add(block.id() + "." + member, kind, role, isRetained, cell);
    }

    private int slotOf(String parameter) {
        return requireNonNull(parameters.get(parameter), parameter).slot();
    }

    private Setting setting(String parameter) {
        return requireNonNull(block.settings().get(parameter), parameter);
    }
}
