package pilogic.pass;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import pilogic.boards.Io;
import pilogic.hal.Internal;

/**
 * What a controller does in each cycle, in real and in virtual time: {@link #read} the inputs, {@link #evaluate}, {@link #write}. It
 * knows RUN, STOP, halts and forces, and has no thread or clock. Once built, it allocates nothing.
 */
@Internal
public final class Pass {
    private final JournaledEngine engine;
    private final Forces forces;
    private final BooleanSupplier mustStaySafe;
    private Io io;
    private Terminals terminals;
    private PreparedEngine prepared;
    private boolean isRunning;

    /** Why it stopped by itself; empty if it did not. Outputs then stay safe, whatever on-stop says. */
    private String halt = "";

    private boolean hasRested;
    private boolean restsOnce;
    private boolean hasHeld;
    private long lastMillis;
    private long pausedUntilMillis;

    /**
     * @param keys sees the inputs just read, and may hide some from the program
     * @param mustStaySafe whether another thread has called for safe outputs while they were being let go
     */
    public Pass(
            Io io,
            JournaledEngine engine,
            PreparedEngine first,
            boolean isRunning,
            Consumer<int[]> keys,
            BooleanSupplier mustStaySafe) {
        this.io = io;
        this.engine = engine;
        this.isRunning = isRunning;
        this.mustStaySafe = mustStaySafe;
        prepared = first;
        forces = new Forces(engine);
        terminals = new Terminals(io, engine, forces, keys);
        engine.begin(first);
    }

    /** The indexes of Q, AQ, NQ and NAQ. */
    public static int[] outputs() {
        return Terminals.OUTPUTS.clone();
    }

    public void read() {
        terminals.read();
    }

    /** Runs the program, or what takes its place. The first time is a monotonic one. */
    public void evaluate(long nowMillis, long wall) {
        if (io.demand() == Io.Demand.STOP && isRunning) {
            halt("an input with on-fault: stop has failed");
        }
        scanOrRest(nowMillis, wall);
    }

    public void write() {
        terminals.write();
        showMode();
    }

    /** As {@link #write}, with another value for one output. Interlocks and safe levels still come first. */
    public void writeWith(int index, int value) {
        terminals.writeWith(index, value);
        showMode();
    }

    /** Any thread: prepares a {@link #rewire}. */
    public Terminals terminalsOf(Io other, Consumer<int[]> keys) {
        return new Terminals(other, engine, forces, keys);
    }

    /** Goes on with other terminals. Nothing of the old ones' readings is left. */
    public void rewire(Terminals others) {
        terminals.forget();
        terminals = others;
        io = others.io;
    }

    /** What the output terminals were last given, by connector index. Only for reading. */
    public int[] driven() {
        return terminals.driven;
    }

    public Forces forces() {
        return forces;
    }

    public boolean isRunning() {
        return isRunning;
    }

    public String halt() {
        return halt;
    }

    public void start() {
        isRunning = true;
        halt = "";
        io.forgive();
        wake();
    }

    public void stop() {
        isRunning = false;
    }

    /** Stops, with safe outputs. Given no reason, it ends a halt and stays in STOP. */
    public void halt(String reason) {
        isRunning = false;
        halt = reason;
    }

    /** Keeps the outputs safe until then, and makes the next scan a first scan. */
    public void pauseUntil(long millis) {
        pausedUntilMillis = millis;
        hasRested = true;
    }

    /**
     * Goes on with another program, whose engine has been given its state.
     *
     * @param restarts whether this pass is as in STOP and the next a first scan. The mode stays what it is
     */
    public void swap(PreparedEngine next, boolean restarts) {
        prepared = next;
        restsOnce = restarts;
        engine.begin(next);
    }

    private void showMode() {
        boolean isFaulty = io.isLatched() || io.demand() != Io.Demand.NONE;
        io.show(isFaulty ? Io.Led.FAULT : isRunning ? Io.Led.RUN : Io.Led.STOP);
    }

    private void scanOrRest(long nowMillis, long wall) {
        boolean isHeld = !halt.isEmpty() || nowMillis < pausedUntilMillis;
        holdSafe(isHeld);
        boolean runs = isRunning && !isHeld && !restsOnce;
        restsOnce = false;
        if (runs && !io.isReady()) {
            engine.exchangeMemory();
            forces.lay();
            return;
        }
        long elapsed = nowMillis - lastMillis;
        lastMillis = nowMillis;
        if (runs) {
            wake();
            forces.lay();
            engine.scan(elapsed, wall);
            forces.mend();
            forces.keepOutOf(prepared.keptSlots);
            terminals.askForProgram();
            return;
        }
        hasRested = true;
        forces.lay();
        engine.rest(elapsed, wall);
        if (isHeld) {
            terminals.askForSafe();
        } else {
            terminals.askForStop(prepared.hasStopValue);
        }
        forces.mend();
    }

    /** After STOP or a fault, the next scan is a first scan. */
    private void wake() {
        if (hasRested) {
            hasRested = false;
            forces.lift();
            engine.restart();
        }
    }

    private void holdSafe(boolean isHeld) {
        if (isHeld && !io.isLatched()) {
            io.driveSafe();
        } else if (!isHeld && io.isLatched() && hasHeld) {
            io.release();
            if (mustStaySafe.getAsBoolean()) {
                io.driveSafe();
            }
        }
        hasHeld = isHeld;
    }
}
