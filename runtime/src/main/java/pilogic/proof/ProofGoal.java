package pilogic.proof;

import java.util.List;
import java.util.Map;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.language.Language;
import pilogic.text.ProgramRule.SignalRange;

/** A goal that can also be looked out for on the real engine, and told of. */
interface ProofGoal extends ModelGoal {
    /** Keeps what it needs of earlier scans. */
    interface GoalDetector {
        /** @param gap the milliseconds since the previous scan, with any break */
        boolean sees(List<Engine> engines, boolean isFirst, long gap);

        /** For how many more milliseconds its answer stays the same if no signal changes. */
        default long quietFor() {
            return Long.MAX_VALUE;
        }
    }

    GoalDetector judge(long cycle, Premises premises);

    /** The signals that it looks at, by the names to tell them by. */
    Map<String, Signal> signals();

    /** What has gone wrong, once it has been seen. */
    String complaint(List<Engine> engines, Language language);

    /** What the first program should have shown instead, as a scenario expects it. */
    List<SignalRange> expected(List<Engine> engines);

    /** Whether meeting it is what a rule asks for. */
    default boolean isWanted() {
        return false;
    }

    /** What a scenario can put under {@code never} to see it; empty if it takes more than that. */
    default List<SignalRange> forbidden() {
        return List.of();
    }
}
