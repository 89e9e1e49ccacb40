package pilogic.proof;

import java.util.List;
import pilogic.blocks.LogicTerm;

/** Something to look out for after each scan, as a term for the solver. */
interface ModelGoal {
    LogicTerm express(Surroundings world, List<ProgramLogic> programs);
}
