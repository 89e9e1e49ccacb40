package pilogic.control;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilogic.hal.SystemClock.Trust;

/** The time that calendar blocks see: the system's, or an operator's, since the controller may not set the system's. */
final class WallClock {
    /** An operator's time runs on the monotonic clock, so that a step of the system's does not move it. */
    private record Setting(long wall, long atNs, long offset, boolean isFromThisRun) {}

    private final LongSupplier system;
    private final LongSupplier nanos;
    private volatile @Nullable Setting setting;
    private volatile Trust systemTrust;

    WallClock(LongSupplier system, Trust systemTrust, long savedOffset) {
        this(system, System::nanoTime, systemTrust, savedOffset);
    }

    WallClock(LongSupplier system, LongSupplier nanos, Trust systemTrust, long savedOffset) {
        this.system = system;
        this.nanos = nanos;
        this.systemTrust = systemTrust;
        if (savedOffset != 0 && systemTrust != Trust.NTP) {
            setting = new Setting(system.getAsLong() + savedOffset, nanos.getAsLong(), savedOffset, false);
        }
    }

    long now() {
        Setting set = setting;
        return set == null
                ? system.getAsLong()
                : set.wall + TimeUnit.NANOSECONDS.toMillis(nanos.getAsLong() - set.atNs);
    }

    Trust trust() {
        Setting set = setting;
        return set != null && set.isFromThisRun ? Trust.OPERATOR : systemTrust;
    }

    long offset() {
        Setting set = setting;
        return set == null ? 0 : set.offset;
    }

    void set(long wall) {
        setting = new Setting(wall, nanos.getAsLong(), wall - system.getAsLong(), true);
    }

    /** Trust lasts: a clock that has been right drifts by seconds a day at most. Network time ends an operator's. */
    void learn(Supplier<Trust> examination) {
        if (systemTrust == Trust.NTP) {
            return;
        }
        Trust found = examination.get();
        if (found == Trust.NTP) {
            setting = null;
        }
        if (found != Trust.NONE) {
            systemTrust = found;
        }
    }
}
