package pilogic.recorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.boards.yaml.Times;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.language.Language;
import pilogic.program.BlockSpec;

/** The sentences of an explanation that tell what a block is doing. */
final class BlockSentences {
    private static final int MAX_FACTS = 8;
    private static final long TIMER_RUNNING = 1;
    private static final long TIMER_RUN_OUT = 2;

    final Language language;
    private final SignalFeeds circuit;

    BlockSentences(SignalFeeds circuit, Language language) {
        this.circuit = circuit;
        this.language = language;
    }

    String value(Signal signal, long value) {
        if (signal.kind().isBit()) {
            return value == 0 ? language.say("off") : language.say("on");
        }
        return number(signal, value);
    }

    String onChange(Signal signal, Past.Scene scene) {
        Optional<Past.Forcing> force = scene.forcing(signal);
        boolean wasSet = signal.role() == Signal.Role.SETTABLE && scene.wasSet(signal);
        long value = force.filter(Past.Forcing::isForced)
                .map(Past.Forcing::value)
                .orElse((wasSet ? scene.given() : scene.after()).get(signal));
        if (signal.kind().isBit()) {
            return value == 0 ? language.say("went off") : language.say("went on");
        }
        long before = force.filter(each -> !each.isForced())
                .map(Past.Forcing::value)
                .orElse(scene.before().get(signal));
        return language.say("went from {0} to {1}", number(signal, before), number(signal, value));
    }

    /** For a signal that no block works out. */
    String onSource(Signal signal) {
        if (circuit.isDriven(signal)) {
            return circuit.feeds(signal).isEmpty() ? language.say("wired to a constant") : "";
        }
        return switch (signal.role()) {
            case INPUT -> language.say("an input");
            case PARAMETER -> language.say("a parameter");
            default -> language.say("the program does not drive it, so it keeps what was written");
        };
    }

    /** What kind of block it is, and what it is doing. */
    String onState(Signal signal, BlockSpec block, Values values) {
        Part part = circuit.partOf(block);
        List<String> notes = new ArrayList<>(List.of(block.type().name()));
        long phase = phaseOf(part).map(values::get).orElse(0L);
        part.reading("remaining").ifPresent(remaining -> {
            if (phase == TIMER_RUNNING) {
                notes.add(language.say("running, with {0} left", Times.format(values.get(remaining))));
            } else if (phase == TIMER_RUN_OUT) {
                notes.add(language.say("its time has run out"));
            }
        });
        if (circuit.remembers(signal, values)) {
            notes.add(
                    values.get(signal) != 0
                            ? language.say("it remembers its state until it is reset")
                            : language.say("it remembers its state until it is set"));
        }
        String facts = onFacts(signal, block, values);
        return String.join(", ", notes) + (facts.isEmpty() ? "" : " (" + facts + ")");
    }

    /** What gave a latch its state, from the events that end with its change. Empty if they name no cause. */
    String onLatching(boolean isSet, List<Explanation.Event> events) {
        if (events.size() < 2) {
            return "";
        }
        Explanation.Event first = events.get(0);
        Explanation.Event last = events.get(events.size() - 2);
        String cause = isSet
                ? language.say("it was set when {0} {1}", last.label(), last.change())
                : language.say("it was reset when {0} {1}", last.label(), last.change());
        return first.equals(last)
                ? cause
                : language.say("{0}, after {1} {2} at {3}", cause, first.label(), first.change(), first.at());
    }

    /** How a block came to change while its pins did not. */
    String onTime(BlockSpec block, Values values) {
        boolean isRunning = phaseOf(circuit.partOf(block)).map(values::get).orElse(0L) == TIMER_RUNNING;
        String ranOut = language.say("its time ran out");
        return switch (block.type().causes().lapse()) {
            case WARNING_OR_RAN_OUT -> isRunning ? language.say("its switch-off warning") : ranOut;
            case PHASE_ENDED -> language.say("a phase of it ended");
            case GATE_TIME_ENDED -> language.say("its gate time ended");
            case PULSE_ENDED -> language.say("its pulse of one scan ended");
            case SPRANG_BACK -> language.say("the button sprang back");
            case RUNNING -> language.say("it is running");
            case TIME_RAN_OUT -> ranOut;
            case TIME_PASSED -> language.say("as time passed");
        };
    }

    /** The values that the block compares, and the parameters that it compares them with. */
    String onFacts(Signal signal, BlockSpec block, Values values) {
        Part part = circuit.partOf(block);
        boolean isTimer = block.type().family() == BlockType.Family.TIMERS;
        return Stream.concat(part.values().stream().skip(1).filter(value -> !isTimer), part.parameters().stream())
                .filter(fact ->
                        !fact.equals(signal) && !block.type().causes().untold().contains(fact.member()))
                .filter(fact -> values.get(fact) != 0 || !isOptional(fact, block))
                .limit(MAX_FACTS)
                .map(fact -> fact.member() + " = " + number(fact, values.get(fact)))
                .collect(Collectors.joining(", "));
    }

    /** Whether the block's timer is cleared, running or has run out. */
    static Optional<Signal> phaseOf(Part part) {
        return part.state().stream()
                .filter(state -> state.member().equals("timer"))
                .findFirst();
    }

    /** A gain and the like are written as in the program. */
    private String number(Signal signal, long value) {
        return signal.kind().decimals() > 0 ? signal.kind().format(value) : circuit.layout.shown(signal, value);
    }

    private static boolean isOptional(Signal fact, BlockSpec block) {
        return block.type()
                .parameter(fact.member())
                .filter(parameter -> !parameter.isRequired())
                .isPresent();
    }
}
