package pilogic.scenario;

/** Looks on while a scenario runs. */
interface Observer {
    void scanned(long time, ScanView view);

    /** At the beginning of a quiet time: how many milliseconds of it may pass unseen. */
    default long mayMiss(long time, ScanView view) {
        return Long.MAX_VALUE;
    }

    default void cut(long from, long until) {}

    default void failed(long time) {}

    default void ended(long time) {}
}
