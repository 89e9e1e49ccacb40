package pilogic.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.engine.Signal.Role;
import pilogic.hal.Internal;
import pilogic.program.Ids;
import pilogic.program.MemoryAddress;
import pilogic.program.Program;

/**
 * Carries the state of a running program over to a changed one. Blocks with the same id and type keep their state and
 * connectors their values; one that only the old program drove goes to 0, since nothing would ever switch it off.
 * Parameters are the new program's.
 */
public final class Handover {
    private final Engine from;
    private final Engine to;
    private final int[] slotPairs;
    private final int[] abandoned;

    /** Does the slow part. Any thread may call it while the old engine runs. */
    public Handover(Engine from, Engine to) {
        this.from = from;
        this.to = to;
        IntStream.Builder pairs = IntStream.builder();
        for (int index = 0; index < Slots.indexOf(Slots.FIRST_FREE); index++) {
            pairs.add(Slots.slotAt(index)).add(Slots.slotAt(index));
        }
        for (Part part : to.layout().parts()) {
            from.layout()
                    .part(part.id())
                    .filter(old -> old.type().equals(part.type()))
                    .ifPresent(old -> pair(stateOf(old), stateOf(part), pairs));
        }
        pair(keptOutputs(from), keptOutputs(to), pairs);
        slotPairs = pairs.build().toArray();
        Set<Connector> stillDriven = drivenBy(to.layout().program());
        abandoned = drivenBy(from.layout().program()).stream()
                .filter(connector -> !stillDriven.contains(connector))
                .mapToInt(Connector::index)
                .toArray();
    }

    /** Call once, between two scans, on the thread that owns the engines. The new one then scans on. */
    public void apply() {
        from.exchangeMemory();
        for (int i = 0; i < slotPairs.length; i += 2) {
            to.restore(slotPairs[i + 1], from.get(slotPairs[i]));
        }
        to.adoptMemory(from.memory());
        for (int slot : abandoned) {
            to.restore(slot, 0);
        }
        to.adoptMemory(to.memory());
        if (!from.hasCalendar() || !from.zone().equals(to.zone())) {
            to.set(Slots.CLOCK_WAS_SET, 1);
        }
    }

    /** For a signal of the old program: the one of the new program that gets its value, if any. */
    @Internal
    public Function<Signal, Optional<Signal>> successors() {
        Map<Integer, Integer> slots = new HashMap<>();
        for (int i = 0; i < slotPairs.length; i += 2) {
            slots.put(slotPairs[i], slotPairs[i + 1]);
        }
        Set<Integer> zeroed = Arrays.stream(abandoned).boxed().collect(Collectors.toSet());
        return old -> {
            boolean isMemory = Slots.isMemory(old.slot());
            int first = isMemory
                    ? MemoryAddress.of(Connector.at(old.slot()))
                            .connectors()
                            .get(0)
                            .index()
                    : old.slot();
            boolean isKept = old.member().equals(Assembly.KEPT);
            Optional<Signal> output = isKept ? Optional.of(outputOf(old, to.layout())) : Optional.empty();
            if (zeroed.contains(output.map(Signal::slot).orElse(first))) {
                return Optional.empty();
            }
            return Optional.ofNullable(isMemory ? Integer.valueOf(old.slot()) : slots.get(old.slot()))
                    .map(to.layout()::signal)
                    .or(() -> output);
        };
    }

    private static Signal outputOf(Signal kept, Layout layout) {
        return layout.signal(Connector.parse(kept.owner()));
    }

    private static void pair(List<Signal> before, List<Signal> after, IntStream.Builder pairs) {
        Map<String, Signal> old = new HashMap<>();
        before.forEach(signal -> old.put(Ids.key(signal.name()), signal));
        for (Signal signal : after) {
            Signal same = old.get(Ids.key(signal.name()));
            if (same != null) {
                pairs.add(same.slot()).add(signal.slot());
            }
        }
    }

    private static List<Signal> stateOf(Part part) {
        return Stream.concat(part.values().stream(), part.state().stream())
                .filter(signal -> signal.role() != Role.DERIVED)
                .toList();
    }

    private static List<Signal> keptOutputs(Engine engine) {
        return engine.layout().retained().stream()
                .filter(signal -> signal.member().equals(Assembly.KEPT))
                .toList();
    }

    /** V bits in place of words, so that programs may cover the same memory in different ways. */
    private static Set<Connector> drivenBy(Program program) {
        Stream<Connector> outputs = program.outputs().keySet().stream()
                .flatMap(each ->
                        each.kind().isMemory() ? MemoryAddress.of(each).connectors().stream() : Stream.of(each));
        Stream<Connector> shiftBits = program.blocks().stream()
                .filter(block -> block.type().equals(BlockTypes.SHIFT_REGISTER))
                .map(block -> block.constant("register").orElseThrow())
                .flatMap(register ->
                        Connector.Kind.S.all().stream().skip(8 * (register - 1)).limit(8));
        return Stream.concat(outputs, shiftBits).collect(Collectors.toSet());
    }
}
