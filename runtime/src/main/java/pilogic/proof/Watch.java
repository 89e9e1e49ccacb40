package pilogic.proof;

/** Something to look out for after each scan: once as a term for the solver, and once plainly for the real engine. */
interface Watch {
    /** Keeps what it needs of earlier scans. */
    interface Judge {
        /** @param gap the milliseconds since the previous scan, with any break */
        boolean sees(List<Engine> engines, boolean isFirst, long gap);

        /** For how many more milliseconds its answer stays the same if no signal changes. */
        default long quietFor() {
            return Long.MAX_VALUE;
        }
    }

    Term express(World world, List<ProgramLogic> programs);

    Judge judge(long cycle, Premises premises);

    /** The signals that it looks at, by the names to tell them by. */
    Map<String, Signal> signals();

    /** What has gone wrong, once it has been seen. */
    String complaint(List<Engine> engines, Language language);

    /** What the first program should have shown instead, as a scenario expects it. */
    List<Range> expected(List<Engine> engines);
}
