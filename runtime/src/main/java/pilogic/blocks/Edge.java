package pilogic.blocks;

/** Remembers a pin from scan to scan. Ask it exactly once in every scan, also during a reset. */
final class Edge extends Cell {
    private final Cell pin;

    private Edge(Cell pin) {
        this.pin = pin;
    }

    static Edge of(Wiring wiring, String pin) {
        return wiring.state("last-" + pin, Kind.BIT, new Edge(wiring.pin(pin)));
    }

    boolean rose() {
        long now = pin.get();
        boolean rose = now > get();
        set(now);
        return rose;
    }

    /** As {@link #rose()}, but counts every edge where the board has counted them between scans. */
    long rises(Cell counted) {
        long seen = rose() ? 1 : 0;
        return counted.get() < 0 ? seen : counted.get();
    }

    boolean isHigh() {
        return pin.isOn();
    }

    Term rose(Logic logic) {
        Term rose = logic.get(pin).and(logic.get(this).not());
        logic.set(this, logic.get(pin));
        return rose;
    }

    Term rises(Logic logic, Cell counted) {
        return logic.get(counted).below(Term.of(0)).choose(rose(logic), logic.get(counted));
    }

    Term isHigh(Logic logic) {
        return logic.get(pin);
    }
}
