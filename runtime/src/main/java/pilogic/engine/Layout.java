package pilogic.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Words;
import pilogic.engine.Signal.Role;
import pilogic.hal.Internal;
import pilogic.program.Ids;
import pilogic.program.MemoryAddress;
import pilogic.program.Origin;
import pilogic.program.Program;
import pilogic.program.Scale;
import pilogic.program.Scales;

/** Which signals a program has, and where they are kept. It never changes, so any thread may use it. */
public final class Layout {
    private final Program program;
    private final List<Signal> signals;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, Connector> named = new HashMap<>();
    private final List<Guard> guards;
    private volatile @Nullable Scales scales;

    Layout(Program program, List<Signal> signals, List<Part> parts, List<Guard> guards) {
        this.program = program;
        this.signals = List.copyOf(signals);
        this.guards = List.copyOf(guards);
        parts.forEach(part -> this.parts.put(Ids.key(part.id()), part));
        program.names().keySet().forEach(connector -> named.put(Ids.key(program.nameOf(connector)), connector));
    }

    public Program program() {
        return program;
    }

    /** The decimals and unit with which people know a number. */
    @Internal
    public Scale scale(Signal signal) {
        Scales known = scales;
        if (known == null) {
            known = new Scales(program.names(), program.blocks(), program.outputs());
            scales = known;
        }
        return known.of(signal.name(), signal.kind());
    }

    /** Any value as people read it: 21.0 °C, 1m30s. */
    @Internal
    public String shown(Signal signal, long value) {
        return signal.kind().isNumber()
                ? scale(signal).format(value)
                : signal.kind().format(value);
    }

    /** Every signal but those of variable memory. */
    public List<Signal> signals() {
        return signals;
    }

    /** The blocks in the file's order, then the uses of functions. */
    public Collection<Part> parts() {
        return Collections.unmodifiableCollection(parts.values());
    }

    public Optional<Part> part(String id) {
        return Optional.ofNullable(parts.get(Ids.key(id)));
    }

    /** Whether a block hides its parameters from operators, or a use of a function around it does. */
    public boolean isProtected(String id) {
        String owner = Ids.ownerOf(id);
        return part(id).filter(Part::isProtected).isPresent() || (!owner.isEmpty() && isProtected(owner));
    }

    /** Whether it shows a parameter of a protected block: as itself, as a value that follows from it, or in memory. */
    @Internal
    public boolean isSecret(Signal signal) {
        if (Slots.isMemory(signal.slot())) {
            return livingIn(signal).anyMatch(name -> isSecret(reading(name)));
        }
        return isProtected(signal.owner())
                && part(signal.owner())
                        .filter(part -> part.parameters().contains(signal) || revealsParameter(part, signal))
                        .isPresent();
    }

    /** Whether setting it changes a protected block. Acknowledging a message changes no setting. */
    @Internal
    public boolean isGuarded(Signal signal) {
        if (Slots.isMemory(signal.slot())) {
            return livingIn(signal).anyMatch(name -> isGuarded(target(name)));
        }
        boolean isAcknowledgement =
                signal.role() == Role.SETTABLE && signal.member().equals("ok");
        return !isAcknowledgement && isProtected(signal.owner());
    }
    /** What must be saved to outlive a power cut, apart from changed parameters. */
    public List<Signal> retained() {
        Stream<Signal> memory = program.retained().stream()
                .filter(connector -> connector.kind().isMemory())
                .map(this::signal);
        return Stream.concat(signals.stream().filter(Signal::isRetained), memory)
                .toList();
    }

    public Signal signal(int slot) {
        if (!Slots.isMemory(slot)) {
            return signals.get(Slots.indexOf(slot));
        }
        return describe(program, Connector.at(slot));
    }

    public Signal signal(Connector connector) {
        return signal(connector.index());
    }

    /** A connector, by its own name or the program's. */
    public Optional<Connector> connector(String text) {
        return Optional.ofNullable(named.get(Ids.key(text))).or(() -> Connector.find(text));
    }

    /**
     * What a name reads: a connector, B2 for a block's output, B2.ta for a value or else a parameter, AI3.fault.
     *
     * @throws BadInputException if there is no such thing
     */
    public Signal reading(String text) {
        return find(text, Part::reading);
    }

    /**
     * What a name sets: an input, a connector that the program does not drive, a parameter, a count or a switch.
     *
     * @throws BadInputException if there is no such thing, or it cannot be set
     */
    public Signal writing(String text) {
        Signal signal = target(text);
        return switch (signal.role()) {
            case INPUT, FREE, PARAMETER, SETTABLE -> signal;
            case OUTPUT -> throw new BadInputException(signal + " is driven by the program, so it cannot be set");
            case DERIVED ->
                throw new BadInputException(signal + " cannot be set: it is fixed, or follows from other values");
            case VALUE, STATE ->
                throw new BadInputException(
                        signal + " is worked out by its block, so it cannot be set",
                        "name a parameter, as in " + signal.name().replaceFirst("[^.]*$", "") + "<parameter>");
        };
    }

    /** As {@link #writing}, but whether it can be set or not. */
    public Signal target(String text) {
        return find(text, Part::writing);
    }

    /**
     * Refuses an operator's changes if, made together, they would break a rule of a block: reversing the order of on
     * and off would turn a thermostat into a window. Only looks at the two parameters of each rule that is touched.
     */
    public void checkChange(Map<Signal, Long> changes, Values now) {
        checkChange(changes, now, false);
    }

    /** @param mayReverse whether only the rules that hold for a program's file count, since the operator is sure */
    @Internal
    public void checkChange(Map<Signal, Long> changes, Values now, boolean mayReverse) {
        for (Guard guard : upsetBy(changes, now)) {
            if (!mayReverse || guard.rule().isRequired()) {
                throw new BadInputException(
                        "in " + guard.block() + ", " + guard.rule().message(),
                        "several parameters of a block can be changed at once");
            }
        }
    }

    /** Both parameters of each rule that the changes would reverse, and that a program may have either way. */
    @Internal
    public List<Signal> reversedBy(Map<Signal, Long> changes, Values now) {
        return upsetBy(changes, now).stream()
                .filter(guard -> !guard.rule().isRequired())
                .flatMap(guard -> Stream.of(signal(guard.first()), signal(guard.second())))
                .toList();
    }

    private List<Guard> upsetBy(Map<Signal, Long> changes, Values now) {
        Map<Integer, Long> bySlot = new HashMap<>();
        changes.forEach((signal, value) -> bySlot.put(signal.slot(), value));
        return guards.stream()
                .filter(guard -> bySlot.containsKey(guard.first()) || bySlot.containsKey(guard.second()))
                .filter(guard -> {
                    long first = bySlot.getOrDefault(guard.first(), now.get(guard.first()));
                    long second = bySlot.getOrDefault(guard.second(), now.get(guard.second()));
                    return guard.rule().condition().holds(first, second) != guard.holds(now);
                })
                .toList();
    }

    List<Guard> guards() {
        return guards;
    }

    static Signal describe(Program program, Connector connector) {
        Role role = Role.INPUT;
        if (!connector.kind().isInput()) {
            role = program.outputs().containsKey(connector) || !connector.kind().isDrivable() ? Role.OUTPUT : Role.FREE;
        }
        boolean isRetained = program.retained().contains(connector);
        return new Signal(connector.index(), connector.toString(), Origin.kindOf(connector), role, isRetained);
    }

    /** The names of the signals that share a bit with this piece of variable memory. */
    private Stream<String> livingIn(Signal memory) {
        MemoryAddress own = MemoryAddress.of(Connector.at(memory.slot()));
        return program.memory().stream()
                .filter(mapping -> mapping.origin().connector() == null)
                .filter(mapping -> mapping.address().firstBit() < own.firstBit() + own.bits()
                        && own.firstBit()
                                < mapping.address().firstBit()
                                        + mapping.address().bits())
                .map(mapping -> mapping.origin().name());
    }

    private static boolean revealsParameter(Part part, Signal signal) {
        return BlockTypes.find(part.type())
                .flatMap(type -> type.value(signal.member()))
                .filter(BlockType.Value::revealsParameter)
                .isPresent();
    }

    private Signal find(String text, BiFunction<Part, String, Optional<Signal>> lookUp) {
        String key = Ids.key(text);
        Part whole = parts.get(key);
        if (whole != null && !whole.values().isEmpty()) {
            return whole.values().get(0);
        }
        if (key.equals(Origin.CLOCK_TRUSTED.name())) {
            return signal(Slots.CLOCK_TRUSTED);
        }
        String owner = Ids.ownerOf(key);
        String member = Ids.memberOf(key);
        Part part = parts.get(owner);
        if (part != null) {
            return lookUp.apply(part, member).orElseThrow(() -> noSuchMember(part, member));
        }
        Optional<Signal> found = switch (member) {
            case "fault" ->
                connector(owner).filter(each -> each.kind().isTerminal()).map(each -> signal(Slots.fault(each)));
            case "edges" ->
                connector(owner).filter(each -> each.kind() == Connector.Kind.I).map(each -> signal(Slots.edges(each)));
            default -> Optional.empty();
        };
        return found.or(() -> connector(text).map(this::signal))
                .orElseThrow(() -> unknown(text, owner.isEmpty() ? key : owner));
    }

    private static BadInputException noSuchMember(Part part, String member) {
        List<String> known = Stream.concat(part.values().stream(), part.parameters().stream())
                .map(Signal::member)
                .distinct()
                .toList();
        return new BadInputException(
                part.id() + " has no value or parameter '" + member + "'", Words.suggest(member, known));
    }

    private BadInputException unknown(String text, String word) {
        List<String> known = Stream.concat(
                        program.names().keySet().stream().map(program::nameOf),
                        parts.values().stream().map(Part::id))
                .toList();
        return new BadInputException(
                "the program has no signal '" + text.strip() + "'",
                Words.nearest(word, known)
                        .map(near -> "did you mean '" + near + "'?")
                        .orElse(null));
    }
}
