package pilogic.blocks;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import pilogic.hal.Internal;

/** The wall clock in the program's zone, to the second, as the calendar blocks see it. */
public final class LocalClock {
    /** A wall clock that parts from the elapsed time by more than this within one scan has been set. */
    private static final long STEP_MILLIS = 1000;

    private static final Instant LAST_TRANSITION = Instant.parse("2200-01-01T00:00:00Z");

    // Worked out in advance, since ZoneRules allocates. offsets[i] applies before transitions[i].
    private final long[] transitions;
    private final int[] offsets;

    private final Cell reached;
    private long wallSecond = Long.MIN_VALUE;
    private long second;
    private long reachedBefore;
    private boolean hasChanged;

    /** The cell keeps the latest local second that the clock has run through. */
    public LocalClock(ZoneId zone, Cell reached) {
        this.reached = reached;
        ZoneRules rules = zone.getRules();
        List<Instant> instants = new ArrayList<>();
        ZoneOffsetTransition next = rules.nextTransition(Instant.EPOCH);
        for (;
                next != null && next.getInstant().isBefore(LAST_TRANSITION);
                next = rules.nextTransition(next.getInstant())) {
            instants.add(next.getInstant());
        }
        transitions = instants.stream().mapToLong(Instant::getEpochSecond).toArray();
        offsets = Stream.concat(Stream.of(Instant.EPOCH), instants.stream())
                .mapToInt(instant -> rules.getOffset(instant).getTotalSeconds())
                .toArray();
    }

    /** Whether the wall clock must have been set, to move by this much while that time elapsed. */
    public static boolean isStep(long moved, long elapsed) {
        return Math.abs(moved - elapsed) > STEP_MILLIS;
    }

    /** Moves to this scan's time. After a start or a setting of the clock, no time counts as passed. */
    public void advance(long wallMillis, boolean wasSet) {
        long now = Math.floorDiv(wallMillis, 1000);
        hasChanged = wasSet || now != wallSecond;
        if (!hasChanged) {
            return;
        }
        wallSecond = now;
        int found = Arrays.binarySearch(transitions, now);
        int period = found >= 0 ? found + 1 : -found - 1;
        second = now + offsets[period];
        // The hour that the end of summer time repeats has been run through already.
        long latest = period == 0 ? second : Math.max(second, transitions[period - 1] + offsets[period - 1] - 1);
        reachedBefore = wasSet ? latest : reached.get();
        reached.set(Math.max(reachedBefore, latest));
    }

    /** Makes the calendar blocks look again in the next scan, as they must when a parameter has changed. */
    public void invalidate() {
        wallSecond = Long.MIN_VALUE;
    }

    /** False if a calendar block would come to the same result as in the previous scan. */
    @Internal
    public boolean hasChanged() {
        return hasChanged;
    }

    /** Local seconds since 1970. */
    @Internal
    public long second() {
        return second;
    }

    /** In this scan the running clock passed the local seconds after this one, up to {@link #passedUpTo()}. */
    @Internal
    public long passedAfter() {
        return reachedBefore;
    }

    @Internal
    public long passedUpTo() {
        return reached.get();
    }

    /** From this wall time until so many more seconds have begun, or until summer time begins or ends. */
    @Internal
    public long millisUntil(long seconds, long wallMillis) {
        long now = Math.floorDiv(wallMillis, 1000);
        int found = Arrays.binarySearch(transitions, now);
        int next = found >= 0 ? found + 1 : -found - 1;
        long then = next < transitions.length ? Math.min(now + seconds, transitions[next]) : now + seconds;
        return then * 1000 - wallMillis;
    }
}
