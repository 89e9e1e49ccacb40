package pilogic.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Problem;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.pass.Force;

/** Checks the changes that people and doors ask for, before the scan gets them. */
final class Operator {
    private static final int MAX_FORCES = 256;

    private Operator() {}

    /** What a fieldbus may write of these. */
    static Map<Signal, Long> connectors(Map<Connector, Long> values, Snapshot now, Board board) {
        Map<Signal, Long> changes = new LinkedHashMap<>();
        values.forEach((connector, value) -> {
            Signal signal = now.layout().signal(connector);
            if (signal.role() != Signal.Role.OUTPUT
                    && obstacle(connector, board).isEmpty()) {
                changes.put(signal, signal.kind().nearest(value));
            }
        });
        return new TakenBits(now, board).spare(changes);
    }

    static Map<Signal, Long> changes(Map<String, String> texts, boolean isAdmin, Snapshot now, Board board) {
        return changes(texts, isAdmin, false, now, board);
    }

    static Map<Signal, Long> changes(
            Map<String, String> texts, boolean isAdmin, boolean mayReverse, Snapshot now, Board board) {
        Map<Signal, Long> changes = new LinkedHashMap<>();
        TakenBits taken = new TakenBits(now, board);
        texts.forEach((name, text) -> {
            Signal signal = settable(name, isAdmin, now.layout(), board);
            if (taken.isCoveredBy(signal)) {
                throw new BadInputException(
                        signal + " shares memory with what the program, the hardware or a force decides");
            } else if (changes.put(signal, parse(signal, text)) != null) {
                throw new BadInputException(signal + " is named twice");
            }
        });
        now.layout().checkChange(changes, now, mayReverse);
        return changes;
    }

    static Signal settable(String name, boolean isAdmin, Layout layout, Board board) {
        Signal signal = layout.writing(name);
        if (signal.slot() < Connector.COUNT) {
            obstacle(Connector.at(signal.slot()), board).ifPresent(why -> {
                throw new BadInputException(why, "to test with another value, force it");
            });
        } else if (signal.role() == Signal.Role.INPUT) {
            throw new BadInputException(signal + " is reported by the controller, so it cannot be set");
        }
        if (!isAdmin && layout.isGuarded(signal)) {
            throw new ProtectedException(signal + " is protected: changing it takes the admin password");
        }
        return signal;
    }

    /** The forces with one of them replaced, or with no value, dropped. */
    static List<Force> forces(List<Force> before, String name, Optional<String> text, Layout layout) {
        Connector connector = layout.connector(name)
                .orElseThrow(() -> new BadInputException("'" + name + "' is not a connector, so it cannot be forced"));
        List<Force> after = new ArrayList<>(before);
        after.removeIf(force -> force.connector.equals(connector));
        text.ifPresent(value -> after.add(new Force(connector, parse(layout.signal(connector), value))));
        if (after.size() > MAX_FORCES) {
            throw new BadInputException("at most " + MAX_FORCES + " connectors can be forced at once");
        }
        return List.copyOf(after);
    }

    private static long parse(Signal signal, String text) {
        try {
            return signal.parse(text);
        } catch (BadInputException refusal) {
            Problem problem = refusal.problems().get(0);
            throw new BadInputException(signal + ": " + problem.message(), problem.hint());
        }
    }

    private static Optional<String> obstacle(Connector connector, Board board) {
        if (!connector.kind().isInput()) {
            return Optional.empty();
        }
        boolean isKey = connector.kind() == Connector.Kind.C || connector.kind() == Connector.Kind.F;
        if (board.isBound(connector)) {
            return Optional.of(
                    connector + " is read from " + (isKey ? "a button" : "hardware") + ", so it cannot be set");
        }
        return board.has(connector) ? Optional.empty() : Optional.of("this board has no " + connector);
    }
}
