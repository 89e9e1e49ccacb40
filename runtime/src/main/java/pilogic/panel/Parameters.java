package pilogic.panel;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.language.Language;

/** Which values an operator may change from the panel, and how. */
final class Parameters {
    /** As on the module, whose Set Param shows nothing of how these work. */
    private static final Set<String> LEFT_OUT = Set.of("pulse-relay", "shift-register");

    private Parameters() {}

    /** The blocks and uses of functions that parameter mode shows. */
    static List<Part> parts(Layout layout) {
        return layout.parts().stream()
                .filter(part -> isShown(part, layout) && !LEFT_OUT.contains(part.type()))
                .filter(part ->
                        !editable(part, layout).isEmpty() || !referenced(part).isEmpty())
                .toList();
    }

    /** What operators change most comes first: times and numbers before options, a softkey's switch before its mode. */
    static List<Signal> editable(Part part, Layout layout) {
        return Stream.concat(part.parameters().stream(), part.values().stream())
                .filter(signal -> isEditable(signal, layout))
                .sorted(Comparator.comparing(Parameters::isOption))
                .toList();
    }

    /** What Set Param shows of a block besides: the parameters that come from another, and what it works out. */
    static List<Signal> watched(Part part) {
        Stream<Signal> values = part.values().stream()
                .filter(value -> !value.kind().isBit()
                        && value.role() != Signal.Role.SETTABLE
                        && !value.member().equals("remaining"));
        return Stream.concat(referenced(part).stream(), values).toList();
    }

    private static List<Signal> referenced(Part part) {
        return part.parameters().stream()
                .filter(signal -> signal.role() == Signal.Role.DERIVED)
                .filter(signal -> BlockTypes.find(part.type())
                        .flatMap(type -> type.parameter(signal.member()))
                        .filter(BlockType.Parameter::takesReference)
                        .isPresent())
                .toList();
    }

    private static boolean isShown(Part part, Layout layout) {
        return !part.type().equals(BlockTypes.MESSAGE.name()) && !layout.isProtected(part.id());
    }

    private static boolean isOption(Signal signal) {
        return signal.role() == Signal.Role.PARAMETER
                && (signal.kind().isBit() || signal.kind().form() == Kind.Form.CHOICE);
    }

    static boolean isEditable(Signal signal, Layout layout) {
        boolean isSettable = signal.role() == Signal.Role.PARAMETER || signal.role() == Signal.Role.SETTABLE;
        return isSettable
                && !signal.member().equals("decimals")
                && partOf(signal, layout)
                        .filter(part -> isShown(part, layout)
                                && !(part.type().equals("pi-controller")
                                        && signal.member().equals("dir")))
                        .isPresent()
                && layout.target(signal.name()).equals(signal);
    }

    static Optional<Part> partOf(Signal signal, Layout layout) {
        return layout.part(signal.owner());
    }

    /** Whether the key ends the editing of a draft. */
    static boolean ends(Key key) {
        return key == Key.OK || key.isEscape();
    }

    /** Gives a key to the draft of a signal. Returns the page that follows: the same, unless there is a question. */
    static Page edit(WheelRow draft, Key key, Signal signal, Moment now, Actions actions, Page same) {
        draft.press(key);
        // The wheels may show less than the value holds, so untouched ones must not be written back.
        if (key != Key.OK || !draft.isChanged()) {
            return same;
        }
        String value = WheelRows.valueOf(draft, signal, now);
        if (now.layout()
                .reversedBy(Map.of(signal, signal.parse(value)), now.values())
                .isEmpty()) {
            actions.set(signal.name(), value);
            return same;
        }
        return Menus.question(
                Language.key("On passes Off. Change it?"), () -> actions.reverse(signal.name(), value), same, same);
    }
}
