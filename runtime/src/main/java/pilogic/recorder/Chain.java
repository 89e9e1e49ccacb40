package pilogic.recorder;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockType;
import pilogic.boards.yaml.Times;
import pilogic.engine.Signal;
import pilogic.language.Language;
import pilogic.program.BlockSpec;
import pilogic.recorder.Past.Scene;
import pilogic.recorder.Past.Stamp;
import pilogic.recorder.SignalFeeds.Feed;

/**
 * Follows a change back to where it began. The cause of a change is whatever fed it and changed in the same scan. If
 * nothing did, time was the cause, and the chain goes on with the change that set it running.
 */
final class Chain {
    private static final int MAX_EVENTS = 60;

    private record Change(Signal signal, Stamp stamp) {}

    private record Reason(String note, @Nullable Change cause) {}

    private final Past past;
    private final SignalFeeds circuit;
    private final BooleanSupplier isLate;
    private final Signal firstScan;

    private final BlockSentences notes;
    private final Language language;

    Chain(Past past, SignalFeeds circuit, BlockSentences notes, BooleanSupplier isLate) {
        this.notes = notes;
        language = notes.language;
        this.past = past;
        this.circuit = circuit;
        this.isLate = isLate;
        firstScan = circuit.layout.signals().stream()
                .filter(signal -> signal.name().equals("scan.is-first"))
                .findFirst()
                .orElseThrow();
    }

    /** Earliest first. In a loop it ends where it would repeat itself. */
    List<Explanation.Event> leadingTo(Signal target, Stamp changed) {
        Deque<Explanation.Event> events = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        Scene scene = past.scene(changed.scan());
        for (Change change = new Change(target, changed); change != null && events.size() < MAX_EVENTS; ) {
            Signal signal = change.signal;
            scene = scene.stamp().equals(change.stamp) ? scene : past.scene(change.stamp.scan());
            String what = notes.onChange(signal, scene);
            if (!seen.add(signal + (signal.kind().isBit() ? what : ""))) {
                break;
            }
            Reason reason = reason(signal, scene);
            events.addFirst(new Explanation.Event(
                    Labels.localTime(change.stamp.wall(), past.zone()),
                    Labels.name(signal),
                    Labels.of(signal, circuit.layout.program()),
                    what,
                    reason.note));
            change = reason.cause;
        }
        return List.copyOf(events);
    }

    private Reason reason(Signal signal, Scene scene) {
        BlockSpec block = circuit.blockOf(signal).orElse(null);
        boolean isFirstScan = scene.given().get(firstScan) != 0;
        Past.Forcing force = scene.forcing(signal).orElse(null);
        if (force != null) {
            return new Reason(
                    force.isForced() ? language.say("it was forced") : language.say("its force was released"), null);
        } else if (signal.role() == Signal.Role.INPUT) {
            return new Reason("", null);
        } else if ((block == null && !circuit.isDriven(signal))
                || (signal.role() == Signal.Role.SETTABLE && scene.wasSet(signal))) {
            return new Reason(
                    scene.isResting() && !scene.wasSet(signal)
                            ? language.say("the controller stopped")
                            : language.say("set from outside the program"),
                    null);
        } else if (scene.isResting()) {
            return new Reason(language.say("the controller stopped"), null);
        } else if (isFirstScan) {
            return new Reason(language.say("the program started"), null);
        }
        Change cause = changedFeed(signal, scene);
        if (block == null) {
            return new Reason(cause != null ? "" : unexplained(scene, language.say("it had been overridden")), cause);
        }
        String facts = notes.onFacts(signal, block, scene.after());
        Optional<Signal> set = circuit.partOf(block)
                .signals()
                .filter(member -> member.role() == Signal.Role.PARAMETER || member.role() == Signal.Role.SETTABLE)
                .filter(scene::wasSet)
                .findFirst();
        if (cause == null && set.isPresent()) {
            return new Reason(facts, new Change(set.get(), scene.stamp()));
        }
        return cause != null ? new Reason(facts, cause) : byTime(signal, block, scene, facts);
    }

    private String unexplained(Scene scene, String otherwise) {
        return past.isEarliest(scene.stamp())
                ? language.say("the program was changed, or the record begins here")
                : otherwise;
    }

    /** Of several that changed together, one that decides the new value. */
    private @Nullable Change changedFeed(Signal signal, Scene scene) {
        List<Feed> feeds = Stream.concat(
                        circuit.deciding(signal, scene.after()).stream(), circuit.feeds(signal).stream())
                .distinct()
                .toList();
        boolean isTimer = circuit.blockOf(signal)
                .filter(block -> block.type().family() == BlockType.Family.TIMERS)
                .isPresent();
        for (Feed feed : feeds) {
            Signal source = feed.signal();
            // A time taken from a noisy input changes in most scans, and is hardly ever the reason.
            if (isTimer && !source.kind().isBit()) {
                continue;
            }
            boolean hasChanged = !feed.isDelayed()
                    && scene.before().get(source) != scene.after().get(source);
            if (hasChanged || (feed.isDelayed() && isMovedByForce(source, scene))) {
                return new Change(source, scene.stamp());
            }
            if (feed.isDelayed() && !past.isEarliest(scene.stamp())) {
                Stamp last = past.changes(List.of(source), scene.stamp().scan() - 1, found -> true)
                        .last()
                        .get(source);
                if (last != null && scene.follows(last)) {
                    return new Change(source, last);
                }
            }
        }
        return null;
    }

    /** The readers of an output or a flag see a force on it in the scan in which that begins or ends. */
    private static boolean isMovedByForce(Signal source, Scene scene) {
        return scene.forcing(source)
                .filter(force -> force.value() != scene.before().get(source))
                .isPresent();
    }

    private Reason byTime(Signal signal, BlockSpec block, Scene scene, String facts) {
        if (block.type().family() == BlockType.Family.CLOCKS) {
            return new Reason(joined(language.say("by the clock"), facts), null);
        }
        Change start = block.type().family() == BlockType.Family.TIMERS
                ? timerStart(signal, block, scene)
                : latest(
                        circuit.feeds(signal).stream().map(Feed::signal).toList(),
                        scene.stamp().scan() - 1);
        String how = notes.onTime(block, scene.after());
        if (start == null) {
            return new Reason(joined(unexplained(scene, how), facts), null);
        }
        String delay = Times.format(scene.stamp().time() - start.stamp.time());
        return new Reason(
                joined(
                        language.say(
                                "{0}, {1} after {2} changed",
                                how, delay, Labels.of(start.signal, circuit.layout.program())),
                        facts),
                start);
    }

    /** Most timers run from the last change of their first pin. Two kinds go on running whatever it does. */
    private @Nullable Change timerStart(Signal signal, BlockSpec block, Scene scene) {
        String pin = block.type().pins().get(0).name();
        Feed trigger = circuit.feeds(signal).stream()
                .filter(feed -> feed.pin().equals(pin))
                .findFirst()
                .orElse(null);
        if (trigger == null) {
            return null;
        }
        List<Signal> source = List.of(trigger.signal());
        long upTo = scene.stamp().scan() - 1;
        if (block.type().name().equals("retentive-on-delay")) {
            Change started = latest(
                    BlockSentences.phaseOf(circuit.partOf(block)).stream().toList(), upTo);
            return started == null ? null : latest(source, started.stamp.scan() - (trigger.isDelayed() ? 1 : 0));
        }
        Change last = latest(source, upTo);
        boolean hasFallen =
                last != null && block.type().name().equals("edge-wiping-relay") && !trigger.isHigh(scene.before());
        return last != null && hasFallen ? latest(source, last.stamp.scan() - 1) : last;
    }

    private @Nullable Change latest(List<Signal> signals, long upTo) {
        return past
                .changes(signals, upTo, found -> !found.isEmpty() || isLate.getAsBoolean())
                .last()
                .entrySet()
                .stream()
                .map(found -> new Change(found.getKey(), found.getValue()))
                .max(Comparator.<Change>comparingLong(change -> change.stamp.scan())
                        .thenComparing(change -> change.signal.name()))
                .orElse(null);
    }

    private static String joined(String first, String second) {
        return second.isEmpty() ? first : first + " (" + second + ")";
    }
}
