package pilogic.recorder;

/**
 * A checkpoint and the scans that followed it.
 *
 * @param time when the checkpoint was taken, in milliseconds of scans since the controller started
 */
@SuppressWarnings("ArrayRecordComponent")
record Segment(ProgramPeriod period, long time, byte[] bytes) {}
