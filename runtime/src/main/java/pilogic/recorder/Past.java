package pilogic.recorder;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import pilogic.boards.Connector;
import pilogic.engine.Image;
import pilogic.engine.Layout;
import pilogic.engine.Signal;

/** Looks backward through the scans of a recording's latest program. */
final class Past {
    /** Scans are numbered so that a later one is higher: the segment, and then the place within it. */
    private static final int SEGMENT_SHIFT = 32;

    /** The end of a scan. */
    record Stamp(long scan, long time, long wall) {}

    /** A force that began or ended just before a scan. */
    record Forcing(long value, boolean isForced) {}

    /**
     * One scan in full.
     *
     * @param before as the previous scan left things
     * @param given the same with what was set since
     * @param held the terminals that were not given the program's value, with what they were given
     */
    record Scene(
            Stamp stamp,
            Image before,
            Image given,
            Image after,
            long elapsed,
            boolean isResting,
            Map<Connector, Long> held,
            Map<Integer, Forcing> forcings) {

        Optional<Forcing> forcing(Signal signal) {
            return Optional.ofNullable(forcings.get(signal.slot()));
        }

        boolean follows(Stamp earlier) {
            return earlier.time + elapsed == stamp.time;
        }

        boolean wasSet(Signal signal) {
            return before.get(signal) != given.get(signal);
        }
    }

    /**
     * The last change of each signal that was found to have one.
     *
     * @param reached the earliest scan that was looked at
     */
    record Changes(Map<Signal, Stamp> last, Stamp reached) {}

    private final List<Segment> segments;
    private final TapePlayer player;

    Past(Recording recording) {
        player = new TapePlayer(recording.lastPeriod());
        segments = recording.segments().stream()
                .filter(segment -> segment.period().equals(player.period))
                .toList();
    }

    Layout layout() {
        return player.engine.layout();
    }

    ZoneId zone() {
        return player.period.zone();
    }

    Scene latest() {
        int last = segments.size() - 1;
        TapeReader reader = player.cue(segments.get(last));
        long scan = firstOf(last) - 1;
        while (reader.next(player)) {
            scan++;
        }
        if (scan < firstOf(last)) {
            throw TapeReader.damaged();
        }
        return scene(scan);
    }

    Scene scene(long scan) {
        int segment = (int) (scan >> SEGMENT_SHIFT);
        TapeReader reader = player.cue(segments.get(segment));
        for (long earlier = firstOf(segment); earlier < scan && reader.next(player); earlier++) {
            player.scan(reader);
        }
        Image before = player.image();
        player.forcings.clear();
        reader.next(player);
        Image given = player.image();
        player.scan(reader);
        return new Scene(
                new Stamp(scan, reader.time(), reader.wall()),
                before,
                given,
                player.image(),
                reader.elapsed(),
                reader.isResting(),
                reader.held(),
                Map.copyOf(player.forcings));
    }

    /** Whether it is the first scan that is known of this program. */
    boolean isEarliest(Stamp stamp) {
        return stamp.scan == 0;
    }

    /**
     * Finds when signals last changed, up to and including a scan.
     *
     * @param isEnough asked after each segment, going back, with the changes found so far
     */
    Changes changes(List<Signal> signals, long upTo, Predicate<Map<Signal, Stamp>> isEnough) {
        Map<Signal, Stamp> last = new HashMap<>();
        Stamp reached = new Stamp(0, 0, 0);
        for (int segment = (int) (upTo >> SEGMENT_SHIFT); segment >= 0; segment--) {
            List<Signal> sought =
                    signals.stream().filter(signal -> !last.containsKey(signal)).toList();
            reached = search(segment, sought, upTo, last);
            if (last.keySet().containsAll(signals) || isEnough.test(last)) {
                break;
            }
        }
        return new Changes(last, reached);
    }

    /** Returns the segment's first scan. */
    private Stamp search(int segment, List<Signal> sought, long upTo, Map<Signal, Stamp> last) {
        TapeReader reader = player.cue(segments.get(segment));
        int[] slots = sought.stream().mapToInt(Signal::slot).toArray();
        long[] values = Arrays.stream(slots).mapToLong(player.engine::get).toArray();
        Stamp first = new Stamp(0, 0, 0);
        player.forcings.clear();
        for (long scan = firstOf(segment); scan <= upTo && reader.next(player); scan++) {
            player.scan(reader);
            if (scan == firstOf(segment)) {
                first = new Stamp(scan, reader.time(), reader.wall());
            }
            for (int i = 0; i < slots.length; i++) {
                // The program's value goes on beneath a force, so the change that a release makes shows nowhere else.
                Forcing force = player.forcings.isEmpty() ? null : player.forcings.get(slots[i]);
                if (player.engine.get(slots[i]) != (force == null || force.isForced ? values[i] : force.value)) {
                    last.put(sought.get(i), new Stamp(scan, reader.time(), reader.wall()));
                }
                values[i] = player.engine.get(slots[i]);
            }
            player.forcings.clear();
        }
        return first;
    }

    private static long firstOf(int segment) {
        return (long) segment << SEGMENT_SHIFT;
    }
}
