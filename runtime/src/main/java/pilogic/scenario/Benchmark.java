package pilogic.scenario;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.program.Program;

/** Scans a program back to back under a {@link Stimulus}, whose own small cost is included. */
public final class Benchmark {
    private static final int ROUNDS = 15;
    private static final int MOST_WARM_UPS = 10;
    private static final long START = Instant.parse("2027-01-04T00:00:00Z").toEpochMilli();

    /**
     * @param nsPerScan the thread's processor time in the median round, which leaves out waiting for a core
     * @param bytesPerScan what the median round allocated
     */
    public record Result(double nsPerScan, double fastestNsPerScan, double bytesPerScan, long scans) {}

    private final Engine engine;
    private final long cycle;
    private final Stimulus stimulus = new Stimulus(1);
    private long wall = START;

    public Benchmark(Program program) {
        engine = Engine.of(program, ZoneOffset.UTC);
        engine.prepareForLongRun();
        cycle = program.cycle();
    }

    /** Runs so many scans and folds every block's output in each into one number, to compare implementations by. */
    public long checksum(int scans) {
        int[] outputs = engine.layout().parts().stream()
                .flatMap(part -> part.values().stream().limit(1))
                .mapToInt(Signal::slot)
                .toArray();
        int sum = 0;
        for (int i = 0; i < scans; i++) {
            scan(1);
            for (int slot : outputs) {
                sum = 31 * sum + (int) engine.get(slot);
            }
        }
        return Integer.toUnsignedLong(sum);
    }

    /** Takes about so many milliseconds, a third of them to warm up, and longer where the JIT is slow. */
    public Result measure(long millis) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // A controller's first collection packs the engine's cells together. Nothing here would ever cause one.
        System.gc();
        long scans = warmUp(millis * 1_000_000 / 6) * 4 / ROUNDS + 1;
        double[] nanos = new double[ROUNDS];
        double[] bytes = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            long began = threads.getCurrentThreadCpuTime();
            scan(scans);
            nanos[round] = (double) (threads.getCurrentThreadCpuTime() - began) / (double) scans;
            bytes[round] = (double) (threads.getCurrentThreadAllocatedBytes() - allocated) / (double) scans;
        }
        Arrays.sort(nanos);
        Arrays.sort(bytes);
        return new Result(nanos[ROUNDS / 2], nanos[0], bytes[ROUNDS / 2], scans * ROUNDS);
    }

    /** Scans for spells of this length until the JIT has rested through one. Returns how many scans that one took. */
    private long warmUp(long nanos) {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        long scans = scanFor(nanos);
        long compiling = -1;
        for (int i = 0; i < MOST_WARM_UPS && jit != null && jit.getTotalCompilationTime() != compiling; i++) {
            compiling = jit.getTotalCompilationTime();
            scans = scanFor(nanos);
        }
        return scans;
    }

    private long scanFor(long nanos) {
        long began = System.nanoTime();
        long scans = 0;
        for (; System.nanoTime() - began < nanos; scans += 100) {
            scan(100);
        }
        return scans;
    }

    private void scan(long count) {
        for (long i = 0; i < count; i++) {
            stimulus.change(engine);
            engine.scan(cycle, wall);
            wall += cycle;
        }
    }
}
