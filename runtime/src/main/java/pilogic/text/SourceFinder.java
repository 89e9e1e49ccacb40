package pilogic.text;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.program.Ids;
import pilogic.program.Origin;
import pilogic.program.Setting;
import pilogic.program.Wire;

/** Follows what a pin or an output names, through the inputs and outputs of functions, to where it comes from. */
final class SourceFinder {
    private static final Pattern NEGATION = Pattern.compile("\\s*not\\s+", Pattern.CASE_INSENSITIVE);

    private SourceFinder() {}

    /** Whether it says x. A negation there only waits for a wire. */
    static boolean isUnused(Scope scope, Node node) {
        if (!(node instanceof Node.Scalar)) {
            return false;
        }
        Matcher negation = NEGATION.matcher(node.text());
        String name = negation.lookingAt() ? node.text().substring(negation.end()) : node.text();
        return name.strip().equalsIgnoreCase(Ids.UNUSED)
                && !scope.declares(Ids.UNUSED)
                && !scope.reading.named.containsKey(Ids.UNUSED);
    }

    /** The wire of a pin, which must be digital or analog as the pin is. */
    static Wire read(Scope scope, Node node, boolean isAnalog, String pin) {
        Wire wire = follow(scope, node);
        Origin origin = wire.origin();
        Kind kind = origin.kind();
        if (isAnalog && wire.isNegated()) {
            throw new BadInputException(pin + " is analog, so it cannot be negated");
        }
        if (!origin.equals(Origin.OPEN) && kind.isBit() == isAnalog) {
            throw new BadInputException(
                    pin + " is " + (isAnalog ? "analog" : "digital") + ", but "
                            + node.text().strip() + " is " + (isAnalog ? "digital" : "analog"),
                    isAnalog ? "a multiplexer turns a bit into a value" : "an analog-trigger turns a value into a bit");
        }
        if (!kind.isBit() && !(kind.isNumber() && kind.decimals() == 0)) {
            throw new BadInputException(
                    "a wire cannot carry " + origin,
                    "convert it in a math block, as in 'formula: " + origin + " in s'");
        }
        return wire;
    }

    /** Not recursive, since wires may pass through any number of functions. */
    static Wire follow(Scope scope, Node node) {
        Map<Target.Port, Wire> resolved = scope.reading.resolvedPorts;
        Map<Target.Port, Boolean> negatedOnEntry = new HashMap<>();
        Target.Port port = new Target.Port(scope, node);
        boolean isNegated = false;
        Wire rest = resolved.get(port);
        while (rest == null) {
            if (negatedOnEntry.put(port, isNegated) != null) {
                throw new BadInputException("a loop of wires runs through the inputs and outputs of functions alone");
            }
            if (isUnused(port.scope(), port.node())) {
                rest = new Wire(Origin.OPEN, false);
                break;
            }
            String text = port.node().text();
            Matcher negation = NEGATION.matcher(text);
            isNegated ^= negation.lookingAt();
            Target target = step(port, negation.lookingAt() ? text.substring(negation.end()) : text);
            if (target instanceof Target.Port next) {
                port = next;
                rest = resolved.get(port);
            } else {
                rest = new Wire(((Target.Plain) target).origin(), false);
            }
        }
        Wire whole = rest.negatedIf(isNegated);
        if (negatedOnEntry.size() > 1) {
            negatedOnEntry.forEach((passed, before) -> resolved.put(passed, whole.negatedIf(before)));
        }
        return whole;
    }

    /** The next port or the end of the wire. A fault is blamed on where it is written. */
    private static Target step(Target.Port port, String name) {
        Position at = port.node().position();
        return port.scope()
                .reading
                .problems
                .attempt(at, () -> wireFrom(port.scope().find(name, at)))
                .orElseThrow(Reading::alreadyReported);
    }

    private static Target wireFrom(Target target) {
        if (target instanceof Target.Whole block) {
            return new Target.Plain(Members.of(block, block.type().output()));
        }
        if (target instanceof Target.Use use) {
            return onlyOutput(use.inner());
        }
        if (target instanceof Target.Argument argument) {
            Setting.Reference given = References.ofArgument(argument).reference();
            if (given.multiplier() != given.divisor()) {
                throw new BadInputException("a wire cannot carry a parameter that is converted from another unit");
            }
            return new Target.Plain(given.origin());
        }
        if (target instanceof Target.Broken) {
            throw Reading.alreadyReported();
        }
        return target;
    }

    private static Target onlyOutput(Scope use) {
        Scope.Call call = use.call();
        Map<String, Definition.Port> outputs = call.function().outputs;
        if (outputs.size() != 1) {
            throw new BadInputException(
                    call.id() + " has " + outputs.size() + " outputs",
                    outputs.keySet().stream()
                            .findFirst()
                            .map(first -> "name one, as in " + call.id() + "." + first)
                            .orElse(null));
        }
        return new Target.Port(use, outputs.values().iterator().next().node());
    }
}
