package pilogic.history;

/**
 * A time in which the controller ran. The store has a time of its own, which counts on from run to run and knows no
 * clock. So a wrong clock can misdate a run, but never mix two up or age anything out.
 *
 * @param offset the wall clock less the store's time, as last seen
 */
record Run(long start, long end, long offset) {}
