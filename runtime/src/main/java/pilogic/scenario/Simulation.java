package pilogic.scenario;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.engine.Slots;
import pilogic.panel.Actions;
import pilogic.panel.Key;
import pilogic.panel.Moment;
import pilogic.panel.Panel;
import pilogic.panel.Screen;
import pilogic.program.Program;

/**
 * A controller in virtual time: an engine, its display and keys, its mode and its clocks. Time passes only by scans and
 * power cuts. One thread at a time may use it.
 */
public final class Simulation implements Actions {
    private final Engine engine;
    private final long cycle;
    private final Panel panel = new Panel(this);
    private final List<Connector> tapped = new ArrayList<>();
    private boolean isRunning = true;
    private long now;

    /** The wall time at virtual time 0, by the clock as it was last set. */
    private long wallAtStart;

    private long shownWall;

    /** The cycle is in milliseconds, and the start is the wall time of the first scan. */
    public Simulation(Program program, ZoneId zone, long cycle, Instant start) {
        engine = new Engine(program, zone);
        this.cycle = cycle;
        wallAtStart = start.toEpochMilli();
        shownWall = wallAtStart;
    }

    /** For setting inputs before a scan, and reading signals after it. */
    public Engine engine() {
        return engine;
    }

    /** When the next scan will be, in milliseconds since the first. */
    public long now() {
        return now;
    }

    public boolean isRunning() {
        return isRunning;
    }

    /** Runs the scan that is due, or what takes its place in STOP. Allocates nothing. */
    public void scan() {
        shownWall = wallAtStart + now;
        if (isRunning) {
            engine.scan(cycle, shownWall);
        } else {
            engine.rest();
        }
        now += cycle;
        while (!tapped.isEmpty()) {
            engine.set(tapped.remove(tapped.size() - 1).index(), 0);
        }
    }

    /** No scan runs until this long after the last one, and the next is a first scan. The mode stays. */
    public void cutPower(long length) {
        engine.restart();
        now += Math.max(0, (length - 1) / cycle) * cycle;
    }

    /** Makes an operator's change, by the rules that hold for one. */
    @Override
    public void set(String name, String value) {
        change(name, value, false);
    }

    @Override
    public void reverse(String name, String value) {
        change(name, value, true);
    }

    private void change(String name, String value, boolean mayReverse) {
        Signal signal = engine.layout().writing(name);
        long parsed = signal.parse(value);
        engine.layout().checkChange(Map.of(signal, parsed), engine, mayReverse);
        engine.set(signal.slot(), parsed);
    }

    @Override
    public void setRunning(boolean run) {
        if (run && !isRunning) {
            engine.restart();
        }
        isRunning = run;
    }

    /** Makes this the wall time of the next scan. */
    @Override
    public void setClock(long wall) {
        wallAtStart = wall - now;
        shownWall = wall;
        engine.set(Slots.CLOCK_WAS_SET, 1);
    }

    /** From now on the fault bits of these terminals read 1, and all others 0. */
    public void setFaults(Collection<Connector> failing) {
        Arrays.stream(Connector.Kind.values())
                .filter(Connector.Kind::isTerminal)
                .flatMap(kind -> kind.all().stream())
                .forEach(terminal -> engine.set(Slots.fault(terminal), failing.contains(terminal) ? 1 : 0));
    }

    /** Presses a key of the panel. */
    public void press(Key key) {
        panel.press(key, moment());
    }

    /** Makes an input 1 for the next scan alone. */
    public void tap(Connector input) {
        engine.set(input.index(), 1);
        tapped.add(input);
    }

    /** All that the display's present page says. */
    public String display() {
        return panel.text(moment());
    }

    /** What a display of this size shows. */
    public Screen screen(int columns, int rows) {
        return panel.screen(moment(), columns, rows);
    }

    private Moment moment() {
        return new Moment(engine, isRunning, shownWall, engine.zone());
    }
}
