package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pilogic.blocks.Block;
import pilogic.blocks.Cell;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.boards.Connector;
import pilogic.engine.EngineParts;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.engine.Signal.Role;
import pilogic.engine.Slots;
import pilogic.program.BlockSpec;
import pilogic.program.FunctionUse;
import pilogic.program.MemoryAddress;
import pilogic.program.Program;
import pilogic.program.Setting;
import pilogic.program.Wire;
import pilogic.proof.FreeInput.InputSort;

/** Runs the steps of a program's engine once, on terms. Its cells become registers of the {@link Surroundings}. */
final class ProgramLogic implements Logic {
    private final Surroundings world;
    private final Program program;
    private final EngineParts parts;
    private final MemoryLogic memory;
    private final Map<Cell, Signal> signals = new HashMap<>();
    private final Map<Cell, LogicTerm> registers = new LinkedHashMap<>();
    private final Map<Cell, LogicTerm> atStart = new HashMap<>();
    private final Map<String, LogicTerm> derived = new HashMap<>();
    private final Set<LogicTerm> seen = new HashSet<>();

    /** Parameters that can change, though no step writes them. */
    private final Set<Signal> changeable = new HashSet<>();

    /** What has been written, by each branch that is open and last by the scan as a whole. */
    private final Deque<Map<Cell, LogicTerm>> written = new ArrayDeque<>(List.of(new LinkedHashMap<>()));

    /** The parameters that are taken from elsewhere. */
    private final Set<String> referenced = new HashSet<>();

    private final List<LogicTerm> writtenByStep = new ArrayList<>();
    private final List<LogicTerm> readByStep = new ArrayList<>();
    private final Map<String, BlockSpec> blocks = new HashMap<>();
    private final Map<String, Integer> guessCounts = new HashMap<>();

    private String owner = "";

    ProgramLogic(Surroundings world, Program program) {
        this.world = world;
        this.program = program;
        parts = new EngineParts(program);
        memory = new MemoryLogic(world, program);
        parts.layout().signals().forEach(signal -> signals.put(parts.cell(signal), signal));
        program.blocks().forEach(block -> blocks.put(block.id(), block));
        program.blocks()
                .forEach(block -> block.settings().forEach((name, setting) -> {
                    if (setting instanceof Setting.Reference) {
                        referenced.add(block.id() + "." + name);
                    }
                }));
        List<Signal> overwritten = memory.overwritten(parts.layout());
        changeable.addAll(overwritten);
        offerWrites();
        overwritten.forEach(this::overwrite);
        parts.express(this, world.isFirst, this::express);
        overwritten.forEach(this::overwrite);
        written.getFirst().keySet().forEach(this::atStart);
        List.copyOf(registers.keySet()).forEach(cell -> world.setNext(requireNonNull(registers.get(cell)), get(cell)));
    }

    Layout layout() {
        return parts.layout();
    }

    /** A signal after the scan. */
    LogicTerm value(Signal signal) {
        if (MemoryLogic.holds(signal)) {
            return memory.after(MemoryAddress.of(Connector.at(signal.slot())));
        }
        for (FunctionUse use : program.uses()) {
            Wire wire = use.id().equals(signal.owner()) ? use.outputs().get(signal.member()) : null;
            if (wire != null && signal.role() == Role.DERIVED) {
                LogicTerm inner = read(parts.cell(wire.origin()));
                return wire.isNegated() ? inner.not() : inner;
            }
        }
        return read(parts.cell(signal));
    }

    @Override
    public LogicTerm get(Cell cell) {
        for (Map<Cell, LogicTerm> branch : written) {
            LogicTerm term = branch.get(cell);
            if (term != null) {
                return term;
            }
        }
        return atStart(cell);
    }

    @Override
    public LogicTerm read(Cell cell) {
        LogicTerm term = shown(cell);
        readByStep.add(term);
        return term;
    }

    @Override
    public void set(Cell cell, LogicTerm value) {
        written.getFirst().put(cell, value);
        writtenByStep.add(value);
    }

    @Override
    public void when(LogicTerm condition, Runnable ifOn, Runnable ifOff) {
        LogicTerm truth = condition.isOn();
        Map<Cell, LogicTerm> on = truth.is(0) ? Map.of() : branch(ifOn);
        Map<Cell, LogicTerm> off = truth.is(1) ? Map.of() : branch(ifOff);
        Stream.concat(on.keySet().stream(), off.keySet().stream())
                .distinct()
                .forEach(cell ->
                        set(cell, truth.choose(on.getOrDefault(cell, get(cell)), off.getOrDefault(cell, get(cell)))));
    }

    @Override
    public LogicTerm elapsed() {
        return world.elapsed;
    }

    @Override
    public long longestScan() {
        return world.longestScan();
    }

    @Override
    public LogicTerm any(long min, long max) {
        return based(world.guess(described(owner), min, max));
    }

    @Override
    public void anything() {
        layout().part(owner).orElseThrow().values().stream()
                .filter(value -> value.role() != Role.DERIVED)
                .forEach(value -> set(parts.cell(value), based(guess(owner, value.kind()))));
    }

    @Override
    public void derive(String value, LogicTerm term) {
        derived.put(owner + "." + value, term);
    }

    @Override
    public LogicTerm timeOfWeek() {
        return world.calendar.timeOfWeek;
    }

    @Override
    public LogicTerm passed(long timeOfWeek) {
        return world.calendar.passed(timeOfWeek);
    }

    @Override
    public void noteSwitchings(LogicTerm term, List<Long> timesOfWeek) {
        world.calendar.noteSwitchings(term, timesOfWeek);
    }

    @Override
    public LogicTerm year() {
        return world.calendar.year;
    }

    @Override
    public LogicTerm month() {
        return world.calendar.month;
    }

    @Override
    public LogicTerm day() {
        // In the model any date can follow any other.
        world.inexact.putIfAbsent(world.calendar.day, described(owner));
        return world.calendar.day;
    }

    @Override
    public LogicTerm load(int firstBit, int bits) {
        return memory.before(new MemoryAddress(firstBit, bits));
    }

    @Override
    public void store(int firstBit, int bits, Cell from) {
        memory.store(new MemoryAddress(firstBit, bits), get(from));
    }

    private void express(Block step, String block) {
        owner = block;
        readByStep.clear();
        step.express(this);
        LogicTerm.inOrder(writtenByStep, seen).stream()
                .filter(LogicTerm::isNonlinear)
                .forEach(term -> world.inexact.put(term, described(block)));
        writtenByStep.clear();
    }

    private LogicTerm shown(Cell cell) {
        Signal signal = signals.get(cell);
        if (signal == null || !isFormula(signal)) {
            return get(cell);
        }
        LogicTerm term = derived.get(signal.name());
        return term != null ? term : guess(signal.owner(), signal.kind());
    }

    /** Notes all that a guess of the present block stands on. */
    private LogicTerm based(LogicTerm guess) {
        BlockSpec block = blocks.get(owner);
        if (block == null) {
            return guess;
        }
        // A random generator's draws depend on its id.
        List<Object> shape = new ArrayList<>(List.of(block.type(), guessCounts.merge(owner, 1, Integer::sum)));
        shape.add(block.type().name().equals("random-generator") ? owner : "");
        List<LogicTerm> operands = new ArrayList<>(readByStep);
        new TreeMap<>(block.pins())
                .forEach((pin, wires) -> wires.forEach(wire -> {
                    Connector source = wire.origin().connector();
                    boolean isFast =
                            source != null && world.premises.fastInputs().contains(source);
                    shape.add(List.of(
                            pin, wire.isNegated(), isFast ? wire.origin().name() : ""));
                    operands.add(shown(parts.cell(wire.origin())));
                }));
        Part part = layout().part(owner).orElseThrow();
        Stream.concat(part.parameters().stream(), part.values().stream())
                .filter(signal -> !isFormula(signal))
                .forEach(signal -> {
                    shape.add(List.of(signal.member(), signal.isRetained()));
                    operands.add(get(parts.cell(signal)));
                });
        world.bases.put(guess, new TwinMerging.GuessBasis(shape, operands));
        return guess;
    }

    private Map<Cell, LogicTerm> branch(Runnable body) {
        written.addFirst(new LinkedHashMap<>());
        body.run();
        return written.removeFirst();
    }

    private void offerWrites() {
        Map<Signal, Kind> writable = new LinkedHashMap<>();
        for (Connector connector : program.mentions().keySet()) {
            Signal signal = layout().signal(connector);
            if (signal.role() == Role.INPUT) {
                get(parts.cell(signal));
            } else if (signal.role() == Role.FREE && !signal.name().equals("M8")) {
                writable.put(signal, signal.kind());
            }
        }
        layout().signals().stream()
                .filter(signal ->
                        signal.role() == Role.SETTABLE && signal.kind().isBit())
                .forEach(signal -> writable.put(signal, signal.kind()));
        if (world.premises.rangesExposed()) {
            program.exposed().forEach((name, range) -> writable.putIfAbsent(layout().target(name), range));
        }
        writable.keySet().removeIf(signal -> MemoryLogic.holds(signal) || signal.role() == Role.INPUT);
        changeable.addAll(writable.keySet());
        writable.forEach((signal, range) -> world.offerWrite(
                program,
                signal.name(),
                range,
                (isWritten, value) -> when(isWritten, () -> parts.cell(signal).write(this, value))));
    }

    /** The program writes to the memory in which this signal lives. */
    private void overwrite(Signal signal) {
        Cell cell = parts.cell(signal);
        String what = signal + " in variable memory";
        when(
                world.guess(what, 0, 1),
                () -> cell.write(
                        this,
                        world.guess(what, signal.kind().min(), signal.kind().max())));
    }

    private LogicTerm atStart(Cell cell) {
        return atStart.computeIfAbsent(cell, this::begin);
    }

    private LogicTerm begin(Cell cell) {
        Signal signal = signals.get(cell);
        if (signal == null) {
            // The engine's own scratch cells are constants, or else written in each scan before they are read.
            return LogicTerm.of(cell.get());
        } else if (signal.role() == Role.INPUT) {
            return input(signal, cell.get());
        } else if (isConstant(signal)) {
            return LogicTerm.of(cell.get());
        }
        LogicTerm register = world.register(signal.kind(), cell.get());
        registers.put(cell, register);
        return EngineParts.isLostAtRestart(signal) ? world.isFirst.choose(LogicTerm.of(0), register) : register;
    }

    private LogicTerm input(Signal signal, long usual) {
        if (!signal.member().equals("edges")) {
            return world.input(
                    InputSort.LEVEL,
                    signal.name(),
                    signal.kind().min(),
                    signal.kind().max(),
                    usual);
        }
        return world.premises.fastInputs().contains(Connector.parse(signal.owner()))
                ? world.input(InputSort.LEVEL, signal.name(), 0, signal.kind().max(), 0)
                : LogicTerm.of(Slots.NOT_COUNTED);
    }

    private boolean isConstant(Signal signal) {
        return switch (signal.role()) {
            case PARAMETER -> !changeable.contains(signal);
            case DERIVED -> !referenced.contains(signal.name());
            default -> false;
        };
    }

    /** Whether its cell works it out when asked. */
    private boolean isFormula(Signal signal) {
        return signal.role() == Role.DERIVED
                && layout().part(signal.owner())
                        .filter(part -> part.values().contains(signal))
                        .isPresent();
    }

    /** Only bits and analog outputs are sure to keep to their kind's range. */
    private LogicTerm guess(String block, Kind kind) {
        boolean isBounded = kind.isBit() || kind.equals(Kind.ANALOG);
        return world.guess(
                described(block), isBounded ? kind.min() : -Long.MAX_VALUE, isBounded ? kind.max() : Long.MAX_VALUE);
    }

    private String described(String block) {
        return layout().part(block)
                .map(part -> block + " (" + part.type() + ")")
                .orElse(block);
    }
}
