package pilogic.notify;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.control.BusyException;
import pilogic.control.Plc;
import pilogic.control.Snapshot;
import pilogic.control.Ticker;
import pilogic.hal.Internal;
import pilogic.language.Language;
import pilogic.store.Disk;

/** Keeps a controller's alarm list, and tells its receivers. It only reads snapshots, so the scan pays nothing. */
@Internal
public final class Notifier implements AutoCloseable {
    public static final int MAX_RECEIVERS = 16;
    private static final long PERIOD_MILLIS = 250;
    private static final long SAVE_MILLIS = 2000;
    private static final long GOODBYE_MILLIS = 500;
    /** A receiver that fails for this long is an alarm, of which the others hear. */
    private static final long PATIENCE_MILLIS = 5 * Times.MINUTE;

    private static final String RECEIVER = "receiver ";

    /** How a receiver is doing. The problem is empty if there is none. */
    public record Standing(String receiver, int waiting, String problem) {}

    /** What a receiver answered to a test. */
    public record Trial(String receiver, boolean ok, String answer) {}

    private final Plc plc;
    private final Language language;
    private final String host;
    private final long beganNs = System.nanoTime();
    private final Map<String, Outbox> outboxes = new LinkedHashMap<>();
    private final Semaphore testing = new Semaphore(1);
    private final AlarmList list;
    private final AlarmWatch alarms;
    private final MessageWatch messages;
    private final Flood flood;
    private final Saver saver;
    private final Ticker ticker;
    private boolean hasEnded;

    private boolean hasFailed;

    /** @param host this machine's name, which tells controllers with one program apart */
    public Notifier(Plc plc, Disk disk, List<Receiver> receivers, Language language, String host) {
        this.plc = plc;
        this.language = language;
        this.host = host;
        List<String> damage = new ArrayList<>();
        AlarmFile saved = Saver.read(disk, damage::add);
        list = new AlarmList(saved.entries());
        alarms = new AlarmWatch(list, language, this::tell);
        messages = new MessageWatch(list, this::tell);
        flood = new Flood(language);
        saver = new Saver(disk, this::saved);
        receivers.forEach(receiver -> addOutbox(receiver, saved));
        damage.forEach(why -> noteStart(language.say(
                "The earlier alarms, and notices that waited, are lost: {0}", AlarmFile.FILE + ": " + why)));
        if (saved.isRunning()) {
            noteStart(language.say(
                    "The controller has started again after an unclean end, such as a power cut or a crash. It is in {0}.",
                    plc.snapshot().mode()));
        }
        saver.start();
        saver.flush(GOODBYE_MILLIS);
        outboxes.values().forEach(Outbox::start);
        ticker = Ticker.start("alarms", PERIOD_MILLIS, this::watch);
    }

    /** The oldest first, and as of now. */
    public synchronized List<Entry> entries() {
        look();
        return list.all();
    }

    /** Returns why that is not on disk, if it is not. */
    public Optional<String> acknowledge(Predicate<Entry> chosen) {
        synchronized (this) {
            look();
            list.acknowledge(chosen, plc.snapshot().wall());
        }
        return saver.flush(SAVE_MILLIS);
    }

    public List<Standing> receivers() {
        return outboxes.values().stream()
                .map(outbox ->
                        new Standing(outbox.name, outbox.queue().notices().size(), outbox.problem()))
                .toList();
    }

    /** Sends a test to all at once, and waits for their answers. It is never queued, so none arrives late. */
    public List<Trial> test() {
        if (outboxes.isEmpty()) {
            throw new BadInputException("there is nobody to tell", "start the controller with --notify URL");
        } else if (!testing.tryAcquire()) {
            throw new BusyException("a test is being sent already");
        }
        try {
            Notice notice = notice(
                    Notice.Sort.TEST,
                    language.say("This is a test. Alarms will reach you this way."),
                    plc.snapshot().wall());
            return outboxes.values().stream().map(outbox -> trial(outbox, notice)).toList().stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            testing.release();
        }
    }

    @Override
    public void close() {
        ticker.close();
        synchronized (this) {
            look();
            hasEnded = true;
        }
        long leftNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GOODBYE_MILLIS);
        outboxes.values().forEach(outbox -> outbox.close(TimeUnit.NANOSECONDS.toMillis(leftNs - System.nanoTime())));
        saver.flush(SAVE_MILLIS);
        saver.close();
    }

    private static CompletableFuture<Trial> trial(Outbox outbox, Notice notice) {
        return CompletableFuture.supplyAsync(() -> outbox.attempt(notice), Notifier::aside)
                .completeOnTimeout(
                        AttemptResult.failed("no answer in time"),
                        Receiver.CONNECT_MILLIS + Receiver.ANSWER_MILLIS,
                        TimeUnit.MILLISECONDS)
                .thenApply(answer -> {
                    if (answer.isTaken()) {
                        outbox.rouse();
                    }
                    return new Trial(outbox.name, answer.isTaken(), answer.text());
                });
    }

    private static void aside(Runnable job) {
        Thread thread = new Thread(job, "test notice");
        thread.setDaemon(true);
        thread.start();
    }

    private void addOutbox(Receiver receiver, AlarmFile saved) {
        String key = receiver.address.fingerprint();
        String shown = receiver.address.toString();
        long alike = outboxes.values().stream()
                .filter(other -> other.receiver.address.toString().equals(shown))
                .count();
        outboxes.putIfAbsent(
                key,
                new Outbox(
                        receiver,
                        alike == 0 ? shown : shown + " (" + (alike + 1) + ")",
                        saved.queues().getOrDefault(key, AlarmFile.Queue.EMPTY),
                        count -> notice(
                                Notice.Sort.SUMMARY,
                                language.say(
                                        "Some notices could not be delivered, and were dropped ({0}). See the alarm list.",
                                        count),
                                plc.snapshot().wall()),
                        () -> saver.flush(SAVE_MILLIS)));
    }

    private void noteStart(String text) {
        long wall = plc.snapshot().wall();
        list.end(list.add(Notice.Sort.RESTART, List.of("start"), text, wall), wall);
        tell(new Event(Notice.Sort.RESTART, "start", text, wall));
    }

    /** Whatever goes wrong in telling must not end the controller. */
    private void watch() {
        try {
            look();
        } catch (RuntimeException bug) {
            if (!hasFailed) {
                LoggerFactory.getLogger(Notifier.class).error("Alarms cannot be followed", bug);
            }
            hasFailed = true;
        }
    }

    private synchronized void look() {
        if (hasEnded) {
            return;
        }
        outboxes.forEach((key, outbox) -> {
            if (outbox.failingMillis() > PATIENCE_MILLIS) {
                plc.alarms().raise(RECEIVER + key, "notices do not reach " + outbox.name + ": " + outbox.problem());
            } else {
                plc.alarms().clear(RECEIVER + key);
            }
        });
        long changes = list.changes();
        Snapshot scan = plc.snapshot();
        alarms.look(plc.alarms().present(), scan.program(), scan.wall(), millis());
        messages.look(scan);
        flood.release(millis()).ifPresent(this::post);
        if (list.changes() != changes) {
            saver.saveInTime();
        }
    }

    private void tell(Event event) {
        if (flood.admits(event, millis())) {
            post(event);
        }
    }

    private void post(Event event) {
        Notice notice = notice(event.sort(), event.text(), event.wall());
        outboxes.forEach((key, outbox) -> {
            if (!event.subject().equals(RECEIVER + key)) {
                outbox.add(notice);
            }
        });
        saver.saveNow();
    }

    private Notice notice(Notice.Sort sort, String text, long wall) {
        Snapshot scan = plc.snapshot();
        String title = scan.program().name().isBlank()
                ? host
                : Notice.cut(scan.program().name(), 50) + " @ " + host;
        return Notice.of(sort, Notice.TIME.format(Instant.ofEpochMilli(wall).atZone(scan.zone())), title, text);
    }

    /** What a flood has held back is saved as its summary, which the next run sends. */
    private synchronized AlarmFile saved() {
        Optional<Notice> held = flood.summary().map(event -> notice(event.sort(), event.text(), event.wall()));
        Map<String, AlarmFile.Queue> queues = new LinkedHashMap<>();
        outboxes.forEach((key, outbox) -> {
            AlarmFile.Queue queue = outbox.queue();
            queues.put(
                    key,
                    new AlarmFile.Queue(
                            Stream.concat(queue.notices().stream(), held.stream())
                                    .toList(),
                            queue.dropped()));
        });
        return new AlarmFile(!hasEnded, list.all(), queues);
    }

    private long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - beganNs);
    }
}
