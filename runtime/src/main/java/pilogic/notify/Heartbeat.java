package pilogic.notify;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilogic.boards.yaml.Times;
import pilogic.control.Ticker;
import pilogic.hal.Internal;

/** Calls a URL for as long as scans complete, in STOP too, so that an outside service can notice the silence. */
@Internal
public final class Heartbeat implements AutoCloseable {
    public static final long USUAL_PERIOD = Times.MINUTE;
    private static final Logger LOG = LoggerFactory.getLogger(Heartbeat.class);
    private static final long LOOK_MILLIS = 500;

    private final LongSupplier scans;
    private final SecretUrl address;
    private final long periodNs;
    private final Ticker ticker;
    private long dueNs = System.nanoTime();
    /** The count of scans when the beat fell due; negative before that. */
    private long scansWhenDue = -1;

    private String problem = "";

    public Heartbeat(LongSupplier scans, SecretUrl address, long periodMillis) {
        this.scans = scans;
        this.address = address;
        periodNs = TimeUnit.MILLISECONDS.toNanos(periodMillis);
        ticker = Ticker.start("heartbeat", Math.min(LOOK_MILLIS, periodMillis / 4), this::look);
    }

    @Override
    public void close() {
        ticker.close();
    }

    private void look() {
        long nowNs = System.nanoTime();
        if (nowNs - dueNs < 0) {
            return;
        } else if (scansWhenDue < 0 || scans.getAsLong() == scansWhenDue) {
            scansWhenDue = scansWhenDue < 0 ? scans.getAsLong() : scansWhenDue;
            return;
        }
        scansWhenDue = -1;
        dueNs = (nowNs - dueNs < periodNs ? dueNs : nowNs) + periodNs;
        AttemptResult answer = Http.request(address, Map.of(), new byte[0]);
        String now = answer.isTaken() ? "" : answer.text();
        if (!now.isEmpty() && !now.equals(problem)) {
            LOG.warn("The heartbeat does not reach {}: {}. It keeps trying", address, now);
        }
        problem = now;
    }
}
