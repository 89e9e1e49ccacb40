package pilogic.recorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pilogic.history.SignalSpan;

/** Collects a signal's changes, at most three for each step of time, so that no spike is lost. */
final class Thinner {
    final List<Long> times = new ArrayList<>();
    final List<@Nullable Long> values = new ArrayList<>();

    private final long step;
    private boolean isOpen;
    private long lowTime;
    private long low;
    private long highTime;
    private long high;
    private long lastTime;
    private long last;

    Thinner(long step) {
        this.step = step;
    }

    void add(long time, long value) {
        if (times.isEmpty()) {
            keep(time, value);
        } else if (value != last) {
            if (isOpen && time / step != lastTime / step) {
                finished();
            }
            if (!isOpen || value < low) {
                lowTime = time;
                low = value;
            }
            if (!isOpen || value > high) {
                highTime = time;
                high = value;
            }
            isOpen = true;
            lastTime = time;
        }
        last = value;
    }

    /** Adds what has been thinned before, so that only the span in which its extremes lie is known. */
    void add(SignalSpan span) {
        long before = times.isEmpty() ? span.last() : last;
        boolean risesFirst = before == span.low() || (before != span.high() && span.last() == span.low());
        long[] order = {risesFirst ? span.high() : span.low(), risesFirst ? span.low() : span.high(), span.last()};
        boolean isEnd = order[1] == order[2];
        long[] at = {span.start(), isEnd ? span.end() : (span.start() + span.end()) / 2, span.end()};
        for (int i = 0; i < order.length; i++) {
            if (times.isEmpty() || order[i] != last) {
                keep(at[i], order[i]);
                last = order[i];
            }
        }
    }

    Thinner finished() {
        if (isOpen) {
            Map<Long, Long> points = new TreeMap<>();
            points.put(lowTime, low);
            points.put(highTime, high);
            points.put(lastTime, last);
            points.forEach(this::keep);
        }
        isOpen = false;
        return this;
    }

    private void keep(long time, long value) {
        times.add(time);
        values.add(value == Csv.MISSING ? null : value);
    }
}
