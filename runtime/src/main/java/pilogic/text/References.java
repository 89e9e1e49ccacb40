package pilogic.text;

import java.util.Optional;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;
import pilogic.program.Origin;
import pilogic.program.Setting;
import pilogic.program.Wire;

/** Reads values that are taken from elsewhere, as in {from: B3, unit: s}, and converts their units. */
final class References {
    /** For a value that is given without a unit. */
    static final long NO_UNIT = 0;

    /** Arguments may be taken from other uses' arguments, but not endlessly. */
    private static final int MAX_HOPS = 100;

    /** A reference whose result is of that kind. */
    record Typed(Setting.Reference reference, Kind kind, boolean isArgument) {
        Typed(Origin origin) {
            this(new Setting.Reference(origin, 1, 1), origin.kind(), false);
        }
    }

    private References() {}

    /** Reads {from, unit, max} for a parameter of that kind. */
    static Setting.Reference read(Scope scope, Node node, Kind wanted) {
        Problems problems = scope.reading.problems;
        Fields fields = new Fields(node, "a reference", problems);
        Optional<Node> from = fields.requiredNode("from");
        Optional<Long> unit = fields.has("unit") ? fields.optional("unit", Times::unit) : Optional.of(NO_UNIT);
        Optional<Long> max =
                fields.has("max") ? fields.optional("max", text -> limit(text, wanted)) : Optional.of(Long.MAX_VALUE);
        fields.finish();
        if (from.isEmpty() || unit.isEmpty() || max.isEmpty()) {
            throw Reading.alreadyReported();
        }
        Position at = from.get().position();
        return problems.attempt(at, () -> converted(find(scope, from.get().text(), at), wanted, unit.get()))
                .orElseThrow(Reading::alreadyReported)
                .upTo(max.get());
    }

    private static long limit(String text, Kind wanted) {
        if (!wanted.isTime()) {
            throw new BadInputException("only a referenced time takes 'max'", "remove it");
        }
        return Times.parse(text, Math.max(0, wanted.min()), Times.MAX);
    }

    /** What a name gives as a value: for a block alone, its main value if it has one. */
    static Typed find(Scope scope, String text, Position at) {
        Target target = scope.find(text, at);
        if (target instanceof Target.Whole block) {
            return new Typed(Members.of(
                    block, block.type().mainValue().orElse(block.type().output())));
        }
        if (target instanceof Target.Argument argument) {
            return ofArgument(argument);
        }
        Wire wire = SourceFinder.follow(scope, new Node.Scalar(at, text));
        if (wire.isNegated()) {
            throw new BadInputException(
                    text + " is negated, so it cannot be taken as a value", "put a 'not' block there");
        }
        return new Typed(wire.origin());
    }

    /** An argument that is itself a reference is read in its place; a constant gets a cell that an operator can set. */
    static Typed ofArgument(Target.Argument argument) {
        Scope use = argument.use();
        Scope.Call call = use.call();
        Kind kind = call.function().kindOf(argument.parameter());
        Optional<Node> given =
                call.fields().node(Words.normalize(argument.parameter().name()));
        if (given.isEmpty() || !(given.get() instanceof Node.Mapping)) {
            Origin own = Origin.of(use.qualified(argument.parameter().name()), kind);
            return new Typed(new Setting.Reference(own, 1, 1), kind, true);
        }
        Reading reading = use.reading;
        try {
            if (++reading.hops > MAX_HOPS) {
                throw new BadInputException("parameters of functions are taken from each other in a loop");
            }
            return new Typed(read(call.outer(), given.get(), kind), kind, true);
        } finally {
            reading.hops--;
        }
    }

    /** For an operand of a formula, which has no way to stop at a limit. */
    static Setting.Reference convert(Typed source, Kind wanted, long unit) {
        if (source.reference.hasMax()) {
            throw new BadInputException(
                    "a formula cannot take a parameter that is given with 'max'", "take it through one of v1 to v4");
        }
        return converted(source, wanted, unit);
    }

    private static Setting.Reference converted(Typed source, Kind wanted, long unit) {
        Kind kind = source.kind;
        Origin origin = source.reference.origin();
        if (!wanted.isNumber() && !wanted.isTime()) {
            // Within a function, any setting may come from the use's parameters.
            if (!kind.equals(wanted) || !source.isArgument) {
                throw new BadInputException("only a time or a number can be taken from another block");
            }
            return source.reference;
        }
        if (!kind.isNumber() && !kind.isTime()) {
            throw new BadInputException(
                    origin + " is neither a number nor a time",
                    kind.isBit() ? "a multiplexer turns a bit into a value" : null);
        }
        if (kind.isTime() == wanted.isTime()) {
            if (unit != NO_UNIT && !kind.isTime()) {
                throw new BadInputException("a unit is only for converting between a number and a time", "remove it");
            }
            return source.reference.times(wanted.scale(), kind.scale());
        }
        if (unit == NO_UNIT) {
            throw new BadInputException(
                    origin + " is a " + (kind.isTime() ? "time, and a number" : "number, and a time") + " is needed",
                    "say what one count is worth, as in {from: " + origin + ", unit: s}");
        }
        return kind.isTime()
                ? source.reference.times(wanted.scale(), unit)
                : source.reference.times(unit, kind.scale());
    }
}
