package pilogic.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.Times;

/** The controller's own faults: an exception in the scan, a stall, no memory left. Any thread may raise one. */
final class FaultLog {
    static final int LIMIT = 3;
    private static final long WINDOW = 10 * Times.MINUTE;

    /**
     * @param count the faults since the start
     * @param times those of the latest faults, earlier runs' included
     */
    record Entries(
            long count,
            List<Long> times,
            String latest,
            @Nullable Throwable cause) {}

    private final CurrentBoard io;
    private final Clocks clocks;
    private final AtomicReference<Entries> entries;

    /** Makes the monotonic clock read as time since 1970, which a later run can compare and no step disturbs. */
    private final long origin;

    FaultLog(CurrentBoard io, Clocks clocks, List<Long> earlier) {
        this.io = io;
        this.clocks = clocks;
        origin = clocks.wallMillis() - TimeUnit.NANOSECONDS.toMillis(clocks.nanos());
        entries = new AtomicReference<>(new Entries(0, earlier, "", null));
    }

    /** Makes the outputs safe, and only then notes why. */
    void raise(String what, @Nullable Throwable cause) {
        io.driveSafe();
        entries.updateAndGet(before -> {
            List<Long> times = new ArrayList<>(recent(before.times));
            times.add(now());
            String latest = cause == null ? what : what + ": " + cause;
            List<Long> last = times.subList(Math.max(0, times.size() - LIMIT), times.size());
            return new Entries(before.count + 1, List.copyOf(last), latest, cause);
        });
        // The scan may have let the outputs go just before it could see the entry.
        io.driveSafe();
    }

    Entries entries() {
        return Objects.requireNonNull(entries.get());
    }

    boolean areTooMany() {
        return recent(entries().times).size() >= LIMIT;
    }

    /** The latest fault, for as long as it counts. */
    Optional<String> alarm() {
        Entries now = entries();
        return now.count == 0 || recent(now.times).isEmpty() ? Optional.empty() : Optional.of(now.latest);
    }

    /** Someone has seen the faults, and asks for RUN. */
    void forgive() {
        entries.updateAndGet(before -> new Entries(before.count, List.of(), before.latest, before.cause));
    }

    private List<Long> recent(List<Long> times) {
        return times.stream().filter(time -> Math.abs(now() - time) < WINDOW).toList();
    }

    private long now() {
        return origin + TimeUnit.NANOSECONDS.toMillis(clocks.nanos());
    }
}
