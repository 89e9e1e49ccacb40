package pilogic.history;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pilogic.hal.Internal;

/**
 * Where the stored runs lie on the time axis of the present one, which counts milliseconds since the controller started.
 *
 * @param places oldest first, and at least one
 * @param offset the wall clock less the axis
 */
@Internal
public record Timeline(List<Place> places, long offset) {
    /** How many earlier runs are asked whether a run's clock was behind. */
    private static final int WITNESSES = 100;

    /** A run in the store's time, and what must be added to that to get the axis. */
    @Internal
    public record Place(long start, long end, long shift) {}

    /**
     * A run lies where its own clock put it. If that would be out of order, it lies just before the next.
     *
     * @param shift that of the last run
     */
    static Timeline of(List<Run> runs, long shift) {
        Run present = runs.get(runs.size() - 1);
        long offset = present.offset() - shift;
        Deque<Place> places = new ArrayDeque<>(List.of(new Place(present.start(), present.end(), shift)));
        for (int i = runs.size() - 2; i >= 0; i--) {
            Run run = runs.get(i);
            long limit = places.getFirst().start + places.getFirst().shift + offset - 1;
            long ended = run.end() + run.offset();
            boolean wasBehind = runs.subList(Math.max(0, i - WITNESSES), i).stream()
                    .mapToLong(earlier -> earlier.end() + earlier.offset())
                    .anyMatch(earlierEnd -> earlierEnd > ended && earlierEnd <= limit);
            long wall = wasBehind ? limit : Math.min(ended, limit);
            places.addFirst(new Place(run.start(), run.end(), wall - offset - run.end()));
        }
        return new Timeline(List.copyOf(places), offset);
    }

    public long oldest() {
        return places.get(0).start + places.get(0).shift;
    }

    public long latest() {
        Place present = places.get(places.size() - 1);
        return present.end + present.shift;
    }

    /** The store's time for a time of the axis. Between two runs it is just after the earlier. */
    long stored(long time) {
        Place place = places.get(0);
        for (Place each : places) {
            place = each.start + each.shift <= time ? each : place;
        }
        return Math.min(time, place.end + place.shift + 1) - place.shift;
    }
}
