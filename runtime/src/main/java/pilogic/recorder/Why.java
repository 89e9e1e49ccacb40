package pilogic.recorder;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Times;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.language.Language;
import pilogic.recorder.Explanation.Holder;
import pilogic.recorder.SignalFeeds.Feed;

/** Answers "why is Q1 on?" from a recording. */
public final class Why {
    private static final int MAX_HOLDERS = 60;

    private static final int MAX_LATCHES = 8;

    private record Node(int depth, Feed feed, boolean isRepeated) {}

    private final Past past;
    private final SignalFeeds circuit;
    private final Past.Scene now;
    private final Map<Connector, String> overrides;

    private final Language language;
    private final BlockSentences notes;

    /** For each latch that only remembers, the events that gave it its state. */
    private final Map<Signal, List<Explanation.Event>> latchings = new HashMap<>();

    private Why(Recording recording, Language language) {
        this.language = language;
        past = new Past(recording);
        circuit = new SignalFeeds(past.layout());
        notes = new BlockSentences(circuit, language);
        now = past.latest();
        overrides = new HashMap<>();
        now.held()
                .forEach((output, value) -> overrides.put(
                        output,
                        output.isAnalog()
                                ? language.say(
                                        "at {0} at its terminal, because of its range, a force, a fault or STOP",
                                        valueOf(output, value))
                                : language.say(
                                        "{0} at its terminal, because of an interlock, a force, a fault or STOP",
                                        valueOf(output, value))));
    }

    /**
     * Explains a signal as it is at the recording's end.
     *
     * @param overrides for each connector that something outside the program decides, what that is: "forced on"
     * @param patience how long each of its two searches may go on replaying older scans
     */
    public static Explanation explain(
            Recording recording, String name, Map<Connector, String> overrides, Duration patience) {
        Why why = new Why(recording, Language.ENGLISH);
        why.overrides.putAll(overrides);
        return why.explain(why.circuit.layout.reading(name), patience);
    }

    /** @param blocked the outputs that an interlock keeps off */
    @Internal
    public static Explanation explain(
            Recording recording,
            String name,
            Map<Connector, Long> forces,
            List<Connector> blocked,
            Duration patience,
            Language language) {
        Why why = new Why(recording, language);
        forces.forEach((connector, value) -> why.overrides.put(
                connector,
                connector.isAnalog()
                        ? language.say("forced to {0}", why.valueOf(connector, value))
                        : value == 0 ? language.say("forced off") : language.say("forced on")));
        blocked.forEach(output -> why.overrides.put(output, language.say("held off by an interlock")));
        return why.explain(why.circuit.layout.reading(name), patience);
    }

    private String valueOf(Connector connector, long value) {
        return notes.value(circuit.layout.signal(connector), value);
    }

    private Explanation explain(Signal signal, Duration patience) {
        List<Node> nodes = new ArrayList<>();
        collect(0, new Feed("", signal, false, false), nodes, new HashSet<>());
        List<Signal> signals =
                nodes.stream().map(node -> node.feed.signal()).distinct().toList();
        BooleanSupplier isLate = after(patience);
        Past.Changes changes = past.changes(signals, now.stamp().scan(), found -> isLate.getAsBoolean());
        Chain chain = new Chain(past, circuit, notes, after(patience));
        Past.Stamp changed = changes.last().get(signal);
        List<Explanation.Event> events = changed == null ? List.of() : chain.leadingTo(signal, changed);
        List<Map.Entry<Signal, Past.Stamp>> latches = changes.last().entrySet().stream()
                .filter(change -> circuit.remembers(change.getKey(), now.after()))
                .sorted(Comparator.<Map.Entry<Signal, Past.Stamp>>comparingLong(
                                change -> -change.getValue().scan())
                        .thenComparing(change -> change.getKey().name()))
                .limit(MAX_LATCHES)
                .toList();
        for (Map.Entry<Signal, Past.Stamp> latch : latches) {
            List<Explanation.Event> latching = chain.leadingTo(latch.getKey(), latch.getValue());
            // What holds it came later than what changed it, which is then over and done with.
            if (latchings.isEmpty() && (changed == null || latch.getValue().scan() > changed.scan())) {
                events = Stream.concat(events.stream().skip(Math.max(0, events.size() - 1)), latching.stream())
                        .distinct()
                        .sorted(Comparator.comparing(Explanation.Event::at))
                        .toList();
            }
            latchings.put(latch.getKey(), latching);
        }
        List<Holder> holders = nodes.stream().map(node -> holder(node, changes)).toList();
        return new Explanation(
                Labels.localTime(now.stamp().wall(), past.zone()),
                summary(signal, holders.get(0), changed),
                events,
                holders);
    }

    private String summary(Signal signal, Holder own, Past.@Nullable Stamp changed) {
        String since = changed == null
                ? own.since()
                : language.say(
                        "{0}, for {1}",
                        own.since(), Times.format(rounded(now.stamp().time() - changed.time())));
        return overrideOf(signal)
                .map(override -> language.say(
                        "{0} is {1}. In the program it is {2} since {3}.", own.label(), override, own.value(), since))
                .orElse(language.say("{0} is {1} since {2}", own.label(), own.value(), since) + ".");
    }

    private void collect(int depth, Feed feed, List<Node> nodes, Set<Signal> seen) {
        if (nodes.size() < MAX_HOLDERS) {
            boolean isNew = seen.add(feed.signal());
            nodes.add(new Node(depth, feed, !isNew));
            if (isNew && !now.isResting()) {
                circuit.deciding(feed.signal(), now.after()).forEach(next -> collect(depth + 1, next, nodes, seen));
            }
        }
    }

    private Holder holder(Node node, Past.Changes changes) {
        Signal signal = node.feed.signal();
        Past.Stamp changed = changes.last().get(signal);
        String since = Labels.localTime((changed == null ? changes.reached() : changed).wall(), past.zone());
        return new Holder(
                node.depth,
                (node.feed.isNegated() ? language.say("{0} negated", node.feed.pin()) : node.feed.pin()).strip(),
                Labels.name(signal),
                Labels.of(signal, circuit.layout.program()),
                notes.value(signal, now.after().get(signal)),
                changed == null ? language.say("before {0}", since) : since,
                node.isRepeated ? language.say("as above") : overrideOf(signal).orElseGet(() -> note(signal)));
    }

    private String note(Signal signal) {
        if (now.isResting() && signal.role() != Signal.Role.INPUT && signal.role() != Signal.Role.FREE) {
            return language.say("the controller is in STOP");
        }
        String latching = notes.onLatching(now.after().get(signal) != 0, latchings.getOrDefault(signal, List.of()));
        return circuit.blockOf(signal)
                .map(block -> notes.onState(signal, block, now.after()) + (latching.isEmpty() ? "" : "; " + latching))
                .orElseGet(() -> notes.onSource(signal));
    }

    private Optional<String> overrideOf(Signal signal) {
        return Labels.connectorOf(signal).map(overrides::get);
    }

    private static long rounded(long millis) {
        return millis < 10 * Times.SECOND ? millis : millis - millis % Times.SECOND;
    }

    private static BooleanSupplier after(Duration patience) {
        long start = System.nanoTime();
        return () -> System.nanoTime() - start >= patience.toNanos();
    }
}
