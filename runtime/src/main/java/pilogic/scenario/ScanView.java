package pilogic.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import pilogic.engine.Signal;

/** A simulation as a scenario sees it after a scan, with the totals that it asks about. */
final class ScanView {
    final Simulation simulation;
    private final Map<CheckedValue, Total> byValue = new HashMap<>();
    private final Total[] totals;
    private long now;

    private static final class Total {
        final CheckedValue bit;
        boolean isOn;
        long starts;
        long onSince;
        long onBefore;

        Total(CheckedValue bit) {
            this.bit = bit;
        }

        void note(long time, boolean on) {
            if (on && !isOn) {
                starts++;
                onSince = time;
            } else if (isOn && !on) {
                onBefore += time - onSince;
            }
            isOn = on;
        }
    }

    ScanView(Simulation simulation, Stream<CheckedValue> checkedValues) {
        this.simulation = simulation;
        checkedValues
                .filter(checked -> checked.measure() != CheckedValue.Measure.VALUE)
                .forEach(checked -> byValue.put(checked, new Total(checked.measuring(CheckedValue.Measure.VALUE))));
        totals = byValue.values().toArray(Total[]::new);
    }

    void noteScan(long time) {
        now = time;
        for (Total total : totals) {
            total.note(time, read(total.bit) != 0);
        }
    }

    /** Without power, nothing of the program is on. */
    void notePlantScan(long time) {
        for (Total total : totals) {
            if (total.bit.isOfPlant()) {
                total.note(time, read(total.bit) != 0);
            }
        }
    }

    void notePowerCut() {
        for (Total total : totals) {
            if (!total.bit.isOfPlant() && total.bit.signal().role() != Signal.Role.INPUT) {
                total.note(now, false);
            }
        }
    }

    void resetTotals() {
        for (Total total : totals) {
            total.starts = 0;
            total.onBefore = 0;
            total.onSince = now;
        }
    }

    long read(CheckedValue checked) {
        if (checked.measure() == CheckedValue.Measure.VALUE) {
            return checked.isOfPlant() ? simulation.getOfPlant(checked.signal()) : simulation.get(checked.signal());
        }
        Total total = totalOf(checked);
        return checked.measure() == CheckedValue.Measure.STARTS
                ? total.starts
                : total.onBefore + (total.isOn ? now - total.onSince : 0);
    }

    /** Once the simulation is quiet: whether this number runs on meanwhile. */
    boolean drifts(CheckedValue checked) {
        return switch (checked.measure()) {
            case VALUE -> simulation.drifts(checked.signal(), checked.isOfPlant());
            case STARTS -> false;
            case ON_TIME -> totalOf(checked).isOn;
        };
    }

    private Total totalOf(CheckedValue checked) {
        return Objects.requireNonNull(byValue.get(checked));
    }
}
