package pilogic.web;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Scalars;
import pilogic.control.Controller;
import pilogic.control.Mode;
import pilogic.control.Snapshot;
import pilogic.engine.Layout;
import pilogic.engine.Signal;

/** The reply to a change that was made, with notes wherever a plain "ok" would mislead. */
final class ChangeReply {
    private ChangeReply() {}

    static Map<String, @Nullable Object> of(List<String> notes) {
        return notes.isEmpty() ? Json.object("ok", true) : Json.object("ok", true, "notes", notes);
    }

    static Map<String, @Nullable Object> saving(Controller controller) {
        return saving(controller, List.of());
    }

    /** For a change that is to outlive a restart. */
    static Map<String, @Nullable Object> saving(Controller controller, List<String> notes) {
        Optional<String> unsaved = controller
                .unsaved()
                .map(why -> "this took effect, but was not saved, so a restart would undo it: " + why);
        Map<String, @Nullable Object> reply =
                of(Stream.concat(unsaved.stream(), notes.stream()).toList());
        unsaved.ifPresent(any -> reply.put("saved", false));
        return reply;
    }

    static List<String> ofSetting(Collection<Signal> signals, Snapshot now) {
        List<String> notes = new ArrayList<>();
        for (Signal signal : signals) {
            Long forced = signal.slot() < Connector.COUNT ? now.forces().get(Connector.at(signal.slot())) : null;
            boolean isLostAtStart = signal.role() == Signal.Role.FREE || signal.role() == Signal.Role.SETTABLE;
            if (forced != null) {
                notes.add(signal + " is forced to " + forced
                        + ", so the new value counts only once the force is released");
            } else if (now.mode() == Mode.STOP && isLostAtStart && !outlivesStop(signal, now.layout())) {
                notes.add("the controller is in STOP and " + signal + " is not retained, so the next start clears it");
            }
        }
        return notes;
    }

    /** An analog input takes more than it can hold, as its terminal does. */
    static Optional<String> ofSaturation(Signal signal, String text) {
        return signal.role() == Signal.Role.INPUT
                        && signal.kind().isNumber()
                        && Scalars.decimal(text).longValue() != signal.parse(text)
                ? Optional.of(signal + " ends at " + signal.parse(text) + ", so that is what it reads")
                : Optional.empty();
    }

    static List<String> ofForce(Connector forced, Snapshot now) {
        long value = now.forces().getOrDefault(forced, now.get(forced));
        if (now.mode() == Mode.STOP) {
            return List.of("the controller is in STOP, so the force on " + forced
                    + " switches nothing now; it takes effect at the next start, unless it is released");
        } else if (now.get(forced) != value && forced.kind().isTerminal()) {
            String obstacle = now.blocked().contains(forced)
                    ? "an interlock"
                    : forced.isAnalog() ? "its range or a fault" : "a fault";
            return List.of(forced + " stays at " + now.get(forced) + " because of " + obstacle
                    + "; the force takes effect when that ends");
        }
        return List.of();
    }

    static List<String> ofForcesKept(Snapshot now) {
        return now.forces().entrySet().stream()
                .map(force -> force.getKey() + " stays forced to " + force.getValue())
                .toList();
    }

    /** Memory may be retained bit by bit, or hold a parameter. */
    private static boolean outlivesStop(Signal signal, Layout layout) {
        Connector connector = signal.slot() < Connector.COUNT ? Connector.at(signal.slot()) : null;
        return signal.isRetained()
                || (connector != null
                        && (connector.kind().isMemory()
                                || layout.program().retained().contains(connector)));
    }
}
