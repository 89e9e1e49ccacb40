package pilogic.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/** The queue of changes that other threads want made between two scans. The scan takes no lock on it. */
final class CommandQueue {
    static final int CAPACITY = 256;
    static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(5);

    /** A change, made on the scan thread. */
    interface Change {
        /** Returns false, having changed nothing, to wait for the next scan. */
        boolean applyTo(Scan scan);
    }

    private enum Stage {
        WAITING,
        TAKEN,
        DONE,
        FAILED,
        WITHDRAWN
    }

    private record Command(Change change, Thread sender, AtomicReference<Stage> stage) {}

    private final Clocks clocks;
    private final Queue<Command> queue = new ConcurrentLinkedQueue<>();
    private final Queue<Command> urgent = new ConcurrentLinkedQueue<>();
    private final List<Command> taken = new ArrayList<>(CAPACITY);

    CommandQueue(Clocks clocks) {
        this.clocks = clocks;
    }

    /** Returns once a scan has applied the change and shown the result. */
    void submit(Change change) {
        await(enqueue(change, queue));
    }

    /** As {@link #submit}, ahead of all that wait, and in a scan of its own. */
    void submitUrgently(Change change, Runnable wakeScan) {
        Command command = enqueue(change, urgent);
        wakeScan.run();
        await(command);
    }

    boolean areWaiting() {
        return !queue.isEmpty() || areUrgent();
    }

    boolean areUrgent() {
        return !urgent.isEmpty();
    }

    /** Applies changes in order, up to the first that must wait. */
    void applyTo(Scan scan) {
        apply(urgent, scan);
        apply(queue, scan);
    }

    /** Lets the senders of the applied changes go on. */
    void answer() {
        for (int i = 0; i < taken.size(); i++) {
            taken.get(i).stage.compareAndSet(Stage.TAKEN, Stage.DONE);
            LockSupport.unpark(taken.get(i).sender);
        }
        taken.clear();
    }

    private static Command enqueue(Change change, Queue<Command> line) {
        Command command = new Command(change, Thread.currentThread(), new AtomicReference<>(Stage.WAITING));
        line.add(command);
        return command;
    }

    private void await(Command command) {
        boolean wasInterrupted = false;
        long giveUpNs = clocks.nanos() + PATIENCE_NS;
        try {
            for (Stage stage = command.stage.get(); stage != Stage.DONE; stage = command.stage.get()) {
                wasInterrupted |= Thread.interrupted();
                boolean isLate = wasInterrupted || clocks.nanos() - giveUpNs > 0;
                if (stage == Stage.FAILED) {
                    throw new BusyException("the scan failed while it made the change");
                } else if (isLate && command.stage.compareAndSet(Stage.WAITING, Stage.WITHDRAWN)) {
                    queue.remove(command);
                    urgent.remove(command);
                    throw new BusyException("no scan took the change in time, so it was not made");
                } else if (clocks.nanos() - giveUpNs > PATIENCE_NS) {
                    throw new BusyException("the scan stalled while it made the change");
                }
                LockSupport.parkNanos(PATIENCE_NS / 10);
            }
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void apply(Queue<Command> line, Scan scan) {
        for (Command next = line.peek(); next != null && taken.size() < CAPACITY; next = line.peek()) {
            if (next.stage.compareAndSet(Stage.WAITING, Stage.TAKEN)) {
                taken.add(next);
                if (!tried(next, scan)) {
                    taken.remove(taken.size() - 1);
                    next.stage.set(Stage.WAITING);
                    return;
                }
            }
            line.remove(next);
        }
    }

    private static boolean tried(Command command, Scan scan) {
        try {
            return command.change.applyTo(scan);
        } catch (RuntimeException | StackOverflowError failure) {
            command.stage.set(Stage.FAILED);
            throw failure;
        }
    }
}
