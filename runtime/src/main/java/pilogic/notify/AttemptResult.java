package pilogic.notify;

/**
 * What came of one attempt to send.
 *
 * @param text the other side's status, or why there is none. It holds no secret
 */
record AttemptResult(AttemptResult.Result result, String text) {
    enum Result {
        TAKEN,
        /** The receiver cannot be used for now. */
        FAILED,
        /** The receiver objects to this very notice, and may take the next. */
        REFUSED
    }

    static AttemptResult failed(String why) {
        return new AttemptResult(Result.FAILED, why);
    }

    boolean isTaken() {
        return result == Result.TAKEN;
    }
}
