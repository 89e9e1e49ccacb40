package pilogic.proof;

import java.util.List;

/** A value for each {@link FreeInput}, and for how many scans. After the first of them, events are at rest. */
final class InputStep {
    final long[] values;
    final long scans;

    InputStep(long[] values, long scans) {
        this.values = values;
        this.scans = scans;
    }

    /** Every input at rest. */
    static long[] rest(List<FreeInput> inputs) {
        return inputs.stream().mapToLong(FreeInput::rest).toArray();
    }

    /** A copy in which the events are over. */
    static long[] afterEvents(long[] values, List<FreeInput> inputs) {
        long[] after = values.clone();
        for (FreeInput input : inputs) {
            if (input.sort().isEvent) {
                after[input.index()] = input.rest();
            }
        }
        return after;
    }

    InputStep with(FreeInput input, long value) {
        long[] changed = values.clone();
        changed[input.index()] = value;
        return new InputStep(changed, scans);
    }

    InputStep lasting(long otherScans) {
        return new InputStep(values, otherScans);
    }
}
