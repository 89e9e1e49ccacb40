package pilogic.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import pilogic.engine.Signal;

/** A simulation as a scenario sees it after a scan, with the totals that it asks about. */
final class View {
    final Simulation simulation;
    private final Map<Probe, Total> byProbe = new HashMap<>();
    private final Total[] totals;
    private long now;

    private static final class Total {
        final Probe bit;
        boolean isOn;
        long starts;
        long onSince;
        long onBefore;

        Total(Probe bit) {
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

    View(Simulation simulation, Stream<Probe> probes) {
        this.simulation = simulation;
        probes.filter(probe -> probe.measure() != Probe.Measure.VALUE)
                .forEach(probe -> byProbe.put(probe, new Total(probe.measuring(Probe.Measure.VALUE))));
        totals = byProbe.values().toArray(Total[]::new);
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

    long read(Probe probe) {
        if (probe.measure() == Probe.Measure.VALUE) {
            return probe.isOfPlant() ? simulation.getOfPlant(probe.signal()) : simulation.get(probe.signal());
        }
        Total total = totalOf(probe);
        return probe.measure() == Probe.Measure.STARTS
                ? total.starts
                : total.onBefore + (total.isOn ? now - total.onSince : 0);
    }

    /** Once the simulation is quiet: whether this number runs on meanwhile. */
    boolean drifts(Probe probe) {
        return switch (probe.measure()) {
            case VALUE -> simulation.drifts(probe.signal(), probe.isOfPlant());
            case STARTS -> false;
            case ON_TIME -> totalOf(probe).isOn;
        };
    }

    private Total totalOf(Probe probe) {
        return Objects.requireNonNull(byProbe.get(probe));
    }
}
