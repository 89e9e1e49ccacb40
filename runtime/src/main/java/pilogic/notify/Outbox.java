package pilogic.notify;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilogic.boards.yaml.Times;

/** What waits for one receiver, and the thread that sends it in order. So no receiver holds up another. */
final class Outbox {
    static final int MAX_WAITING = 100;
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    private static final int MAX_REFUSALS = 5;
    /** With the time that an attempt may take, they begin at most 30 s apart. */
    private static final long EARLY_PAUSE = 15 * Times.SECOND;

    private static final long EARLY_FOR = Times.HOUR;
    private static final long LATE_PAUSE = 2 * Times.MINUTE;

    final Receiver receiver;
    /** Tells it from the others, and holds no secret. */
    final String name;

    private final IntFunction<Notice> apology;
    private final Runnable save;
    private final Deque<Notice> waiting = new ArrayDeque<>();
    private int dropped;
    private int failures;
    private long failingSinceNs;
    private String problem = "";
    private boolean isRoused;
    private boolean isClosed;

    /**
     * @param apology tells of so many that were given up
     * @param save returns once the queue is on disk, or the disk has had its chance
     */
    Outbox(Receiver receiver, String name, AlarmFile.Queue earlier, IntFunction<Notice> apology, Runnable save) {
        this.receiver = receiver;
        this.name = name;
        this.apology = apology;
        this.save = save;
        dropped = earlier.dropped();
        earlier.notices().forEach(this::add);
    }

    void start() {
        Thread thread = new Thread(this::run, "notices");
        thread.setDaemon(true);
        thread.start();
    }

    /** The first may be on its way, so it is the second that makes room. */
    synchronized void add(Notice notice) {
        if (waiting.size() >= MAX_WAITING) {
            Notice first = waiting.removeFirst();
            waiting.removeFirst();
            waiting.addFirst(first);
            dropped++;
        }
        waiting.addLast(notice);
        notifyAll();
    }

    synchronized AlarmFile.Queue queue() {
        return new AlarmFile.Queue(List.copyOf(waiting), dropped);
    }

    /** Why the latest attempt failed; empty if it did not. */
    synchronized String problem() {
        return problem;
    }

    synchronized long failingMillis() {
        return failures == 0 ? 0 : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - failingSinceNs);
    }

    /** Cuts the pause before the next attempt short. */
    synchronized void rouse() {
        isRoused = true;
        notifyAll();
    }

    /** Gives a receiver that works this long to take the rest. */
    synchronized void close(long patienceMillis) {
        Waiting.until(this, () -> waiting.isEmpty() || failures > 0, patienceMillis);
        isClosed = true;
        notifyAll();
    }

    /** One attempt, beside the queue. Whatever goes wrong in a library must not end the controller. */
    AttemptResult attempt(Notice notice) {
        try {
            return receiver.send(notice);
        } catch (RuntimeException | LinkageError bug) {
            return AttemptResult.failed(receiver.address.explain(bug));
        }
    }

    static long pauseAfter(int failures, long failingMillis) {
        return failingMillis > EARLY_FOR ? LATE_PAUSE : Math.min(EARLY_PAUSE, Times.SECOND << Math.min(failures, 10));
    }

    private void run() {
        int refusals = 0;
        for (Notice notice = next(0); notice != null; ) {
            long beganNs = System.nanoTime();
            AttemptResult answer = attempt(notice);
            refusals = answer.result() == AttemptResult.Result.REFUSED ? refusals + 1 : 0;
            boolean isDone = answer.isTaken() || refusals == MAX_REFUSALS;
            String before = problem();
            long pause = note(answer, isDone);
            if (isDone) {
                refusals = 0;
                // Before the next goes out, so that a crash can repeat one at most.
                save.run();
            }
            log(answer, before, isDone);
            notice = next(pause - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - beganNs));
        }
    }

    private void log(AttemptResult answer, String before, boolean isDone) {
        if (answer.isTaken() && !before.isEmpty()) {
            LOG.info("Notices reach {} again", name);
        } else if (!answer.isTaken() && isDone) {
            LOG.warn("{} keeps refusing a notice, which is given up: {}", name, answer.text());
        } else if (!answer.isTaken() && !answer.text().equals(before)) {
            LOG.warn("Notices do not reach {}: {}. It keeps trying", name, answer.text());
        }
    }

    /** Returns the time from this attempt's beginning to the next. */
    private synchronized long note(AttemptResult answer, boolean isDone) {
        notifyAll();
        if (isDone) {
            waiting.removeFirst();
        }
        if (answer.isTaken()) {
            failures = 0;
            problem = "";
            if (dropped > 0) {
                waiting.addFirst(apology.apply(dropped));
                dropped = 0;
            }
            return 0;
        }
        dropped += isDone ? 1 : 0;
        failingSinceNs = failures++ == 0 ? System.nanoTime() : failingSinceNs;
        problem = answer.text();
        return pauseAfter(failures, failingMillis());
    }

    /** Null once it is closed. */
    private synchronized @Nullable Notice next(long pauseMillis) {
        Waiting.until(this, () -> isClosed || isRoused, pauseMillis);
        isRoused = false;
        Waiting.until(this, () -> isClosed || !waiting.isEmpty(), Waiting.FOREVER);
        return isClosed ? null : waiting.peekFirst();
    }
}
