package pilogic.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilogic.boards.yaml.Times;

class HistoryWriterTest {
    private static final String BIT = ChangeQueue.keyOf("Q1", "bit");
    private static final String NUMBER = ChangeQueue.keyOf("AI1", "number");
    private final ChangeQueue queue = new ChangeQueue();

    @TempDir
    private Path folder;

    @Test
    void everyLevelAgreesWithWhatHappenedWhenOldNumbersHaveBeenThinned() throws IOException {
        Random random = new Random(3);
        long time = 0;
        long rises = 0;
        double area = 0;
        try (HistoryWriter historyWriter =
                new HistoryWriter(folder.resolve("a b?#%.db"), queue, HistoryWriter.MAX_BYTES)) {
            for (int i = 0; time < 30 * Times.DAY; i++) {
                long value = i == 5000 ? 99_999 : random.nextInt(200) - 100;
                queue.offer(queue.channelOf(NUMBER), time, value);
                queue.offer(queue.channelOf(BIT), time, i % 2);
                long held = 1 + random.nextInt(20_000);
                rises += i % 2;
                area += (double) value * held;
                time += held;
                pass(historyWriter, time, i);
            }
            for (Resolution level : Resolution.values()) {
                Tally.Sum sum = new Tally(cursor(historyWriter, NUMBER, level, time)).until(time);
                assertThat(sum).isEqualTo(new Tally.Sum(time, -100, 99_999, area, 0));
                assertThat(new Tally(cursor(historyWriter, BIT, level, time))
                                .until(time)
                                .rises())
                        .isEqualTo(rises);
            }
            assertThat(count(cursor(historyWriter, NUMBER, Resolution.FINE, Times.DAY)))
                    .isBetween(1400, 1500);
            assertThat(count(cursor(historyWriter, BIT, Resolution.FINE, Times.DAY)))
                    .isGreaterThan(8000);
            assertThat(historyWriter.problem()).isEmpty();
        }
    }

    @Test
    void atItsLimitARestlessSignalLosesOnlyItsOwnDetail() throws IOException {
        Path file = folder.resolve("history.db");
        int changes = 3_000_000;
        try (HistoryWriter historyWriter = new HistoryWriter(file, queue, 2_000_000)) {
            queue.offer(queue.channelOf(NUMBER), 0, 42);
            for (int i = 0; i < changes; i++) {
                queue.offer(queue.channelOf(BIT), 10L * i, i % 2);
                pass(historyWriter, 10L * i, i);
            }
            long end = 10L * (changes - 1);
            assertThat(new Tally(cursor(historyWriter, BIT, Resolution.FINE, end))
                            .until(end + 1)
                            .rises())
                    .isEqualTo(changes / 2);
            assertThat(cursor(historyWriter, NUMBER, Resolution.FINE, end).next())
                    .isEqualTo(SignalSpan.change(0, 42));
        }
        assertThat(Files.size(file)).isLessThan(2_000_000);
    }

    private void pass(HistoryWriter historyWriter, long time, int step) {
        queue.publish(time, 1_800_000_000_000L + time);
        if (step % 5000 == 0) {
            historyWriter.write();
        }
    }

    private static Cursor cursor(HistoryWriter historyWriter, String key, Resolution level, long to)
            throws IOException {
        return new Cursor(historyWriter, historyWriter.timeline().orElseThrow(), key, level, 0, to);
    }

    private static int count(Cursor cursor) throws IOException {
        int count = 0;
        while (cursor.next() != null) {
            count++;
        }
        return count;
    }
}
