package pilogic.plant;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Words;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.program.Name;
import pilogic.program.Program;

/**
 * A simulated machine: a program that reads a controller's outputs and drives its inputs.
 *
 * @param id the name of a shipped plant, or else empty
 * @param layout that of its program after the {@link TerminalSwap}
 * @param faults the flags that a user may switch on
 * @param harms the bits that tell of damage
 * @param picture SVG as the user wrote it, or empty
 * @param points the faults, and then the signals that the picture follows
 */
@Internal
public record Plant(
        String id, Layout layout, List<Point> faults, List<Point> harms, String picture, List<Point> points) {
    /** A signal of the plant, as its file names it. */
    public record Point(String name, String label, Signal signal) {}

    public String name() {
        return TerminalSwap.of(layout.program().name());
    }

    public String description() {
        return TerminalSwap.of(layout.program().description());
    }

    public Signal reading(String name) {
        return TerminalSwap.reading(() -> layout.reading(TerminalSwap.of(name)));
    }

    /** A fault, a parameter, or whatever else an operator could set in a program. */
    public Signal writing(String name) {
        Signal signal = TerminalSwap.reading(() -> layout.writing(TerminalSwap.of(name)));
        if (signal.role() == Signal.Role.INPUT) {
            throw new BadInputException("the plant reads " + name + " from the controller, so it cannot be set");
        }
        return signal;
    }

    /** The place of a fault in its list. */
    public int faultNamed(String name) {
        List<String> names = faults.stream().map(Point::name).toList();
        if (!names.contains(name)) {
            throw new BadInputException("this plant has no fault named '" + name + "'", Words.suggest(name, names));
        }
        return names.indexOf(name);
    }

    /** Refuses a signal of the controller that the plant would overwrite at once. */
    public void refuseIfDriven(Signal signal) {
        if (signal.slot() < Connector.COUNT && drives().contains(Connector.at(signal.slot()))) {
            throw new BadInputException(
                    signal + " is driven by the plant, so it cannot be set", "to test with another value, force it");
        }
    }

    /** What its file calls one of its signals. */
    public String nameOf(Signal signal) {
        return TerminalSwap.of(
                signal.slot() < Connector.COUNT
                        ? layout.program().nameOf(Connector.at(signal.slot()))
                        : signal.name().replaceFirst("\\.a?q$", ""));
    }

    /** The controller's inputs that it drives. */
    public List<Connector> drives() {
        return across(layout.program().outputs().keySet(), Connector.Kind.Q, Connector.Kind.AQ);
    }

    /** The controller's outputs that it reads. */
    public List<Connector> reads() {
        return across(layout.program().mentions().keySet(), Connector.Kind.I, Connector.Kind.AI);
    }

    /** What it calls one of the controller's terminals. */
    public String labelOf(Connector terminal) {
        return labelOf(layout, layout.signal(TerminalSwap.of(terminal)), terminal.toString());
    }

    static String labelOf(Layout layout, Signal signal, String otherwise) {
        Program program = layout.program();
        Optional<String> label = signal.slot() < Connector.COUNT
                ? Optional.ofNullable(program.names().get(Connector.at(signal.slot())))
                        .map(Name::label)
                : program.blocks().stream()
                        .filter(block -> block.id().equals(signal.owner()))
                        .map(block -> block.traits().label())
                        .findFirst();
        return label.filter(text -> !text.isBlank()).map(TerminalSwap::of).orElse(otherwise);
    }

    private static List<Connector> across(Collection<Connector> own, Connector.Kind digital, Connector.Kind analog) {
        return own.stream()
                .filter(each -> each.kind() == digital || each.kind() == analog)
                .sorted()
                .map(TerminalSwap::of)
                .toList();
    }
}
