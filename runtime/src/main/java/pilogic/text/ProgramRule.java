package pilogic.text;

import java.util.List;
import java.util.stream.Stream;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.hal.Internal;

/**
 * Something that must be so after every scan in RUN, or that is assumed of the inputs.
 *
 * @param name empty if it has none
 * @param condition what is never or possible, or its "when"; for APART, each signal being on
 * @param time the {@code for}, {@code within} or {@code by} in milliseconds; 0 if there is none
 */
@Internal
public record ProgramRule(String name, RuleForm form, List<SignalRange> condition, List<SignalRange> then, long time) {
    /** The key that a rule begins with. */
    public enum RuleForm {
        NEVER,
        WHEN,
        APART,
        POSSIBLE
    }

    /** A signal lies within a range. The name is the signal as the rule writes it. */
    public record SignalRange(String name, Signal signal, long min, long max) {
        public boolean holds(Values values) {
            long value = values.get(signal);
            return min <= value && value <= max;
        }

        @Override
        public String toString() {
            return name + " = " + signal.kind().format(min)
                    + (min == max ? "" : ".." + signal.kind().format(max));
        }
    }

    public Stream<SignalRange> ranges() {
        return Stream.concat(condition.stream(), then.stream());
    }
}
