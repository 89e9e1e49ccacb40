package pilogic.blocks.timers;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

class OnOffDelay extends Block {
    static final BlockType TYPE = new Description(Family.TIMERS, "on-off-delay", "On/off-delay")
            .behaviour(
                    "Q follows `trg` once that has held its new value without a break: for `th` to 1, for `tl` to 0.")
            .pin("trg", "The signal to delay")
            .parameter("th", Kind.TIME, "The delay for switching on")
            .parameter("tl", Kind.TIME, "The delay for switching off")
            .timed()
            .takes(12, 3)
            .example("trg: I1, th: 2s, tl: 3s", "I1 _#_####_##_____")
            .build(wiring -> new OnOffDelay(wiring, "trg"));

    private final Cell in;
    private final Cell th;
    private final Cell tl;
    private final Timer timer;
    private final Cell q;

    OnOffDelay(Wiring wiring, String pin) {
        in = wiring.pin(pin);
        th = wiring.parameter("th");
        tl = wiring.parameter("tl");
        q = wiring.value("q");
        timer = Timer.shown(wiring, this::delay);
    }

    @Override
    public final void evaluate(long elapsed) {
        if (in.get() == q.get()) {
            if (timer.isRunning()) {
                timer.clear();
            }
            return;
        }
        if (!timer.isRunning()) {
            timer.clear();
            beginDelay();
        }
        if (timer.runTo(delay(), elapsed)) {
            q.set(in.get());
        }
    }

    /** How long the next change of Q has to wait. */
    long delay() {
        return q.isOn() ? tl.get() : th.get();
    }

    void beginDelay() {}

    @Override
    public final void express(Logic logic) {
        logic.when(
                logic.get(in).equalTo(logic.get(q)),
                () -> logic.when(timer.isRunning(logic), () -> timer.clear(logic)),
                () -> {
                    logic.when(timer.isRunning(logic).not(), () -> timer.clear(logic));
                    logic.when(timer.runTo(logic, delay(logic)), () -> logic.set(q, logic.get(in)));
                });
        timer.showRemaining(logic, delay(logic));
    }

    LogicTerm delay(Logic logic) {
        return logic.get(q).choose(logic.get(tl), logic.get(th));
    }

    @Override
    public long quietFor() {
        return timer.until(delay());
    }
}
