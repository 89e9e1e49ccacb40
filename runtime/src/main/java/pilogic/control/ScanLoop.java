package pilogic.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import pilogic.hal.Kernel;

/** The scan thread. It sleeps to absolute deadlines, and after an overrun skips ahead. */
final class ScanLoop {
    /** However long the cycle, the thread shows this often that it lives. */
    private static final long LONGEST_SLEEP_NS = TimeUnit.MILLISECONDS.toNanos(100);

    /** A command that would wait for longer than this gets a scan of its own. */
    private static final long LONGEST_WAIT_NS = TimeUnit.SECONDS.toNanos(1);

    /** A thread that is back this much later than it meant to be has stalled. */
    private static final long STALL_NS = TimeUnit.SECONDS.toNanos(1);

    private final Scan scan;
    private final CommandQueue commands;
    private final FaultLog faults;
    private final Clocks clocks;
    private final Meter duration = new Meter();
    private final Meter lateness = new Meter();
    private final AtomicLong expectedNs = new AtomicLong();
    private final AtomicLong stallNoted = new AtomicLong();
    private final AtomicLong overruns = new AtomicLong();
    private final CountDownLatch started = new CountDownLatch(1);
    private final Thread thread = new Thread(this::run, "scan");
    private volatile int kernelId;
    private volatile boolean isStopped;

    ScanLoop(Scan scan, CommandQueue commands, FaultLog faults, Clocks clocks) {
        this.faults = faults;
        this.clocks = clocks;
        this.scan = scan;
        this.commands = commands;
    }

    /** Returns after the first pass. */
    void start() throws InterruptedException {
        thread.setDaemon(true);
        thread.start();
        started.await(5, TimeUnit.SECONDS);
    }

    void setPriority(int priority) throws IOException {
        if (kernelId == 0) {
            throw new IOException("this system is not Linux");
        }
        Kernel.setRealTimePriority(kernelId, priority);
    }

    /**
     * Whether the thread is overdue, which counts as a fault once. The supervisor asks, and so does the thread itself
     * when it wakes, since a pause of the whole process stops them both.
     */
    boolean noteStall() {
        long nowNs = clocks.nanos();
        long expected = expectedNs.get();
        boolean isStalled = !isStopped && started.getCount() == 0 && nowNs - expected > STALL_NS;
        if (isStalled) {
            // One at a time, so that the scan cannot go on before the supervisor has made the outputs safe.
            synchronized (stallNoted) {
                if (stallNoted.getAndSet(expected) != expected) {
                    faults.raise("the scan stalled for over a second", null);
                }
            }
        }
        return isStalled;
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    Status.Timing timing(long faults) {
        return new Status.Timing(
                scan.shown().cycleMillis, overruns.get(), faults, duration.spread(), lateness.spread());
    }

    void stop() {
        isStopped = true;
        wake();
    }

    void join() {
        try {
            thread.join(1000);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        kernelId = findKernelId();
        long originNs = clocks.nanos();
        long deadlineNs = originNs;
        while (!isStopped) {
            deadlineNs = pass(originNs, deadlineNs);
        }
    }

    /**
     * Sleeps, scans if it is time, and returns the next deadline. It is a method of its own because the JIT compiles
     * one after 200 calls, but a loop only after 60,000 rounds.
     */
    private long pass(long originNs, long deadlineNs) {
        long earlyNs = deadlineNs - clocks.nanos();
        if (!isDue(earlyNs)) {
            clocks.sleep(Math.min(earlyNs, LONGEST_SLEEP_NS));
        }
        noteStall();
        long nowNs = clocks.nanos();
        expectedNs.lazySet(nowNs + LONGEST_SLEEP_NS);
        if (!isDue(deadlineNs - nowNs) || isStopped) {
            return deadlineNs;
        }
        scan.run(TimeUnit.NANOSECONDS.toMillis(nowNs - originNs));
        long endedNs = clocks.nanos();
        if (started.getCount() > 0) {
            // The first pass loads classes, and may take its time.
            expectedNs.set(endedNs + LONGEST_SLEEP_NS);
            started.countDown();
        }
        return account(deadlineNs, nowNs, endedNs);
    }

    private boolean isDue(long earlyNs) {
        return earlyNs <= 0 || commands.areUrgent() || (earlyNs > LONGEST_WAIT_NS && commands.areWaiting());
    }

    /** Notes a scan's times, and returns the next deadline. */
    private long account(long deadlineNs, long beganNs, long endedNs) {
        long cycleNs = TimeUnit.MILLISECONDS.toNanos(scan.cycleMillis());
        duration.add(endedNs - beganNs);
        if (beganNs - deadlineNs < 0) {
            // The command may have brought a program with a shorter cycle.
            return deadlineNs - (deadlineNs - beganNs) / cycleNs * cycleNs;
        }
        lateness.add(beganNs - deadlineNs);
        long missed = (endedNs - deadlineNs) / cycleNs;
        if (missed > 0) {
            overruns.incrementAndGet();
        }
        return deadlineNs + (missed + 1) * cycleNs;
    }

    private static int findKernelId() {
        try {
            return Integer.parseInt(Files.readSymbolicLink(Path.of("/proc/thread-self"))
                    .getFileName()
                    .toString());
        } catch (IOException notLinux) {
            return 0;
        }
    }
}
