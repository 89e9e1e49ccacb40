package pilogic.engine;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Kind;
import pilogic.blocks.LocalClock;
import pilogic.blocks.Not;
import pilogic.boards.Connector;
import pilogic.engine.Signal.Role;
import pilogic.program.BlockSpec;
import pilogic.program.FunctionUse;
import pilogic.program.MemoryAddress;
import pilogic.program.Origin;
import pilogic.program.Program;
import pilogic.program.Wire;

/** The cells and steps of an engine while it is put together. */
final class Assembly {
    static final String KEPT = "kept";

    final Program program;
    final Memory memory = new Memory();
    final List<Cell> cells = new ArrayList<>();
    final List<Signal> signals = new ArrayList<>();
    final List<Guard> guards = new ArrayList<>();

    /** The cells that a wire or a reference reads. */
    final Set<Cell> read = new HashSet<>();

    // A scan runs these in this order; atStart and afterStart only if it is a first scan.
    final Copies atStart = new Copies();
    final List<Block> loads = new ArrayList<>();
    final List<Block> early = new ArrayList<>();
    final List<Block> body = new ArrayList<>();
    final Copies afterStart = new Copies();
    final Copies drives = new Copies();
    final List<Block> stores = new ArrayList<>();

    final Copies atStop = new Copies();
    /** The id of the block that each step of the body works for. */
    final List<String> owners = new ArrayList<>();

    final Layout layout;

    private final ZoneId zone;
    private final Map<String, Cell> readable = new HashMap<>();
    private final Map<String, Cell> negations = new HashMap<>();
    private final List<Runnable> deferred = new ArrayList<>();
    private @Nullable LocalClock clock;

    Assembly(Program program, ZoneId zone) {
        this.program = program;
        this.zone = zone;
        addFixedSlots();
        List<Part> uses = program.uses().stream().map(this::addUse).toList();
        Map<String, Part> blocks = new HashMap<>();
        for (BlockSpec block : program.schedule().order()) {
            blocks.put(block.id(), new BlockWiring(this, block).build());
            owners.addAll(Collections.nCopies(body.size() - owners.size(), block.id()));
        }
        deferred.forEach(Runnable::run);
        program.outputs().forEach((connector, wire) -> drive(connector, settled(wire)));
        addStopLevels();
        Stream<Part> inFileOrder = program.blocks().stream().map(block -> requireNonNull(blocks.get(block.id())));
        layout = new Layout(
                program, signals, Stream.concat(inFileOrder, uses.stream()).toList(), guards);
    }

    Signal add(String name, Kind kind, Role role, boolean isRetained, Cell cell) {
        Signal signal = new Signal(Slots.slotAt(cells.size()), name, kind, role, isRetained);
        cells.add(cell);
        signals.add(signal);
        if (role != Role.STATE) {
            // A block's values are added after its parameters, and so win where both have one name.
            readable.put(name, cell);
        }
        return signal;
    }

    Cell cell(int slot) {
        return cells.get(Slots.indexOf(slot));
    }

    /** The cell of something that has been added already. */
    Cell cell(Origin origin) {
        Connector connector = origin.connector();
        if (connector != null && connector.kind().isMemory()) {
            return readable.computeIfAbsent(origin.name(), name -> load(MemoryAddress.of(connector)));
        }
        Cell cell = requireNonNull(readable.get(origin.name()), origin.name());
        read.add(cell);
        return cell;
    }

    /** What a pin of the next block reads. All readers of one negation share it. */
    Cell cell(Wire wire) {
        Cell plain = cell(wire.origin());
        if (!wire.isNegated()) {
            return plain;
        }
        return negations.computeIfAbsent(wire.origin().name(), name -> {
            Cell negated = new Cell();
            body.add(new Not(plain, negated));
            return negated;
        });
    }

    /** What a parameter of the next block reads. */
    Cell operand(BlockSpec reader, Origin origin) {
        if (origin.block() == null) {
            return cell(origin);
        }
        Cell sample = new Cell();
        if (program.schedule().isReadEarly(reader, origin)) {
            deferred.add(() -> early.add(Steps.copy(cell(origin), sample)));
        } else {
            body.add(Steps.copy(cell(origin), sample));
        }
        return sample;
    }

    Cell load(MemoryAddress address) {
        Cell cell = new Cell();
        loads.add(Steps.load(memory, address, cell));
        return cell;
    }

    void drive(Connector connector, Cell from) {
        if (connector.kind().isMemory()) {
            stores.add(Steps.store(from, memory, MemoryAddress.of(connector)));
        } else {
            drives.add(from, cell(connector.index()));
        }
    }

    LocalClock clock() {
        if (clock == null) {
            clock = new LocalClock(zone, cell(Slots.CLOCK_REACHED));
        }
        return clock;
    }

    /** Null if no block asked for it. */
    @Nullable
    LocalClock clockInUse() {
        return clock;
    }

    static Cell constant(long value) {
        Cell cell = new Cell();
        cell.set(value);
        return cell;
    }

    private void addFixedSlots() {
        for (int index = 0; index < Slots.FIRST_MEMORY; index++) {
            Signal connector = Layout.describe(program, Connector.at(index));
            boolean isRetained = connector.isRetained() && !isChangedByStop(Connector.at(index));
            add(connector.name(), connector.kind(), connector.role(), isRetained, new Cell());
        }
        for (int index = 0; index < Slots.TERMINALS; index++) {
            add(signals.get(index).name() + ".fault", Kind.BIT, Role.INPUT, false, new Cell());
        }
        for (Connector input : Connector.Kind.I.all()) {
            add(
                    input + ".edges",
                    Kind.number(Slots.NOT_COUNTED, 999_999),
                    Role.INPUT,
                    false,
                    constant(Slots.NOT_COUNTED));
        }
        add(Origin.CLOCK_TRUSTED.name(), Kind.BIT, Role.INPUT, false, constant(1));
        add("clock.was-set", Kind.BIT, Role.INPUT, false, new Cell());
        add("random.seed", Kind.WIDE, Role.INPUT, false, new Cell());
        add("clock.wall", Kind.WIDE, Role.INPUT, false, new Cell());
        add("scan.is-first", Kind.BIT, Role.STATE, false, constant(1));
        add("clock.passed", Kind.WIDE, Role.STATE, false, new Cell());
        readable.put(Origin.HI.name(), constant(1));
        readable.put(Origin.LO.name(), constant(0));
        markFirstScan(cell(Connector.parse("M8").index()));
    }

    private Part addUse(FunctionUse use) {
        List<Signal> outputs = new ArrayList<>();
        List<Signal> parameters = new ArrayList<>();
        List<Signal> flags = new ArrayList<>();
        use.outputs().forEach((name, wire) -> {
            Cell[] inner = new Cell[1];
            deferred.add(() -> inner[0] = cell(wire.origin()));
            Cell shown = Cell.derived(() -> inner[0].read() ^ (wire.isNegated() ? 1 : 0));
            outputs.add(add(use.id() + "." + name, wire.origin().kind(), Role.DERIVED, false, shown));
        });
        for (FunctionUse.Parameter given : use.parameters()) {
            Origin origin = given.origin();
            parameters.add(add(origin.name(), origin.kind(), Role.PARAMETER, false, constant(given.value())));
        }
        for (FunctionUse.Flag flag : use.flags()) {
            Cell cell = new Cell();
            flags.add(add(flag.origin().name(), flag.origin().kind(), Role.VALUE, flag.retains(), cell));
            flag.driver().ifPresent(wire -> deferred.add(() -> drives.add(settled(wire), cell)));
            if (flag.origin().member().equals("M8")) {
                markFirstScan(cell);
            }
        }
        return new Part(
                use.id(),
                use.function(),
                use.traits().isProtected(),
                List.copyOf(outputs),
                List.copyOf(parameters),
                List.copyOf(flags));
    }

    private void markFirstScan(Cell flag) {
        atStart.add(constant(1), flag);
        afterStart.add(constant(0), flag);
    }

    /** A wire's value within 16 bits, in a cell that stays as it is while the outputs are written. */
    private Cell settled(Wire wire) {
        Origin origin = wire.origin();
        boolean fits = origin.kind().isBit() || origin.kind().equals(Kind.ANALOG);
        if (wire.isNegated() || (fits && origin.block() != null)) {
            return cell(wire);
        }
        Cell copy = new Cell();
        body.add(fits ? Steps.copy(cell(origin), copy) : Steps.convert(cell(origin), 1, 1, Kind.ANALOG, copy));
        return copy;
    }

    /** STOP overwrites some outputs, so one that is retained keeps its value in a second cell. */
    private void addStopLevels() {
        for (int index = 0; index < Slots.TERMINALS; index++) {
            Connector connector = Connector.at(index);
            if (!isChangedByStop(connector)) {
                continue;
            }
            atStop.add(constant(program.onStop().getOrDefault(connector, 0L)), cell(index));
            if (program.retained().contains(connector)) {
                Cell kept = new Cell();
                add(connector + "." + KEPT, Origin.kindOf(connector), Role.STATE, true, kept);
                atStart.add(kept, cell(index));
                drives.add(cell(index), kept);
            }
        }
    }

    private boolean isChangedByStop(Connector connector) {
        return connector.kind() == Connector.Kind.Q
                || connector.kind() == Connector.Kind.NQ
                || program.onStop().containsKey(connector);
    }
}
