package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.blocks.LogicTerm;
import pilogic.boards.Connector;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.engine.Signal.Role;
import pilogic.program.BlockSpec;
import pilogic.program.MemoryAddress;
import pilogic.program.MemoryMapping;
import pilogic.program.Program;

/**
 * Variable memory as terms. A bit or word that the program alone drives is a register, and so is one that it only
 * reads, to which anyone may write. Whatever overlaps something else can be anything.
 */
final class MemoryLogic {
    private final Surroundings world;
    private final Program program;
    private final List<MemoryAddress> driven = new ArrayList<>();
    private final List<MemoryAddress> converted = new ArrayList<>();
    private final Map<MemoryAddress, LogicTerm> registers = new HashMap<>();
    private final Map<MemoryAddress, LogicTerm> before = new HashMap<>();
    private final Map<MemoryAddress, LogicTerm> stored = new HashMap<>();

    MemoryLogic(Surroundings world, Program program) {
        this.world = world;
        this.program = program;
        program.outputs().keySet().stream()
                .filter(connector -> connector.kind().isMemory())
                .forEach(connector -> driven.add(MemoryAddress.of(connector)));
        for (BlockSpec block : program.blocks()) {
            if (block.type().name().equals("int-to-float")) {
                int bytes = block.constant("format").orElseThrow() == 0 ? Float.BYTES : Double.BYTES;
                converted.add(
                        MemoryAddress.ofBytes((int) block.constant("address").orElseThrow(), bytes));
            }
        }
    }

    static boolean holds(Signal signal) {
        return signal.slot() < Connector.COUNT
                && Connector.at(signal.slot()).kind().isMemory();
    }

    /** The signals that the program can change by writing to where they live. */
    List<Signal> overwritten(Layout layout) {
        return program.memory().stream()
                .filter(mapping ->
                        writers().anyMatch(writer -> overlap(writer, mapping.address())) || isShared(mapping))
                .map(mapping -> layout.target(mapping.origin().name()))
                .filter(signal -> Set.of(Role.INPUT, Role.FREE, Role.PARAMETER, Role.SETTABLE)
                        .contains(signal.role()))
                .toList();
    }

    /** As the scan reads it. */
    LogicTerm before(MemoryAddress address) {
        return before.computeIfAbsent(address, key -> isPlain(key) ? begin(key) : guess(key));
    }

    LogicTerm after(MemoryAddress address) {
        return isPlain(address) ? stored.getOrDefault(address, before(address)) : guess(address);
    }

    void store(MemoryAddress address, LogicTerm value) {
        if (isPlain(address)) {
            before(address);
            stored.put(address, value);
            world.setNext(requireNonNull(registers.get(address)), value);
        }
    }

    private LogicTerm begin(MemoryAddress address) {
        Kind kind = address.bits() == 1 ? Kind.BIT : Kind.ANALOG;
        LogicTerm register = world.register(kind, 0);
        registers.put(address, register);
        LogicTerm[] value = {retainedBits(address) > 0 ? register : world.isFirst.choose(LogicTerm.of(0), register)};
        if (!driven.contains(address)) {
            world.offerWrite(
                    program,
                    address.toString(),
                    kind,
                    (isWritten, given) -> value[0] = isWritten.choose(given, value[0]));
        }
        world.setNext(register, value[0]);
        return value[0];
    }

    private LogicTerm guess(MemoryAddress address) {
        long max = address.bits() == 1 ? 1 : Long.MAX_VALUE >> (Long.SIZE - address.bits());
        return world.guess(address + " in variable memory", address.bits() == 1 ? 0 : -max - 1, max);
    }

    private boolean isPlain(MemoryAddress address) {
        Stream<MemoryAddress> others = Stream.of(
                        driven.stream().filter(other -> !other.equals(address)),
                        converted.stream(),
                        program.memory().stream().map(MemoryMapping::address),
                        readByOthers(address))
                .flatMap(each -> each);
        return address.bits() <= Short.SIZE
                && retainedBits(address) % address.bits() == 0
                && others.noneMatch(other -> overlap(other, address));
    }

    /** Anyone may write to a word that the program reads, and so to a driven bit within it. */
    private Stream<MemoryAddress> readByOthers(MemoryAddress address) {
        return program.mentions().keySet().stream()
                .filter(connector -> connector.kind().isMemory() && driven.contains(address))
                .map(MemoryAddress::of)
                .filter(other -> !other.equals(address));
    }

    /** Signals that live in the same bits overwrite each other's memory. */
    private boolean isShared(MemoryMapping mapping) {
        return program.memory().stream()
                .anyMatch(other -> !other.equals(mapping) && overlap(other.address(), mapping.address()));
    }

    private Stream<MemoryAddress> writers() {
        return Stream.concat(driven.stream(), converted.stream());
    }

    private int retainedBits(MemoryAddress address) {
        Set<Connector> retained = new HashSet<>();
        program.retained().stream()
                .filter(connector -> connector.kind().isMemory())
                .forEach(
                        connector -> retained.addAll(MemoryAddress.of(connector).connectors()));
        retained.retainAll(address.connectors());
        return retained.size();
    }

    private static boolean overlap(MemoryAddress one, MemoryAddress other) {
        return one.firstBit() < other.firstBit() + other.bits() && other.firstBit() < one.firstBit() + one.bits();
    }
}
