package pilogic.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Engine;
import pilogic.engine.Handover;
import pilogic.engine.Image;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.hal.Internal;
import pilogic.program.Ids;

/** Which of a program's signals outlive a power cut, and the way between an engine and {@link Kept}. */
public final class Retention {
    private final Image originals;
    private final Map<String, Signal> values = new LinkedHashMap<>();
    private final Map<String, Signal> parameters = new LinkedHashMap<>();

    /** Takes an engine that nothing has been done to yet. */
    public Retention(Engine fresh) {
        Layout layout = fresh.layout();
        originals = new Image(layout);
        fresh.copyTo(originals);
        Map<Integer, String> types = new HashMap<>();
        for (Part part : layout.parts()) {
            part.signals().forEach(signal -> types.put(signal.slot(), part.type()));
            part.parameters().stream()
                    .filter(signal -> signal.role() == Signal.Role.PARAMETER)
                    .forEach(signal -> parameters.put(key(signal, part.type()), signal));
        }
        layout.retained().forEach(signal -> values.put(key(signal, types.getOrDefault(signal.slot(), "-")), signal));
    }

    public Kept capture(Values now) {
        Map<String, Long> retained = new LinkedHashMap<>();
        values.forEach((key, signal) -> {
            if (now.get(signal) != 0) {
                retained.put(key, now.get(signal));
            }
        });
        Map<Signal, Long> overrides = new HashMap<>();
        for (Signal signal : parameters.values()) {
            if (now.get(signal) != original(signal)) {
                overrides.put(signal, now.get(signal));
            }
        }
        // An order that was reversed on purpose is kept with both its parameters, and holds while the file changes
        // neither.
        List<Signal> reversed =
                overrides.isEmpty() ? List.of() : originals.layout().reversedBy(overrides, originals);
        Map<String, Kept.Changed> changed = new LinkedHashMap<>();
        parameters.forEach((key, signal) -> {
            if (!overrides.isEmpty() && (overrides.containsKey(signal) || reversed.contains(signal))) {
                changed.put(key, new Kept.Changed(now.get(signal), original(signal)));
            }
        });
        return new Kept(retained, changed);
    }

    /** Prepares an engine for its first scan. */
    public void restore(Kept kept, Engine engine) {
        values.forEach((key, signal) -> {
            Long value = kept.values().get(key);
            if (value != null) {
                engine.restore(signal.slot(), value);
            }
        });
        overridesFrom(kept).forEach((signal, value) -> engine.restore(signal.slot(), value));
    }

    /**
     * The operator's values that hold for this program: those whose value in the file is unchanged. A block's are all
     * dropped if, with the file's new values, they would break one of its rules.
     */
    public Map<Signal, Long> overridesFrom(Kept kept) {
        Map<String, Map<Signal, Long>> byBlock = new HashMap<>();
        kept.parameters().forEach((key, changed) -> {
            Signal signal = parameters.get(key);
            if (signal != null
                    && original(signal) == changed.original()
                    && signal.kind().nearest(changed.value()) == changed.value()) {
                byBlock.computeIfAbsent(signal.owner(), id -> new HashMap<>()).put(signal, changed.value());
            }
        });
        Map<Signal, Long> holding = new HashMap<>();
        byBlock.values().stream().filter(this::keepsTheRules).forEach(holding::putAll);
        return holding;
    }

    /** The part of it that this program has a place for. */
    @Internal
    public Kept holding(Kept kept) {
        Kept held = kept.over(Kept.NOTHING);
        Set<Signal> overridden = overridesFrom(kept).keySet();
        held.values().keySet().retainAll(values.keySet());
        held.parameters().keySet().removeIf(key -> !overridden.contains(parameters.get(key)));
        return held;
    }

    /**
     * The part of this program's values that the next one takes over.
     *
     * @param goesOn whether it goes on without a first scan, so that it keeps even what it does not retain
     */
    @Internal
    public Kept passedOn(Kept kept, Retention next, Handover handover, boolean goesOn) {
        Function<Signal, Optional<Signal>> successors = handover.successors();
        Kept passed =
                new Kept(new LinkedHashMap<>(kept.values()), next.holding(kept).parameters());
        passed.values()
                .keySet()
                .removeIf(key -> Optional.ofNullable(values.get(key))
                        .flatMap(successors)
                        .filter(signal -> goesOn || signal.isRetained())
                        .isEmpty());
        return passed;
    }

    /** What to set in a running engine to bring these values back. A block gets its whole state, zeros included. */
    @Internal
    public Map<Signal, Long> reviving(Kept kept) {
        Set<String> blocks = kept.values().keySet().stream()
                .filter(values::containsKey)
                .map(Retention::ownerOf)
                .collect(Collectors.toSet());
        Map<Signal, Long> revived = overridesFrom(kept);
        values.forEach((key, signal) -> {
            if (blocks.contains(ownerOf(key))) {
                revived.put(signal, kept.values().getOrDefault(key, 0L));
                outputKeptIn(signal)
                        .ifPresent(output -> revived.put(output, kept.values().getOrDefault(key, 0L)));
            }
        });
        return revived;
    }

    /** As people know them. A block's hidden state goes with its values, and is not listed. */
    @Internal
    public List<Carryover.Item> describe(Kept kept) {
        List<Carryover.Item> items = new ArrayList<>();
        kept.values()
                .forEach((key, value) -> Optional.ofNullable(values.get(key))
                        .map(signal -> outputKeptIn(signal).orElse(signal))
                        .filter(signal -> signal.role() != Signal.Role.STATE)
                        .ifPresent(signal -> items.add(
                                new Carryover.Item(signal.name(), signal.kind().format(value), false))));
        kept.parameters()
                .forEach((key, changed) -> Optional.ofNullable(parameters.get(key))
                        .filter(signal -> changed.value() != changed.original())
                        .ifPresent(signal -> items.add(
                                new Carryover.Item(signal.name(), signal.kind().format(changed.value()), true))));
        return items;
    }
    /** Whether more than running times and measurements differs. */
    public boolean differsBeyondDrift(Kept one, Kept other) {
        return !one.parameters().equals(other.parameters())
                || values.entrySet().stream()
                        .filter(entry -> !entry.getValue().drifts())
                        .map(Map.Entry::getKey)
                        .anyMatch(key -> !Objects.equals(
                                one.values().get(key), other.values().get(key)));
    }

    public Collection<Signal> parameters() {
        return parameters.values();
    }

    /** A parameter's value in the program's file. */
    public long original(Signal parameter) {
        return originals.get(parameter);
    }

    private boolean keepsTheRules(Map<Signal, Long> changes) {
        try {
            Layout layout = originals.layout();
            layout.checkChange(changes, originals, changes.keySet().containsAll(layout.reversedBy(changes, originals)));
            return true;
        } catch (BadInputException broken) {
            return false;
        }
    }

    /** STOP switches an output off, so a retained one has its value in a second signal. */
    private Optional<Signal> outputKeptIn(Signal signal) {
        return signal.member().equals("kept")
                ? Connector.find(signal.owner()).map(originals.layout()::signal)
                : Optional.empty();
    }

    /** A block's values share it, and a connector has its own. */
    private static String ownerOf(String key) {
        return key.endsWith("\t-") ? key : key.replaceFirst("\\.[^.\t]*\t", "\t");
    }

    private static String key(Signal signal, String type) {
        return Ids.key(signal.name()) + "\t" + Ids.key(type);
    }
}
