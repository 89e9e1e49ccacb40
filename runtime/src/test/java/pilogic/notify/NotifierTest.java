package pilogic.notify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.boards.yaml.Times;
import pilogic.control.Alarm;
import pilogic.control.Running;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.store.MemoryDisk;
import pilogic.text.Programs;

class NotifierTest {
    private static final String PROGRAM = """
            name: Shed
            names: {AI1: {name: air, label: Frost sensor}}
            blocks:
              blip: {type: and-edge, in: [I1]}
              door: {type: message, en: blip, notify: true, retain: true, label: Door}
              wet: {type: message, en: I2, notify: true, lines: [Wet]}
              off: {type: message, en: I1, notify: false, lines: [Never]}
            """;

    private final MemoryDisk disk = new MemoryDisk();
    private final Fake phone = new Fake("http://127.0.0.1/phone");

    private static final class Fake extends Receiver {
        final List<Notice> taken = new CopyOnWriteArrayList<>();
        volatile boolean isUp = true;

        Fake(String url) {
            super(SecretUrl.ofWeb(url));
        }

        @Override
        AttemptResult send(Notice notice) {
            return isUp && taken.add(notice)
                    ? new AttemptResult(AttemptResult.Result.TAKEN, "yes")
                    : AttemptResult.failed("down");
        }

        void awaitTexts(String... texts) {
            Running.await(texts.length + " notices", () -> taken.size() >= texts.length);
            assertThat(taken).extracting(Notice::text).containsExactly(texts);
        }
    }

    private Notifier open(Running running) {
        return new Notifier(running.controller(), disk, List.of(phone), Language.ENGLISH, "pi");
    }

    @Test
    void aChangingTextIsOneAlarm() {
        try (Running running = new Running(PROGRAM);
                Notifier notifier = open(running)) {
            for (int left = 3; left > 0; left--) {
                running.controller().alarms().raise("pump", "wait " + left + " s");
                assertThat(notifier.entries()).extracting(Entry::text).containsExactly("wait " + left + " s");
            }
            running.controller().alarms().clear("pump");
            phone.awaitTexts("Alarm: wait 3 s", "Cleared: wait 1 s");
        }
    }

    @Test
    void terminalsThatJoinAndLeaveAreFollowedOneByOne() {
        List<String> told = new ArrayList<>();
        Program program = Programs.read("test", PROGRAM);
        AlarmList list = new AlarmList(List.of(new Entry(1, "alarm", List.of("AI1"), "from the last run", 1, 0, 0)));
        AlarmWatch watch = new AlarmWatch(list, Language.ENGLISH, event -> told.add(event.text()));
        watch.look(List.of(), program, 2, AlarmWatch.SETTLING_MILLIS - 1);
        watch.look(List.of(new Alarm(List.of("AI1"), "dead", true)), program, 3, AlarmWatch.SETTLING_MILLIS);
        assertThat(told).isEmpty();
        watch.look(List.of(new Alarm(List.of("AI1", "AI2"), "both", false)), program, 4, Times.HOUR);
        watch.look(List.of(new Alarm(List.of("AI2"), "one", false)), program, 5, Times.HOUR);
        assertThat(told).containsExactly("Alarm: both", "Cleared: the fault of Frost sensor (AI1) is over");
    }

    @Test
    void eachRiseOfAMessageIsToldOnceThroughChangesAndRestarts() {
        try (Running running = new Running(PROGRAM)) {
            running.set("I1", 1);
            running.set("I2", 1);
            running.awaitScans(3);
            try (Notifier notifier = open(running)) {
                phone.awaitTexts("Door", "Wet");
                running.controller().load(Programs.read("test", PROGRAM + "outputs: {Q1: I1}"));
                assertThat(notifier.entries()).hasSize(2);
            }
            try (Notifier notifier = open(running)) {
                assertThat(notifier.entries()).extracting(Entry::isActive).containsExactly(false, true);
                running.set("I1", 0);
                running.set("I1", 1);
                phone.awaitTexts("Door", "Wet", "Door");
            }
        }
    }

    @Test
    void theStoredFormatOpens() throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("/stored-alarms-1.jsonl")) {
            disk.write(AlarmFile.FILE, stored.readAllBytes());
        }
        try (Running running = new Running(PROGRAM);
                Notifier notifier = open(running)) {
            assertThat(notifier.entries().get(0))
                    .isEqualTo(new Entry(7, "alarm", List.of("AI1", "AI2"), "no \"answer\"", 1000, 2000, 3000));
            phone.awaitTexts(
                    "Alarm: no answer",
                    "Some notices could not be delivered, and were dropped (2). See the alarm list.",
                    "The controller has started again after an unclean end, such as a power cut or a crash. It is in RUN.");
            assertThat(phone.taken.get(0).id()).isEqualTo("first");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0\0",
                "[\"pilogic alarms\",\"1\",\"ended\"]\n[\"entry\"]\n[\"end\"]",
                "[\"pilogic alarms\",\"2\"]\n[\"end\"]"
            })
    void anUnusableFileIsSetAsideAndTold(String content) throws IOException {
        disk.write(AlarmFile.FILE, content.getBytes(UTF_8));
        try (Running running = new Running(PROGRAM);
                Notifier notifier = open(running)) {
            assertThat(notifier.entries())
                    .singleElement()
                    .extracting(Entry::text)
                    .asString()
                    .contains("are lost");
            assertThat(disk.names()).contains(AlarmFile.FILE + ".damaged");
        }
    }

    @Test
    void theQueueIsBoundedAndSaysWhatItDropped() {
        IntFunction<Notice> numbered = number -> Notice.of(Notice.Sort.ALARM, "", "", "" + number);
        Outbox outbox = new Outbox(phone, "phone", AlarmFile.Queue.EMPTY, count -> numbered.apply(-count), () -> {});
        IntStream.rangeClosed(1, Outbox.MAX_WAITING + 5).mapToObj(numbered).forEach(outbox::add);
        assertThat(outbox.queue().notices()).hasSize(Outbox.MAX_WAITING);
        outbox.start();
        phone.awaitTexts(IntStream.concat(IntStream.of(1, -5), IntStream.rangeClosed(7, Outbox.MAX_WAITING + 5))
                .mapToObj(String::valueOf)
                .toArray(String[]::new));
        outbox.close(0);
        assertThat(Outbox.pauseAfter(200, Times.HOUR)).isLessThanOrEqualTo(30 * Times.SECOND);
    }

    @Test
    void aTestThatFailsIsNotSentLater() {
        phone.isUp = false;
        try (Running running = new Running(PROGRAM);
                Notifier notifier = open(running)) {
            assertThat(notifier.test()).containsExactly(new Notifier.Trial("http://127.0.0.1", false, "down"));
            assertThat(notifier.receivers().get(0).waiting()).isZero();
        }
    }

    @Test
    void aDayOfChatterIsSummarisedAndHoldsUpNothingElse() {
        Flood flood = new Flood(Language.ENGLISH);
        int sent = 0;
        long counted = 0;
        for (long millis = 0; millis < Times.DAY; millis += Times.SECOND) {
            boolean isAdmitted = flood.admits(new Event(Notice.Sort.MESSAGE, "door", "Door", millis), millis);
            Optional<Event> summary = flood.release(millis);
            sent += (isAdmitted ? 1 : 0) + (summary.isPresent() ? 1 : 0);
            counted += (isAdmitted ? 1 : 0) + summary.map(NotifierTest::countIn).orElse(0);
            if (millis == Times.HOUR) {
                assertThat(flood.admits(new Event(Notice.Sort.ALARM, "AI1", "Frost", millis), millis))
                        .isTrue();
            }
        }
        assertThat(sent).isLessThan(120);
        assertThat(counted + flood.summary().map(NotifierTest::countIn).orElse(0))
                .isEqualTo(Times.DAY / Times.SECOND);
    }

    private static int countIn(Event summary) {
        return Integer.parseInt(summary.text().replaceFirst("(?s).*\n(\\d+) × Door", "$1"));
    }

    @Test
    void theHeartBeatsOnlyWhileScansComplete() throws IOException, ClassNotFoundException {
        AtomicInteger beats = new AtomicInteger();
        AtomicInteger looks = new AtomicInteger();
        AtomicLong scans = new AtomicLong();
        // The first server in a JVM fixes the limits of all, and later tests need the controller's.
        Class.forName("pilogic.web.WebServer");
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            beats.incrementAndGet();
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        SecretUrl address =
                SecretUrl.ofWeb("http://127.0.0.1:" + server.getAddress().getPort());
        Heartbeat heartbeat = new Heartbeat(
                () -> {
                    looks.incrementAndGet();
                    return scans.get();
                },
                address,
                20);
        try {
            Running.await("looks at a stalled scan", () -> looks.get() > 20);
            assertThat(beats).hasValue(0);
            Running.await("beats", () -> scans.incrementAndGet() > 0 && beats.get() > 1);
        } finally {
            heartbeat.close();
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hunter2                                     | not a URL
            ftp://me:hunter2@127.0.0.1/x                | unknown scheme
            https://me:hunter2/x@127.0.0.1/x            | write / as %2F
            http://127.0.0.1:70000/hunter2              | port
            ntfy://hunter2                              | no ntfy topic
            smtp://me:hunter2@127.0.0.1                 | ?to=
            smtp://127.0.0.1?to=a@b%0D%0ABcc:hunter2@c  | not a mail address
            smtp://127.0.0.1?to=a@b&password=hunter2    | takes only
            """)
    void badUrlsAreRefusedWithoutTheirSecrets(String url, String why) {
        assertThatThrownBy(() -> Receiver.parse(url)).hasMessageContaining(why).hasMessageNotContaining("hunter2");
    }
}
