package pilogic.blocks;

import pilogic.hal.Internal;

/** Remembers a pin from scan to scan. Ask it exactly once in every scan, also during a reset. */
@Internal
public final class Edge extends Cell {
    private final Cell pin;

    private Edge(Cell pin) {
        this.pin = pin;
    }

    public static Edge of(Wiring wiring, String pin) {
        return wiring.state("last-" + pin, Kind.BIT, new Edge(wiring.pin(pin)));
    }

    public boolean rose() {
        long now = pin.get();
        boolean rose = now > get();
        set(now);
        return rose;
    }

    /** As {@link #rose()}, but counts every edge where the board has counted them between scans. */
    public long rises(Cell counted) {
        long seen = rose() ? 1 : 0;
        return counted.get() < 0 ? seen : counted.get();
    }

    public boolean isHigh() {
        return pin.isOn();
    }

    public LogicTerm rose(Logic logic) {
        LogicTerm rose = logic.get(pin).and(logic.get(this).not());
        logic.set(this, logic.get(pin));
        return rose;
    }

    public LogicTerm rises(Logic logic, Cell counted) {
        return logic.get(counted).below(LogicTerm.of(0)).choose(rose(logic), logic.get(counted));
    }

    public LogicTerm isHigh(Logic logic) {
        return logic.get(pin);
    }
}
