package pilogic.blocks;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import pilogic.hal.Internal;

/**
 * The one description of a type of block. Validation, the API, the editor, the schema, the reference and the
 * explanations all come from it.
 *
 * @param behaviour Markdown, in which ◆ marks a point that the manuals leave open
 * @param values what the block shows, its output (q or aq) first
 * @param mainValue what {@code from} takes when it names only the block
 */
public record BlockType(
        String name,
        Family family,
        String title,
        String behaviour,
        List<Pin> pins,
        List<Parameter> parameters,
        List<Value> values,
        Optional<Value> mainValue,
        List<Rule> rules,
        boolean alwaysRetains,
        Footprint footprint,
        Example example,
        Function<Wiring, Block> factory,
        Causes causes) {

    /** For a type whose pins all count alike in an explanation. */
    public BlockType(
            String name,
            Family family,
            String title,
            String behaviour,
            List<Pin> pins,
            List<Parameter> parameters,
            List<Value> values,
            Optional<Value> mainValue,
            List<Rule> rules,
            boolean alwaysRetains,
            Footprint footprint,
            Example example,
            Function<Wiring, Block> factory) {
        this(
                name,
                family,
                title,
                behaviour,
                pins,
                parameters,
                values,
                mainValue,
                rules,
                alwaysRetains,
                footprint,
                example,
                factory,
                Causes.PLAIN);
    }

    /** The groups of the palette and the reference. */
    public enum Family {
        GATES,
        TIMERS,
        CLOCKS,
        COUNTERS,
        ANALOG,
        RELAYS,
        OTHER
    }

    /**
     * An input.
     *
     * @param capacity how many sources it takes; more than one makes it a list
     * @param open what it reads when left out
     */
    public record Pin(String name, boolean isAnalog, int capacity, int open, String help) {}

    /**
     * A setting. One that is not required and has no default is simply absent when left out.
     *
     * @param isFixed whether it shapes the program, and so can neither change while running nor come from a block
     */
    public record Parameter(
            String name, Kind kind, boolean isRequired, OptionalLong byDefault, boolean isFixed, String help) {
        public boolean takesReference() {
            return !isFixed && (kind.isNumber() || kind.isTime());
        }
    }

    /**
     * Something that the block works out. An operator can overwrite a settable one.
     *
     * @param revealsParameter whether a parameter can be read off it, so that protecting the block must hide it too
     */
    public record Value(String name, Kind kind, boolean isSettable, String help, boolean revealsParameter) {
        public Value(String name, Kind kind, boolean isSettable, String help) {
            this(name, kind, isSettable, help, false);
        }
    }

    /**
     * A condition on two parameters. No operator's change may alter its outcome.
     *
     * @param isRequired whether a program's file must meet it, too
     */
    public record Rule(String first, String second, Condition condition, boolean isRequired, String message) {}

    /** A test of two parameters' values. */
    public interface Condition {
        boolean holds(long first, long second);
    }

    /**
     * What the block takes in a real module.
     *
     * @param since the first generation from 0BA5 on that has it: 5 to 8
     * @param bytes program memory in a 0BA5; 0 where that lacks the block
     */
    public record Footprint(int since, int bytes, int retentiveBytes) {
        /** Whether no LOGO! has it. */
        @Internal
        public boolean isOursAlone() {
            return since == Integer.MAX_VALUE;
        }
    }

    /** What a wire from the block carries. */
    public Value output() {
        return values.get(0);
    }

    public Optional<Pin> pin(String pinName) {
        return pins.stream().filter(pin -> pin.name.equals(pinName)).findFirst();
    }

    public Optional<Parameter> parameter(String parameterName) {
        return parameters.stream()
                .filter(each -> each.name.equals(parameterName))
                .findFirst();
    }

    public Optional<Value> value(String valueName) {
        return values.stream().filter(value -> value.name.equals(valueName)).findFirst();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BlockType that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
