package pilogic.blocks.timers;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Drifting;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class Sequencer extends Block {
    private static final int STEPS = 8;
    private static final long NO_LIMIT = Times.MAX;

    static final BlockType TYPE = withSteps(new Description(Family.TIMERS, "sequencer", "Sequencer")
                    .pin("trg", "A rise starts the first step, unless one is running")
                    .reset("Ends the sequence, and keeps it from starting")
                    .pin("pause", "While 1, time stands still and no step's bit is on")
                    .pin("next", "A rise ends the running step"))
            .behaviour("""
        Runs up to eight steps, one after the other. Step 1 has the bit `s1`, which others read as `B1.s1`. It
        ends when its time `t1` is over or its condition `c1` is 1, whichever comes first. A step is skipped,
        and its bit never comes on, if its time is 0, if its condition is met already, or if it has neither.
        Q is 1 from the first step to the end of the last. For more steps, start another sequencer with
        `done`.""")
            .parameter("repeat", Kind.BIT, 0, "The first step follows the last, for as long as `trg` is 1")
            .value("step", Kind.number(0, STEPS), "The running step, or 0")
            .main()
            .value("done", Kind.BIT, "1 for one scan after the last step")
            .value("ta", Kind.TIME, "The time that the step has run")
            .revealingValue("remaining", Kind.TIME, "The time left in the step")
            .oursAlone()
            .example("trg: I1, c4: I2, t1: 2s, t2: 0, t3: 3s", "I1 _#__________", "I2 _________#__")
            .build(Sequencer::new);

    private final Edge trg;
    private final Cell r;
    private final Cell pause;
    private final Edge next;
    private final Cell repeat;
    private final Cell[] conditions = new Cell[STEPS];
    private final Cell[] times = new Cell[STEPS];
    private final Cell[] bits = new Cell[STEPS];
    private final Cell wasPaused;
    private final Cell step;
    private final Cell done;
    private final Cell ta;
    private final Cell q;

    private Sequencer(Wiring wiring) {
        trg = Edge.of(wiring, "trg");
        r = wiring.pin("r");
        pause = wiring.pin("pause");
        next = Edge.of(wiring, "next");
        repeat = wiring.parameter("repeat");
        for (int i = 0; i < STEPS; i++) {
            int number = i + 1;
            conditions[i] = wiring.pin("c" + number);
            times[i] = wiring.has("t" + number)
                    ? wiring.parameter("t" + number)
                    : fixed(wiring.has("c" + number) ? NO_LIMIT : 0);
            bits[i] = wiring.value("s" + number);
        }
        wasPaused = wiring.state("last-pause", Kind.BIT);
        step = wiring.value("step");
        done = wiring.value("done");
        ta = wiring.value("ta", new Drifting());
        q = wiring.value("q");
        wiring.derived("remaining", () -> !step.isOn() || time() == NO_LIMIT ? 0 : Math.max(0, time() - ta.get()));
    }

    private static Description withSteps(Description block) {
        for (int number = 1; number <= STEPS; number++) {
            block.pin("c" + number, "Ends step " + number)
                    .optional("t" + number, Kind.TIME, "The time of step " + number)
                    .value("s" + number, Kind.BIT, "Step " + number + " is running");
        }
        return block;
    }

    @Override
    public void evaluate(long elapsed) {
        boolean starts = trg.rose();
        boolean skips = next.rose();
        done.set(false);
        if (r.isOn()) {
            step.set(0);
            ta.set(0);
        } else if (step.isOn()) {
            ta.add(wasPaused.isOn() ? 0 : elapsed);
            advance(skips);
        } else if (starts) {
            step.set(1);
            advance(false);
        }
        wasPaused.set(pause.get());
        q.set(step.isOn());
        for (int i = 0; i < STEPS; i++) {
            bits[i].set(step.get() == i + 1 && !pause.isOn());
        }
    }

    @Override
    public long quietFor() {
        if (!step.isOn()) {
            return FOREVER;
        }
        // One that repeats in every scan looks settled, but starts its time anew in each.
        return done.isOn() ? 0 : pause.isOn() ? FOREVER : time() - ta.get();
    }

    /** Past every step that is over, and at most once round. */
    private void advance(boolean skips) {
        boolean hasRepeated = false;
        for (boolean isOver = skips || isOver(); isOver; isOver = step.isOn() && isOver()) {
            ta.set(0);
            step.add(1);
            if (step.get() > STEPS) {
                done.set(true);
                step.set(repeat.isOn() && trg.isHigh() && !hasRepeated ? 1 : 0);
                hasRepeated = true;
            }
        }
    }

    private boolean isOver() {
        return ta.get() >= time() || (conditions[(int) step.get() - 1].isOn() && !pause.isOn());
    }

    private long time() {
        return times[(int) step.get() - 1].get();
    }

    private static Cell fixed(long value) {
        Cell cell = new Cell();
        cell.set(value);
        return cell;
    }

    @Override
    public void express(Logic logic) {
        LogicTerm wasRunning = logic.get(step).isOn();
        LogicTerm starts = trg.rose(logic).and(wasRunning.not());
        LogicTerm skips = next.rose(logic).and(wasRunning);
        LogicTerm ran =
                wasRunning.and(logic.get(wasPaused).not()).choose(logic.get(ta).plus(logic.elapsed()), logic.get(ta));
        LogicTerm[] isAt = new LogicTerm[STEPS];
        LogicTerm arrives = LogicTerm.FALSE;
        LogicTerm hasMoved = logic.get(r);
        for (int i = 0; i < STEPS; i++) {
            LogicTerm wasAt = logic.get(step).equalTo(i + 1).or(i == 0 ? starts : LogicTerm.FALSE);
            LogicTerm leaves = wasAt.and(skips.or(isOver(logic, i, ran)));
            LogicTerm passes = arrives.and(isOver(logic, i, LogicTerm.of(0)));
            isAt[i] = wasAt.and(leaves.not()).or(arrives.and(passes.not()));
            hasMoved = hasMoved.or(leaves);
            arrives = leaves.or(passes);
        }
        logic.set(done, arrives.and(logic.get(r).not()));
        logic.set(ta, hasMoved.choose(LogicTerm.of(0), ran));
        logic.set(wasPaused, logic.get(pause));
        show(logic, isAt, arrives.and(logic.get(repeat)).and(trg.isHigh(logic)));
    }

    /** A sequence that repeats comes to the first step that is not over at once. */
    private void show(Logic logic, LogicTerm[] isAt, LogicTerm repeats) {
        LogicTerm arrives = repeats;
        LogicTerm number = LogicTerm.of(0);
        LogicTerm remaining = LogicTerm.of(0);
        for (int i = 0; i < STEPS; i++) {
            LogicTerm passes = arrives.and(isOver(logic, i, LogicTerm.of(0)));
            LogicTerm runs =
                    isAt[i].or(arrives.and(passes.not())).and(logic.get(r).not());
            LogicTerm time = logic.get(times[i]);
            logic.set(bits[i], runs.and(logic.get(pause).not()));
            number = runs.choose(LogicTerm.of(i + 1), number);
            remaining = runs.and(time.equalTo(NO_LIMIT).not()).choose(time.minus(logic.get(ta)), remaining);
            arrives = passes;
        }
        logic.set(step, number);
        logic.set(q, number.isOn());
        logic.derive("remaining", remaining.max(LogicTerm.of(0)));
    }

    private LogicTerm isOver(Logic logic, int index, LogicTerm ran) {
        return ran.atLeast(logic.get(times[index]))
                .or(logic.get(conditions[index]).and(logic.get(pause).not()));
    }
}
