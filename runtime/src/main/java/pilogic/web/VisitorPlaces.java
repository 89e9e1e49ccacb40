package pilogic.web;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** The classroom's sandboxes. When all places are taken a newcomer is refused, and nobody is pushed out. */
final class VisitorPlaces<T> {
    /** An open page calls every minute, also while paused. One that is silent for this long has gone. */
    static final long GONE_MINUTES = 30;

    private record Place<T>(T held, long heardNs) {}

    private final Map<String, Place<T>> places = new HashMap<>();
    private final int limit;
    private final LongSupplier clockNs;

    VisitorPlaces(int limit, LongSupplier clockNs) {
        this.limit = limit;
        this.clockNs = clockNs;
    }

    synchronized void add(String id, T held) {
        long nowNs = clockNs.getAsLong();
        places.values().removeIf(place -> nowNs - place.heardNs > TimeUnit.MINUTES.toNanos(GONE_MINUTES));
        if (places.size() >= limit) {
            throw new Refusal(
                    503, "the classroom is full: all " + limit + " sandboxes are in use; try again when one has ended");
        }
        places.put(id, new Place<>(held, nowNs));
    }

    synchronized Optional<T> find(String id) {
        return Optional.ofNullable(
                        places.computeIfPresent(id, (same, place) -> new Place<>(place.held, clockNs.getAsLong())))
                .map(Place::held);
    }

    synchronized void remove(String id) {
        places.remove(id);
    }
}
