package pilogic.history;

import java.util.function.Consumer;
import pilogic.hal.Internal;

/** Joins the spans that begin within one step of time. It never joins across a gap. */
@Internal
public final class Merger {
    private final long step;
    private final long phase;
    private final Consumer<SignalSpan> sink;
    private boolean isOpen;
    private long start;
    private long end;
    private long low;
    private long high;
    private double area;
    private long last;
    private long rises;

    /** @param phase what must be added to a time to make steps begin at round times of the clock */
    public Merger(long step, long phase, Consumer<SignalSpan> sink) {
        this.step = step;
        this.phase = phase;
        this.sink = sink;
    }

    public void add(SignalSpan span) {
        add(span.start(), span.last());
        if (isOpen) {
            end = span.end();
            low = Math.min(low, span.low());
            high = Math.max(high, span.high());
            area += span.area();
            rises += span.rises();
        }
    }

    /** A single change. It makes no garbage, since noise comes in every scan. */
    void add(long time, long value) {
        if (value == SignalSpan.MISSING) {
            flush();
            sink.accept(SignalSpan.change(time, value));
            return;
        }
        if (isOpen && Math.floorDiv(time + phase, step) == Math.floorDiv(start + phase, step)) {
            area += (double) last * (time - end);
            low = Math.min(low, value);
            high = Math.max(high, value);
        } else {
            flush();
            isOpen = true;
            start = time;
            low = value;
            high = value;
            area = 0;
            rises = 0;
        }
        end = time;
        last = value;
    }

    public void flush() {
        if (isOpen) {
            isOpen = false;
            sink.accept(new SignalSpan(start, end, low, high, area, last, rises));
        }
    }
}
