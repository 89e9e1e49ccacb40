package pilogic.proof;

/** A value for each {@link Input}, and for how many scans. After the first of them, events are at rest. */
final class Move {
    final long[] values;
    final long scans;

    Move(long[] values, long scans) {
        this.values = values;
        this.scans = scans;
    }

    /** Every input at rest. */
    static long[] rest(List<Input> inputs) {
        return inputs.stream().mapToLong(Input::rest).toArray();
    }

    /** A copy in which the events are over. */
    static long[] afterEvents(long[] values, List<Input> inputs) {
        long[] after = values.clone();
        for (Input input : inputs) {
            if (input.sort().isEvent) {
                after[input.index()] = input.rest();
            }
        }
        return after;
    }

    Move with(Input input, long value) {
        long[] changed = values.clone();
        changed[input.index()] = value;
        return new Move(changed, scans);
    }

    Move lasting(long otherScans) {
        return new Move(values, otherScans);
    }
}
