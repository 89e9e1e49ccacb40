package pilogic.blocks.analog;

import pilogic.blocks.Arithmetic;
import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Drifting;
import pilogic.blocks.Kind;
import pilogic.blocks.Preset;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class Integrator extends Block {
    static final BlockType TYPE = new Description(Family.ANALOG, "integrator", "Integrator")
            .behaviour("""
`aq` moves by `ax` in each time `t`, and by `rise` more while `up` is 1 and `fall` less while `down` is 1. \
It stops at `min` and `max`. It is meant for simulated machines.""")
            .pin("up", "Adds `rise` to the rate")
            .pin("down", "Takes `fall` from the rate")
            .pin("r", "Sets `aq` to `start`")
            .analogPin("ax", "The rate")
            .parameter("rise", Kind.ANALOG, 0, "The rate that `up` adds")
            .parameter("fall", Kind.ANALOG, 0, "The rate that `down` takes")
            .parameter("t", Kind.time(1, Times.DAY), Times.SECOND, "The time that rates refer to")
            .parameter("min", Kind.ANALOG, 0, "The lowest value")
            .parameter("max", Kind.ANALOG, 1000, "The highest value")
            .parameter("start", Kind.ANALOG, 0, "The value at the beginning and after a reset")
            .requires("min", "max", (min, max) -> min <= max, "'min' must not be above 'max'")
            .analogOutput("The sum, rounded down")
            .oursAlone()
            .example("up: I1, down: I2, rise: 200, fall: 400", "I1 _######_____", "I2 ________##__")
            .build(Integrator::new);

    private final Cell up;
    private final Cell down;
    private final Cell r;
    private final Cell ax;
    private final Cell rise;
    private final Cell fall;
    private final Cell t;
    private final Cell min;
    private final Cell max;
    private final Preset aq;

    /** The rate since the last scan. */
    private final Cell rate;

    /** The part of a count that is left over, times t, so that nothing is rounded away. */
    private final Cell rest;

    private Integrator(Wiring wiring) {
        up = wiring.pin("up");
        down = wiring.pin("down");
        r = wiring.pin("r");
        ax = wiring.pin("ax");
        rise = wiring.parameter("rise");
        fall = wiring.parameter("fall");
        t = wiring.parameter("t");
        min = wiring.parameter("min");
        max = wiring.parameter("max");
        aq = Preset.of(wiring, "aq");
        rate = wiring.state("rate", Kind.WIDE);
        rest = wiring.state("rest", Kind.WIDE, new Drifting());
    }

    @Override
    public void evaluate(long elapsed) {
        aq.begin();
        long gained = Math.min(rest.get(), t.get() - 1) + rate.get() * elapsed;
        if (r.isOn()) {
            aq.reset();
            gained = 0;
        }
        long value = aq.get() + Math.floorDiv(gained, t.get());
        aq.set(Arithmetic.clamp(value, min.get(), max.get()));
        rest.set(value < min.get() || value >= max.get() ? 0 : Math.floorMod(gained, t.get()));
        rate.set(r.isOn() ? 0 : ax.get() + up.get() * rise.get() - down.get() * fall.get());
    }

    @Override
    public long quietFor() {
        long speed = rate.get();
        if (speed > 0 && aq.get() < max.get()) {
            return (t.get() - rest.get() + speed - 1) / speed;
        }
        return speed < 0 && aq.get() > min.get() ? rest.get() / -speed + 1 : FOREVER;
    }
}
