package pilogic.panel;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.text.Programs;

/** An engine behind a panel, in virtual time. */
final class Rig implements Actions {
    final Panel panel = new Panel(this);
    final Engine engine;
    final List<String> changes = new ArrayList<>();
    boolean isRunning = true;
    long wall = Instant.parse("2027-01-04T09:30:00Z").toEpochMilli();

    Rig(String program) {
        engine = new Engine(Programs.read("test.yaml", program), ZoneOffset.UTC);
        engine.scan(0, wall);
    }

    @Override
    public void set(String name, String value) {
        Signal signal = engine.layout().writing(name);
        engine.layout().checkChange(Map.of(signal, signal.parse(value)), engine);
        engine.set(signal.slot(), signal.parse(value));
        changes.add(name + "=" + value);
    }

    @Override
    public void reverse(String name, String value) {
        Signal signal = engine.layout().writing(name);
        engine.set(signal.slot(), signal.parse(value));
        changes.add(name + "=" + value);
    }

    @Override
    public void setRunning(boolean shallRun) {
        isRunning = shallRun;
    }

    @Override
    public void setClock(long newWall) {
        wall = newWall;
    }

    Rig with(String name, String value) {
        set(name, value);
        changes.clear();
        return after(10);
    }

    Rig after(long millis) {
        wall += millis;
        engine.scan(millis, wall);
        return this;
    }

    /** Presses keys that are separated by spaces, with a scan after each. */
    Rig press(String keys) {
        for (String key : keys.split(" ", -1)) {
            panel.press(Key.parse(key), now());
            after(10);
        }
        return this;
    }

    Moment now() {
        return new Moment(engine, isRunning, wall, ZoneOffset.UTC);
    }

    String text() {
        return panel.text(now());
    }

    Screen screen(int columns, int rows) {
        return panel.screen(now(), columns, rows);
    }
}
