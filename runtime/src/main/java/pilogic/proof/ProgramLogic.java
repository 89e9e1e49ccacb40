package pilogic.proof;

import pilogic.program.Setting;

/** Runs the steps of a program's engine once, on terms. Its cells become registers of the {@link World}. */
final class ProgramLogic implements Logic {
    private final World world;
    private final Program program;
    private final Blueprint blueprint;
    private final MemoryLogic memory;
    private final Map<Cell, Signal> signals = new HashMap<>();
    private final Map<Cell, Term> registers = new LinkedHashMap<>();
    private final Map<Cell, Term> atStart = new HashMap<>();
    private final Map<String, Term> derived = new HashMap<>();
    private final Set<Term> seen = new HashSet<>();

    /** Parameters that can change, though no step writes them. */
    private final Set<Signal> changeable = new HashSet<>();

    /** What has been written, by each branch that is open and last by the scan as a whole. */
    private final Deque<Map<Cell, Term>> written = new ArrayDeque<>(List.of(new LinkedHashMap<>()));

    /** The parameters that are taken from elsewhere. */
    private final Set<String> referenced = new HashSet<>();

    private final List<Term> writtenByStep = new ArrayList<>();
    private String owner = "";

    ProgramLogic(World world, Program program) {
        this.world = world;
        this.program = program;
        blueprint = new Blueprint(program);
        memory = new MemoryLogic(world, program);
        blueprint.layout().signals().forEach(signal -> signals.put(blueprint.cell(signal), signal));
        program.blocks().forEach(block -> block.settings().forEach((name, setting) -> {
            if (setting instanceof Setting.Reference) {
                referenced.add(block.id() + "." + name);
            }
        }));
        List<Signal> overwritten = memory.overwritten(blueprint.layout());
        changeable.addAll(overwritten);
        offerWrites();
        overwritten.forEach(this::overwrite);
        blueprint.express(this, world.isFirst, this::express);
        overwritten.forEach(this::overwrite);
        written.getFirst().keySet().forEach(this::atStart);
        List.copyOf(registers.keySet()).forEach(cell -> world.setNext(requireNonNull(registers.get(cell)), get(cell)));
    }

    Layout layout() {
        return blueprint.layout();
    }

    /** The register that holds a signal between scans, if it needs one. */
    Optional<Term> registerOf(Signal signal) {
        return Optional.ofNullable(registers.get(blueprint.cell(signal)));
    }

    /** A signal after the scan. */
    Term value(Signal signal) {
        if (MemoryLogic.holds(signal)) {
            return memory.after(MemoryAddress.of(Connector.at(signal.slot())));
        }
        for (FunctionUse use : program.uses()) {
            Wire wire = use.id().equals(signal.owner()) ? use.outputs().get(signal.member()) : null;
            if (wire != null && signal.role() == Role.DERIVED) {
                Term inner = read(blueprint.cell(wire.origin()));
                return wire.isNegated() ? inner.not() : inner;
            }
        }
        return read(blueprint.cell(signal));
    }

    @Override
    public Term get(Cell cell) {
        for (Map<Cell, Term> branch : written) {
            Term term = branch.get(cell);
            if (term != null) {
                return term;
            }
        }
        return atStart(cell);
    }

    @Override
    public Term read(Cell cell) {
        Signal signal = signals.get(cell);
        if (signal == null || !isFormula(signal)) {
            return get(cell);
        }
        Term term = derived.get(signal.name());
        return term != null ? term : guess(signal.owner(), signal.kind());
    }

    @Override
    public void set(Cell cell, Term value) {
        written.getFirst().put(cell, value);
        writtenByStep.add(value);
    }

    @Override
    public void when(Term condition, Runnable ifOn, Runnable ifOff) {
        Term truth = condition.isOn();
        Map<Cell, Term> on = truth.is(0) ? Map.of() : branch(ifOn);
        Map<Cell, Term> off = truth.is(1) ? Map.of() : branch(ifOff);
        Stream.concat(on.keySet().stream(), off.keySet().stream())
                .distinct()
                .forEach(cell -> set(
                        cell, truth.choose(on.getOrDefault(cell, get(cell)), off.getOrDefault(cell, get(cell)))));
    }

    @Override
    public Term elapsed() {
        return world.elapsed;
    }

    @Override
    public long longestScan() {
        return world.longestScan();
    }

    @Override
    public Term any(long min, long max) {
        return world.guess(described(owner), min, max);
    }

    @Override
    public void anything() {
        layout().part(owner).orElseThrow().values().stream()
                .filter(value -> value.role() != Role.DERIVED)
                .forEach(value -> set(blueprint.cell(value), guess(owner, value.kind())));
    }

    @Override
    public void derive(String value, Term term) {
        derived.put(owner + "." + value, term);
    }

    @Override
    public Term timeOfWeek() {
        return calendar().timeOfWeek;
    }

    @Override
    public Term passed(long timeOfWeek) {
        return calendar().passed(timeOfWeek);
    }

    @Override
    public Term year() {
        return calendar().year;
    }

    @Override
    public Term month() {
        return calendar().month;
    }

    @Override
    public Term day() {
        return calendar().day;
    }

    @Override
    public Term load(int firstBit, int bits) {
        return memory.before(new MemoryAddress(firstBit, bits));
    }

    @Override
    public void store(int firstBit, int bits, Cell from) {
        memory.store(new MemoryAddress(firstBit, bits), get(from));
    }

    Calendar calendar() {
        return world.calendar(program.zone());
    }

    private void express(Block step, String block) {
        owner = block;
        step.express(this);
        Term.inOrder(writtenByStep, seen).stream()
                .filter(Term::isNonlinear)
                .forEach(term -> world.inexact.put(term, described(block)));
        writtenByStep.clear();
    }

    private Map<Cell, Term> branch(Runnable body) {
        written.addFirst(new LinkedHashMap<>());
        body.run();
        return written.removeFirst();
    }

    private void offerWrites() {
        Map<Signal, Kind> writable = new LinkedHashMap<>();
        for (Connector connector : program.mentions().keySet()) {
            Signal signal = layout().signal(connector);
            if (signal.role() == Role.INPUT) {
                get(blueprint.cell(signal));
            } else if (signal.role() == Role.FREE && !signal.name().equals("M8")) {
                writable.put(signal, signal.kind());
            }
        }
        layout().signals().stream()
                .filter(signal -> signal.role() == Role.SETTABLE && signal.kind().isBit())
                .forEach(signal -> writable.put(signal, signal.kind()));
        if (world.premises.rangesExposed()) {
            program.exposed().forEach((name, range) -> writable.putIfAbsent(layout().target(name), range));
        }
        writable.keySet().removeIf(signal -> MemoryLogic.holds(signal) || signal.role() == Role.INPUT);
        changeable.addAll(writable.keySet());
        writable.forEach((signal, range) -> world.offerWrite(
                signal.name(),
                range,
                (isWritten, value) -> when(isWritten, () -> blueprint.cell(signal).write(this, value))));
    }

    /** The program writes to the memory in which this signal lives. */
    private void overwrite(Signal signal) {
        Cell cell = blueprint.cell(signal);
        String what = signal + " in variable memory";
        when(world.guess(what, 0, 1), () -> cell.write(this, world.guess(what, signal.kind().min(), signal.kind().max())));
    }

    private Term atStart(Cell cell) {
        return atStart.computeIfAbsent(cell, this::begin);
    }

    private Term begin(Cell cell) {
        Signal signal = signals.get(cell);
        if (signal == null) {
            // The engine's own scratch cells are constants, or else written in each scan before they are read.
            return Term.of(cell.get());
        } else if (signal.role() == Role.INPUT) {
            return input(signal, cell.get());
        } else if (isConstant(signal)) {
            return Term.of(cell.get());
        }
        Term register = world.register(signal.kind(), cell.get());
        registers.put(cell, register);
        return Blueprint.isLostAtRestart(signal) ? world.isFirst.choose(Term.of(0), register) : register;
    }

    private Term input(Signal signal, long usual) {
        if (!signal.member().equals("edges")) {
            return world.input(Sort.LEVEL, signal.name(), signal.kind().min(), signal.kind().max(), usual);
        }
        return world.premises.fastInputs().contains(Connector.parse(signal.owner()))
                ? world.input(Sort.LEVEL, signal.name(), 0, signal.kind().max(), 0)
                : Term.of(Slots.NOT_COUNTED);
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
    private Term guess(String block, Kind kind) {
        boolean isBounded = kind.isBit() || kind.equals(Kind.ANALOG);
        return world.guess(
                described(block), isBounded ? kind.min() : -Long.MAX_VALUE, isBounded ? kind.max() : Long.MAX_VALUE);
    }

    private String described(String block) {
        return layout().part(block).map(part -> block + " (" + part.type() + ")").orElse(block);
    }
}
